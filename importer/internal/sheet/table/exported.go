package table

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/internal/exported"
)

// exportedItemRoles leaves no role to the columns that only describe an item or tell how to read the row.
var exportedItemRoles = map[string]Role{
	exported.Item: Item, exported.Zone: Zone, exported.System: System, exported.MassEach: Property,
	exported.ZoneName: Ignore, exported.Breakdowns: Ignore, exported.Basis: Ignore, exported.Part: Ignore, exported.PartName: Ignore,
	exported.Tag: Ignore, exported.Assembly: Ignore, exported.Leaf: Ignore, exported.Quantity: Ignore, exported.QuantityUnit: Ignore,
	exported.Path: Ignore, exported.Origin: Ignore, exported.FoundZone: Ignore, exported.FoundSystem: Ignore, exported.FoundMass: Ignore,
}

var exportedWeightRoles = map[string]Role{
	exported.NewTag: Item, exported.NewPart: Item, exported.Assembly: Ignore, "name": Name, exported.Quantity: Quantity,
	"x [mm]": Point[0], "y [mm]": Point[1], "z [mm]": Point[2],
}

// Headed gives the first column with just that header, or nil.
func (t *Table) Headed(header string) *Column {
	i := slices.IndexFunc(t.Columns, func(c *Column) bool { return c.Header == header })
	if i < 0 {
		return nil
	}
	return t.Columns[i]
}

// takeAsExported gives the columns of our own exports their roles, unless a person has. Those that were added are judged as usual.
func (t *Table) takeAsExported() {
	var roles map[string]Role
	switch {
	case t.Headed(exported.NewTag) != nil && t.Headed(exported.NewPart) != nil:
		roles = exportedWeightRoles
		if t.chosenKind == "" {
			t.chosenKind = Weights
		}
	case t.listsKeys():
		roles = exportedItemRoles
	default:
		return
	}
	t.Exported = true
	for header, role := range roles {
		isTaken := !role.repeats() && slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Chosen && c.choice == role })
		if c := t.Headed(header); c != nil && !c.Chosen && !isTaken {
			c.fix(role)
		}
	}
}

func (t *Table) listsKeys() bool {
	item := t.Headed(exported.Item)
	isDescribed := t.Headed(exported.Basis) != nil || t.Headed(exported.Tag) != nil || t.Headed(exported.Part) != nil
	return item != nil && isDescribed && slices.ContainsFunc(item.values, isKey)
}

func isKey(cell grid.Cell) bool { return strings.HasPrefix(cell.Text, "occ:") }

// fix settles a role as firmly as a person's choice does.
func (c *Column) fix(role Role) {
	c.Chosen = true
	c.Fixed = true
	c.choice = role
}

// propertyColumn reads a header such as "property: deck". Only square brackets at its end hold a unit.
func propertyColumn(cell grid.Cell) (c *Column, isOne bool) {
	title, isOne := strings.CutPrefix(cell.Text, exported.PropertyPrefix)
	if !isOne {
		return nil, false
	}
	c = &Column{Index: cell.Column, Header: cell.Text, Role: Property}
	if open := strings.LastIndex(title, " ["); open > 0 && strings.HasSuffix(title, "]") {
		c.Unit = title[open+2 : len(title)-1]
		title = title[:open]
	}
	c.Title = strings.TrimSpace(title)
	c.fix(Property)
	return c, true
}
