package selector

import (
	"fmt"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// ship has two tagged units, each with a pump, and a pipe in two versions.
func ship() *Resolver {
	d := draft.New()
	part := func(id, name string) *model.Definition {
		return d.Define(model.RolePart, model.Identity{ID: id, Name: name, Key: "part:" + id}, "A", nil)
	}
	use := func(parent, child *model.Definition, id, tag string) *model.Usage {
		u := &model.Usage{ID: id, Tag: tag, Parent: parent, Child: child}
		parent.Uses = append(parent.Uses, u)
		return u
	}
	top, unit, pump := part("SHIP", ""), part("UNIT", ""), part("PUMP", "Fire pump")
	d.Define(model.RolePart, model.Identity{ID: "PIPE"}, "B", part("PIPE", "").Version.Product)
	first := use(top, unit, "u1", "P-1")
	second := use(top, unit, "u2", "P-2")
	inner := use(unit, pump, "u3", "")
	tree := &model.Model{Definitions: d.Definitions, Occurrences: []model.Occurrence{
		{Part: top, Parent: model.NoParent},
		{Part: unit, Usage: first, Depth: 1, PathHash: [12]byte{1}},
	}}
	facts := []draft.PathFact{{Path: []*model.Usage{second, inner}, Tag: "FP-2"}}
	return New(tree, facts, func(a, b *model.Definition) int { return strings.Compare(b.Version.ID, a.Version.ID) })
}

func describe(items []model.Item) string {
	var texts []string
	for _, item := range items {
		text := item.Definition.ID + "@" + item.Definition.Version.ID
		for _, u := range item.Path {
			text += "/" + u.ID
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, " ")
}

func TestEveryWayOfNamingAnItem(t *testing.T) {
	r := ship()
	for typed, want := range map[string]string{
		"PUMP":                         "PUMP@A",
		"fire PUMP":                    "PUMP@A",
		"PIPE":                         "PIPE@B PIPE@A",
		"p-1":                          "UNIT@A/u1",
		"FP-2":                         "PUMP@A/u2/u3",
		"SHIP/u2/Fire pump":            "PUMP@A/u2/u3",
		"P-1 > pump":                   "PUMP@A/u1/u3",
		"part:UNIT":                    "UNIT@A",
		"occ:010000000000000000000000": "UNIT@A/u1",
	} {
		items, err := r.Resolve(typed)
		testkit.Check(t, err)
		testkit.Equal(t, describe(items), want)
	}
}

func TestWhatNamesNoOneItemIsAnError(t *testing.T) {
	r := ship()
	for typed, want := range map[string]string{
		"":               "names no item",
		"PUMPP":          `the nearest is "PUMP"`,
		"FP-3":           `the nearest is "FP-2"`,
		"BOAT/P-1":       `starts at "BOAT"`,
		"SHIP/P-1/PUMQ":  `SHIP/P-1 has no component "PUMQ"; the nearest is "PUMP"`,
		"SHIP/UNIT/PUMP": "fits 2 components. Use tags or usage ids, as in SHIP/P-1/u3",
		"occ:02":         "no part or tag",
	} {
		_, err := r.Resolve(typed)
		testkit.Contains(t, fmt.Sprint(err), want)
	}
}
