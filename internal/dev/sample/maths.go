package sample

import (
	"fmt"
	"math"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/model"
)

func reals(numbers ...float64) (list p.List) {
	for _, x := range numbers {
		list = append(list, p.Real(x))
	}
	return list
}

func (f *ferry) named(keyword, id, name string, params ...p.Param) p.Ref {
	return f.Add(keyword, append(p.List{p.String(id), p.String(name), p.Null}, params...)...)
}

func (f *ferry) tuples(space p.Ref) p.Ref { return f.Add("UNIFORM_PRODUCT_SPACE", space, p.Integer(1)) }

func (f *ferry) interval(from, to float64) p.Ref {
	return f.Add("FINITE_REAL_INTERVAL", p.Real(from), p.Enum("CLOSED"), p.Real(to), p.Enum("CLOSED"))
}

func (f *ferry) listed(values ...float64) p.Ref {
	return f.Add("LISTED_REAL_DATA", p.Integer(1), p.Derived, reals(values...))
}

// linearBasis makes a B-spline a table with straight lines between its rows.
func (f *ferry) linearBasis(xs ...float64) p.Ref {
	return f.Add("B_SPLINE_BASIS", p.Integer(1), reals(append(append([]float64{xs[0]}, xs...), xs[len(xs)-1])...))
}

func (f *ferry) writeMaths() {
	ship, allReals := f.Written[f.ship], f.Add("ELEMENTARY_SPACE", p.Enum("ES_REALS"))
	aspect := func(name string) p.Ref { return f.Add("SHAPE_ASPECT", p.String(name), p.Null, ship.Shape, p.Enum("F")) }
	scale := func(id, name string, of p.Ref, unit string) p.Ref {
		return f.named("UNIT_DEFINED_MATHS_SPACE_CONTEXT", id, name, f.tuples(allReals), of, f.Unit(unit))
	}
	quantity := func(name string) p.Ref { return f.named("GENERAL_PROPERTY", name, name) }
	convert := func(id, name string, from, to, function p.Ref) {
		f.named("MATHS_SPACE_CONTEXT_RELATIONSHIP_DESCRIPTION", id, name, f.named("MATHS_SPACE_CONTEXT_RELATIONSHIP", "R-"+id, name, from, to), function)
	}
	property := func(name string, of *model.Definition) p.Ref {
		return f.Add("PROPERTY_DEFINITION", p.String(name), p.Null, f.Written[of].Definition)
	}
	distribute := func(id, name string, function, domain, scale p.Ref, of *model.Definition) p.Ref {
		described := property(name, of)
		f.named("PROPERTY_DISTRIBUTION_DESCRIPTION", id, name, function, domain, described, scale)
		return described
	}

	length := aspect("longitudinal position")
	frames := f.named("MATHS_SPACE_CONTEXT", "FR", "Frame number", f.tuples(f.interval(0, 180)), length)
	var numbers, metres []float64
	for _, frame := range frameTable {
		numbers, metres = append(numbers, frame.Number), append(metres, frame.X/1000)
	}
	convert("FRAMES", "Frame table", frames, scale("X", "Distance forward of the aft perpendicular", length, "m"), f.Add("B_SPLINE_FUNCTION", f.listed(metres...), p.List{f.linearBasis(numbers...)}))

	curve := f.Add("B_SPLINE_FUNCTION", f.listed(14, 30, 52, 61, 49, 44, 38, 21, 5), p.List{f.linearBasis(0, 10, 35, 45, 75, 100, 124, 164, 180)})
	weight := distribute("WEIGHT", "Lightship weight curve", curve, frames, scale("T-PER-M", "Weight per metre", quantity("weight per length"), "t/m"), f.ship)
	factor := f.Add("B_SPLINE_FUNCTION", f.listed(1.1, 1.6, 1.6, 1.05), p.List{f.linearBasis(0, 55, 124, 180)})
	f.named("NORMALIZED_PROPERTY_DISTRIBUTION_DESCRIPTION", "LOADED", "Weight curve, fully loaded", factor, frames, weight, property("loaded weight", f.ship))

	across := f.named("UNIT_DEFINED_MATHS_SPACE_CONTEXT", "Y", "Distance to port", f.tuples(f.interval(-10, 10)), aspect("transverse position"), f.Unit("m"))
	plan := f.named("COMPOUND_MATHS_SPACE_CONTEXT", "PLAN", "Place on deck", f.Add("LISTED_PRODUCT_SPACE", p.List{f.interval(0, 180), f.interval(-10, 10)}), aspect("car deck plane"), p.List{frames, across})
	loads := f.Add("STANDARD_TABLE_FUNCTION", p.Integer(1), p.List{p.Integer(3), p.Integer(3)}, f.listed(12, 25, 12, 18, 30, 18, 5, 15, 5), p.Integer(1), p.Enum("BY_ROWS"))
	distribute("DECK-LOAD", "Permitted car deck load", f.Add("B_SPLINE_FUNCTION", loads, p.List{f.linearBasis(0, 75, 180), f.linearBasis(-10, 0, 10)}),
		plan, scale("KPA", "Deck load", quantity("pressure"), "kPa"), f.roomOf["3-55"].zone)

	temperature := quantity("temperature")
	celsius := scale("C", "Degrees Celsius", temperature, "°C")
	convert("F-TO-C", "Fahrenheit to Celsius", scale("F", "Degrees Fahrenheit", temperature, "°F"), celsius, f.fahrenheitFormula(allReals))
	readings := []float64{33.5, 45.3, 41, 38.2, 36.4, 22.8, 27.5, -18, 14.1, 29.6}
	for i, sensor := range f.sensors {
		reading := f.named("MATHS_VALUE_CONTEXT", "READING-"+sensor.ID, "Reading", export.Part("MATHS_REAL", p.Real(readings[i])), f.Written[sensor].Definition)
		f.Add("MEMBERSHIP_OF_MATHS_SPACE_CONTEXT", celsius, reading)
	}
	distribute("TEMPERATURE", "Sensor readings", f.listed(readings...), f.enumerate("SENSOR", "Sensor number", aspect("sensor positions"), f.sensors), celsius, f.ship)

	var zones []*model.Definition
	var noise []float64
	source := f.roomOf["1-35"].floor(0.5, 0.5).Origin
	for _, r := range f.rooms {
		zones, noise = append(zones, r.zone), append(noise, math.Round(105-11*math.Log2(1+r.floor(0.5, 0.5).Origin.Sub(source).Len()/2500)))
	}
	distribute("NOISE", "Noise level", f.listed(noise...), f.enumerate("ROOM", "Compartment number", aspect("compartments"), zones), scale("DBA", "Sound level", quantity("sound level"), "dB(A)"), f.ship)
}

