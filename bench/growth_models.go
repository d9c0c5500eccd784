//go:build unix

package main

import (
	"fmt"
	"io"
	"math"
	"strings"
)

// records numbers those of a Part 21 file.
type records struct {
	out   io.Writer
	count int
}

func (r *records) add(format string, args ...any) string {
	r.count++
	fmt.Fprintf(r.out, "#%d=%s;\n", r.count, fmt.Sprintf(format, args...))
	return fmt.Sprint("#", r.count)
}

func (f *folder) part21(name, schema string, fill func(*records)) {
	f.file(name, func(w io.Writer) {
		fmt.Fprint(w, "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n")
		fmt.Fprintf(w, "FILE_SCHEMA(('%s'));\nENDSEC;\nDATA;\n", schema)
		fill(&records{out: w})
		fmt.Fprint(w, "ENDSEC;\nEND-ISO-10303-21;\n")
	})
}

// step hands over a function that adds a part and gives its definition.
func (f *folder) step(name string, fill func(r *records, part func(id string) string)) {
	f.part21(name, "AUTOMOTIVE_DESIGN", func(r *records) {
		application := r.add("APPLICATION_CONTEXT('')")
		products := r.add("PRODUCT_CONTEXT('',%s,'mechanical')", application)
		views := r.add("PRODUCT_DEFINITION_CONTEXT('part definition',%s,'design')", application)
		fill(r, func(id string) string {
			version := r.add("PRODUCT_DEFINITION_FORMATION('A',$,%s)", r.add("PRODUCT('%s','%[1]s',$,(%s))", id, products))
			return r.add("PRODUCT_DEFINITION('',$,%s,%s)", version, views)
		})
	})
}

const taggedUsage = "NEXT_ASSEMBLY_USAGE_OCCURRENCE('u%d','',$,%s,%s,'T%[1]d')"

func writeWideShip(f *folder, n int) {
	f.step("ship.stp", func(r *records, part func(string) string) {
		ship := part("SHIP")
		mass := r.add("MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE(2.),%s)", r.add("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))"))
		value := r.add("REPRESENTATION('',(%s),%s)", mass, r.add("REPRESENTATION_CONTEXT('','')"))
		for i := range n {
			item := part(fmt.Sprint("P", i))
			r.add(taggedUsage, i, ship, item)
			r.add("PROPERTY_DEFINITION_REPRESENTATION(%s,%s)", r.add("PROPERTY_DEFINITION('mass',$,%s)", item), value)
		}
	})
}

func writeUnits(f *folder, n int) {
	f.step("ship.stp", func(r *records, part func(string) string) {
		ship, unit := part("SHIP"), part("UNIT")
		r.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('b','',$,%s,%s,$)", unit, part("BOLT"))
		for i := range n {
			r.add(taggedUsage, i, ship, unit)
		}
	})
}

func writeManyFiles(f *folder, n int) {
	for i := range n {
		f.step(fmt.Sprintf("p%d.stp", i), func(_ *records, part func(string) string) { part(fmt.Sprint("P", i)) })
	}
}

func guid(i int) string { return fmt.Sprintf("0G%020d", i) }

// writeIFC has a row of rooms on one storey, with a hundred boxes in each.
func writeIFC(f *folder, n int) {
	f.part21("ship.ifc", "IFC4", func(r *records) {
		made := n
		another := func() string {
			made++
			return guid(made)
		}
		axesAt := func(x, y int) string {
			return r.add("IFCAXIS2PLACEMENT3D(%s,$,$)", r.add("IFCCARTESIANPOINT((%d.,%d.,0.))", x, y))
		}
		context := r.add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,%s,$)", axesAt(0, 0))
		up := r.add("IFCDIRECTION((0.,0.,1.))")
		cube := func(x, y, side int) string {
			solid := r.add("IFCEXTRUDEDAREASOLID(%s,$,%s,%d.)", r.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%d.,%[1]d.)", side), up, side)
			body := r.add("IFCSHAPEREPRESENTATION(%s,'Body','SweptSolid',(%s))", context, solid)
			return r.add("IFCLOCALPLACEMENT($,%s)", axesAt(x, y)) + "," + r.add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", body)
		}
		units := r.add("IFCUNITASSIGNMENT((%s))", r.add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"))
		project := r.add("IFCPROJECT('%s',$,'Ship',$,$,$,$,(%s),%s)", another(), context, units)
		deck := r.add("IFCBUILDINGSTOREY('%s',$,'Deck',$,$,$,$,$,.ELEMENT.,0.)", another())
		r.add("IFCRELAGGREGATES('%s',$,$,$,%s,(%s))", another(), project, deck)
		for i := range n {
			x := i / 100 * 2000
			if i%100 == 0 {
				room := r.add("IFCSPACE('%s',$,'R%d',$,$,%s,$,.ELEMENT.,$,$)", another(), i/100, cube(x, 0, 2000))
				r.add("IFCRELAGGREGATES('%s',$,$,$,%s,(%s))", another(), deck, room)
			}
			item := r.add("IFCPUMP('%s',$,'Pump %d',$,$,%s,$,$)", guid(i), i, cube(x+i%10*150-700, i/10%10*150-700, 100))
			r.add("IFCRELCONTAINEDINSPATIALSTRUCTURE('%s',$,$,$,(%s),%s)", another(), item, deck)
		}
	})
}

