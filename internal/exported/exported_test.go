package exported

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestAPathsStepIsTheFirstNameThatNoSiblingShares(t *testing.T) {
	part := func(id string) *model.Definition { return &model.Definition{Identity: model.Identity{ID: id}} }
	ship, pump, fan := part("SHIP"), part("PUMP"), part("FAN")
	m := &model.Model{Occurrences: []model.Occurrence{{Part: ship, Parent: model.NoParent}}}
	use := func(id, tag string, child *model.Definition) {
		usage := &model.Usage{ID: id, Tag: tag, Child: child}
		ship.Uses = append(ship.Uses, usage)
		m.Occurrences = append(m.Occurrences, model.Occurrence{Part: child, Usage: usage, End: int32(len(m.Occurrences)) + 1})
		m.Occurrences[0].End = int32(len(m.Occurrences))
	}
	use("u1", "P-1", pump)
	use("u2", "", fan)
	use("u3", "", pump)
	use("same", "SPARE", pump)
	use("same", "SPARE", pump)
	testkit.Equal(t, Paths(m), []string{"SHIP", "SHIP/P-1", "SHIP/FAN", "SHIP/u3", "SHIP/PUMP #4", "SHIP/PUMP #5"})
}
