package build

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

var defaults = Options{ToleranceMM: 0.5, MaxDepth: 10, MaxOccurrences: 100, MaxPairs: 1000}

// sketch writes a draft as a reader of any format would.
type sketch struct {
	*draft.Draft
	file *draft.File
}

func newSketch() *sketch {
	s := &sketch{Draft: draft.New()}
	s.startFile("ship")
	return s
}

func (s *sketch) startFile(name string) {
	s.file = &draft.File{File: model.File{Name: name}}
	s.Files = append(s.Files, s.file)
}

func (s *sketch) define(role model.Role, id string) *model.Definition {
	d := s.Define(role, model.Identity{ID: id, Source: model.Source{File: s.file.Name}}, "1", nil)
	if role != model.RolePart {
		d.Kind = model.KindZone
	}
	s.file.OwnDefinitions = append(s.file.OwnDefinitions, d)
	return d
}

func (s *sketch) part(id string) *model.Definition { return s.define(model.RolePart, id) }

func (s *sketch) use(parent, child *model.Definition, id string) *model.Usage {
	u := &model.Usage{ID: id, Parent: parent, Child: child, Quantity: 1}
	parent.Uses = append(parent.Uses, u)
	s.file.OwnUsages = append(s.file.OwnUsages, u)
	return u
}

func (s *sketch) build(t *testing.T) *model.Model {
	t.Helper()
	m, err := Model(t.Context(), s.Draft, nil, defaults)
	testkit.Check(t, err)
	return m
}

func pathOf(m *model.Model, occurrence int32) string {
	o := &m.Occurrences[occurrence]
	if o.Usage == nil {
		return o.Part.ID
	}
	return pathOf(m, o.Parent) + "/" + o.Usage.ID
}

func paths(m *model.Model) (all []string) {
	for i := range m.Occurrences {
		all = append(all, pathOf(m, int32(i)))
	}
	return all
}

func locations(m *model.Model) (all []string) {
	b := m.Breakdowns[0]
	for _, l := range b.Locations {
		all = append(all, fmt.Sprint(pathOf(m, l.Occurrence), " ", b.Members[l.Member].Element.ID, " ", l.Basis))
	}
	return all
}

func rules(m *model.Model) (all []string) {
	for _, f := range m.Findings.List() {
		all = append(all, f.Rule)
	}
	return all
}

func TestAReferenceJoinsTwoFilesAndKeepsWhatBothSay(t *testing.T) {
	s := newSketch()
	stub := s.part("UNIT")
	s.use(s.part("SHIP"), stub, "a")
	stub.Properties = []model.Property{{Name: "maker", Text: "A"}}
	s.startFile("unit")
	s.use(s.part("UNIT"), s.part("PUMP"), "b")
	s.References = []draft.Reference{{Stub: stub, Name: "unit", File: "unit"}}
	m := s.build(t)
	testkit.Equal(t, paths(m), []string{"SHIP", "SHIP/a", "SHIP/a/b"})
	testkit.Equal(t, m.Occurrences[1].Part.Properties[0].Text, "A")
	testkit.Equal(t, []int{len(m.Products), len(m.Versions), len(m.Definitions)}, []int{3, 3, 3})
	testkit.Equal(t, rules(m), nil)
}

func TestAFileOfZonesSpeaksOfTheOtherFilesUsages(t *testing.T) {
	s := newSketch()
	ship, pump := s.part("SHIP"), s.part("PUMP")
	s.use(ship, pump, "a")
	s.use(ship, pump, "b")
	s.startFile("zones")
	repeated := s.use(s.part("SHIP"), s.part("PUMP"), "b")
	zone := s.define(model.RoleZone, "ER")
	s.Memberships = []draft.Membership{{Breakdown: s.define(model.RoleBreakdown, "WT"), Element: zone}}
	s.InZones = []*model.InZone{{Zone: zone, Item: model.Item{Definition: repeated.Child, Path: []*model.Usage{repeated}}}}
	m := s.build(t)
	testkit.Equal(t, paths(m), []string{"SHIP", "SHIP/a", "SHIP/b"})
	testkit.Equal(t, locations(m), []string{"SHIP/b ER stated"})
}

func TestNamesAreResolvedWhateverTheirOrder(t *testing.T) {
	s := newSketch()
	unit := s.part("UNIT")
	s.use(s.part("SHIP"), unit, "a").Tag = "P-1"
	s.use(unit, s.part("PUMP"), "b")
	s.Statements = []draft.Statement{{Selector: "p-1", Zone: "Engine room"}, {Selector: "P-9", Zone: "ER"}}
	s.ListedZones = []draft.ListedZone{{ID: "ER", Name: "Engine room", Parent: "DK"}, {ID: "DK"}}
	m := s.build(t)
	testkit.Equal(t, locations(m), []string{"SHIP/a ER stated", "SHIP/a/b ER inherited"})
	testkit.Equal(t, m.Breakdowns[0].Members[0].Children, []int32{1})
	testkit.Equal(t, rules(m), []string{"table.item"})
}

func TestALoopIsCutAtItsFarEnd(t *testing.T) {
	s := newSketch()
	a, b, c := s.part("A"), s.part("B"), s.part("C")
	s.use(c, b, "back")
	s.use(b, c, "bc")
	s.use(a, b, "ab")
	m := s.build(t)
	testkit.Equal(t, paths(m), []string{"A", "A/ab", "A/ab/bc"})
	testkit.Contains(t, m.Findings.List()[0].Message, "B > C > B")
}

func TestTheTreeIsCountedBeforeItIsBuilt(t *testing.T) {
	s := newSketch()
	above := s.part("top")
	for level := range 7 {
		below := s.part(strconv.Itoa(level))
		s.use(above, below, "left")
		s.use(above, below, "right")
		above = below
	}
	_, err := Model(t.Context(), s.Draft, nil, defaults)
	testkit.Contains(t, fmt.Sprint(err), "255 occurrences", "limit of 100")
}

func TestOnlyEarlierVersionsHaveTheirVersionInTheKey(t *testing.T) {
	s := newSketch()
	earlier := s.Define(model.RolePart, model.Identity{ID: "PUMP"}, "old", nil)
	later := s.Define(model.RolePart, model.Identity{ID: "PUMP"}, "new", earlier.Version.Product)
	s.Successions = []draft.Succession{{Earlier: earlier.Version, Later: later.Version}}
	s.build(t)
	testkit.Equal(t, []string{earlier.Key, later.Key}, []string{"part:PUMP@old", "part:PUMP"})
}

func TestLetteredFramesAreNumberedByWhereTheyStand(t *testing.T) {
	s := newSketch()
	s.Frames.Frames = model.Frames{
		{Name: "Z", X: -500}, {Number: 0, X: 0}, {Number: 2, X: 1200},
		{Name: "A", X: 1900}, {Name: "B", X: 2600}, {Name: "C", X: 3300}, {Number: 3, X: 4000},
	}
	frames := s.build(t).Frames
	testkit.Equal(t, frames, model.Frames{
		{Number: -0.5, Name: "Z", X: -500}, {Number: 0, X: 0}, {Number: 1, X: 600}, {Number: 2, X: 1200},
		{Number: 2.25, Name: "A", X: 1900}, {Number: 2.5, Name: "B", X: 2600}, {Number: 2.75, Name: "C", X: 3300}, {Number: 3, X: 4000},
	})
	testkit.Equal(t, frames.Label(2700), "FR B+100")
	x, err := position(&draft.Limit{Frame: &draft.FrameName{Name: "c"}, MM: -50}, frames)
	testkit.Check(t, err)
	testkit.Equal(t, x, 3250)
}
