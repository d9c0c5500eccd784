package importer

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/model"
)

// The helpers here write small OCX files, in millimetres.

func xmlTag(name, attributes string, content ...string) string {
	return fmt.Sprintf("<o:%s %s>%s</o:%[1]s>\n", name, attributes, strings.Join(content, ""))
}

// ocxSizes takes names and lengths in turn.
func ocxSizes(pairs string) (text string) {
	fields := strings.Fields(pairs)
	for i := 0; i < len(fields); i += 2 {
		text += xmlTag(fields[i], `numericvalue="`+fields[i+1]+`" unit="mm"`)
	}
	return text
}

func ocxPoint(name, coordinates string) string {
	return xmlTag(name, `coordinates="`+coordinates+`" unit="mm"`)
}

func ocxVector(name, direction string) string { return xmlTag(name, `direction="`+direction+`"`) }

func ocxNamed(name string) string {
	return fmt.Sprintf(`id="%s" name="%[1]s" o:GUIDRef="{GUID-%[1]s}"`, name)
}

func ocxRef(kind, name string) string {
	return xmlTag(kind, fmt.Sprintf(`localRef="%s" o:GUIDRef="guid-%[1]s"`, name))
}

func ocxLine(from, to string) string {
	return xmlTag("Line3D", "", ocxPoint("StartPoint", from), ocxPoint("EndPoint", to))
}

func ocxArc(from, through, to string) string {
	return xmlTag("CircumArc3D", "", ocxPoint("StartPoint", from), ocxPoint("IntermediatePoint", through), ocxPoint("EndPoint", to))
}

func ocxPolygon(corners ...string) string {
	var points []string
	for _, corner := range corners {
		points = append(points, ocxPoint("Point3D", corner))
	}
	return xmlTag("PolyLine3D", `isClosed="true"`, points...)
}

func ocxCircle(centre, diameter string) string {
	return xmlTag("Circle3D", "", ocxSizes("Diameter "+diameter), ocxPoint("Center", centre), ocxVector("Normal", "0 0 1"))
}

func ocxPlane(origin, normal string, more ...string) string {
	return xmlTag("Plane3D", "", append(more, ocxPoint("Origin", origin), ocxVector("Normal", normal))...)
}

func ocxMass(kg, centre string) string {
	return xmlTag("PhysicalProperties", "", xmlTag("DryWeight", `numericvalue="`+kg+`" unit="kg"`), ocxPoint("CenterOfGravity", centre))
}

// ocxPlate is 10 mm thick.
func ocxPlate(name, outline string, more ...string) string {
	material := xmlTag("PlateMaterial", `localRef="steel"`, ocxSizes("Thickness 10"))
	return xmlTag("Plate", ocxNamed(name), append(more, xmlTag("OuterContour", "", outline), material)...)
}

func ocxPanel(name, surface, plates string, more ...string) string {
	return xmlTag("Panel", ocxNamed(name), append(more, xmlTag("UnboundedGeometry", "", surface), xmlTag("ComposedOf", "", plates))...)
}

func ocxInclination(web, flange, position string) string {
	return xmlTag("Inclination", "", ocxVector("WebDirection", web), ocxVector("FlangeDirection", flange), ocxPoint("Position", position))
}

func ocxStiffener(name, trace string, more ...string) string {
	refs := xmlTag("MaterialRef", `localRef="steel"`) + xmlTag("SectionRef", `localRef="bar"`)
	return xmlTag("Stiffener", ocxNamed(name), append(more, xmlTag("TraceLine", "", trace), refs)...)
}

// ocxCatalogue has the section "bar" and the hole "hole".
func ocxCatalogue(section, hole string) string {
	density := xmlTag("Density", `numericvalue="8000" unit="rho"`)
	return xmlTag("ClassCatalogue", "",
		xmlTag("MaterialCatalogue", "", xmlTag("Material", `id="steel" name="AH36"`, density)),
		xmlTag("XSectionCatalogue", "", xmlTag("BarSection", `id="bar" name="BAR"`, section)),
		xmlTag("HoleShapeCatalogue", "", xmlTag("Hole2D", `id="hole"`, hole)))
}

var (
	ocxFlatBar   = xmlTag("FlatBar", "", ocxSizes("Height 100 Width 10"))
	ocxRoundHole = xmlTag("ParametricCircle", "", ocxSizes("Diameter 400"))
	ocxFloor     = ocxPlane("0 0 0", "0 0 1")
	ocxSquare    = ocxPolygon("0 0 0", "2000 0 0", "2000 2000 0", "0 2000 0")
)

func ocxWith(catalogue string, content ...string) string {
	const units = `<u:UnitsML xmlns:u="urn:units"><u:UnitSet>
<u:Unit xml:id="mm"><u:RootUnits><u:EnumeratedRootUnit unit="meter" prefix="m"/></u:RootUnits></u:Unit>
<u:Unit xml:id="ft"><u:RootUnits><u:EnumeratedRootUnit unit="foot"/></u:RootUnits></u:Unit>
<u:Unit xml:id="kg"><u:UnitName>kilogram</u:UnitName></u:Unit>
<u:Unit xml:id="m3"><u:UnitSymbol type="m3"/></u:Unit>
<u:Unit xml:id="rho"><u:RootUnits><u:EnumeratedRootUnit unit="gram" prefix="k"/>
<u:EnumeratedRootUnit unit="meter" powerNumerator="-3"/></u:RootUnits></u:Unit></u:UnitSet></u:UnitsML>`
	return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
		xmlTag("ocxXML", `xmlns:o="urn:ocx" schemaVersion="3.1.0"`, "\n", xmlTag("Vessel", ocxNamed("SHIP"), content...), catalogue, units)
}

