package importer

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// drawnShip is a random model that every form can state. Part 0 is the ship; a part uses only later ones.
type drawnShip struct {
	// kilograms has each part's mass, or zero.
	kilograms []int
	usages    []drawnUsage
	zones     []drawnZone
	// statements put a part in a zone.
	statements [][2]int
}

type drawnUsage struct{ parent, child, quantity int }

// drawnZone has a parent of -1 at the top.
type drawnZone struct{ breakdown, parent int }

const drawnBreakdowns = 2

func drawShip(random *rand.Rand) drawnShip {
	ship := drawnShip{kilograms: make([]int, 3+random.IntN(8))}
	for child := 1; child < len(ship.kilograms); child++ {
		for range 1 + random.IntN(2) {
			ship.usages = append(ship.usages, drawnUsage{random.IntN(child), child, 1 + random.IntN(3)})
		}
	}
	for part := range ship.kilograms {
		if !slices.ContainsFunc(ship.usages, func(u drawnUsage) bool { return u.parent == part }) {
			ship.kilograms[part] = random.IntN(4) * 25
		}
	}
	for zone := range drawnBreakdowns + random.IntN(8) {
		drawn := drawnZone{zone % drawnBreakdowns, -1}
		if zone >= drawnBreakdowns && random.IntN(4) > 0 {
			drawn.parent = random.IntN(zone)
			drawn.breakdown = ship.zones[drawn.parent].breakdown
		}
		ship.zones = append(ship.zones, drawn)
	}
	for range 1 + random.IntN(8) {
		ship.statements = append(ship.statements, [2]int{random.IntN(len(ship.kilograms)), random.IntN(len(ship.zones))})
	}
	return ship
}

// lines gathers the text of a file.
type lines []string

func (l *lines) add(format string, args ...any) { *l = append(*l, fmt.Sprintf(format, args...)) }

func (s drawnShip) structure() (text lines) {
	for part := range s.kilograms {
		text.add("part P%d", part)
	}
	for i, u := range s.usages {
		text.add("many u%d P%d P%d %d", i, u.parent, u.child, u.quantity)
	}
	return text
}

func (s drawnShip) inMIM() string {
	text := s.structure()
	for part, kilograms := range s.kilograms {
		if kilograms > 0 {
			text.add("mass P%d %d", part, kilograms)
		}
	}
	for b := range drawnBreakdowns {
		text.add("breakdown B%d P0", b)
	}
	for i, zone := range s.zones {
		text.add("zone Z%d; member B%d Z%[1]d", i, zone.breakdown)
		if zone.parent >= 0 {
			text.add("sub Z%d Z%d", zone.parent, i)
		}
	}
	for _, statement := range s.statements {
		text.add("in Z%d P%d", statement[1], statement[0])
	}
	return testkit.Step(text...)
}

func (s drawnShip) inARM() string {
	text := lines{"#c=VIEW_DEFINITION_CONTEXT('ship','design',$); #numbers=NUMERICAL_REPRESENTATION_CONTEXT('','',$,$)"}
	for part, kilograms := range s.kilograms {
		text.add("#P%d=PART_VIEW_DEFINITION('',$,$,#c,(),{PART_VERSION('A',$,{PART('P%[1]d','P%[1]d name',$)})})", part)
		if kilograms > 0 {
			text.add("PROPERTY_REPRESENTATION($,{ASSIGNED_PROPERTY($,'mass',$,#P%d)},{PROPERTY_VALUE_REPRESENTATION($,'',$,#numbers,"+
				"({NUMERICAL_ITEM_WITH_UNIT('',{UNIT('kilogram',.T.)},ANY_NUMBER_VALUE(%d.))}))},$)", part, kilograms)
		}
	}
	for i, u := range s.usages {
		text.add("NEXT_ASSEMBLY_USAGE('u%d',$,$,#P%d,#P%d,{VALUE_WITH_UNIT({UNIT('each',.F.)},ANY_NUMBER_VALUE(%d.))},$)",
			i, u.parent, u.child, u.quantity)
	}
	for b := range drawnBreakdowns {
		text.add("#B%d=ZONE_BREAKDOWN_VERSION('A',$,{ZONE_BREAKDOWN('B%[1]d',$,$)}); BREAKDOWN_OF('','',$,#B%[1]d,#P0)", b)
	}
	for i, zone := range s.zones {
		text.add("#Z%d=ZONE_ELEMENT_DEFINITION('',$,$,#c,(),{ZONE_ELEMENT_VERSION('A',$,{ZONE_ELEMENT('Z%[1]d','Z%[1]d name',$)})})", i)
		text.add("ZONE_BREAKDOWN_CONTEXT('','',$,#B%d,#Z%d)", zone.breakdown, i)
		if zone.parent >= 0 {
			text.add("ZONE_ELEMENT_USAGE($,$,$,#Z%d,#Z%d,'')", zone.parent, i)
		}
	}
	for i, statement := range s.statements {
		text.add("IN_ZONE('%d','',$,#P%d,#Z%d)", i, statement[0], statement[1])
	}
	return testkit.ARM("AP239_PRODUCT_LIFE_CYCLE_SUPPORT_ARM_LF", text...)
}

