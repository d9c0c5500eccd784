package importer

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func checkOCXBlock(t *testing.T, m *model.Model) {
	t.Helper()
	testkit.Equal(t, faults(m), nil)
	testkit.Equal(t, paths(m),
		[]string{"SHIP", "SHIP/DECK", "SHIP/DECK/P1", "SHIP/DECK/ABOVE", "SHIP/DECK/BELOW", "SHIP/WALL", "SHIP/WALL/P2"})
	testkit.Equal(t, located(m, "breakdown:Compartments"), []string{"SHIP/DECK/BELOW TANK geometry"})
	testkit.Equal(t, located(m, definition(t, m, "Design view").Key),
		[]string{"SHIP/DECK/ABOVE Stiffening stated", "SHIP/WALL/P2 Steel stated"})
	testkit.Equal(t, ocxJoints(m), []string{"BELOW P2", "DECK WALL"})
	testkit.Equal(t, m.Frames, model.Frames{{Number: 0}, {Number: 1, X: 600}, {Number: 2, X: 1300}, {Number: 3, X: 2000}})
	weight := derive.Weigh(m).Total(0)
	centre, _ := weight.Centre()
	checkNear(t, "mass and LCG", []float64{weight.MassKg, centre[0]}, []float64{486, (310*1000 + 16*600 + 160*1105) / 486.0}, 1e-6)
	checkNear(t, "the tank", []float64{definition(t, m, "TANK").Shape.VolumeM3}, []float64{math.Pi / 2}, 0.003)
	checkNear(t, "a hanging bar", ocxItem(t, m, "BELOW").Bounds.Numbers(), []float64{100, 300, -100, 1100, 310, 0}, 1e-6)
	checkNear(t, "a bar on the plate", ocxItem(t, m, "ABOVE").Bounds.Numbers(), []float64{100, 600, 10, 1100, 610, 110}, 1e-6)
}

func TestAnOCXBlock(t *testing.T) {
	m := readFiles(t, "block.3docx", ocxBlock())
	checkOCXBlock(t, m)
	above, below := ocxItem(t, m, "ABOVE"), ocxItem(t, m, "BELOW")
	testkit.Equal(t, []string{above.Part.ID, above.Part.Material, above.GUID(), definition(t, m, "TANK").GUID},
		[]string{"Stiffener BAR AH36 1000", "AH36", "guid-above", "guid-tank"})
	testkit.Equal(t, above.Part == below.Part, true)
	testkit.Equal(t, len(m.Findings.List()), 0)

	plain := readPaths(t, Options{NoGeometry: true}, write(t, "block.3docx", ocxBlock())...)
	for i := range m.Occurrences {
		testkit.Equal(t, plain.Occurrences[i].Key(), m.Occurrences[i].Key())
	}
	// OCX is in ship axes, whatever the other files are in.
	checkOCXBlock(t, readPaths(t, Options{Axes: "z,y"}, write(t, "block.3docx", ocxBlock())...))
}

func TestOCXInAnyWrapping(t *testing.T) {
	block := strings.Replace(ocxBlock(), `name="P1"`, `name="Däck IFC"`, 1)
	latin, err := charmap.ISO8859_1.NewEncoder().String(strings.Replace(block, "UTF-8", "ISO-8859-1", 1))
	testkit.Check(t, err)
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.Replace(block, "UTF-8", "UTF-16", 1))
	testkit.Check(t, err)
	for name, content := range map[string]string{
		"a.xml": block, "latin.ocx": latin, "wide.3docx": wide, "a.3docx.gz": testkit.Gzip(t, block),
		"a.zip": testkit.Zip(t, "a.3docx", block, "readme.pdf", "%PDF"), "one.zip": testkit.Zip(t, "a.xml", block),
	} {
		t.Run(name, func(t *testing.T) {
			m := readFiles(t, name, content)
			checkOCXBlock(t, m)
			testkit.Equal(t, ocxItem(t, m, "P1").Tag(), "Däck IFC")
		})
	}
}

func TestOCXAsXMLInAnArchiveIsNamedAsLeftOut(t *testing.T) {
	const advice = "b.xml was left out. If it is OCX"
	m := readFiles(t, "a.zip", testkit.Zip(t, "a.3docx", ocxBlock(), "b.xml", ocxBlock()))
	testkit.Contains(t, finding(t, m, "input.left-out").Message, advice)
	_, err := Open(write(t, "a.zip", testkit.Zip(t, "b.xml", ocxBlock(), "c.xml", ocxBlock())), Options{})
	testkit.Contains(t, fmt.Sprint(err), "no STEP, IFC or OCX file", advice)
}

func TestOCXBlocksMakeOneModel(t *testing.T) {
	aft := ocxFile(ocxFrames("FR0=0 FR1=600"), ocxTank(), ocxView(), ocxDeck())
	// They refer to each other by GUID, and overlap.
	checkOCXBlock(t, readFiles(t, "aft.3docx", aft, "fore.3docx", ocxFile(ocxFrames("FR1=600 FR3=2000"), ocxTank(), ocxWall(), ocxDeck())))

	m := readFiles(t, "block.3docx", ocxBlock(), "frames.csv", "frame,position [mm]\n0,0\n10,5000\n",
		"zones.csv", "zone,x min [mm],x max [mm],y min [mm],y max [mm],z min [mm],z max [mm]\nROOM,0,1000,0,2000,50,900\n",
		"masses.csv", "item,mass [kg]\nP2,100\n")
	testkit.Contains(t, finding(t, m, "table.frame").Message, "Frame 1 is at 500 mm here, but at 600 mm in block.3docx")
	testkit.Equal(t, derive.Weigh(m).Total(0).MassKg, 426.0)
	testkit.Equal(t, located(m, "breakdown:Zones"), []string{"SHIP/DECK/ABOVE ROOM geometry"})
	testkit.Equal(t, located(m, "breakdown:Compartments"), []string{"SHIP/DECK/BELOW TANK geometry"})

	pump := testkit.STL(testkit.BoxTriangles(500, 100, -400, 700, 300, -200))
	m = readFiles(t, "tanks.3docx", ocxFile(ocxTank()), "pump.stl", pump)
	testkit.Equal(t, located(m, "breakdown:Compartments"), []string{"pump TANK geometry"})
}

