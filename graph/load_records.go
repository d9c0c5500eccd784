package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/model"
)

type recordRow struct {
	Own          model.Identity `json:"own"`
	Kind         string         `json:"kind"`
	From         string         `json:"from"`
	To           string         `json:"to"`
	Stage        string         `json:"stage"`
	RelationType string         `json:"relation_type"`
	ViewKey      string         `json:"view_key"`
	Breakdowns   []string       `json:"breakdowns"`
}

// loadRecords reads the views first, since contexts name them. The first release stored only the usages.
func (l *loader) loadRecords(ctx context.Context) error {
	rows, err := loadRows[recordRow](ctx, l, `
		MATCH (d:ProductDefinition {rev: $rev}) WHERE NOT d:Part
		MATCH (d)<-[role:VIEW_OF|BREAKDOWN|PARENT]-(record)
		RETURN record AS own, d.key AS from, head([(record)-[:TARGET|CHILD]->(other) | other.key]) AS to,
			CASE WHEN 'BreakdownOf' IN labels(record) THEN 'OF' ELSE type(role) END AS kind,
			record.stage AS stage, record.relation_type AS relation_type, record.view_key AS view_key, record.breakdowns AS breakdowns
		ORDER BY kind DESC, record.rank, record.key`)
	if err != nil {
		return err
	}
	views := map[string]*model.View{}
	for _, row := range rows {
		from, to := l.definitions[row.From], l.definitions[row.To]
		switch row.Kind {
		case "VIEW_OF":
			views[row.Own.Key] = &model.View{Identity: row.Own, Stage: row.Stage, In: l.breakdownsWithKeys(row.Breakdowns)}
			from.Views = append(from.Views, views[row.Own.Key])
		case "PARENT":
			usage := &model.ElementUsage{Identity: row.Own, Parent: from, Child: to, RelationType: row.RelationType}
			l.ElementUsages = append(l.ElementUsages, usage)
		case "OF":
			l.Divisions = append(l.Divisions, &model.BreakdownRecord{Identity: row.Own, Breakdown: from, Target: to})
		default:
			l.Contexts = append(l.Contexts, &model.BreakdownRecord{Identity: row.Own, Breakdown: from, Target: to, View: views[row.ViewKey]})
		}
	}
	return nil
}
