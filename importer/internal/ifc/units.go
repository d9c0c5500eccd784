package ifc

import (
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// units are those of one file.
type units struct {
	record.Scale
	// symbols has the project's unit for each kind of measure, such as "massdensity".
	symbols map[string]string
	known   map[record.Entity]unit.Unit
}

// powers mends a power of a unit that is itself one.
var powers = strings.NewReplacer("³⁻¹", "⁻³", "²⁻¹", "⁻²")

func (p *project) readUnits(s *source) {
	s.units = units{Scale: record.Scale{Length: 1000, Angle: 1}, symbols: map[string]string{}, known: map[record.Entity]unit.Unit{}}
	assignment := s.project.Ref("units_in_context")
	for e := range s.All("unit_assignment") {
		if !assignment.Exists() {
			assignment = e
		}
	}
	for _, e := range assignment.Refs("units") {
		kind := strings.ToLower(strings.TrimSuffix(e.Get("unit_type").Enum(), "UNIT"))
		if e.Is("monetary_unit") {
			kind = "monetary"
		}
		if _, isKnown := s.units.symbols[kind]; isKnown {
			continue
		}
		u := p.unitOf(&s.units, e)
		s.units.symbols[kind] = u.Symbol
		switch {
		case kind == "length" && u.Quantity == unit.Length:
			s.units.Length = u.Factor
			s.units.Stated = true
		case kind == "planeangle" && u.Quantity == unit.Angle:
			s.units.Angle = u.Factor
		case kind == "planeangle":
			p.report(model.Warning, "ifc.units", e,
				"The unit of angle %q has no known size, so radians are assumed. Arcs may be wrong.", u.Symbol)
		}
	}
	if !s.units.Stated && s.Has("product_representation") {
		p.draft.Findings.Add(model.Error, "ifc.units", model.Source{File: s.Name, Line: assignment.Source().Line},
			"The project has no clear unit of length, so metres are assumed. If they are not meant, all sizes are wrong; export it with units.")
	}
}

// unitOf reads a unit, and tells the draft the size of one of mass.
func (p *project) unitOf(all *units, e record.Entity) unit.Unit {
	if u, isKnown := all.known[e]; isKnown {
		return u
	}
	u := record.ReadUnit(e, func(e record.Entity) string { return text(e, "name") })
	u.Symbol = powers.Replace(u.Symbol)
	if e.Is("monetary_unit") {
		u.Symbol = e.Text("currency") + e.Get("currency").Enum()
	}
	if u.Quantity == unit.Mass && unit.Kilograms(u.Symbol) == 0 {
		p.draft.Kilograms[u.Symbol] = u.Factor
	}
	all.known[e] = u
	return u
}

var (
	measureAffixes = strings.NewReplacer("ifc", "", "positive", "", "nonnegative", "", "measure", "")
	// unitKinds has the measures whose unit the schema calls otherwise.
	unitKinds = map[string]string{"thermalconductivity": "thermalconductance", "sectionalareaintegral": "sectionareaintegral"}
	// siUnits stand in for those that a project leaves out, and that a total depends on.
	siUnits = map[string]string{"mass": "kg", "massdensity": "kg/m³"}
)

// symbolFor gives the unit of a number of an owner: its own, or else the project's for its type, such as "ifcmassmeasure".
func (p *project) symbolFor(owner, own record.Entity, measure string) string {
	all := &p.sourceOf(owner).units
	if own.Exists() {
		return p.unitOf(all, own).Symbol
	}
	if symbol, isKnown := all.symbols[measure]; isKnown || measure == "" {
		return symbol
	}
	kind := measureAffixes.Replace(measure)
	if other := unitKinds[kind]; other != "" {
		kind = other
	}
	symbol := all.symbols[kind]
	if symbol == "" && siUnits[kind] != "" {
		symbol = siUnits[kind]
		p.report(model.Warning, "ifc.units", owner,
			"The project names no unit for %s and others like it, so %s is assumed. If that is wrong, export it with one.", called(owner), symbol)
	}
	all.symbols[measure] = symbol
	return symbol
}
