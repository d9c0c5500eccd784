package graph

import (
	"cmp"
	"context"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

type statementRow struct {
	Own     model.Identity `json:"own"`
	Type    string         `json:"type"`
	Element string         `json:"element"`
	Item    string         `json:"item"`
	Steps   int32          `json:"steps"`
	OnlyIn  []string       `json:"only_in"`
}

// statementsQuery does not sort them, since Neo4j would then hold them all.
const statementsQuery = `
	MATCH (element:ProductDefinition {rev: $rev}) WHERE NOT element:Part
	CALL (element) {
		MATCH (element)<-[s:IN_ZONE]-(item) RETURN s, item.key AS item
		UNION ALL
		MATCH (element)-[s:REALIZED_BY|RELATED_TO]->(item)
		RETURN s, CASE WHEN s.steps IS NULL THEN item.key ELSE s.occurrence END AS item
	}
	WITH * WHERE item IS NOT NULL
	RETURN properties(s) AS own, type(s) AS type, element.key AS element, item, s.steps AS steps, s.only_in AS only_in`

var claimOfEdge = map[string]tree.Claim{"IN_ZONE": tree.IsInZone, "REALIZED_BY": tree.Realizes, "RELATED_TO": tree.IsRelated}

// keepStatements gives a tree those of its revision.
func (l *loader) keepStatements(ctx context.Context, t *tree.Packed) error {
	err := t.KeepStatements(func(take func(tree.Statement) error) error {
		return readEach(ctx, l.revision.store, statementsQuery, l.params, func(row statementRow) error {
			statement, isWhole := l.statement(t, row)
			if !isWhole {
				return tree.ErrDamaged
			}
			return take(statement)
		})
	})
	return cmp.Or(l.revision.Verify(ctx), err)
}

func (l *loader) statement(t tree.Tree, row statementRow) (s tree.Statement, isWhole bool) {
	s = tree.Statement{
		Identity: row.Own, Claim: claimOfEdge[row.Type], Element: l.definitions[row.Element], Part: l.definitions[row.Item],
		Steps: row.Steps, OnlyIn: l.breakdownsWithKeys(row.OnlyIn),
	}
	if row.Steps > 0 {
		if l.index == nil {
			l.index = tree.NewIndex(t)
		}
		occurrence, found := l.find(row.Item)
		if !found {
			return s, false
		}
		s.Part = t.Part(occurrence)
		s.Occurrence = occurrence
	}
	return s, s.Element != nil && s.Part != nil
}
