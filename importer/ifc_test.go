package importer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// pipedDecks has a pump in room A, a pipe from it into B, a wall between the rooms, and a lamp that is said to be on the wrong deck.
func pipedDecks(mm float64) ifcDecks {
	f := newIFCDecks(mm)
	pump := f.element("PUMP", "pump", f.at(1000, 1000, 100), f.block(500, 500, 500))
	pipe := f.element("PIPESEGMENT", "pipe", f.at(1500, 1200, 300), f.block(4000, 100, 100))
	wall := f.element("WALL", "wall", f.at(4000, 0, 0), f.block(200, 4000, 2500))
	lamp := f.element("LAMP", "lamp", f.at(100, 100, 2000), f.block(100, 100, 100))
	f.contain(f.lower, pump, pipe, wall)
	f.contain(f.upper, lamp)
	out := f.add("IFCDISTRIBUTIONPORT('out',$,'Out',$,$,$,$,.SOURCE.,$,$)")
	in := f.add("IFCDISTRIBUTIONPORT('in',$,'In',$,$,$,$,.SINK.,$,$)")
	f.relate("NESTS", pump, ifcList(out))
	f.relate("CONNECTSPORTTOELEMENT", in, pipe)
	f.relate("CONNECTSPORTS", out, in, "$")
	f.relate("CONNECTSPORTS", in, out, "$")
	f.relate("CONNECTSELEMENTS", "$", pipe, wall)
	f.relate("SPACEBOUNDARY", f.a, wall, "$", ".PHYSICAL.", ".INTERNAL.")
	f.relate("REFERENCEDINSPATIALSTRUCTURE", ifcList(pipe), f.upper)
	f.group("SYSTEM", "Bilge", pump, pipe, out, in)
	return f
}

func TestIFCItemsAreNarrowedFromStoreysToRooms(t *testing.T) {
	for _, mm := range []float64{1, 1000, 304.8} {
		m := readFiles(t, "a.ifc", pipedDecks(mm).String())
		testkit.Equal(t, parentsIn(m, "SPATIAL"), []string{"Deck 1>A", "Deck 1>B", "Deck 2>C", "Hull>Deck 1", "Hull>Deck 2"})
		testkit.Equal(t, whereIs(m, "SPATIAL"),
			[]string{"lamp: Deck 2 stated", "pipe: A geometry", "pipe: B geometry", "pump: A geometry", "wall: Deck 1 stated"})
		testkit.Equal(t, whereIs(m, "SYSTEMS"), []string{"pipe: Bilge stated", "pump: Bilge stated"})
		testkit.Equal(t, faults(m), []string{"zoning.contradiction"})
		if f := finding(t, m, "zoning.contradiction"); f.Count != 1 || !strings.HasPrefix(f.Message, "lamp") {
			t.Errorf("only the lamp is on the wrong deck, but %d: %s", f.Count, f.Message)
		}
		checkNear(t, "pump", tagged(t, m, "pump").Bounds.Numbers(), []float64{1000, 1000, 100, 1500, 1500, 600}, 0.01)
		checkNear(t, "room", definition(t, m, "B").Shape.Bounds.Numbers(), []float64{4200, 0, 0, 8200, 4000, 2500}, 0.01)
	}
}

func TestIFCJointsAndLinks(t *testing.T) {
	m := readFiles(t, "a.ifc", pipedDecks(1).String())
	var said []string
	for _, r := range m.AspectRelationships {
		for _, joint := range r.Joints {
			said = append(said, fmt.Sprint(m.Occurrences[joint[0]].Tag(), " ", r.Relating.Name, " - ", m.Occurrences[joint[1]].Tag()))
		}
	}
	for _, link := range m.Links {
		said = append(said, link.Element.ID+" "+link.Name+" "+m.Occurrences[link.Occurrences[0]].Tag())
	}
	slices.Sort(said)
	testkit.Equal(t, said, []string{
		"A bounded by wall", "Bilge realized by pipe", "Bilge realized by pump", "Deck 2 references pipe",
		"pipe body - wall", "pump Out - pipe",
	})
}

