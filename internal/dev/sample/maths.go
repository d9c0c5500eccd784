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

// mathsWriter writes the ship's Part 51 records.
type mathsWriter struct {
	*ferry
	allReals p.Ref
}

func (f *ferry) writeMaths() {
	m := mathsWriter{f, f.Add("ELEMENTARY_SPACE", p.Enum("ES_REALS"))}
	frames := m.writeFrames()
	m.writeWeightCurves(frames)
	m.writeDeckLoad(frames)
	m.writeTemperatures()
	m.writeNoise()
}

func (m mathsWriter) aspect(name string) p.Ref {
	return m.Add("SHAPE_ASPECT", p.String(name), p.Null, m.Written[m.ship].Shape, p.Enum("F"))
}

func (m mathsWriter) scale(id, name string, of p.Ref, unit string) p.Ref {
	return m.named("UNIT_DEFINED_MATHS_SPACE_CONTEXT", id, name, m.tuples(m.allReals), of, m.Unit(unit))
}

func (m mathsWriter) quantity(name string) p.Ref { return m.named("GENERAL_PROPERTY", name, name) }

func (m mathsWriter) convert(id, name string, from, to, function p.Ref) {
	relationship := m.named("MATHS_SPACE_CONTEXT_RELATIONSHIP", "R-"+id, name, from, to)
	m.named("MATHS_SPACE_CONTEXT_RELATIONSHIP_DESCRIPTION", id, name, relationship, function)
}

func (m mathsWriter) property(name string, of *model.Definition) p.Ref {
	return m.Add("PROPERTY_DEFINITION", p.String(name), p.Null, m.Written[of].Definition)
}

// distribute returns the property that the distribution describes.
func (m mathsWriter) distribute(id, name string, function, domain, scale p.Ref, of *model.Definition) p.Ref {
	described := m.property(name, of)
	m.named("PROPERTY_DISTRIBUTION_DESCRIPTION", id, name, function, domain, described, scale)
	return described
}

// writeFrames returns the context of frame numbers.
func (m mathsWriter) writeFrames() p.Ref {
	length := m.aspect("longitudinal position")
	frames := m.named("MATHS_SPACE_CONTEXT", "FR", "Frame number", m.tuples(m.interval(0, 180)), length)
	var numbers, metres []float64
	for _, frame := range frameTable {
		numbers = append(numbers, frame.Number)
		metres = append(metres, frame.X/1000)
	}
	distance := m.scale("X", "Distance forward of the aft perpendicular", length, "m")
	table := m.Add("B_SPLINE_FUNCTION", m.listed(metres...), p.List{m.linearBasis(numbers...)})
	m.convert("FRAMES", "Frame table", frames, distance, table)
	return frames
}

func (m mathsWriter) writeWeightCurves(frames p.Ref) {
	curve := m.Add("B_SPLINE_FUNCTION",
		m.listed(14, 30, 52, 61, 49, 44, 38, 21, 5), p.List{m.linearBasis(0, 10, 35, 45, 75, 100, 124, 164, 180)})
	perMetre := m.scale("T-PER-M", "Weight per metre", m.quantity("weight per length"), "t/m")
	weight := m.distribute("WEIGHT", "Lightship weight curve", curve, frames, perMetre, m.ship)
	factor := m.Add("B_SPLINE_FUNCTION", m.listed(1.1, 1.6, 1.6, 1.05), p.List{m.linearBasis(0, 55, 124, 180)})
	loaded := m.property("loaded weight", m.ship)
	m.named("NORMALIZED_PROPERTY_DISTRIBUTION_DESCRIPTION", "LOADED", "Weight curve, fully loaded", factor, frames, weight, loaded)
}

