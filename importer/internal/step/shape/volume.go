package shape

import (
	"math"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func (sh *shaper) finish() *draft.Shape {
	mesh := new(sh.mesh) // a copy, so that the body does not keep the shaper alive
	var whole solid.Solid
	if sh.StandIn != "" {
		mesh, whole = solid.BoxMesh(mesh.Bounds()), solid.Block(mesh.Bounds())
	} else if len(sh.pieces) > 0 {
		whole = unite(sh.pieces)
	}
	body := solid.NewBody(mesh, whole)
	if sh.Bounds = body.Bounds; !sh.checkOnly {
		sh.Mesh = mesh.Encode()
		if sh.StandIn == "" {
			sh.measure(whole)
		}
	}
	return &draft.Shape{Shape: sh.Shape, Body: body}
}

func unite(pieces []piece) solid.Solid {
	if len(pieces) == 1 {
		return pieces[0].Solid
	}
	return solid.Combine(solid.Union, unite(pieces[:len(pieces)/2]), unite(pieces[len(pieces)/2:]))
}

// measure unites CSG solids, which may overlap. The bodies of a B-rep part are taken to be apart, and are summed.
func (sh *shaper) measure(whole solid.Solid) {
	pieces := sh.pieces
	if slices.ContainsFunc(pieces, func(p piece) bool { return !p.measurable }) {
		return
	}
	if len(pieces) > 1 && slices.ContainsFunc(pieces, func(p piece) bool { return p.isCSG }) {
		mesh, ok := solid.Tessellate(whole)
		if !ok {
			return
		}
		pieces = []piece{{Solid: whole, mesh: mesh, isCSG: true}}
	}
	total, moment := 0.0, model.Vec{}
	for _, p := range pieces {
		volume, centroid, ok := solid.Measure(p.Solid, p.mesh)
		if !ok && p.isCSG {
			sh.problem(model.Warning, "shape.volume", sh.subject.Record, "The volume of %s is not given: %s.", "its estimates do not agree to 0.4%")
		}
		if !ok || volume < 0 {
			return
		}
		total, moment = total+volume, moment.Add(centroid.Scale(volume))
	}
	if total > 0 && total < math.MaxFloat32 {
		sh.VolumeM3, _ = strconv.ParseFloat(strconv.FormatFloat(total/1e9, 'g', 12, 64), 64) // without the last digits' noise
		sh.Centroid, sh.HasVolume = moment.Scale(1/total), true
	}
}
