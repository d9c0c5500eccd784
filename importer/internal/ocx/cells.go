package ocx

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// wall is a plane that bounds a cell.
type wall struct {
	origin, normal vec
	// bounds is the box of its panel, if it is one.
	bounds model.Box
}

// cellFaces gives the faces of each cell of a physical space.
// A cell only names the panels around it, so it is taken to be convex.
func (s *ship) cellFaces(r *reading, z *zone) (cells [][]zoneFace, doubt error) {
	for _, cell := range z.element.all("Cell") {
		var walls []wall
		for _, ref := range cell.all("CellBoundary") {
			w, err := s.wallOf(r, ref)
			doubt = cmp.Or(doubt, err)
			if w.normal != (vec{}) {
				walls = append(walls, w)
			}
		}
		cell.settle()
		rings := enclosed(walls)
		if rings == nil {
			doubt = cmp.Or(doubt, fault(cell, "is not a convex space that all its panels bound"))
		}
		var faces []zoneFace
		for _, ring := range rings {
			faces = append(faces, zoneFace{rings: []plating.Ring{ring}, line: cell.line})
		}
		cells = append(cells, faces)
	}
	return cells, doubt
}

func (s *ship) wallOf(r *reading, ref *element) (wall, error) {
	name := referenceIn(ref)
	support, _ := r.surfaces.find(name)
	var outlines []plating.Ring
	if panel := s.find(r.file, name); panel != nil {
		support = panel.support
		outlines = panel.outlines
	}
	w := wall{bounds: plating.Bounds(outlines...)}
	if origin, normal, isPlane := support.Plane(); isPlane {
		return wall{origin, normal, w.bounds}, nil
	}
	if outlines == nil {
		return w, fault(ref, "names %s, which is no panel with a place", name)
	}
	face, _ := plating.NewFace(outlines, support, nil)
	w.normal = face.Normal
	for _, p := range face.Outlines[0] {
		w.origin = w.origin.Add(p.Scale(1 / float64(len(face.Outlines[0]))))
	}
	if !face.Flat {
		return w, fault(ref, "names a curved panel, for which a plane stands in")
	}
	return w, nil
}

// enclosed looks for the space that every wall has a face of, starting from the middle of the corners at which panels meet.
func enclosed(walls []wall) []plating.Ring {
	const mostWalls, slack = 60, 50
	if len(walls) > mostWalls {
		return nil
	}
	var corners []vec
	for i, a := range walls {
		for j, b := range walls[:i] {
			for _, c := range walls[:j] {
				p, meet := meeting(a, b, c)
				misses := func(w wall) bool {
					return w.bounds.Known && !plating.Meet(solid.Grow(w.bounds, slack), model.Box{}.With(p))
				}
				if meet && !slices.ContainsFunc([]wall{a, b, c}, misses) {
					corners = append(corners, p)
				}
			}
		}
	}
	var middle vec
	for _, p := range corners {
		middle = middle.Add(p.Scale(1 / float64(len(corners))))
	}
	var planes []model.Transform
	for _, w := range walls {
		if middle.Sub(w.origin).Dot(w.normal) > 0 {
			w.normal = w.normal.Scale(-1)
		}
		isKnown := slices.ContainsFunc(planes, func(p model.Transform) bool {
			return p.Z.Sub(w.normal).Len() < 1e-4 && math.Abs(p.Origin.Sub(w.origin).Dot(p.Z)) < 1
		})
		if !isKnown {
			planes = append(planes, frameAt(w.origin, w.normal, vec{}))
		}
	}
	room := solid.Grow(plating.Bounds(corners), slack)
	rings := plating.Convex(planes, room)
	if len(corners) < 4 || len(rings) != len(planes) || room.Union(plating.Bounds(rings...)) != room {
		return nil
	}
	return rings
}

func meeting(a, b, c wall) (point vec, meet bool) {
	determinant := a.normal.Dot(b.normal.Cross(c.normal))
	term := func(w, p, q wall) vec { return p.normal.Cross(q.normal).Scale(w.origin.Dot(w.normal) / determinant) }
	return term(a, b, c).Add(term(b, c, a)).Add(term(c, a, b)), math.Abs(determinant) > 1e-3
}
