package importer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// ifcFile writes a small IFC4 file. Its methods take millimetres, and give the reference to what they add.
type ifcFile struct {
	records []string
	mm      float64
	// salt makes its GlobalIds unlike those of another file.
	salt    string
	context string
	project string
}

func newIFC(mm float64, salt string, moreUnits ...string) *ifcFile {
	f := &ifcFile{mm: mm, salt: salt}
	length := f.add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")
	switch mm {
	case 1:
	case 1000:
		length = f.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")
	default:
		length = f.add("IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',%s)", f.add("IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(%f),%s)", mm, length))
	}
	units := []string{length}
	for _, unit := range moreUnits {
		units = append(units, f.add("%s", unit))
	}
	f.context = f.add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,%s,$)", f.axes(0, 0, 0))
	f.project = f.add("IFCPROJECT('%sP',$,'Ferry',$,$,$,$,(%s),%s)", salt, f.context, f.add("IFCUNITASSIGNMENT(%s)", ifcList(units...)))
	return f
}

func ifcList(members ...string) string { return "(" + strings.Join(members, ",") + ")" }

func (f *ifcFile) add(format string, args ...any) string {
	reference := fmt.Sprint("#", len(f.records)+1)
	f.records = append(f.records, reference+"="+fmt.Sprintf(format, args...)+";\n")
	return reference
}

func (f *ifcFile) String() string {
	return "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n" + strings.Join(f.records, "") + "ENDSEC;\nEND-ISO-10303-21;\n"
}

func (f *ifcFile) axes(x, y, z float64) string {
	return f.add("IFCAXIS2PLACEMENT3D(%s,$,$)", f.add("IFCCARTESIANPOINT((%.9f,%.9f,%.9f))", x/f.mm, y/f.mm, z/f.mm))
}

func (f *ifcFile) at(x, y, z float64) string {
	return f.add("IFCLOCALPLACEMENT($,%s)", f.axes(x, y, z))
}

// block is a body with one corner at the origin. The record before its last two is the solid.
func (f *ifcFile) block(x, y, z float64) string {
	centre := f.add("IFCAXIS2PLACEMENT2D(%s,$)", f.add("IFCCARTESIANPOINT((%.9f,%.9f))", x/2/f.mm, y/2/f.mm))
	profile := f.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,%s,%.9f,%.9f)", centre, x/f.mm, y/f.mm)
	solid := f.add("IFCEXTRUDEDAREASOLID(%s,%s,%s,%.9f)", profile, f.axes(0, 0, 0), f.add("IFCDIRECTION((0.,0.,1.))"), z/f.mm)
	return f.add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", f.add("IFCSHAPEREPRESENTATION(%s,'Body','SweptSolid',(%s))", f.context, solid))
}

// element has its name as its tag too.
func (f *ifcFile) element(class, name, placement, body string) string {
	return f.add("IFC%s('%s%s',$,'%[3]s',$,$,%s,%s,'%[3]s',$)", class, f.salt, name, placement, body)
}

func (f *ifcFile) space(name, placement, body string) string {
	return f.add("IFCSPACE('%s%s',$,'%[2]s',$,$,%s,%s,$,$,$,$)", f.salt, name, placement, body)
}

func (f *ifcFile) storey(name string, z float64) string {
	return f.add("IFCBUILDINGSTOREY('%s%s',$,'%[2]s',$,$,%s,$,$,$,$)", f.salt, name, f.at(0, 0, z))
}

func (f *ifcFile) building(name string, storeys ...string) string {
	building := f.add("IFCBUILDING('%s%s',$,'%[2]s',$,$,$,$,$,$,$,$,$)", f.salt, name)
	f.aggregate(building, storeys...)
	return building
}

func (f *ifcFile) relate(relationship string, attributes ...string) {
	f.add("IFCREL%s('%sR%d',$,$,$,%s)", relationship, f.salt, len(f.records), strings.Join(attributes, ","))
}

func (f *ifcFile) aggregate(whole string, parts ...string) {
	f.relate("AGGREGATES", whole, ifcList(parts...))
}

func (f *ifcFile) contain(place string, items ...string) {
	f.relate("CONTAINEDINSPATIALSTRUCTURE", ifcList(items...), place)
}

func (f *ifcFile) group(class, name string, members ...string) string {
	more := map[string]string{"ZONE": ",$"}[class]
	group := f.add("IFC%s('%s%s',$,'%[3]s',$,$%s)", class, f.salt, name, more)
	f.relate("ASSIGNSTOGROUP", ifcList(members...), "$", group)
	return group
}

func (f *ifcFile) describe(object string, properties ...string) {
	for i, property := range properties {
		properties[i] = f.add("%s", property)
	}
	f.relate("DEFINESBYPROPERTIES", ifcList(object), f.add("IFCPROPERTYSET('S%d',$,'Data',$,%s)", len(f.records), ifcList(properties...)))
}

// ifcDecks has rooms A and B, each 4 by 4 by 2.5 m, on deck 1, and room C above A on deck 2.
type ifcDecks struct {
	*ifcFile
	lower, upper, a, b, c string
}

func newIFCDecks(mm float64, moreUnits ...string) ifcDecks {
	f := newIFC(mm, "", moreUnits...)
	d := ifcDecks{ifcFile: f, lower: f.storey("Deck 1", 0), upper: f.storey("Deck 2", 3000)}
	d.a = f.space("A", f.at(0, 0, 0), f.block(4000, 4000, 2500))
	d.b = f.space("B", f.at(4200, 0, 0), f.block(4000, 4000, 2500))
	d.c = f.space("C", f.at(0, 0, 3000), f.block(4000, 4000, 2500))
	f.building("Hull", d.lower, d.upper)
	f.aggregate(d.lower, d.a, d.b)
	f.aggregate(d.upper, d.c)
	return d
}

// whereIs lists "tag: zone basis" for a breakdown.
func whereIs(m *model.Model, breakdown string) (all []string) {
	for _, b := range m.Breakdowns {
		for _, l := range b.Locations {
			if b.ID() == breakdown {
				all = append(all, fmt.Sprint(m.Occurrences[l.Occurrence].Tag(), ": ", b.Members[l.Member].Element.ID, " ", l.Basis))
			}
		}
	}
	slices.Sort(all)
	return all
}

func tagged(t *testing.T, m *model.Model, tag string) *model.Occurrence {
	t.Helper()
	i := slices.IndexFunc(m.Occurrences, func(o model.Occurrence) bool { return o.Tag() == tag })
	if i < 0 {
		t.Fatalf("nothing is tagged %s", tag)
	}
	return &m.Occurrences[i]
}

// parentsIn lists "parent>child" for a breakdown.
func parentsIn(m *model.Model, breakdown string) (all []string) {
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			for _, parent := range member.Parents {
				if b.ID() == breakdown {
					all = append(all, b.Members[parent].Element.ID+">"+member.Element.ID)
				}
			}
		}
	}
	slices.Sort(all)
	return all
}
