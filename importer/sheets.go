package importer

import (
	"cmp"
	"context"
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/sheet"
	"github.com/zonegraph/zonegraph/model"
)

// ParseColumn reads a choice as --column takes it: SHEET:ROLE [UNIT]=HEADER, where the sheet and the unit are optional.
func ParseColumn(text string) (model.ColumnChoice, error) { return sheet.ParseChoice(text) }

// ColumnRoles lists the roles that a column may have in a kind of table. For a table that is not used, it lists all.
func ColumnRoles(kind string) []string { return sheet.Roles(kind) }

// Choose names the roles of columns. Kept are the choices of an earlier import, and those given now overrule them.
// Call it before Digest and Model; a further call replaces the last.
func (in *Input) Choose(kept, given []model.ColumnChoice) {
	if in.opened != nil {
		in.opened.tables.Choose(kept, given)
		// A choice may make a column that of the shapes.
		in.opened.failed = cmp.Or(in.opened.failed, in.opened.openMeshes())
	}
}

// Sheets says how Model will read each table, also those that it will leave out or refuse. It builds no model, and may be called
// again after Choose. Columns are judged by the model's tags too, so it reads the other files; NoGeometry makes that quick.
func (in *Input) Sheets(ctx context.Context) ([]model.SheetReading, error) {
	o := in.opened
	if o == nil {
		return nil, errReadAlready
	}
	if !o.draft.TablesToCome {
		return nil, nil
	}
	if err := o.readRests(ctx); err != nil {
		return nil, err
	}
	return o.tables.Readings(o.draft), nil
}

func settingsOf(choices []model.ColumnChoice) string {
	if len(choices) == 0 {
		return ""
	}
	return fmt.Sprintf(" %q", choices)
}
