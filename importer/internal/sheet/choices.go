package sheet

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

// ParseChoice reads SHEET:ROLE [UNIT]=HEADER, in which the sheet and the unit are optional.
func ParseChoice(text string) (model.ColumnChoice, error) { return table.ParseChoice(text) }

// Roles lists the roles that a column may have in a kind of table, or in any if the kind is not one that is read.
func Roles(kind string) (names []string) {
	roles := table.AllRoles()
	if slices.Contains([]table.Kind{table.Zones, table.Items, table.Weights, table.Frames}, table.Kind(kind)) {
		roles = table.RolesOf(table.Kind(kind))
	}
	for _, role := range roles {
		names = append(names, string(role))
	}
	return names
}

// Choose sets the choices: those kept from an earlier import, as far as those given now do not overrule them.
func (b *Books) Choose(kept, given []model.ColumnChoice) {
	b.given = given
	b.choices = slices.Clone(kept)
	for _, newer := range given {
		// Saying the same again must leave the order, and so the digest, as it is.
		same := slices.Index(b.choices, newer)
		isRival := func(later model.ColumnChoice) bool {
			return table.Overrules(later, newer) || table.Overrules(newer, later) || later.Role == newer.Role && !slices.Contains(given, later)
		}
		if same >= 0 && !slices.ContainsFunc(b.choices[same+1:], isRival) {
			continue
		}
		b.choices = slices.DeleteFunc(b.choices, func(older model.ColumnChoice) bool { return table.Overrules(newer, older) })
		b.choices = append(b.choices, newer)
	}
}

// Choices lists those in force.
func (b *Books) Choices() []model.ColumnChoice { return b.choices }

func (b *Books) reportUnapplied(choices table.Choices, findings *model.Findings) {
	for _, choice := range choices {
		switch {
		case choice.Applied:
		case slices.Contains(b.given, choice.ColumnChoice):
			findings.Add(model.Warning, "table.column", model.Source{}, "--column %q fits no sheet and header, so it does nothing.", choice)
		default:
			findings.Add(model.Note, "table.column", model.Source{},
				"The model keeps --column %q, which fits nothing in this input. --forget-columns clears what it keeps.", choice)
		}
	}
}
