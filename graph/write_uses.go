package graph

import (
	"context"
	"fmt"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/model"
)

var useColumns = columns{"id", "name", "use", "quantity", "step_id", "tag", "unit", "file", "mass_kg", "density_kg_m3"}

// A row is: properties, assembly and component.
var useStatement = findNodes + `
	WITH row[0] AS p, nodes[row[1]] AS assembly, nodes[row[2]] AS component
	CREATE (assembly)-[u:USES ` + useColumns.literal("p") + `]->(component)
	RETURN count(u)`

// placedUse is a usage with its position in its assembly.
type placedUse struct {
	assembly *model.Definition
	position int
}

func (w *writer) writeUses(ctx context.Context) error {
	err := w.send(ctx, func(yield func(batch) bool) {
		var uses []placedUse
		for _, d := range w.Definitions {
			for position := range d.Uses {
				uses = append(uses, placedUse{d, position})
				if len(uses) < 2*batchRows {
					continue
				}
				if !yield(w.useBatch(uses)) {
					return
				}
				uses = uses[:0]
			}
		}
		if len(uses) > 0 {
			yield(w.useBatch(uses))
		}
	})
	if err != nil {
		return fmt.Errorf("writing usages: %w", err)
	}
	return nil
}

func (w *writer) useBatch(uses []placedUse) batch {
	table := newIDTable()
	p := props{}
	rows := make([]any, len(uses))
	for n, use := range uses {
		u := use.assembly.Uses[use.position]
		p["id"] = u.ID
		p["name"] = u.Name
		p["use"] = use.position
		if u.Unit != model.AsRequired {
			p["quantity"] = u.Quantity
		}
		putIf(p, "unit", u.Unit)
		putIf(p, "tag", u.Tag)
		putIf(p, "step_id", u.Source.StepID)
		if u.Source.File != use.assembly.File {
			putIf(p, "file", u.Source.File)
		}
		putIf(p, "mass_kg", u.MassKg)
		putIf(p, "density_kg_m3", u.DensityKgM3)
		values, err := useColumns.values(p)
		if err != nil {
			return batch{unmade: err}
		}
		rows[n] = []any{values, table.number(w.ids[use.assembly.Key]), table.number(w.ids[u.Child.Key])}
	}
	return batch{text: useStatement, params: cypher.Params{"rows": rows, "ids": table.ids}, rows: len(rows)}
}
