package mend

import (
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// skinPatch is a grid on the port side of a hull 20 m long, with a flat bottom out to 2 m, and a round bilge of 3 m from there up.
// Girth runs from -1 at the keel, through 0 at the bilge, to 1 at the deck.
func skinPatch(into *solid.Mesh, x, girth [2]float64, steps int, skip func(i, j int) bool) {
	at := func(i, j int) model.Vec {
		along := x[0] + (x[1]-x[0])*float64(i)/float64(steps)
		g := girth[0] + (girth[1]-girth[0])*float64(j)/float64(steps)
		if g < 0 {
			return model.Vec{along, 2000 * (1 + g), 0}
		}
		sin, cos := math.Sincos(g * math.Pi / 2)
		return model.Vec{along, 2000 + 3000*sin, 3000 * (1 - cos)}
	}
	for i := range steps {
		for j := range steps {
			if skip == nil || !skip(i, j) {
				into.AddPolygon(at(i, j), at(i+1, j), at(i+1, j+1), at(i, j+1))
			}
		}
	}
}

func TestSkinsAsHullProgramsExportThem(t *testing.T) {
	const volume = 20_000 * 2 * (2000*3000 + math.Pi*3000*3000/4)
	mirror := model.Transform{X: model.Vec{1, 0, 0}, Y: model.Vec{0, -1, 0}, Z: model.Vec{0, 0, 1}}
	// The patches are meshed apart, face either way, and leave a gap of half a millimetre.
	patched := &solid.Mesh{}
	skinPatch(patched, [2]float64{0, 9000}, [2]float64{0, 1}, 40, nil)
	skinPatch(patched, [2]float64{20_000, 9000.5}, [2]float64{0, 1}, 53, nil)
	skinPatch(patched, [2]float64{0, 20_000}, [2]float64{-1e-4, -1}, 3, nil)
	starboard, both, holed, bottomless := &solid.Mesh{}, &solid.Mesh{}, &solid.Mesh{}, &solid.Mesh{}
	starboard.Append(patched, mirror)
	both.Append(patched, model.NoMove())
	both.Append(patched, mirror)
	skinPatch(holed, [2]float64{0, 20_000}, [2]float64{-1, 1}, 80, func(i, j int) bool { return i == 60 && j == 70 })
	walled := &solid.Mesh{}
	skinPatch(walled, [2]float64{0, 20_000}, [2]float64{-1, 1}, 80, nil)
	walled.AddPolygon(model.Vec{0, 0, 0}, model.Vec{20_000, 0, 0}, model.Vec{20_000, 0, 3000}, model.Vec{0, 0, 3000})
	for name, c := range map[string]struct {
		skin *solid.Mesh
		want Hull
	}{
		"port":       {patched, Hull{Mirrored: true, Pieces: 1}},
		"starboard":  {starboard, Hull{Mirrored: true, Pieces: 1}},
		"both sides": {both, Hull{Pieces: 1}},
		"a CL face":  {walled, Hull{Mirrored: true, Pieces: 1}},
		"a hole":     {holed, Hull{Mirrored: true, Pieces: 1, Holes: 1}},
	} {
		hull, err := CloseHull(c.skin)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		got, centroid, _ := hull.Mesh.Measure()
		if math.Abs(got/volume-1) > 0.001 || math.Abs(centroid[1]) > 0.1 {
			t.Errorf("%s: volume %v at %v, want %v", name, got, centroid, volume)
		}
		if !solid.Contains(solid.Polyhedron(hull.Mesh, hull.Mesh), model.Vec{9000.2, 10, 1500}, 100) {
			t.Errorf("%s: the gap between the patches runs through the hull", name)
		}
		hull.Mesh = nil
		if *hull != c.want {
			t.Errorf("%s: %+v, want %+v", name, *hull, c.want)
		}
	}
	skinPatch(bottomless, [2]float64{0, 9000}, [2]float64{0, 1}, 8, nil)
	if _, err := CloseHull(bottomless); err == nil {
		t.Error("a plate far from the centre plane is taken for a hull")
	}
}
