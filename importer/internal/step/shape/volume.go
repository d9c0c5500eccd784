package shape

import (
	"math"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// measure gives the volume of the solids; surfaces and curves add none.
// The bodies of a B-rep part are taken to be apart, and are summed. The solids of CSG may overlap, and are united.
func (sh *shaper) measure() {
	var solids []item
	mayOverlap := len(sh.pieces) > 0
	for _, it := range sh.items {
		if it.IsSolid {
			solids = append(solids, it)
			mayOverlap = mayOverlap || it.source.Is("swept_face_solid")
		}
	}
	pieces := sh.pieces
	volume, moment := 0.0, model.Vec{}
	for _, it := range solids {
		if mayOverlap && touchesAnother(&it, solids, sh.mesh.Bounds()) {
			s, err := sh.polyhedron(it.Shape, it.ForMeasuring(sh.tolerance()))
			if err != nil {
				sh.noVolume(err.Error())
				return
			}
			pieces = append(pieces, solid.Place(s, it.place))
			continue
		}
		own := it.Volume * math.Abs(it.place.Det())
		volume += own
		moment = moment.Add(it.place.Point(it.Centroid).Scale(own))
	}
	if len(pieces) > 0 {
		united, centroid, ok := solid.Measure(unite(pieces), nil)
		if !ok {
			sh.noVolume("it is too thin or too intricate to measure to 0.5%")
			return
		}
		volume += united
		moment = moment.Add(centroid.Scale(united))
	}
	switch {
	case len(solids)+len(pieces) == 0:
	case volume > 0 && volume < math.MaxFloat32:
		sh.VolumeM3, _ = strconv.ParseFloat(strconv.FormatFloat(volume/1e9, 'g', 12, 64), 64) // without the last digits' noise
		sh.Centroid, sh.HasVolume = moment.Scale(1/volume), true
	default:
		sh.noVolume("it is nothing, or beyond all numbers")
	}
}

func (sh *shaper) noVolume(cause string) {
	sh.problem(model.Warning, "shape.volume", sh.subject.Record, "The volume of %s is not given: %s.", cause)
}

// touchesAnother reports whether the box of a solid overlaps that of another, or that of the CSG pieces.
func touchesAnother(it *item, solids []item, csg model.Box) bool {
	const mostCompared = 2000
	box := solid.Moved(it.Bounds, it.place)
	overlaps := 0
	for i := range min(len(solids), mostCompared) {
		if overlap(box, solid.Moved(solids[i].Bounds, solids[i].place)) {
			overlaps++
		}
	}
	return overlaps > 1 || len(solids) > mostCompared || overlap(box, csg)
}

func overlap(a, b model.Box) bool {
	for axis := range 3 {
		if min(a.Max[axis], b.Max[axis])-max(a.Min[axis], b.Min[axis]) <= 1e-9 {
			return false
		}
	}
	return a.Known && b.Known
}
