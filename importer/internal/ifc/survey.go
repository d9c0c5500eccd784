package ifc

import (
	"cmp"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// survey is where a file's coordinates lie on a map.
type survey struct {
	record.Entity
	// system names the map's coordinate system.
	system string
	// toMap is a turn and a shift in millimetres. The map's own distortion is taken out of it.
	toMap model.Transform
}

func (p *project) surveyOf(s *source) (found survey) {
	for e := range s.All("map_conversion", "rigid_operation") {
		// One for the plan context may come before that for the model.
		if dimensions, _ := e.Ref("source_crs").Get("coordinate_space_dimension").Number(); !found.Exists() || dimensions == 3 {
			found.Entity = e
		}
	}
	if !found.Exists() {
		return found
	}
	number := func(attributes ...string) float64 {
		x, _ := found.Get(attributes...).Number()
		return x
	}
	target := found.Ref("target_crs")
	found.system = strings.ToUpper(strings.Join(strings.Fields(target.Text("name")), ""))
	size := s.units.Length
	if u := p.unitOf(&s.units, target.Ref("map_unit")); u.Quantity == unit.Length {
		size = u.Factor
	} else if scale := number("scale"); scale > 0 && math.Abs(scale-1) > 0.01 {
		size /= scale // the scale is all that tells the map's unit
	}
	x := cmp.Or(model.Vec{number("x_axis_abscissa"), number("x_axis_ordinate"), 0}, model.Vec{1, 0, 0})
	found.toMap = record.Frame(model.Vec{0, 0, 1}, x)
	origin := model.Vec{
		number("eastings", "first_coordinate"), number("northings", "second_coordinate"), number("orthogonal_height", "height"),
	}.Scale(size)
	if distortion := number("scale") * size / s.units.Length; math.Abs(distortion-1) <= 0.01 {
		origin[0] /= distortion
		origin[1] /= distortion
	}
	found.toMap.Origin = origin
	return found
}

// alignSources keeps the coordinates of the first file that lies on a map, and brings the others on that map to them.
func (p *project) alignSources() {
	var first survey
	var unmapped []*source
	for _, s := range p.sources {
		own := p.surveyOf(s)
		switch {
		case !own.Exists():
			unmapped = append(unmapped, s)
		case !first.Exists():
			first = own
			p.report(model.Note, "ifc.map", own.Entity,
				"Positions are in the file's own coordinates, not the map's. Their origin is at %.3f m east, %.3f m north and %.3f m up in %s.",
				own.toMap.Origin[0]/1000, own.toMap.Origin[1]/1000, own.toMap.Origin[2]/1000, cmp.Or(own.system, "an unnamed system"))
		case own.system != first.system:
			p.report(model.Warning, "ifc.map", own.Entity,
				"This file lies on the map %q and %s on %q. They are taken to share their own coordinates; if not, export them on one map.",
				own.system, first.File().Name, first.system)
		case own.toMap != first.toMap:
			fromMap := first.toMap.Inverse()
			s.toModel = fromMap.Mul(own.toMap)
			p.report(model.Note, "ifc.map", own.Entity,
				"The file is moved by %.0f mm and turned by %.4g° into the coordinates of %s, as their maps say.",
				s.toModel.Origin.Len(), math.Atan2(s.toModel.X[1], s.toModel.X[0])*180/math.Pi, first.File().Name)
		}
	}
	if !first.Exists() || first.toMap == model.NoMove() {
		return
	}
	for _, s := range unmapped {
		p.draft.Findings.Add(model.Warning, "ifc.map", model.Source{File: s.Name},
			"%s lies on a map and this file on none. They are taken to share their own coordinates; if not, export both with a map conversion.",
			first.File().Name)
	}
}
