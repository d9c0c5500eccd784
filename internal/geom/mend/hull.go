package mend

import (
	"errors"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// Hull is a ship's skin that has been closed.
type Hull struct {
	Mesh *solid.Mesh
	// Mirrored is set if the skin was one side only.
	Mirrored bool
	// Pieces counts the parts of the skin that do not join each other, and Holes the openings in them, which were covered.
	Pieces, Holes int
}

// CloseHull makes a solid of a skin that lacks its deck, its transom or one of its sides.
// From every free edge a wall runs square to the centre plane, y = 0, so the hull holds what lies between its sides.
func CloseHull(skin *solid.Mesh) (*Hull, error) {
	box := skin.Bounds()
	stray := (box.Max[1] - box.Min[1]) / 50
	if !(box.Min[1] < stray && box.Max[1] > -stray) {
		return nil, errors.New("it is an open surface that does not reach the centre plane, y = 0")
	}
	mesh := weld(skin)
	h := &Hull{Mirrored: box.Min[1] > -stray || box.Max[1] < stray}
	if h.Mirrored {
		keepToOneSide(mesh, box.Min[1]+box.Max[1])
	}
	for _, patch := range orient(mesh) {
		turnOutboard(mesh, patch, box)
	}
	// The patches of a hull program meet only to its own tolerance, and are meshed apart.
	reach := min(solid.Diagonal(box)/10_000, 5)
	for _, loop := range loopsOf(fillCracks(mesh, reach)) {
		if isOutline(mesh, loop, box) {
			h.Pieces++
			wallOff(mesh, loop)
		} else if cover(mesh, loop) > 100*reach*reach {
			h.Holes++
		}
	}
	if h.Mirrored {
		side := *mesh
		mesh.Append(&side, model.Transform{X: model.Vec{1, 0, 0}, Y: model.Vec{0, -1, 0}, Z: model.Vec{0, 0, 1}})
	}
	h.Mesh = weld(mesh)
	if volume, _, closed := h.Mesh.Measure(); !closed || !(volume > 0) || h.Pieces == 0 {
		return nil, errors.New("it is an open surface that encloses nothing with its mirror image in the centre plane, y = 0")
	}
	return h, nil
}

// keepToOneSide moves what overshoots the centre plane back onto it, and drops the faces in that plane, which are inside the ship.
func keepToOneSide(mesh *solid.Mesh, side float64) {
	for i, vertex := range mesh.Vertices {
		if vertex[1]*side < 0 {
			mesh.Vertices[i][1] = 0
		}
	}
	noise := rounding(mesh)
	mesh.Triangles = slices.DeleteFunc(mesh.Triangles, func(t [3]int32) bool {
		return !slices.ContainsFunc(t[:], func(corner int32) bool { return math.Abs(mesh.Vertices[corner][1]) > noise })
	})
}

// turnOutboard makes a patch face away from the centre plane or, if it is square to that as a flat bottom is, from the hull's middle.
func turnOutboard(mesh *solid.Mesh, patch []int, box model.Box) {
	const weightOfMiddle = 0.001
	middle := box.Min.Add(box.Max).Scale(0.5)
	flux := 0.0
	for _, i := range patch {
		t := mesh.Triangles[i]
		a, b, c := mesh.Vertices[t[0]], mesh.Vertices[t[1]], mesh.Vertices[t[2]]
		centre := a.Add(b).Add(c).Scale(1.0 / 3)
		outward := centre.Sub(middle).Scale(weightOfMiddle)
		outward[1] = centre[1]
		flux += b.Sub(a).Cross(c.Sub(a)).Dot(outward)
	}
	if flux >= 0 {
		return
	}
	for _, i := range patch {
		flip(&mesh.Triangles[i])
	}
}

// isOutline tells the rim of a skin from that of a hole in it, which runs the other way round when seen from the side.
func isOutline(mesh *solid.Mesh, loop []int32, hull model.Box) bool {
	var own model.Box
	seenFromPort := 0.0
	for i, vertex := range loop {
		a, b := mesh.Vertices[vertex], mesh.Vertices[loop[(i+1)%len(loop)]]
		own = own.With(a)
		seenFromPort += a.Sub(hull.Min).Cross(b.Sub(hull.Min))[1] / 2
	}
	size := hull.Max.Sub(hull.Min)
	if min(own.Max[1], -own.Min[1]) > size[1]/10 {
		return true // it runs round both sides
	}
	return seenFromPort*math.Copysign(1, own.Min[1]+own.Max[1]) > size[0]*size[2]/1000
}

// wallOff joins a loop to the centre plane.
func wallOff(mesh *solid.Mesh, loop []int32) {
	for i, vertex := range loop {
		a, b := mesh.Vertices[vertex], mesh.Vertices[loop[(i+1)%len(loop)]]
		mesh.AddPolygon(b, a, model.Vec{a[0], 0, a[2]}, model.Vec{b[0], 0, b[2]})
	}
}
