// Package edits checks what a person asks to change against a model and their draft, and adds it to that draft.
package edits

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

// DefaultBreakdown takes the first zones of a model that has none. It is also a table's default.
const DefaultBreakdown = "Zones"

// Zone is a zone as a draft leaves it.
type Zone struct {
	Breakdown, ID, Name, Parent string
	// Limits are those that an edit gave, or else the box of its shape. They are nil if it has neither.
	Limits []string
	// Drafted is true if the draft changes it.
	Drafted bool
}

// Desk is a model's current revision, as one author's draft leaves it.
type Desk struct {
	store    *graph.Store
	revision *graph.Revision
	author   string

	// Others has the drafts of other authors.
	Published, Draft, Others []model.Edit
	Zones                    []Zone
	// Breakdowns has the ids of those of zones.
	Breakdowns []string
	Systems    []answer.Ref
}

// Open loads a desk.
func Open(ctx context.Context, store *graph.Store, current *graph.Revision, author string) (*Desk, error) {
	all, err := store.Edits(ctx, current.Model, "")
	if err != nil {
		return nil, err
	}
	rows, err := graph.Ask[answer.OutlineRow](ctx, current, "pages/outline", nil)
	if err != nil {
		return nil, err
	}
	d := &Desk{store: store, revision: current, author: author}
	for _, row := range rows {
		switch {
		case row.Kind == "zone" && row.Top:
			d.Breakdowns = append(d.Breakdowns, row.Breakdown)
		case row.Kind == "zone":
			zone := Zone{Breakdown: row.Breakdown, ID: row.ID, Name: row.Name, Parent: row.Parent, Limits: typed(row.BBoxMM)}
			d.Zones = append(d.Zones, zone)
		case !row.Top:
			d.Systems = append(d.Systems, row.Ref)
		}
	}
	for _, edit := range all {
		switch {
		case edit.Revision != 0:
			d.Published = append(d.Published, edit)
		case edit.Author == author:
			d.Draft = append(d.Draft, edit)
		default:
			d.Others = append(d.Others, edit)
		}
	}
	for _, edit := range model.InForce(d.Published) {
		if zone := d.Zone(edit.Breakdown, edit.Zone); zone != nil && len(edit.Limits) > 0 {
			zone.Limits = edit.Limits
		}
	}
	for _, edit := range d.Draft {
		d.follow(edit)
	}
	return d, nil
}

// typed gives a box to a tenth of a millimetre, so that no mark can be taken to group thousands.
func typed(box []float64) (limits []string) {
	for _, mm := range box {
		limits = append(limits, strconv.FormatFloat(math.Round(mm*10)/10+0, 'f', -1, 64))
	}
	return limits
}

// Zone gives nil if there is none.
func (d *Desk) Zone(breakdown, id string) *Zone {
	i := slices.IndexFunc(d.Zones, func(z Zone) bool { return z.ID == id && z.Breakdown == breakdown })
	if i < 0 {
		return nil
	}
	return &d.Zones[i]
}

// Within reports whether a zone is another, or lies inside it.
func (d *Desk) Within(inner, outer Zone) bool {
	at := &inner
	// Drafts that were made at once may close a loop.
	for range len(d.Zones) {
		if at == nil || at.ID == outer.ID || at.Parent == "" {
			break
		}
		at = d.Zone(at.Breakdown, at.Parent)
	}
	return at != nil && at.ID == outer.ID
}

// follow brings the outline up to date with an edit. What undoing one does is known only once it is tried.
func (d *Desk) follow(edit model.Edit) {
	if edit.Action == model.PutInSystem && !slices.ContainsFunc(d.Systems, func(s answer.Ref) bool { return s.ID == edit.System }) {
		d.Systems = append(d.Systems, answer.Ref{ID: edit.System, Name: edit.System})
	}
	if edit.Action == model.AddZone && d.Zone(edit.Breakdown, edit.Zone) == nil {
		d.Zones = append(d.Zones, Zone{Breakdown: edit.Breakdown, ID: edit.Zone})
		if !slices.Contains(d.Breakdowns, edit.Breakdown) {
			d.Breakdowns = append(d.Breakdowns, edit.Breakdown)
		}
	}
	zone := d.Zone(edit.Breakdown, edit.Zone)
	if zone == nil {
		return
	}
	switch edit.Action {
	case model.AddZone:
		zone.Name = edit.Name
		zone.Parent = edit.Parent
		zone.Limits = edit.Limits
	case model.RenameZone:
		zone.Name = edit.Name
	case model.MoveZone:
		zone.Parent = edit.Parent
	case model.SetLimits:
		zone.Limits = edit.Limits
	case model.RemoveZone:
		d.remove(*zone)
		return
	default:
		return
	}
	zone.Drafted = true
}

func (d *Desk) remove(gone Zone) {
	d.Zones = slices.DeleteFunc(d.Zones, func(z Zone) bool { return z.Breakdown == gone.Breakdown && z.ID == gone.ID })
	for i, z := range d.Zones {
		if z.Breakdown == gone.Breakdown && z.Parent == gone.ID {
			d.Zones[i].Parent = gone.Parent
		}
	}
}

// Behind reports whether the current revision lacks published edits, as it does once the one that published them is removed.
func (d *Desk) Behind() bool {
	return slices.ContainsFunc(d.Published, func(e model.Edit) bool { return e.Revision > d.revision.Number })
}

// refusal is a graph.ErrRefused with a message of its own.
type refusal string

func (r refusal) Error() string { return string(r) }
func (refusal) Unwrap() error   { return graph.ErrRefused }

func refuse(format string, args ...any) error { return refusal(fmt.Sprintf(format, args...)) }
