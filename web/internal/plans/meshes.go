package plans

import (
	"fmt"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/equipment"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// addHull draws the hull that the import was given, or else the items that are one.
func (all *set) addHull() error {
	for _, d := range all.drafts {
		if len(d.Drawing.Hull) > 0 {
			d.Shell = hullArea(d.Drawing.Hull, d.HullIsBelow, "The hull")
			continue
		}
		if !all.s.HasQuickItems() && !showsEquipment(all.s) {
			continue
		}
		outlines, err := scope.Remember(all.s, "hull "+all.top.Key, all.hullOutlines)
		if err != nil {
			return err
		}
		d.Shell = outlines[d.Key]
	}
	return nil
}

func hullArea(loop [][2]float64, isBelow bool, title string) picture.Area {
	style := "hull"
	if isBelow {
		style += " below"
	}
	return picture.Area{Shape: ui.Shape{Style: style, Title: title}, Loops: [][][2]float64{loop}}
}

// hullOutlines gives one for each drawing by its key, so that the hull's mesh is loaded once.
func (all *set) hullOutlines(s *scope.Scope) (map[string]picture.Area, error) {
	items, err := s.Revision.Items(s.Context())
	if err != nil {
		return nil, err
	}
	zones := answer.BoxOf(all.top.BBoxMM)
	shapes, err := loadShapes(s, items, equipment.HullRows(items, zones))
	if err != nil {
		return nil, err
	}
	hull := equipment.Hull(shapes, zones)
	if len(hull.Triangles) == 0 {
		return nil, nil
	}
	cuts, err := namedCuts(s, all.top.BreakdownKey)
	outlines := map[string]picture.Area{}
	for _, c := range cuts {
		loop, isBelow := zoning.HullOutline(hull, c.Profile, c.AtMM)
		outlines[c.Key] = hullArea(loop, isBelow, "The hull: "+shapes[0].Title())
	}
	return outlines, err
}

// underlay is for a colouring by a breakdown whose boundaries are its own. It lays that breakdown's zones under the rooms, so that
// a boundary shows where it is, also within a room. It gives the colours of those zones and of the items.
func (all *set) underlay(things colouring.Things) (colouring.Result, error) {
	other := all.s.Param(colouring.Param)
	under := colouring.Things{Items: things.Items, Breakdown: other}
	for _, d := range all.drafts {
		areas, err := scope.Remember(all.s, fmt.Sprintf("underlay %q %q", d.Key, other), func(s *scope.Scope) ([]picture.Area, error) {
			return d.sections(s, other)
		})
		if err != nil {
			return colouring.Result{}, err
		}
		d.Under = append(d.Under, areas...)
		for _, area := range areas {
			under.Zones = append(under.Zones, area.Key)
		}
	}
	if len(under.Zones) == 0 {
		return colouring.Of(all.s, things)
	}
	return colouring.Of(all.s, under)
}

// sections cuts the innermost zones of another breakdown. It gives none if they are too many to cut while a user waits.
func (d *draft) sections(s *scope.Scope, breakdown string) (areas []picture.Area, err error) {
	const most = 1000
	// A cut on a bulkhead would show the zones of neither side.
	const pastMM = 0.5
	params := cypher.Params{"zone": breakdown, "breakdown": breakdown, "limit": most + 1}
	shapes, err := scope.Ask[answer.SceneShape](s, "pages/zone-shapes", params)
	if len(shapes) > most {
		return nil, err
	}
	for _, shape := range shapes {
		if shape.Divided {
			continue
		}
		if loops := equipment.Placed(shape).Section(d.axis, d.AtMM+pastMM); len(loops) > 0 {
			areas = append(areas, picture.Area{Shape: ui.Shape{Style: "area", Key: shape.Key}, Loops: loops})
		}
	}
	return areas, err
}
