package draft

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestPropertiesGoToWhatAnItemNames(t *testing.T) {
	d := New()
	part := d.Define(model.RolePart, model.Identity{ID: "PUMP"}, "A", nil)
	outer, inner := &model.Usage{}, &model.Usage{Child: part}
	d.Attach(model.Item{Definition: part}, []model.Property{{Name: "of the part"}})
	d.Attach(model.Item{Definition: part, Path: []*model.Usage{inner}}, []model.Property{{Name: "of the usage"}})
	d.Attach(model.Item{Definition: part, Path: []*model.Usage{outer, inner}}, []model.Property{{Name: "of the path"}})
	testkit.Equal(t, part.Properties, []model.Property{{Name: "of the part"}})
	testkit.Equal(t, inner.Properties, []model.Property{{Name: "of the usage"}})
	testkit.Equal(t, d.PathFacts[0].Properties, []model.Property{{Name: "of the path"}})
}

func TestASecondVersionSharesItsProduct(t *testing.T) {
	d := New()
	first := d.Define(model.RoleZone, model.Identity{ID: "ER"}, "9", nil)
	second := d.Define(model.RoleZone, model.Identity{ID: "ER"}, "10", first.Version.Product)
	testkit.Equal(t, []int{len(d.Products), len(d.Versions), len(d.Definitions)}, []int{1, 2, 2})
	testkit.Equal(t, CompareDefinitions(first, second) < 0, true)
	testkit.Equal(t, second.Name, "ER")
}