// inTables gives names and contents in turn. Only the structure is in STEP.
func (s drawnShip) inTables() []string {
	zones, items, masses := lines{"breakdown,zone,name,parent"}, lines{"part,zone"}, lines{"part,mass [kg]"}
	for i, zone := range s.zones {
		zones.add("B%d,Z%d,Z%[2]d name,%s", zone.breakdown, i, strings.TrimPrefix(fmt.Sprint("Z", zone.parent), "Z-1"))
	}
	for _, statement := range s.statements {
		items.add("P%d,Z%d", statement[0], statement[1])
	}
	for part, kilograms := range s.kilograms {
		if kilograms > 0 {
			masses.add("P%d,%d", part, kilograms)
		}
	}
	files := []string{"ship.stp", testkit.Step(s.structure()...), "zones.csv", strings.Join(zones, "\n")}
	files = append(files, "items.csv", strings.Join(items, "\n"))
	if len(masses) > 1 {
		files = append(files, "masses.csv", strings.Join(masses, "\n"))
	}
	return files
}

// locations works out the rule by itself: the innermost zones stated for a part, or else those of its assembly.
func (s drawnShip) locations(breakdown, part int, path string, above []int) (all []string) {
	var stated []int
	for _, statement := range s.statements {
		if statement[0] == part && s.zones[statement[1]].breakdown == breakdown && !slices.Contains(stated, statement[1]) {
			stated = append(stated, statement[1])
		}
	}
	for _, zone := range slices.Clone(stated) {
		for outer := s.zones[zone].parent; outer >= 0; outer = s.zones[outer].parent {
			stated = slices.DeleteFunc(stated, func(other int) bool { return other == outer })
		}
	}
	basis := "stated"
	if stated == nil {
		stated = above
		basis = "inherited"
	}
	for _, zone := range stated {
		all = append(all, fmt.Sprintf("%s Z%d %s", path, zone, basis))
	}
	for i, u := range s.usages {
		if u.parent == part {
			all = append(all, s.locations(breakdown, u.child, fmt.Sprint(path, "/u", i), stated)...)
		}
	}
	slices.Sort(all)
	return all
}

// formlessAnswers leaves out versions and the ids of statements, which a table does not give.
func formlessAnswers(m *model.Model) []string {
	all := hierarchy(m)
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		all = append(all, fmt.Sprint(o.Key(), pathOf(m, int32(i)), o.Part.Name, o.Quantity, o.Unit(), o.Part.MassKg))
	}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			all = append(all, fmt.Sprint(b.Key(), b.Current, b.Of[0].Key, member.Element.Key, member.Element.Name))
		}
	}
	return all
}

func TestTheSameModelInEachFormGivesTheSameAnswers(t *testing.T) {
	for seed := range uint64(30) {
		ship := drawShip(rand.New(rand.NewPCG(seed, 1217)))
		forms := map[string]*model.Model{
			"MIM":    readFiles(t, "ship.stp", ship.inMIM()),
			"ARM":    readFiles(t, "ship.stp", ship.inARM()),
			"tables": readFiles(t, ship.inTables()...),
		}
		for form, m := range forms {
			t.Run(fmt.Sprint(seed, " ", form), func(t *testing.T) {
				testkit.Equal(t, formlessAnswers(m), formlessAnswers(forms["MIM"]))
				testkit.Equal(t, m.Findings.Count(model.Error), 0)
				for b := range drawnBreakdowns {
					testkit.Equal(t, located(m, fmt.Sprint("breakdown:B", b)), ship.locations(b, 0, "P0", nil))
				}
			})
		}
	}
}
