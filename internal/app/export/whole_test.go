package export_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

type files = map[string]string

func written(t *testing.T, contents files) (paths []string) {
	t.Helper()
	folder := t.TempDir()
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		paths = append(paths, testkit.Write(t, folder, name, contents[name]))
	}
	return paths
}

func modelOf(t *testing.T, options importer.Options, paths ...string) *model.Model {
	t.Helper()
	input, err := importer.Open(paths, options)
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

// withShapes uses the model up.
func withShapes(t *testing.T, m *model.Model, options importer.Options, paths ...string) (text string, notes []string) {
	t.Helper()
	options.NoGeometry = true
	input, err := importer.Open(paths, options)
	testkit.Check(t, err)
	inputs, err := input.Transcript(t.Context())
	testkit.Check(t, err)
	var out bytes.Buffer
	notes, err = (&export.Whole{Model: m, Inputs: inputs}).Write(&out, "out.stp", time.Now(), false)
	testkit.Check(t, err)
	return out.String(), notes
}

// fullMeaning adds to meaning what only an export with shapes must keep.
func fullMeaning(m *model.Model) []string {
	all := meaning(m)
	say := func(format string, args ...any) {
		all = append(all, strings.ReplaceAll(fmt.Sprintf(format, args...), "-0 ", "0 "))
	}
	measures := func(s *model.Shape) string {
		if s == nil {
			return "no shape"
		}
		if !s.HasVolume {
			return fmt.Sprintf("%.0f %q", append(s.Bounds.Numbers(), 0), s.StandIn)
		}
		return fmt.Sprintf("%.0f %.4g", append(s.Bounds.Numbers(), 0), s.VolumeM3)
	}
	for _, d := range m.Definitions {
		say("%s %q %g %q %q %d %s", d.Key, d.Name, d.MassKg, d.Material, d.Aside, len(d.Properties), measures(d.Shape))
		for _, u := range d.Uses {
			say("%s uses %s %g", d.Key, u.Child.Key, u.MassKg)
		}
	}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			say("%s %s %s", b.Key(), member.Element.Key, measures(member.Shape))
		}
		for _, l := range b.Locations {
			say("%s %s %s %.2f", b.Members[l.Member].Element.Key, m.Occurrences[l.Occurrence].Part.Key, l.Basis, l.Share)
		}
	}
	for _, r := range m.AspectRelationships {
		say("%s %v %d", r.Key, r.Joints, len(r.Constraints))
	}
	say("%d aspects, %d distributions", len(m.Aspects), len(m.Maths.Distributions))
	slices.Sort(all)
	return all
}

const (
	limitsHeader = "zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\n"
	twoRooms     = limitsHeader + "A,-30,5,-20,20,-20,20\nB,5,30,-20,20,-20,20\n"
	bareShip     = `part SHIP; part UNIT; part PUMP; frame SHIP; frame UNIT; box PUMP 0 0 0 500 400 300; mass PUMP 100; note PUMP material iron
		place u1 SHIP UNIT 1000 2000 0 P-1; place u2 SHIP UNIT 11000 1000 500 P-2; place pump UNIT PUMP 0 0 0`
)

func twoBoxes() string {
	return testkit.STL(slices.Concat(testkit.BoxTriangles(0, 0, 0, 4000, 5000, 3000), testkit.BoxTriangles(0, 0, 4000, 1000, 1000, 5000)))
}