func TestIFCZonesThatShareASpaceGoInTwoBreakdowns(t *testing.T) {
	f := pipedDecks(1)
	f.group("ZONE", "Fire", f.group("ZONE", "Fire aft", f.a), f.a, f.c)
	f.group("ZONE", "Dry", f.b)
	f.group("ZONE", "Heated", f.a, f.b)
	f.add("IFCSPATIALZONE('z',$,'Gas',$,$,%s,%s,$,.FIRESAFETY.)", f.at(0, 0, 1900), f.block(300, 300, 300))
	m := readFiles(t, "a.ifc", f.String())
	testkit.Equal(t, parentsIn(m, "ZONES"), []string{"Dry>B", "Fire aft>A", "Fire>C", "Fire>Fire aft"})
	testkit.Equal(t, parentsIn(m, "ZONES-2"), []string{"Heated>A", "Heated>B"})
	if got := whereIs(m, "ZONES"); !slices.Contains(got, "lamp: Gas geometry") || !slices.Contains(got, "pump: A geometry") {
		t.Errorf("got %q", got)
	}
}

// typedPipes has pipes of one type that are 1, 2 and 2 m long. The last two are a spool.
func typedPipes() ifcDecks {
	f := newIFCDecks(1)
	long := f.block(2000, 100, 100)
	pipes := []string{
		f.element("PIPESEGMENT", "p1", f.at(100, 100, 100), f.block(1000, 100, 100)),
		f.element("PIPESEGMENT", "p2", f.at(100, 500, 100), long),
		f.element("PIPESEGMENT", "p3", f.at(100, 900, 100), long),
	}
	f.relate("DEFINESBYTYPE", ifcList(pipes...), f.add("IFCPIPESEGMENTTYPE('t',$,'DN100',$,$,$,$,$,$,.RIGIDSEGMENT.)"))
	turned := f.add("IFCAXIS2PLACEMENT3D(%s,$,%s)", f.add("IFCCARTESIANPOINT((7.,8.,9.))"), f.add("IFCDIRECTION((0.,1.,0.))"))
	spool := f.add("IFCELEMENTASSEMBLY('s',$,'spool',$,$,%s,$,'spool',$,$)", f.add("IFCLOCALPLACEMENT($,%s)", turned))
	f.aggregate(spool, pipes[1:]...)
	f.contain(f.a, spool, pipes[0])
	return f
}

func TestIFCBillsCountByType(t *testing.T) {
	m := readFiles(t, "a.ifc", typedPipes().String(), "b.csv", "item,mass [kg]\nDN100,2\n")
	testkit.Equal(t, faults(m), []string(nil))
	testkit.Equal(t, whereIs(m, "SPATIAL"), []string{"p1: A stated", "p2: A inherited", "p3: A inherited", "spool: A stated"})
	checkNear(t, "p3", tagged(t, m, "p3").Bounds.Numbers(), []float64{100, 900, 100, 2100, 1000, 200}, 1e-6)
	if tagged(t, m, "p2").Part != tagged(t, m, "p3").Part || tagged(t, m, "p1").Part == tagged(t, m, "p2").Part {
		t.Error("only pipes with the same body share a definition")
	}
	rollups, _ := derive.List(m).Items().Rollups()
	rankOf := func(id string) int { return slices.Index(m.Definitions, definition(t, m, id)) }
	bill := rollups[rankOf("Ferry")].Bill
	if len(bill) != 1 || bill[0].Quantity != 3 || bill[0].MassKg != 6 {
		t.Errorf("the bill is %+v", bill)
	}
	if users := rollups[rankOf("DN100")].Users; len(users) != 2 || users[0].Count+users[1].Count != 3 {
		t.Errorf("the users are %+v", users)
	}
}

func TestAnIFCTypeIsCalledByItsFamilyToo(t *testing.T) {
	m := readFiles(t, "a.ifc", strings.Replace(typedPipes().String(), "$,'p1',", "$,'Steel pipe:DN100:77',", 1))
	testkit.Equal(t, tagged(t, m, "p3").Part.ID, "Steel pipe:DN100")
}

