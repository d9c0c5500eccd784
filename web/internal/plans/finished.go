package plans

import (
	"fmt"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// finished is the part of a set that is the same on every page that shows it: a picture and a note for each draft, and the legend.
type finished struct {
	pictures []ui.Picture
	notes    []string
	legend   *ui.Legend
}

// Bytes is about what the pictures and their markup take.
func (f finished) Bytes() (bytes int) {
	const shapeBytes = 1000
	for _, p := range f.pictures {
		bytes += shapeBytes * (len(p.Shapes) + len(p.Texts) + len(p.Closer))
		for _, shape := range p.Shapes {
			bytes += 2 * len(shape.Path)
		}
	}
	return bytes
}

// finishZone draws a zone's set once for all its tabs, filters and pages.
func (all *set) finishZone() (finished, error) {
	name := fmt.Sprintf("plans %q %q", all.top.Key, all.focus.Key)
	for _, d := range all.drafts {
		name += " " + d.Key
	}
	for _, param := range []string{"model", "revision", "breakdown", "version", "subzones", "equipment", colouring.Param} {
		name += fmt.Sprintf(" %q", all.s.Query[param])
	}
	top, z := all.top, all.focus
	return scope.Remember(all.s, name, func(s *scope.Scope) (finished, error) {
		own, err := loadZone(s, top, z)
		if err != nil {
			return finished{}, err
		}
		if err := own.addContents(); err != nil {
			return finished{}, err
		}
		drawn, err := own.finish()
		for i := range drawn.pictures {
			drawn.pictures[i].Markup = &ui.Markup{}
		}
		return drawn, err
	})
}

func loadZone(s *scope.Scope, top, z answer.Zone) (*set, error) {
	return load(s, top, z, picture.Plan{Dress: dressZones(s, top, z.Key)})
}

// finish draws in the request's colouring.
func (all *set) finish() (finished, error) {
	things := all.things()
	colours, err := colouring.Of(all.s, things)
	if err == nil && colours.IsByBoxes {
		colours, err = all.underlay(things)
	}
	if err != nil {
		return finished{}, err
	}
	for _, d := range all.drafts {
		d.paint(colours)
	}
	f := all.draw()
	f.legend = colours.Legend
	return f, nil
}

func (all *set) draw() (f finished) {
	for _, d := range all.drafts {
		d.Remember = all.rememberLabels
		f.pictures = append(f.pictures, d.Draw())
		f.notes = append(f.notes, d.note)
	}
	return f
}