func TestAnExportWithShapesImportsAsItsInputsDid(t *testing.T) {
	distributions, err := os.ReadFile("../../../importer/testdata/maths/inverse-not-unique.stp")
	testkit.Check(t, err)
	const joint = "feature foot PUMP; feature flange MOTOR; joint j foot flange"
	for name, c := range map[string]struct {
		files   files
		options importer.Options
	}{
		"breakdowns and joints": {files: files{"a.stp": testkit.Step(testkit.Tug, joint)}},
		"distributions":         {files: files{"a.stp": string(distributions)}},
		"a bulkhead that moves": {files: files{"a.stp": testkit.Step(testkit.Tug), "z.csv": movedBulkhead}},
		"tables that outrank the file": {files: files{
			"a.stp": testkit.Step(bareShip), "z.csv": twoRooms,
			"i.csv": "item,zone,system,mass [kg],material\nPUMP,,BILGE,120,zinc\nP-1/PUMP,B,,7,\n",
		}},
		"a file of zones": {files: files{
			"a.stp": testkit.Step(bareShip),
			"z.stp": testkit.Step(`part SHIP; part UNIT; frame SHIP; frame UNIT; place u1 SHIP UNIT 1000 2000 0 P-1
				breakdown WT SHIP; zone ER; member WT ER; box ER 10000 0 0 5000 5000 5000; in ER u1; note ER paint white`),
		}},
		"an external reference": {files: files{
			"a.stp": testkit.Step(`part SHIP; part PUMP; frame SHIP; frame PUMP; place u SHIP PUMP 6000 0 0
				APPLIED_DOCUMENT_REFERENCE({DOCUMENT_FILE('pump.stp','',$,{DOCUMENT_TYPE('')},'',$)},'',(#PUMP))`),
			"pump.stp": testkit.Step("part PUMP; box PUMP 0 0 0 5 4 3; part SPARE; box SPARE 0 0 0 1 1 1"), "z.csv": twoRooms,
		}},
		"meshes, turned": {options: importer.Options{Axes: "z,y"}, files: files{
			"a.stp": testkit.Step(bareShip), "crate.stl": twoBoxes(), "C.stl": twoBoxes(), "z.csv": twoRooms + "C,,,,,,\nD,0,3,,,,\n",
		}},
		"a weight list, turned": {options: importer.Options{Axes: "z,y"}, files: files{
			"w.csv": "item,mass [kg],x [m],y [m],z [m]\nWinch,900,2,1,3\nMast,400,9,0,12\n", "z.csv": twoRooms,
		}},
		"zones from solids": {options: importer.Options{ZonesFrom: "ROOMS"}, files: files{"a.stp": testkit.Step(bareShip,
			`part ROOMS; part TANK; frame ROOMS; shape TANK; note TANK paint red; place r SHIP ROOMS 1000 0 0; place t ROOMS TANK 0 2000 0
			#TANK_r=CSG_SHAPE_REPRESENTATION('',(#origin,{CSG_SOLID('',{RIGHT_ANGULAR_WEDGE('',#origin,3000.,2000.,1000.,500.)})}),#space)`)}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			paths := written(t, c.files)
			m := modelOf(t, c.options, paths...)
			want := fullMeaning(m)
			text, _ := withShapes(t, m, c.options, paths...)
			again := written(t, files{"out.stp": text})
			m = modelOf(t, importer.Options{}, again...)
			testkit.Equal(t, fullMeaning(m), want)
			testkit.Equal(t, newlyBroken(text, c.files), nil)
			// Nothing comes twice, however often a model goes round.
			second, _ := withShapes(t, m, importer.Options{}, again...)
			for _, keyword := range []string{"PRODUCT", "PRODUCT_DEFINITION", "IN_ZONE", "ZONE_ELEMENT_USAGE", "BLOCK", "PROPERTY_DEFINITION"} {
				count := func(file string) string { return fmt.Sprint(keyword, strings.Count(file, "="+keyword+"(")) }
				testkit.Equal(t, count(second), count(text))
			}
			testkit.Equal(t, fullMeaning(modelOf(t, importer.Options{}, written(t, files{"out.stp": second})...)), want)
			if name == "meshes, turned" {
				testkit.CheckAgainstSchema(t, again[0])
			}
		})
	}
}

// newlyBroken leaves out the rules that the inputs break too.
func newlyBroken(text string, inputs files) []string {
	broken := brokenRules(text)
	for name, content := range inputs {
		if export.IsPart21(name) {
			before := brokenRules(content)
			broken = slices.DeleteFunc(broken, func(rule string) bool { return slices.Contains(before, rule) })
		}
	}
	return broken
}

func TestAnExportWithShapesHoldsTheEditsAndNotWhatTheyOverrule(t *testing.T) {
	approved := "APPLIED_APPROVAL_ASSIGNMENT({APPROVAL({APPROVAL_STATUS('ok')},'')},(#FORE))"
	paths := written(t, files{"a.stp": testkit.Step(testkit.Tug, approved, "in ENGINE u3")})
	plain := modelOf(t, importer.Options{}, paths...)
	first := func(id string) []model.EditedItem {
		i := slices.IndexFunc(plain.Occurrences, func(o model.Occurrence) bool { return o.Part.ID == id })
		return []model.EditedItem{{Key: plain.Occurrences[i].Key()}}
	}
	edits := []model.Edit{
		{Action: model.RemoveZone, Zone: "FORE"},
		{Action: model.RenameZone, Zone: "AFT", Name: "Stern"},
		{Action: model.SetLimits, Zone: "HOLD", Limits: []string{"10000", "0", "0", "25000", "5000", "3000"}},
		{Action: model.AddZone, Zone: "MAST", Parent: "HULL", Limits: []string{"0", "0", "8000", "1000", "1000", "9900"}},
		{Action: model.PutInZone, Zone: "HOLD", Items: first("PUMP")},
		{Action: model.FollowGeometry, Items: first("PIPE")},
	}
	for i := range edits {
		edits[i].Number = i + 1
		edits[i].Breakdown = "WT"
	}
	input, err := importer.Open(paths, importer.Options{})
	testkit.Check(t, err)
	input.Correct(edits)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	want := fullMeaning(m)
	testkit.Contains(t, strings.Join(want, "\n"), `"Stern"`, "zone:MAST part:FLAG", "zone:HOLD part:PIPE geometry", "zone:HOLD part:PUMP stated")
	text, notes := withShapes(t, m, importer.Options{}, paths...)
	testkit.Equal(t, fullMeaning(modelOf(t, importer.Options{}, written(t, files{"out.stp": text})...)), want)
	testkit.Equal(t, strings.Count(text, "=BLOCK("), 7) // four parts, ENGINE, HOLD and MAST
	testkit.Contains(t, strings.Join(notes, "\n"), "1 PRODUCT_DEFINITION, 1 ZONE_ELEMENT_USAGE", "1 APPLIED_APPROVAL_ASSIGNMENT")
	testkit.Contains(t, text, "/* "+notes[0]+" */")
}

