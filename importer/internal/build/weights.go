package build

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// madeItems has the part that a statement became, by the statement's index.
type madeItems map[int]*model.Definition

func (made madeItems) resolve(index int, typed string, items *selector.Resolver) ([]model.Item, error) {
	if part := made[index]; part != nil {
		return []model.Item{{Definition: part}}, nil
	}
	return items.Resolve(typed)
}

// weigher makes items of the rows of lists with positions.
type weigher struct {
	draft  *draft.Draft
	frames model.Frames
	// marker is the shape of every item, or nil without geometry.
	marker *draft.Shape
	// lists has the assembly of each sheet, in the order met, and uses how often each id was asked for.
	lists   []*model.Definition
	ofSheet map[string]*model.Definition
	uses    map[string]int
}

// addWeights makes an item of each row with a position, where the input has no parts for it to name.
func addWeights(d *draft.Draft, order versionOrder, options Options) madeItems {
	if !slices.ContainsFunc(d.Statements, func(s draft.Statement) bool { return s.Weight != nil }) {
		return nil
	}
	hasParts := slices.ContainsFunc(d.Definitions, isPart)
	existing := selector.New(&model.Model{Definitions: slices.Clone(d.Definitions)}, d.PathFacts, order.latestFirst)
	w := &weigher{draft: d, ofSheet: map[string]*model.Definition{}, uses: map[string]int{}}
	w.frames = maths.EveryFrame(numberNamed(d.Frames, &model.Findings{})) // chooseFrames reports their faults
	if !options.NoGeometry {
		w.marker = markerShape(options.ToleranceMM)
	}
	made := madeItems{}
	for i, s := range d.Statements {
		switch {
		case s.Continues:
			made[i] = made[i-1]
		case s.Weight == nil:
		case !hasParts || s.Weight.Always && !existing.Knows(s.Selector):
			made[i] = w.addItem(s)
		}
	}
	for _, list := range w.lists {
		slices.SortStableFunc(list.Uses, draft.CompareUsages)
		d.Findings.Add(model.Note, "table.weights", list.Source,
			"Rows that name nothing in a CAD file became items at their positions: %d, in the assembly %s.", len(list.Uses), list.ID)
		checkSpread(list, &d.Findings)
	}
	return made
}

// checkSpread knows a wrong unit by how far a list's items lie from the origin.
func checkSpread(list *model.Definition, findings *model.Findings) {
	farthest := 0.0
	for _, u := range list.Uses {
		if u.Placement != nil {
			farthest = max(farthest, u.Placement.Origin.Len())
		}
	}
	if farthest > farthestMM || 0 < farthest && farthest < shortestMM {
		findings.Add(model.Warning, "table.scale", list.Source,
			"The farthest item of this table is %.6g mm from the origin, which fits no ship. Check the units in its headers.", farthest)
	}
}

// markerShape stands for a point. Its body is just large enough to reach into the zones that it touches.
func markerShape(tolerance float64) *draft.Shape {
	half := model.Vec{2 * tolerance, 2 * tolerance, 2 * tolerance}
	shape := blockShape(model.Box{Min: half.Scale(-1), Max: half, Known: true}, model.Source{})
	shape.Bounds = model.Box{Known: true}
	shape.HasVolume = false
	shape.VolumeM3 = 0
	shape.StandIn = transcript.PositionOnly
	shape.Tree = []model.ShapeNode{{Type: "point"}}
	return shape
}

// addPoints gives that shape to the parts which a file says have only a position.
func addPoints(d *draft.Draft, options Options) {
	if len(d.Points) == 0 || options.NoGeometry {
		return
	}
	marker := markerShape(options.ToleranceMM)
	for _, part := range d.Points {
		shape := *marker
		shape.Source = part.Source
		d.Shapes = append(d.Shapes, draft.OwnedShape{Of: part, Shape: &shape})
	}
}

// define numbers an id that is taken.
func (w *weigher) define(id, name string, at model.Source) *model.Definition {
	w.uses[id]++
	for w.uses[id] > 1 {
		id = fmt.Sprintf("%s (%d)", id, w.uses[id])
		w.uses[id]++
	}
	part := w.draft.Define(model.RolePart, model.Identity{ID: id, Name: name, Source: at}, "", nil)
	part.Version.Product.StatedName = part.Name
	return part
}

func (w *weigher) addItem(s draft.Statement) *model.Definition {
	sheet := s.Source.File + "\n" + s.Weight.List
	list := w.ofSheet[sheet]
	if list == nil {
		list = w.define(s.Weight.List, "", s.Source)
		w.ofSheet[sheet] = list
		w.lists = append(w.lists, list)
	}
	part := w.define(s.Selector, cmp.Or(s.Weight.Name, s.Selector), s.Source)
	usage := &model.Usage{ID: part.ID, Name: part.Name, Parent: list, Child: part, Quantity: 1, Source: s.Source}
	list.Uses = append(list.Uses, usage)
	if s.Quantity != nil {
		usage.Quantity = *s.Quantity
	}
	if s.Weight.Tagged {
		usage.Tag = part.ID
	}
	if s.Weight.Tagged && part.ID != s.Selector {
		w.draft.Findings.Add(model.Warning, "table.repeated", s.Source,
			"%s stands in an earlier row too. This one became another item, %s.", s.Selector, part.ID)
	}
	point, err := w.pointOf(s)
	if err != nil {
		w.draft.Findings.Add(model.Warning, "table.position", s.Source, "%s has no position, so geometry puts it in no zone: %s.", part.ID, err)
		return part
	}
	usage.Placement = new(model.NoMove())
	usage.Placement.Origin = point
	if w.marker == nil {
		// With no shape, only this says that its mass is where it is placed.
		part.Properties = append(part.Properties, model.Property{Name: "centre of gravity", Text: "0, 0, 0", Unit: "mm", Source: s.Source})
		return part
	}
	shape := *w.marker
	shape.Source = s.Source
	w.draft.Shapes = append(w.draft.Shapes, draft.OwnedShape{Of: part, Shape: &shape})
	return part
}

// pointOf puts a row without y on the centre line, as weight lists mean it.
func (w *weigher) pointOf(s draft.Statement) (point model.Vec, err error) {
	if s.Weight.Fault != "" {
		return point, errors.New(s.Weight.Fault)
	}
	var missing []string
	for axis, limit := range s.Weight.Point {
		if limit == nil {
			missing = append(missing, "xyz"[axis:axis+1])
			continue
		}
		point[axis], err = position(limit, w.frames)
		if err != nil {
			return point, err
		}
	}
	switch lacks := strings.Join(missing, ", "); lacks {
	case "":
	case "y":
		w.draft.Findings.Add(model.Warning, "table.position", s.Source, "%s has no y, so it is put on the centre line.", s.Selector)
	default:
		return point, fmt.Errorf("it lacks %s", lacks)
	}
	return point, nil
}