func TestIFCPropertiesMaterialsAndColours(t *testing.T) {
	f := newIFCDecks(1000, "IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.)", "IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.)")
	pump := f.element("PUMP", "pump", "$", f.block(100, 100, 100))
	pumpSolid := fmt.Sprint("#", len(f.records)-3)
	shading := f.add("IFCSURFACESTYLESHADING(%s,0.)", f.add("IFCCOLOURRGB($,1.,0.,0.)"))
	f.add("IFCSTYLEDITEM(%s,(%s),$)", pumpSolid, f.add("IFCSURFACESTYLE($,.BOTH.,(%s))", shading))
	f.describe(pump,
		"IFCPROPERTYSINGLEVALUE('Weight',$,IFCMASSMEASURE(2500.),$)",
		`IFCPROPERTYSINGLEVALUE('Maker',$,IFCLABEL('M\X2\00FC\X0\ller'),$)`,
		"IFCPROPERTYSINGLEVALUE('Wet',$,IFCBOOLEAN(.T.),$)",
		"IFCPROPERTYSINGLEVALUE('Face',$,IFCAREAMEASURE(2.),$)",
		"IFCPROPERTYBOUNDEDVALUE('Head',$,IFCPOSITIVELENGTHMEASURE(9.),IFCPOSITIVELENGTHMEASURE(3.),$,$)",
		"IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW'),IFCLABEL('SPARE')),$)")
	valve := f.element("VALVE", "valve", "$", f.block(100, 100, 100))
	kilogram := f.add("IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.)")
	pound := f.add("IFCCONVERSIONBASEDUNIT($,.MASSUNIT.,'pound',%s)", f.add("IFCMEASUREWITHUNIT(IFCMASSMEASURE(0.45359237),%s)", kilogram))
	weight := f.add("IFCQUANTITYWEIGHT('NetWeight',$,%s,10.,$)", pound)
	f.relate("DEFINESBYPROPERTIES", ifcList(valve), f.add("IFCELEMENTQUANTITY('q',$,'Qto',$,$,(%s))", weight))
	perVolume := f.add("IFCDERIVEDUNITELEMENT(%s,-1)", f.add("IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.)"))
	density := f.add("IFCDERIVEDUNIT((%s,%s),.MASSDENSITYUNIT.,$)", f.add("IFCDERIVEDUNITELEMENT(%s,1)", kilogram), perVolume)
	substance := func(name string, kgM3 float64) string {
		material := f.add("IFCMATERIAL('%s',$,$)", name)
		stated := f.add("IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(%f),%s)", kgM3, density)
		f.add("IFCMATERIALPROPERTIES('Pset_MaterialCommon',$,(%s),%s)", stated, material)
		return material
	}
	steel := substance("Steel", 8000)
	const layer = "IFCMATERIALLAYER(%s,%f,$,$,$,$,$)"
	layers := ifcList(f.add(layer, steel, 0.01), f.add(layer, substance("Wool", 100), 0.09))
	wall := f.element("WALL", "wall", "$", f.block(100, 1000, 1000))
	f.relate("ASSOCIATESMATERIAL", ifcList(wall), f.add("IFCMATERIALLAYERSET(%s,$,$)", layers))
	f.relate("ASSOCIATESMATERIAL", ifcList(f.element("TANK", "tank", "$", f.block(1000, 1000, 1000))), steel)

	m := readFiles(t, "a.ifc", f.String())
	testkit.Equal(t, faults(m), []string(nil))
	var texts []string
	for _, p := range tagged(t, m, "pump").Usage.Properties {
		texts = append(texts, strings.TrimSpace(p.Name+"="+p.Text+" "+p.Unit))
	}
	slices.Sort(texts)
	testkit.Equal(t, texts, []string{"Face=2 m²", "Head=from 3 m to 9 m", "Maker=Müller", "Status=NEW, SPARE", "Weight=2500 g", "Wet=true"})
	var masses []float64
	for _, tag := range []string{"pump", "valve", "wall", "tank"} {
		masses = append(masses, derive.MassEachKg(tagged(t, m, tag)))
	}
	// The wall is 0.01 m³ of steel and 0.09 m³ of wool. The tank is no block of steel.
	checkNear(t, "masses", masses, []float64{2.5, 4.5359237, 80 + 9, 0}, 1e-6)
	finding(t, m, "ifc.density")
	testkit.Equal(t, tagged(t, m, "wall").Part.Material, "Steel, Wool")
	testkit.Equal(t, tagged(t, m, "pump").Part.Shape.Colour.String(), "#ff0000")
}

// piping is a file with storeys of its own, and a pump 1 m from the corner of room A if its origin is at x.
func piping(salt, building, storey string, x float64) *ifcFile {
	f := newIFC(1000, salt)
	deck := f.storey(storey, 0)
	f.building(building, deck)
	f.contain(deck, f.element("PUMP", "pump", f.at(1000-x, 1000, 100), f.block(500, 500, 500)))
	return f
}