func writeSharedSets(f *folder, n int) {
	f.part21("ship.ifc", "IFC4", func(r *records) {
		r.add("IFCPROJECT('%s',$,'Ship',$,$,$,$,$,$)", guid(n))
		pumps := make([]string, n)
		for i := range n {
			pumps[i] = r.add("IFCPUMP('%s',$,'Pump %d',$,$,$,$,$,$)", guid(i), i)
		}
		all := strings.Join(pumps, ",")
		itsType := r.add("IFCPUMPTYPE('%s',$,'Pump',$,$,$,$,$,$,.NOTDEFINED.)", guid(n+1))
		r.add("IFCRELDEFINESBYTYPE('%s',$,$,$,(%s),%s)", guid(n+2), all, itsType)
		for i := range 10 {
			property := r.add("IFCPROPERTYSINGLEVALUE('p%d',$,IFCLABEL('v'),$)", i)
			set := r.add("IFCPROPERTYSET('%s',$,'Set %d',$,(%s))", guid(2*n+i), i, property)
			r.add("IFCRELDEFINESBYPROPERTIES('%s',$,$,$,(%s),%s)", guid(3*n+i), all, set)
		}
	})
}

func writeOCX(f *folder, n int) {
	f.file("hull.3docx", func(w io.Writer) {
		fmt.Fprint(w, `<ocxXML schemaVersion="3.1.0"><Vessel id="V" name="Ship">`)
		for i := range n {
			fmt.Fprintf(w, `<Panel id="N%d" name="Panel %[1]d"><ComposedOf><Plate id="P%[1]d" name="Plate %[1]d"><OuterContour>`, i)
			corners := [][2]int{{i, 0}, {i + 1, 0}, {i + 1, 1}, {i, 1}, {i, 0}}
			for k, to := range corners[1:] {
				fmt.Fprintf(w, `<Line3D><StartPoint coordinates="%d %d 0" unit="m"/><EndPoint coordinates="%d %d 0" unit="m"/></Line3D>`,
					corners[k][0], corners[k][1], to[0], to[1])
			}
			fmt.Fprint(w, `</OuterContour><PlateMaterial localRef="S"><Thickness numericvalue="0.01" unit="m"/></PlateMaterial>`)
			fmt.Fprintf(w, `</Plate></ComposedOf><LimitedBy><PanelRef localRef="N%d"/></LimitedBy></Panel>`+"\n", max(i-1, 1-i))
		}
		fmt.Fprint(w, `</Vessel><ClassCatalogue><MaterialCatalogue><Material id="S" name="Steel"/></MaterialCatalogue></ClassCatalogue>`)
		fmt.Fprint(w, `<UnitsML><UnitSet><Unit xml:id="m"><UnitSymbol type="m"/></Unit></UnitSet></UnitsML></ocxXML>`)
	})
}

// writeSTL writes a closed ring.
func writeSTL(f *folder, n int) {
	const around = 50
	along := n / 2 / around
	f.file("ring.stl", func(w io.Writer) {
		vertex := func(i, k int) string {
			u, v := 2*math.Pi*float64(i%along)/float64(along), 2*math.Pi*float64(k%around)/around
			radius := 10_000 + 1000*math.Cos(v)
			return fmt.Sprintf("vertex %.3f %.3f %.3f\n", radius*math.Cos(u), radius*math.Sin(u), 1000*math.Sin(v))
		}
		const facet = "facet normal 0 0 0\nouter loop\n%s%s%sendloop\nendfacet\n"
		fmt.Fprintln(w, "solid ring")
		for i := range along {
			for k := range around {
				fmt.Fprintf(w, facet, vertex(i, k), vertex(i+1, k), vertex(i+1, k+1))
				fmt.Fprintf(w, facet, vertex(i, k), vertex(i+1, k+1), vertex(i, k+1))
			}
		}
		fmt.Fprintln(w, "endsolid ring")
	})
}