func TestAnExportWithShapesStatesAnExceptionThatAnEditMakes(t *testing.T) {
	paths := written(t, files{"a.stp": testkit.Step(testkit.Tug, "in FORE pump")})
	plain := modelOf(t, importer.Options{}, paths...)
	pump := plain.Occurrences[slices.IndexFunc(plain.Occurrences, func(o model.Occurrence) bool { return o.Part.ID == "PUMP" })]
	input, err := importer.Open(paths, importer.Options{})
	testkit.Check(t, err)
	edits := []model.Edit{{Number: 1, Action: model.FollowGeometry, Breakdown: "WT", Items: []model.EditedItem{{Key: pump.Key()}}}}
	input.Correct(edits)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	m.Edits = edits // as loading gives them
	want := meaning(m)
	text, notes := withShapes(t, m, importer.Options{}, paths...)
	testkit.Equal(t, meaning(imported(t, text)), want)
	testkit.Contains(t, notes[0], "leaves an item to geometry")
}

func TestAnExportWithShapesKeepsTextAndSaysWhatItCannotHold(t *testing.T) {
	const pumpInCP1251 = "\xcd\xe0\xf1\xee\xf1"
	cad := strings.NewReplacer("'PUMP name'", "'"+pumpInCP1251+"' /* it's; #1 */", "ENDSEC;\nEND", "#9999=BROKEN(;\nENDSEC;\nEND")
	schema := regexp.MustCompile(`FILE_SCHEMA.*?;`)
	paths := written(t, files{
		"a.stp":      schema.ReplaceAllString(cad.Replace(testkit.Step(bareShip)), "FILE_SCHEMA(('CONFIG_CONTROL_DESIGN'));"),
		"frames.csv": "frame,x [m]\n0,0\n10,6\n",
		"arm.stp": testkit.ARM("AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF", `#c=VIEW_DEFINITION_CONTEXT('ship','operation',$)
			ZONE_ELEMENT_DEFINITION('d',$,$,#c,(),{ZONE_ELEMENT_VERSION('1',$,{ZONE_ELEMENT('NOOK',$,$)})})`),
	})
	options := importer.Options{Encoding: "cp1251"}
	text, notes := withShapes(t, modelOf(t, options, paths...), options, paths...)
	testkit.Contains(t, text, `'PUMP','\X2\041D04300441043E0441\X0\',$`, "_MIM_LF','CONFIG_CONTROL_DESIGN',",
		"=PRODUCT('NOOK'")
	testkit.Contains(t, text, "'Frame table'")
	testkit.Contains(t, strings.Join(notes, "\n"), "Of arm.stp", "a.stp that cannot be read are left out: 1.")
}

func TestOpenCascadeReadsTheSameSolidsFromAnExportWithShapes(t *testing.T) {
	python := os.Getenv("ZONEGRAPH_OCCT_PYTHON")
	if python == "" {
		t.Skip("ZONEGRAPH_OCCT_PYTHON is not set")
	}
	solids := func(t *testing.T, file string) string {
		out, err := exec.CommandContext(t.Context(), python, "../../../bench/peers/occt.py", "solids", file).Output()
		testkit.Check(t, err)
		return string(out)
	}
	top := filepath.Join(testkit.Corpus(t), "s1-c5-214", "s1-c5-214.stp")
	paths := append(written(t, files{"C.stl": twoBoxes(), "z.csv": twoRooms + "C,,,,,,\n"}), top)
	text, _ := withShapes(t, modelOf(t, importer.Options{}, paths...), importer.Options{}, paths...)
	want := solids(t, top)
	testkit.Contains(t, want, "solid ")
	testkit.Equal(t, solids(t, written(t, files{"out.stp": text})[0]), want)
}

func TestAnExportWithShapesOfIFCAndOCXKeepsJointsAndFrames(t *testing.T) {
	paths := []string{"../../../graph/testdata/outfit.ifc", "../../../graph/testdata/block.3docx"}
	m := modelOf(t, importer.Options{}, paths...)
	want := meaning(m)
	text, _ := withShapes(t, m, importer.Options{}, paths...)
	again := written(t, files{"out.stp": text})
	m = modelOf(t, importer.Options{}, again...)
	joints := 0
	for _, r := range m.AspectRelationships {
		joints += len(r.Joints)
	}
	testkit.Equal(t, []int{joints, len(m.Frames)}, []int{10, 23})
	testkit.Equal(t, meaning(m), want)
	testkit.Equal(t, brokenRules(text), nil)
	testkit.CheckAgainstSchema(t, again[0])
}