func TestWhichOCXPlanesAreFrames(t *testing.T) {
	for planes, want := range map[string][]float64{
		"F-1=-700 F0=0 BL1=-5000 F1=700":                              {-1, -700, 1, 700},
		"X1=1000 X2=2000 X3=3000 X4=4000 X5=5000":                     nil,
		"Origin=0 A1=5 A2=6 G0=0 G1=800 G2=1600 G3=2400 G4=3000":      {0, 0, 4, 3000},
		"Plane.3=0 Plane.17=10 Plane.37=20 Plane.90=30 Plane.120=400": nil,
	} {
		var ends []float64
		if frames := readFiles(t, "a.ocx", ocxFile(ocxFrames(planes), ocxWall())).Frames; frames != nil {
			ends = []float64{frames[0].Number, frames[0].X, frames[len(frames)-1].Number, frames[len(frames)-1].X}
		}
		testkit.Equal(t, ends, want)
	}
}

func TestOCXThatIsRefused(t *testing.T) {
	const head = "<?xml version='1.0'?>\n"
	for content, want := range map[string]string{
		ocxBlock()[:900]: "the file is cut off within",
		head + "<ocxXML>\n<Vessel>\n</Panel></ocxXML>":                                                "line 4: </Panel> does not close <Vessel>",
		head + "<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]>\n<ocxXML><Vessel>&e;</Vessel></ocxXML>": "line 3: invalid character entity &e;",
		head + "<ocxXML>" + strings.Repeat("<a>", 600):                                                "nested more than 500 deep",
		head + "<ocxXML/>": "line 2: this OCX file has 0 vessels",
		head + "<svg/>":    "line 2: this XML holds <svg>",
		"<?xml version='1.0' encoding='runes'?><ocxXML/>": `line 1: the encoding "runes" is not known`,
		"MZ\x90\x00": "line 1: this is no XML",
	} {
		_, err := tryPaths(t, Options{}, write(t, "a.ocx", content)...)
		if err == nil {
			t.Fatalf("%q was read", content)
		}
		testkit.Contains(t, err.Error(), "a.ocx, line ", want)
	}
	if _, err := tryPaths(t, Options{Limits: Limits{Occurrences: 3}}, write(t, "a.ocx", ocxBlock())...); err == nil {
		t.Error("the limit on occurrences was not heeded")
	}
}

func TestDoubtsInOCXAreFindings(t *testing.T) {
	for _, c := range []struct{ old, changed, rule, message string }{
		{`numericvalue="310"`, `numericvalue="NaN"`, "ocx.value", `is "NaN", which is no number`},
		{`"310" unit="kg"`, `"310" unit="mm"`, "ocx.value", `has the unit "mm"`},
		{`"310" unit="kg"`, `"310" unit="UKg"`, "ocx.unit", `"UKg" is not defined`},
		{`numericvalue="326"`, `numericvalue="400"`, "ocx.mass", "400 kg, but its items weigh 326 kg"},
		{`numericvalue="1.5708"`, `numericvalue="1.7"`, "ocx.volume", "stated to hold 1.7 m³"},
		{"600 305 -50", "600 305 50", "ocx.centre", "stiffener BELOW"},
		{"GUID-P2", "GUID-P1", "ocx.repeated", "has the GUID of plate P1"},
		{`localRef="DECK" o:GUIDRef="guid-DECK"`, `localRef="GONE"`, "ocx.dangling", `meets "GONE"`},
		{`localRef="bar"`, `localRef="gone"`, "ocx.geometry", "a thin bar stands in"},
		{`localRef="hole"`, `localRef="gone"`, "ocx.geometry", "A hole is not cut"},
		{"2000 2000 0", "2000 NaN 0", "ocx.geometry", "its centre of gravity stands in"},
		{ocxSquare, strings.Replace(ocxSquare, "true", "false", 1), "ocx.contour", "does not close"},
		{ocxPolygon("0 0 0", "2000 0 0", "2000 0 -1000", "0 0 -1000"), "", "ocx.zone", "has no curve"},
		{"<o:TraceLine", `<o:EndCutEnd1 sniped="true"/><o:TraceLine`, "ocx.unread", "EndCutEnd1 in Stiffener (once)"},
		{"3.1.0", "4.0", "ocx.version", `"4.0"`},
	} {
		f := finding(t, readFiles(t, "a.ocx", strings.Replace(ocxBlock(), c.old, c.changed, 1)), c.rule)
		testkit.Contains(t, f.Message, c.message)
		if f.File != "a.ocx" || f.Line < 2 {
			t.Errorf("%s is at %v", f.Message, f.Source)
		}
	}
}

func FuzzOCX(f *testing.F) {
	f.Add([]byte(ocxBlock()))
	f.Add([]byte(ocxCells()))
	for _, c := range ocxPlates() {
		f.Add([]byte(c.file))
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkAnyInput(t, data) })
}
