package graph

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
)

const explainPrefix = "EXPLAIN\n"

var allowedProcedures = []string{
	"db.labels", "db.relationshipTypes", "db.propertyKeys",
	"db.schema.visualization", "db.schema.nodeTypeProperties", "db.schema.relTypeProperties",
}

// commandOperators begin the names of the operators of administration commands.
var commandOperators = []string{"Show", "Terminate", "Administration", "Transaction"}

// vet judges a statement by its plan. Read mode alone would let through LOAD CSV, TERMINATE TRANSACTIONS and more.
func vet(ctx context.Context, tx neo4j.ExplicitTransaction, text string, params cypher.Params) error {
	result, err := tx.Run(ctx, explainPrefix+text, params)
	var summary neo4j.ResultSummary
	if err == nil {
		summary, err = result.Consume(ctx)
	}
	server := serverError(err)
	if server != nil {
		server.Msg = withoutPrefix(server.Msg)
	}
	if err != nil {
		return err
	}
	if summary.StatementType() != neo4j.StatementTypeReadOnly || summary.Plan() == nil {
		return mark(ErrRefused, "the query is refused: it writes, or is a schema or administration command, and only reading is allowed")
	}
	return vetPlan(summary.Plan())
}

func vetPlan(plan neo4j.Plan) error {
	operator, _, _ := strings.Cut(plan.Operator(), "@")
	details, _ := plan.Arguments()["Details"].(string)
	procedure, _, _ := strings.Cut(details, "(")
	switch {
	case operator == "LoadCSV":
		return mark(ErrRefused, "the query is refused: LOAD CSV is not allowed")
	case operator == "ProcedureCall" && !slices.Contains(allowedProcedures, procedure):
		return mark(ErrRefused, "the query is refused: the procedure %s is not among those allowed (%s)",
			procedure, strings.Join(allowedProcedures, ", "))
	case slices.ContainsFunc(commandOperators, func(start string) bool { return strings.HasPrefix(operator, start) }):
		return mark(ErrRefused, "the query is refused: %s is an administration command", operator)
	case strings.Contains(details, "apoc.cypher."):
		return mark(ErrRefused, "the query is refused: apoc.cypher runs statements that cannot be checked")
	}
	for _, child := range plan.Children() {
		if err := vetPlan(child); err != nil {
			return err
		}
	}
	return nil
}

// withoutPrefix moves an error's position back to the text as it was typed.
func withoutPrefix(message string) string {
	position := regexp.MustCompile(`\(line (\d+), column (\d+) \(offset: (\d+)\)\)`)
	return position.ReplaceAllStringFunc(message, func(found string) string {
		parts := position.FindStringSubmatch(found)
		line, _ := strconv.Atoi(parts[1])
		offset, _ := strconv.Atoi(parts[3])
		return fmt.Sprintf("(line %d, column %s (offset: %d))", max(1, line-1), parts[2], max(0, offset-len(explainPrefix)))
	})
}
