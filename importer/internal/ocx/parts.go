package ocx

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// alike is how far, in millimetres, two items may differ and be of one part.
const alike = 0.3

// compareMarks takes numbers that are alike for equal.
func compareMarks(a, b []vec) int {
	return slices.CompareFunc(a, b, func(p, q vec) int {
		for axis := range p {
			if math.Abs(p[axis]-q[axis]) > alike {
				return cmp.Compare(p[axis], q[axis])
			}
		}
		return 0
	})
}

// compareForms orders the ways to lay one item. Those of a symmetrical one go by how they stand in the ship, not by how it was written.
func compareForms(a, b *form) int {
	const arm = 1000
	axes := func(f *form) []vec { return []vec{f.place.X.Scale(-arm), f.place.Z.Scale(-arm)} }
	return cmp.Or(compareMarks(a.marks, b.marks), compareMarks(axes(a), axes(b)))
}

// part is the items of one kind, stock and shape. The first gives the shape.
type part struct {
	*model.Definition
	file  *file
	items []*item
}

// stockList groups like items. A title is the kind, the stock and the size; several shapes may have the same.
type stockList struct {
	byTitle map[string][]*part
	all     []*part
}

func titleOf(it *item) string {
	words := []string{strings.ToUpper(it.kind[:1]) + inWords(it.kind)[1:], it.stock}
	if it.form != nil {
		words = append(words, it.form.size)
	}
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

func sameFacts(a, b []model.Property) bool {
	return slices.EqualFunc(a, b, func(p, q model.Property) bool { return p.Name == q.Name && (p.Text == q.Text || p.Name == "length") })
}

func (l *stockList) add(it *item, f *file) {
	const mostCompared = 200
	title := titleOf(it)
	namesakes := l.byTitle[title]
	if it.form != nil && it.form.marks != nil {
		for _, p := range namesakes[max(0, len(namesakes)-mostCompared):] {
			if first := p.items[0]; first.form != nil && compareMarks(first.form.marks, it.form.marks) == 0 && sameFacts(first.common, it.common) {
				p.items = append(p.items, it)
				it.form = &form{place: it.form.place}
				return
			}
		}
	}
	p := &part{file: f, items: []*item{it}}
	l.byTitle[title] = append(namesakes, p)
	l.all = append(l.all, p)
}

// defineParts numbers the parts of one title by their shapes, so that the order of the file does not count.
func (s *ship) defineParts() {
	marksOf := func(p *part) []vec {
		f := cmp.Or(p.items[0].form, &form{})
		return append(slices.Clip(f.marks), f.place.Origin)
	}
	for _, first := range s.stock.all {
		if first.Definition != nil {
			continue
		}
		title := titleOf(first.items[0])
		namesakes := s.stock.byTitle[title]
		slices.SortStableFunc(namesakes, func(a, b *part) int { return compareMarks(marksOf(a), marksOf(b)) })
		for _, p := range namesakes {
			p.Definition = s.define(p.file, model.RolePart, model.Identity{ID: title, Source: p.items[0].Source})
			p.Properties = slices.Clone(p.items[0].common)
			for _, it := range p.items {
				it.usage.Child = p.Definition
			}
		}
	}
}

// shapeParts also checks the centres of gravity against the shapes.
func (s *ship) shapeParts(ctx context.Context, parts []*part) error {
	shapes := make([]*draft.Shape, len(parts))
	parallel.Runs(len(parts), func(from, to int) {
		for i := from; i < to && ctx.Err() == nil; i++ {
			if first := parts[i].items[0]; first.form != nil {
				shapes[i] = s.shapeOf(first)
			}
		}
	})
	for i, shape := range shapes {
		if shape == nil {
			continue
		}
		s.Draft.Shapes = append(s.Draft.Shapes, draft.OwnedShape{Of: parts[i].Definition, Shape: shape})
		for _, it := range parts[i].items {
			if shape.StandIn != "" {
				s.Draft.Findings.Add(model.Error, "ocx.geometry", it.Source, "The %s has no true shape: %s.", it, shape.StandIn)
			} else {
				s.checkCentre(it, shape)
				s.checkMass(it, shape)
			}
		}
	}
	return ctx.Err()
}

func (s *ship) shapeOf(it *item) *draft.Shape {
	inShip, doubt := it.form.mesh()
	mesh := &solid.Mesh{}
	mesh.Append(inShip, it.form.place.Inverse())
	shape := &draft.Shape{Body: solid.NewBody(mesh, nil)}
	shape.Bounds = shape.Body.Bounds
	shape.Source = it.Source
	shape.Tree = []model.ShapeNode{it.form.detail}
	if !s.CheckOnly {
		shape.Mesh = mesh.Encode()
	}
	if doubt != nil {
		shape.StandIn = doubt.Error()
	} else if volume, centroid, closed := mesh.Measure(); closed && volume > 0 {
		shape.HasVolume = true
		shape.VolumeM3 = volume / 1e9
		shape.Centroid = centroid
	}
	return shape
}

// checkCentre allows for a centre that was worked out on the moulded surface, or with cut ends.
func (s *ship) checkCentre(it *item, shape *draft.Shape) {
	if it.centre == nil || !shape.Bounds.Known {
		return
	}
	back := it.form.place.Inverse()
	sides := shape.Bounds.Max.Sub(shape.Bounds.Min)
	slices.Sort(sides[:])
	room := solid.Grow(shape.Bounds, 5+min(sides[0], sides[1]/4))
	if off := solid.Diagonal(room.With(back.Point(*it.centre))); off > solid.Diagonal(room) {
		s.Draft.Findings.Add(model.Warning, "ocx.centre", it.Source,
			"The centre of gravity of %s is stated at %.0f mm, outside its shape. It stands; check which of the two is wrong.",
			it, *it.centre)
	}
}

// checkMass allows for what is not drawn, such as cut ends and slots.
func (s *ship) checkMass(it *item, shape *draft.Shape) {
	const agreement = 0.15
	if derived := shape.VolumeM3 * it.density; derived > 0 && it.massKg > 0 && differ(derived, it.massKg, agreement) {
		s.Draft.Findings.Add(model.Note, "ocx.mass", it.Source,
			"The %s is stated to weigh %.4g kg, but its shape and density give %.4g kg. The stated mass stands; check the shape.",
			it, it.massKg, derived)
	}
}
