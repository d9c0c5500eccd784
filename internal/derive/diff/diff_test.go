package diff

import (
	"fmt"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

type component struct {
	part, tag string
	quantity  float64
	zone      int32
}

// ship is one assembly in a row of zones. Each call numbers its usages from firstUsage, as a fresh export would.
func ship(firstUsage byte, zones []string, components ...component) *model.Model {
	define := func(id string) *model.Definition {
		return &model.Definition{Identity: model.Identity{Key: id, ID: id, Name: id}}
	}
	root := define("SHIP")
	b := &model.Breakdown{Definition: define("WT"), Kind: model.KindZone, Current: true}
	for _, id := range zones {
		b.Members = append(b.Members, model.Member{Element: define(id)})
	}
	m := &model.Model{Breakdowns: []*model.Breakdown{b}}
	m.Occurrences = []model.Occurrence{{Part: root, Quantity: 1, Parent: model.NoParent, End: int32(len(components) + 1)}}
	for i, c := range components {
		number := firstUsage + byte(i)
		u := &model.Usage{ID: fmt.Sprint(number), Tag: c.tag, Parent: root, Child: define(c.part), Quantity: c.quantity}
		root.Uses = append(root.Uses, u)
		index := int32(i + 1)
		o := model.Occurrence{Part: u.Child, Usage: u, Quantity: c.quantity, PathHash: [12]byte{number}, End: index + 1, Depth: 1}
		m.Occurrences = append(m.Occurrences, o)
		b.Locations = append(b.Locations, model.Location{Occurrence: index, Member: c.zone})
	}
	return m
}

func spelt(changes []Change) (all []string) {
	for _, c := range changes {
		all = append(all, fmt.Sprintf("%s %s %s: %s > %s", c.Kind, c.Change, c.ID, c.Before, c.After))
	}
	return all
}

func TestRenumberedUsagesAreNoChange(t *testing.T) {
	zones := []string{"AFT", "FORE"}
	before := ship(1, zones, component{"PUMP", "P-1", 1, 0}, component{"PUMP", "P-2", 1, 1})
	after := ship(1, zones, component{"PUMP", "P-2", 1, 1}, component{"PUMP", "P-1", 1, 0})
	testkit.Equal(t, Revisions(before, after), nil)
}

func TestChangesBetweenRevisions(t *testing.T) {
	before := ship(1, []string{"AFT", "FORE"}, component{"BOLT", "", 4, 0}, component{"FLAG", "", 1, 0}, component{"PUMP", "P-1", 1, 1})
	after := ship(10, []string{"AFT", "BOW"}, component{"BOLT", "", 6, 0}, component{"PIPE", "", 1, 1}, component{"PUMP", "P-1", 1, 0})
	testkit.Equal(t, spelt(Revisions(before, after)), []string{
		"zone added BOW:  > ", "zone removed FORE:  > ",
		"item quantity BOLT: 4 > 6", "item added PIPE:  > 1", "item removed FLAG: 1 > ",
		"item moved PUMP: FORE > AFT",
	})
}

func TestChangesBetweenVersionsOfABreakdown(t *testing.T) {
	m := ship(1, []string{"AFT", "FORE"}, component{"PUMP", "", 1, 0})
	later := ship(1, []string{"AFT", "FORE"}, component{"PUMP", "", 1, 1}).Breakdowns[0]
	later.Members[0].Element.Name = "Stern"
	testkit.Equal(t, spelt(Versions(m, m.Breakdowns[0], later)), []string{"zone renamed AFT: AFT > Stern", "item moved PUMP: AFT > FORE"})
}