func TestIFCFilesMakeOneModel(t *testing.T) {
	rooms := newIFCDecks(1).String()
	for name, pipes := range map[string]*ifcFile{
		"the same GlobalIds": piping("", "Hull", "Deck 1", 0),
		"the same names":     piping("x", "Hull", "deck 1", 0),
		"another building":   piping("x", "Default", "Deck 1", 0),
		"the same height":    piping("x", "Hull", "Tank top", 0),
	} {
		for _, files := range [][]string{{"a.ifc", rooms, "b.ifc", pipes.String()}, {"b.ifc", pipes.String(), "a.ifc", rooms}} {
			m := readFiles(t, files...)
			got := whereIs(m, "SPATIAL")
			if !slices.Equal(got, []string{"pump: A geometry"}) || len(m.Breakdowns[0].Members) != 6 || faults(m) != nil {
				t.Errorf("with %s: %q in %q, and %q", name, got, parentsIn(m, "SPATIAL"), faults(m))
			}
		}
	}
	m := readFiles(t, "a.ifc", rooms, "b.ifc", piping("x", "Shed", "Floor", 0).String())
	finding(t, m, "ifc.apart")
	finding(t, m, "zoning.contradiction")

	m = readFiles(t, "a.ifc", pipedDecks(1).String(), "b.ifc", pipedDecks(1000).String())
	if len(m.Occurrences) != 5 || len(m.InZones) != 4 || len(m.AspectRelationships) != 2 {
		t.Errorf("what two files hold counts twice: %q", paths(m))
	}
}