// enumerate numbers things from one.
func (f *ferry) enumerate(id, name string, whole p.Ref, things []*model.Definition) p.Ref {
	var numbers, members p.List
	for i, thing := range things {
		number := export.Part("MATHS_INTEGER", p.Integer(i+1))
		numbers, members = append(numbers, number), append(members, f.named("MATHS_VALUE_CONTEXT", fmt.Sprintf("%s-%d", id, i+1), name, number, f.Written[thing].Definition))
	}
	return f.named("EXPLICITLY_ENUMERATED_MATHS_SPACE_CONTEXT", id, name, f.Add("FINITE_SPACE", numbers), whole, members)
}

// fahrenheitFormula is 100/180 x (f - 32).
func (f *ferry) fahrenheitFormula(allReals p.Ref) p.Ref {
	variable := f.Add("MATHS_REAL_VARIABLE", allReals, p.String("f"))
	f.Add("ENVIRONMENT", variable, f.Add("BOUND_VARIABLE_SEMANTICS"))
	literal := func(x float64) p.Ref { return f.Add("REAL_LITERAL", p.Real(x)) }
	body := f.Add("MULT_EXPRESSION", p.List{f.Add("SLASH_EXPRESSION", p.List{literal(100), literal(180)}), f.Add("MINUS_EXPRESSION", p.List{variable, literal(32)})})
	return f.Add("ABSTRACTED_EXPRESSION_FUNCTION", p.List{body, variable}, p.Derived)
}