func ocxFile(content ...string) string {
	return ocxWith(ocxCatalogue(ocxFlatBar, ocxRoundHole), content...)
}

func ocxFrames(planes string) string {
	var all []string
	for plane := range strings.FieldsSeq(planes) {
		name, x, _ := strings.Cut(plane, "=")
		all = append(all, xmlTag("RefPlane", `name="`+name+`"`, ocxSizes("ReferenceLocation "+x)))
	}
	return xmlTag("CoordinateSystem", "", xmlTag("XRefPlanes", "", all...))
}

// ocxTank is a quarter of a cylinder along x, 2 m long and 1 m in radius, that hangs below z = 0. One face is off by a little.
func ocxTank() string {
	face := func(surface string, border ...string) string {
		return xmlTag("CompartmentFace", "", xmlTag("UnboundedGeometry", "", surface), xmlTag("FaceBoundaryCurve", "", border...))
	}
	arc := func(x string) string { return ocxArc(x+" 1000 0", x+" 600 -800", x+" 0 -1000") }
	end := func(x string) string {
		return face(ocxPlane(x+" 0 0", "1 0 0"), arc(x), ocxLine(x+" 0 -1000", x+" 0 0"), ocxLine(x+" 0 0", x+" 1000 0"))
	}
	cylinder := xmlTag("Cylinder3D", "", ocxPoint("Origin", "0 0 0"), ocxVector("Axis", "1 0 0"), ocxSizes("Radius 1000 Height 2000"))
	return xmlTag("Arrangement", "", xmlTag("Compartment", ocxNamed("TANK")+` compartmentPurpose="ballast_tank"`,
		xmlTag("CompartmentProperties", "", xmlTag("Volume", `numericvalue="1.5708" unit="m3"`)),
		end("0"), end("2000"),
		face(ocxFloor, ocxPolygon("0 0 0", "700 0.2 0", "2000.1 0 0", "2000 1000 0", "0 1000 0")),
		face(ocxPlane("0 0 0", "0 1 0"), ocxPolygon("0 0 0", "2000 0 0", "2000 0 -1000", "0 0 -1000")),
		face(cylinder, arc("0"), arc("2000"), ocxLine("0 1000 0", "2000 1000 0"), ocxLine("0 0 -1000", "2000 0 -1000"))))
}

// ocxDeck has one stiffener that hangs in the tank and one that stands on the deck. The two are alike.
func ocxDeck() string {
	hanging := ocxStiffener("BELOW", ocxLine("100 300 0", "1100 300 0"), ocxInclination("0 0 -1", "0 1 0", "100 300 0"),
		ocxMass("8", "600 305 -50"), xmlTag("ConnectionConfiguration", "", ocxRef("PlateRef", "P2")))
	standing := ocxStiffener("ABOVE", ocxLine("100 600 0", "1100 600 0"), ocxInclination("0 0 1", "0 1 0", "100 600 0"),
		ocxMass("8", "600 605 60"))
	hole := xmlTag("Hole2DContour", "", xmlTag("HoleRef", `localRef="hole"`),
		xmlTag("Transformation", "", ocxPoint("Origin", "1000 1000 0"), ocxVector("PrimaryAxis", "1 0 0"), ocxVector("SecondaryAxis", "0 1 0")))
	return ocxPanel("DECK", ocxFloor, ocxPlate("P1", ocxSquare, ocxMass("310", "1000 1000 0")),
		ocxMass("326", "980 973 0"), xmlTag("StiffenedBy", "", hanging, standing), xmlTag("CutBy", "", hole))
}

// ocxWall has no stated mass, so it weighs 160 kg by its density.
func ocxWall() string {
	return ocxPanel("WALL", ocxPlane("1100 0 0", "1 0 0"),
		ocxPlate("P2", ocxPolygon("1100 0 0", "1100 2000 0", "1100 2000 1000", "1100 0 1000")),
		xmlTag("LimitedBy", "", ocxRef("PanelRef", "DECK")))
}

func ocxView() string {
	group := xmlTag("OccurrenceGroup", `name="Stiffening"`, xmlTag("Occurrence", "", ocxRef("StiffenerRef", "ABOVE")))
	return xmlTag("DesignView", "", xmlTag("OccurrenceGroup", `name="Steel"`, group, xmlTag("Occurrence", "", ocxRef("PlateRef", "P2"))))
}

func ocxBlock() string {
	return ocxFile(ocxFrames("FR0=0 FR1=600 X0.7=700 FR3=2000"), ocxTank(), ocxView(), ocxDeck(), ocxWall())
}

func ocxItem(t testing.TB, m *model.Model, id string) *model.Occurrence {
	t.Helper()
	for i, o := range m.Occurrences {
		if o.Usage != nil && o.Usage.ID == id {
			return &m.Occurrences[i]
		}
	}
	t.Fatalf("there is no item %s among %v", id, paths(m))
	return nil
}

func ocxJoints(m *model.Model) (pairs []string) {
	for _, r := range m.AspectRelationships {
		for _, joint := range r.Joints {
			a, b := m.Occurrences[joint[0]].Usage.ID, m.Occurrences[joint[1]].Usage.ID
			pairs = append(pairs, min(a, b)+" "+max(a, b))
		}
	}
	return pairs
}