func (m mathsWriter) writeDeckLoad(frames p.Ref) {
	across := m.named("UNIT_DEFINED_MATHS_SPACE_CONTEXT", "Y", "Distance to port",
		m.tuples(m.interval(-10, 10)), m.aspect("transverse position"), m.Unit("m"))
	space := m.Add("LISTED_PRODUCT_SPACE", p.List{m.interval(0, 180), m.interval(-10, 10)})
	plan := m.named("COMPOUND_MATHS_SPACE_CONTEXT", "PLAN", "Place on deck", space, m.aspect("car deck plane"), p.List{frames, across})
	loads := m.Add("STANDARD_TABLE_FUNCTION", p.Integer(1), p.List{p.Integer(3), p.Integer(3)},
		m.listed(12, 25, 12, 18, 30, 18, 5, 15, 5), p.Integer(1), p.Enum("BY_ROWS"))
	surface := m.Add("B_SPLINE_FUNCTION", loads, p.List{m.linearBasis(0, 75, 180), m.linearBasis(-10, 0, 10)})
	pressure := m.scale("KPA", "Deck load", m.quantity("pressure"), "kPa")
	m.distribute("DECK-LOAD", "Permitted car deck load", surface, plan, pressure, m.roomOf["3-55"].zone)
}

func (m mathsWriter) writeTemperatures() {
	temperature := m.quantity("temperature")
	celsius := m.scale("C", "Degrees Celsius", temperature, "°C")
	fahrenheit := m.scale("F", "Degrees Fahrenheit", temperature, "°F")
	m.convert("F-TO-C", "Fahrenheit to Celsius", fahrenheit, celsius, m.fahrenheitFormula())
	readings := []float64{33.5, 45.3, 41, 38.2, 36.4, 22.8, 27.5, -18, 14.1, 29.6}
	for i, sensor := range m.sensors {
		value := export.Part("MATHS_REAL", p.Real(readings[i]))
		reading := m.named("MATHS_VALUE_CONTEXT", "READING-"+sensor.ID, "Reading", value, m.Written[sensor].Definition)
		m.Add("MEMBERSHIP_OF_MATHS_SPACE_CONTEXT", celsius, reading)
	}
	table := m.listed(readings...)
	sensors := m.enumerate("SENSOR", "Sensor number", m.aspect("sensor positions"), m.sensors)
	m.distribute("TEMPERATURE", "Sensor readings", table, sensors, celsius, m.ship)
}

// writeNoise lets the level fall with the distance from the main engine room.
func (m mathsWriter) writeNoise() {
	var zones []*model.Definition
	var noise []float64
	source := m.roomOf["1-35"].floor(0.5, 0.5).Origin
	for _, r := range m.rooms {
		distance := r.floor(0.5, 0.5).Origin.Sub(source).Len()
		zones = append(zones, r.zone)
		noise = append(noise, math.Round(105-11*math.Log2(1+distance/2500)))
	}
	table := m.listed(noise...)
	rooms := m.enumerate("ROOM", "Compartment number", m.aspect("compartments"), zones)
	level := m.scale("DBA", "Sound level", m.quantity("sound level"), "dB(A)")
	m.distribute("NOISE", "Noise level", table, rooms, level, m.ship)
}

// enumerate numbers things from one.
func (f *ferry) enumerate(id, name string, whole p.Ref, things []*model.Definition) p.Ref {
	var numbers, members p.List
	for i, thing := range things {
		number := export.Part("MATHS_INTEGER", p.Integer(i+1))
		numbers = append(numbers, number)
		members = append(members, f.named("MATHS_VALUE_CONTEXT", fmt.Sprintf("%s-%d", id, i+1), name, number, f.Written[thing].Definition))
	}
	return f.named("EXPLICITLY_ENUMERATED_MATHS_SPACE_CONTEXT", id, name, f.Add("FINITE_SPACE", numbers), whole, members)
}

// fahrenheitFormula is 100/180 x (f - 32).
func (m mathsWriter) fahrenheitFormula() p.Ref {
	variable := m.Add("MATHS_REAL_VARIABLE", m.allReals, p.String("f"))
	m.Add("ENVIRONMENT", variable, m.Add("BOUND_VARIABLE_SEMANTICS"))
	literal := func(x float64) p.Ref { return m.Add("REAL_LITERAL", p.Real(x)) }
	ratio := m.Add("SLASH_EXPRESSION", p.List{literal(100), literal(180)})
	aboveFreezing := m.Add("MINUS_EXPRESSION", p.List{variable, literal(32)})
	body := m.Add("MULT_EXPRESSION", p.List{ratio, aboveFreezing})
	return m.Add("ABSTRACTED_EXPRESSION_FUNCTION", p.List{body, variable}, p.Derived)
}
