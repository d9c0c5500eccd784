package importer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// Two pumps of 500 mm stand at x = 1000 and x = 11000, and a third within a skid at x = 2000.
var editedShip = testkit.Step("part SHIP; part SKID; part PUMP; frame SHIP; frame SKID; box PUMP 0 0 0 500 500 500",
	"place u1 SHIP PUMP 1000 0 0 P-1; place u2 SHIP PUMP 11000 0 0 P-2; place u3 SHIP SKID 2000 0 0 S-1; place u4 SKID PUMP 0 0 0 P-3")

const editedZones = `zone,name,parent,x min [mm],x max [mm],y min [mm],y max [mm],z min [mm],z max [mm]
HULL,Hull,,0,20000,-5000,5000,0,5000
AFT,Aft,HULL,0,10000,-5000,5000,0,5000
FORE,Fore,HULL,10000,20000,-5000,5000,0,5000
`

// edited numbers the edits, and reads their items' labels as tags.
func edited(t *testing.T, files []string, edits ...model.Edit) *model.Model {
	t.Helper()
	paths := write(t, files...)
	plain := readPaths(t, Options{}, paths...)
	edits = slices.Clone(edits)
	for i := range edits {
		edits[i].Number = i + 1
		for n, item := range edits[i].Items {
			for _, o := range plain.Occurrences {
				if o.Tag() == item.Label {
					edits[i].Items[n].Key = o.Key()
				}
			}
		}
	}
	input, err := Open(paths, Options{})
	testkit.Check(t, err)
	input.Correct(edits)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

func withTags(tags ...string) (items []model.EditedItem) {
	for _, tag := range tags {
		items = append(items, model.EditedItem{Key: "occ:gone", Label: tag})
	}
	return items
}

// outlineOf gives each current breakdown as its links, and then where its tagged leaves are.
func outlineOf(m *model.Model) string {
	var all []string
	for _, b := range m.Breakdowns {
		var words []string
		for _, member := range b.Members {
			word := member.Element.ID
			for _, parent := range member.Parents {
				word += "<" + b.Members[parent].Element.ID
			}
			words = append(words, word)
		}
		for _, l := range b.Locations {
			if o := m.Occurrences[l.Occurrence]; o.Leaf() {
				words = append(words, fmt.Sprintf("%s:%s(%.1s)", o.Tag(), b.Members[l.Member].Element.ID, l.Basis))
			}
		}
		all = append(all, strings.Join(words, " "))
	}
	return strings.Join(all, " | ")
}

func TestEditsOutrankTheFiles(t *testing.T) {
	const tree = "AFT<HULL FORE<HULL HULL "
	zone := func(action model.EditAction, id, parent string, limits ...string) model.Edit {
		return model.Edit{Action: action, Breakdown: "Zones", Zone: id, Parent: parent, Limits: limits}
	}
	items := func(action model.EditAction, id string, tags ...string) model.Edit {
		return model.Edit{Action: action, Breakdown: "Zones", Zone: id, System: id, Items: withTags(tags...)}
	}
	keep := func(liesIn ...string) model.Edit {
		edit := items(model.KeepStatement, "FORE", "P-1")
		edit.LiesIn = liesIn
		return edit
	}
	for name, c := range map[string]struct {
		statements, want, faults string
		edits                    []model.Edit
	}{
		"add, with open limits": {
			edits: []model.Edit{zone(model.AddZone, "BAY", "AFT", "", "", "", "1.8 m", "", "")},
			want:  "AFT<HULL BAY<AFT FORE<HULL HULL P-1:BAY(g) P-2:FORE(g) P-3:AFT(g)",
		},
		"limits in frames": {
			edits: []model.Edit{
				zone(model.SetLimits, "AFT", "", "FR0", "", "", "FR2+200", "", ""),
				zone(model.SetLimits, "FORE", "", "1800", "", "", "", "", ""),
			},
			want: tree + "P-1:AFT(g) P-2:FORE(g) P-3:FORE(g)",
		},
		"a frame that is gone": {
			edits: []model.Edit{zone(model.SetLimits, "AFT", "", "FR0", "", "", "FR99", "", "")},
			want:  tree + "P-1:AFT(g) P-2:FORE(g) P-3:AFT(g)", faults: "edit.misfit",
		},
		"move": {edits: []model.Edit{zone(model.MoveZone, "FORE", "")}, want: "AFT<HULL FORE HULL P-1:AFT(g) P-2:FORE(g) P-2:HULL(g) P-3:AFT(g)"},
		"a loop": {
			edits: []model.Edit{zone(model.MoveZone, "HULL", "AFT")}, want: tree + "P-1:AFT(g) P-2:FORE(g) P-3:AFT(g)", faults: "edit.misfit",
		},
		"remove": {
			statements: "P-1,AFT,", edits: []model.Edit{zone(model.RemoveZone, "AFT", "")},
			want: "FORE<HULL HULL P-1:HULL(s) P-2:FORE(g) P-3:HULL(g)",
		},
		"remove the top": {edits: []model.Edit{zone(model.RemoveZone, "HULL", "")}, want: "AFT FORE P-1:AFT(g) P-2:FORE(g) P-3:AFT(g)"},
		"one of a part's occurrences": {
			statements: "PUMP,AFT,", edits: []model.Edit{items(model.PutInZone, "FORE", "P-2")}, want: tree + "P-1:AFT(s) P-2:FORE(s) P-3:AFT(s)",
		},
		"the later edit, and an assembly": {
			statements: "S-1,FORE,", edits: []model.Edit{items(model.PutInZone, "FORE", "S-1"), items(model.PutInZone, "AFT", "S-1")},
			want: tree + "P-1:AFT(g) P-2:FORE(g) P-3:AFT(i)",
		},
		"an item that is gone": {
			edits: []model.Edit{items(model.PutInZone, "AFT", "P-9", "P-1")},
			want:  tree + "P-1:AFT(s) P-2:FORE(g) P-3:AFT(g)", faults: "edit.misfit",
		},
		"a zone that is gone": {
			edits: []model.Edit{items(model.PutInZone, "MID", "P-1")}, want: tree + "P-1:AFT(g) P-2:FORE(g) P-3:AFT(g)", faults: "edit.misfit",
		},
		"a system": {
			statements: "PUMP,,Bilge", edits: []model.Edit{items(model.PutInSystem, "Fire", "P-2")},
			want: tree + "P-1:AFT(g) P-2:FORE(g) P-3:AFT(g) | Bilge Fire P-1:Bilge(s) P-2:Fire(s) P-3:Bilge(s)",
		},
		"unsettled":          {statements: "P-1,FORE,", want: tree + "P-1:FORE(s) P-2:FORE(g) P-3:AFT(g)", faults: "zoning.contradiction"},
		"the statement kept": {statements: "P-1,FORE,", edits: []model.Edit{keep("AFT")}, want: tree + "P-1:FORE(s) P-2:FORE(g) P-3:AFT(g)"},
		"kept, and moved since": {
			statements: "P-1,FORE,", edits: []model.Edit{keep()}, want: tree + "P-1:FORE(s) P-2:FORE(g) P-3:AFT(g)", faults: "edit.misfit",
		},
		"geometry followed": {
			statements: "S-1,FORE,\nP-1,FORE,", edits: []model.Edit{items(model.FollowGeometry, "", "P-1", "P-3")},
			want: tree + "P-1:AFT(g) P-2:FORE(g) P-3:AFT(g)",
		},
		"undone": {
			edits: []model.Edit{zone(model.RemoveZone, "AFT", ""), {Action: model.Undo, Undoes: 1}},
			want:  tree + "P-1:AFT(g) P-2:FORE(g) P-3:AFT(g)",
		},
		"brought back": {
			edits: []model.Edit{zone(model.RemoveZone, "AFT", ""), {Action: model.Undo, Undoes: 1}, {Action: model.Undo, Undoes: 2}},
			want:  "FORE<HULL HULL P-1:HULL(g) P-2:FORE(g) P-3:HULL(g)",
		},
	} {
		t.Run(name, func(t *testing.T) {
			files := []string{"ship.stp", editedShip, "zones.csv", editedZones, "frames.csv", "frame,position [mm]\n0,0\n25,20000\n"}
			if c.statements != "" {
				files = append(files, "items.csv", "item,zone,system\n"+c.statements+"\n")
			}
			m := edited(t, files, c.edits...)
			testkit.Equal(t, outlineOf(m), c.want)
			if name != "move" { // which leaves two top zones that overlap
				testkit.Equal(t, strings.Join(faults(m), " "), c.faults)
			}
		})
	}
}

func TestAnEditGivesAModelItsFirstBreakdown(t *testing.T) {
	add := model.Edit{Action: model.AddZone, Breakdown: "Zones", Zone: "ER", Name: "Engine room", Limits: strings.Fields("0 0 0 5m 2m 3m")}
	m := edited(t, []string{"ship.stp", editedShip}, add)
	testkit.Equal(t, outlineOf(m), "ER P-1:ER(g) P-3:ER(g)")
	room := m.Breakdowns[0].Members[0]
	testkit.Equal(t, fmt.Sprint(room.Element.Name, room.Shape.VolumeM3, faults(m)), "Engine room30 []")
}

func TestEditsReachTheZonesOfAStepFile(t *testing.T) {
	zones := testkit.Step("part SHIP; part PUMP; frame SHIP; box PUMP 0 0 0 500 500 500; place u1 SHIP PUMP 1000 0 0 P-1",
		"breakdown B SHIP; zone A; zone C; zone D; member B A; member B C; member B D; sub A C; sub C D; in C PUMP",
		"box D 5000 0 0 1000 1000 1000")
	m := edited(t, []string{"ship.stp", zones},
		model.Edit{Action: model.RemoveZone, Breakdown: "B", Zone: "C"},
		model.Edit{Action: model.RenameZone, Breakdown: "B", Zone: "D", Name: "First", Author: "ann"},
		model.Edit{Action: model.RenameZone, Breakdown: "B", Zone: "D", Name: "Second", Author: "bob"},
		model.Edit{Action: model.SetLimits, Breakdown: "B", Zone: "D", Limits: strings.Fields("0 0 0 2000 1000 1000")})
	testkit.Equal(t, outlineOf(m), "A D<A P-1:D(g)")
	d := m.Breakdowns[0].Members[1]
	testkit.Equal(t, fmt.Sprint(d.Element.Name, d.Shape.VolumeM3, len(m.Definitions), len(m.ElementUsages), len(m.Contexts)), "Second2 5 1 2")
	testkit.Contains(t, finding(t, m, "edit.overruled").Message, "Edit 3 by bob", "edit 2 by ann", "the name of zone D")
}

func TestTypedLimitsAreChecked(t *testing.T) {
	frames := model.Frames{{Number: 0, X: 0}, {Number: 10, X: 8000}}
	testkit.Check(t, CheckLimits([]string{"FR2+200", "-2.5 m", "", "#10", "2500", "3,5 m"}, frames))
	for typed, want := range map[string]string{
		"a bit|||||": `x min "a bit"`, "1|||stern||": "other end", "|||FR11||": "beyond the frames", "||1,500|||": "two ways", "800|||FR1||": "the same",
		"|||||": "no limit", "1|2": "six limits",
	} {
		testkit.Contains(t, fmt.Sprint(CheckLimits(strings.Split(typed, "|"), frames)), want)
	}
}