func TestIFCFilesAreAlignedByTheirMaps(t *testing.T) {
	onMap := func(f *ifcFile, east float64) string {
		crs := f.add("IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,%s)", f.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"))
		f.add("IFCMAPCONVERSION(%s,%s,500000.,%f,0.,0.,1.,%f)", f.context, crs, 6e6+east, f.mm/1000)
		return f.String()
	}
	// Both have x to the north.
	rooms := onMap(newIFCDecks(1).ifcFile, 0)
	m := readFiles(t, "a.ifc", rooms, "b.ifc", onMap(piping("x", "Hull", "Deck 1", 70_000), 70))
	checkNear(t, "pump", tagged(t, m, "pump").Bounds.Numbers(), []float64{1000, 1000, 100, 1500, 1500, 600}, 0.01)
	testkit.Equal(t, faults(m), []string(nil))
	m = readFiles(t, "a.ifc", rooms, "b.ifc", piping("x", "Hull", "Deck 1", 70_000).String())
	testkit.Equal(t, faults(m), []string{"ifc.map"})
}

func TestIFCRoomsHoldTheItemsOfOtherFormats(t *testing.T) {
	mesh := testkit.STL(testkit.BoxTriangles(5000, 100, 100, 5100, 200, 200))
	m := readPaths(t, Options{MeshUnitMM: 1}, write(t, "a.ifc", pipedDecks(1).String(), "crate.stl", mesh)...)
	isCrateInB := func(l string) bool { return strings.Contains(l, "crate") && strings.Contains(l, "B") }
	if !slices.ContainsFunc(located(m, "breakdown:SPATIAL"), isCrateInB) {
		t.Errorf("the crate is not in B: %q", located(m, "breakdown:SPATIAL"))
	}
	m = readFiles(t, "a.ifc", typedPipes().String(), "c.csv", "item,zone\ns,C\n")
	if !slices.Contains(whereIs(m, "SPATIAL"), "spool: C stated") {
		t.Errorf("a table cannot name an item by its GlobalId: %q", whereIs(m, "SPATIAL"))
	}
}

func TestIFCRevisionsAreMatchedByGlobalId(t *testing.T) {
	text := pipedDecks(1).String()
	before := readFiles(t, "a.ifc", text)
	after := readFiles(t, "a.ifc", strings.NewReplacer("$,'A',", "$,'B',", "$,'B',", "$,'A',").Replace(text))
	var changes []string
	for _, c := range diff.Revisions(before, after, match.Occurrences(before, after)).Changes {
		changes = append(changes, fmt.Sprint(c.Kind, " ", c.Change, " ", c.Before, ">", c.After))
	}
	testkit.Equal(t, changes, []string{"zone renamed B>A", "zone renamed A>B"})
}

func TestAnIFCElementThatGetsAnotherNameIsRenamed(t *testing.T) {
	f := newIFCDecks(1)
	pump := f.add("IFCPUMP('g',$,'P-1',$,'CP-80',%s,%s,$,$)", f.at(0, 0, 0), f.block(500, 500, 500))
	f.contain(f.lower, pump)
	before := readFiles(t, "a.ifc", f.String())
	after := readFiles(t, "a.ifc", strings.Replace(f.String(), "'P-1'", "'P-2'", 1))
	changes := diff.Revisions(before, after, match.Occurrences(before, after)).Changes
	if len(changes) != 1 || changes[0].Change != "renamed" || changes[0].Before+" "+changes[0].After != "P-1 P-2" {
		t.Errorf("got %+v", changes)
	}
}

func TestAMarineFacilityIsTheBuildingOfItsName(t *testing.T) {
	pipes := strings.NewReplacer("'IFC4'", "'IFC4X3'", "IFCBUILDING(", "IFCMARINEFACILITY(", "IFCBUILDINGSTOREY(", "IFCMARINEPART(").
		Replace(piping("x", "Hull", "Deck 1", 0).String())
	m := readFiles(t, "a.ifc", newIFCDecks(1).String(), "b.ifc", pipes)
	testkit.Equal(t, whereIs(m, "SPATIAL"), []string{"pump: A geometry"})
}

func TestIFCFaultsAreFindings(t *testing.T) {
	for rule, spoil := range map[string]func(f ifcDecks){
		"ifc.cycle": func(f ifcDecks) {
			storey := f.storey("X", 0)
			f.aggregate(storey, f.building("Top", storey))
		},
		"ifc.two-wholes": func(f ifcDecks) { f.aggregate(f.upper, f.a) },
		"ifc.guid":       func(f ifcDecks) { f.element("PUMP", "A", "$", "$") },
		"ifc.unknown":    func(f ifcDecks) { f.add("IFCHOVERCRAFT('h')") },
		"ifc.unread":     func(f ifcDecks) { f.add("IFCANNOTATION('n',$,$,$,$,$,$)") },
		"ifc.terrain":    func(f ifcDecks) { f.add("IFCSITE('s',$,'Yard',$,$,$,%s,$,$,$,$,$,$,$)", f.block(9, 9, 9)) },
		"ifc.units":      func(f ifcDecks) { f.records[0] = "#1=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);\n" },
		"ifc.joint": func(f ifcDecks) {
			port := f.add("IFCDISTRIBUTIONPORT('o',$,$,$,$,$,$,$,$,$)")
			f.relate("CONNECTSPORTS", port, port, "$")
		},
	} {
		f := newIFCDecks(1)
		spoil(f)
		got := finding(t, readFiles(t, "a.ifc", f.String()), rule)
		isGrave := rule == "ifc.cycle" || rule == "ifc.units"
		if (got.Severity == model.Error) != isGrave {
			t.Errorf("%s is a %s", rule, got.Severity)
		}
	}
	whole := pipedDecks(1).String()
	for content, want := range map[string]string{whole[:len(whole)/2]: "cut off", "<?xml?><ifcXML>": "ifcXML", "hello": "a.ifc, line 1"} {
		if _, err := tryPaths(t, Options{}, write(t, "a.ifc", content)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// FuzzIFC changes values and references, since changed bytes mostly just break the syntax.
func FuzzIFC(f *testing.F) {
	zoned := pipedDecks(1)
	zoned.group("ZONE", "Fire", zoned.group("ZONE", "Aft", zoned.a), zoned.c)
	zoned.describe(zoned.a, "IFCCOMPLEXPROPERTY('Set',$,'use',(#1))", "IFCPROPERTYSINGLEVALUE('Weight',$,IFCMASSMEASURE(2.),$)")
	seeds := []string{zoned.String(), typedPipes().String(), piping("x", "Hull", "Deck 1", 0).String()}
	for i, seed := range seeds {
		f.Add(seed, []byte{byte(i), 200, 7, 1, 30, 90})
	}
	beside := write(f, "rooms.ifc", newIFCDecks(1).String())
	f.Fuzz(func(t *testing.T, text string, changes []byte) {
		words := strings.Split(text, ",")
		for ; len(changes) >= 3; changes = changes[3:] {
			i := (int(changes[0])<<8 | int(changes[1])) % len(words)
			value := fmt.Sprint("#", changes[2])
			if odd := []string{"$", "1.E300", "0.", "-1."}; changes[2] >= 200 {
				value = odd[int(changes[2])%len(odd)]
			}
			if at := ifcValue.FindStringIndex(words[i]); at != nil {
				words[i] = words[i][:at[0]] + value + words[i][at[1]:]
			}
		}
		data := []byte(strings.Join(words, ","))
		checkAnyInput(t, data)
		checkAnyInput(t, data, beside...)
	})
}

var ifcValue = regexp.MustCompile(`#\d+|\d+\.\d+|\$`)
