package graph

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
)

// QueryLimits bound what a person's query may cost.
type QueryLimits struct {
	Time  time.Duration
	Rows  int
	Bytes int
}

// Result is the answer to a person's query. Values are those of JSON. A node is its properties and
// _labels, an edge its properties and _type, and a path a list of these.
type Result struct {
	Columns []string `json:"columns"`
	Rows    [][]any  `json:"rows"`
	// Cut says at which limit the result ends early; it is empty for a whole one.
	Cut string `json:"cut"`
	// Why says why there are no rows, for the saved queries that can tell.
	Why string `json:"why"`
	// Choice names the breakdown that was taken where none was given, if another would answer otherwise.
	Choice string `json:"choice"`
}

// Query runs a saved query by name, or Cypher that does nothing but read.
func (r *Revision) Query(ctx context.Context, text string, params cypher.Params, limits QueryLimits) (Result, error) {
	result, _, err := r.QueryElements(ctx, text, params, limits)
	return result, err
}

// QueryEach is Query, but hands over the rows as they come and leaves them out of the result. They count only if it succeeds.
func (r *Revision) QueryEach(
	ctx context.Context, text string, params cypher.Params, limits QueryLimits, take func(columns []string, row []any) error,
) (Result, error) {
	return r.queryEach(ctx, text, params, limits, taker{take: take})
}

func (r *Revision) queryEach(ctx context.Context, text string, params cypher.Params, limits QueryLimits, to taker) (Result, error) {
	typed := text
	text, bound, saved, err := r.prepare(ctx, text, params)
	if err != nil {
		return Result{}, err
	}
	// The server's own limit ends the work; this one is for a server that does not answer.
	patient, cancel := context.WithTimeout(ctx, limits.Time+5*time.Second)
	defer cancel()
	session := r.store.session(ctx, neo4j.AccessModeRead)
	defer session.Close(patient)
	var result Result
	// An explicit transaction is never retried, never committed, and admits no CALL IN TRANSACTIONS.
	tx, err := session.BeginTransaction(patient, neo4j.WithTxTimeout(limits.Time))
	if err == nil && !saved {
		err = vet(patient, tx, text, bound)
	}
	count := 0
	if err == nil {
		result, count, err = handOver(patient, tx, text, bound, limits, to)
	}
	if err == nil && saved && count == 0 {
		result.Why, err = remark(patient, tx, "pages/"+savedName(typed)+".why", bound, limits)
	}
	if err == nil && saved && choosesBreakdown(savedName(typed), bound) {
		result.Choice, err = remark(patient, tx, "pages/breakdown-choice", zonesAsked(bound), limits)
	}
	if err == nil && saved && takesFirstBreakdown(savedName(typed), bound) {
		result.Choice, err = remark(patient, tx, "pages/first-breakdown", bound, limits)
	}
	if err == nil {
		return result, r.Verify(ctx)
	}
	server := serverError(err)
	gaveUp := ctx.Err() == nil && patient.Err() != nil
	if gaveUp || server != nil && strings.Contains(server.Code, "TransactionTimedOut") {
		return Result{}, mark(ErrRefused, "the query took longer than the limit of %s", limits.Time)
	}
	err = r.store.explain(ctx, err)
	if server != nil && !errors.Is(err, ErrUnreachable) {
		return Result{}, mark(ErrRefused, "%s: %s", server.Title(), server.Msg)
	}
	return Result{}, err
}

// prepare tells a saved query's name from typed Cypher, and binds the parameters.
func (r *Revision) prepare(ctx context.Context, text string, params cypher.Params) (_ string, bound cypher.Params, saved bool, err error) {
	name := strings.TrimSpace(text)
	if name == "" || strings.ContainsAny(name, " \t\r\n(/") {
		bound, err = r.bindTyped(ctx, text, params)
		return text, bound, false, err
	}
	q, bound, err := r.bind(ctx, savedName(name), params)
	return q.Text, bound, true, err
}

func savedName(typed string) string {
	return strings.ReplaceAll(strings.TrimSuffix(strings.TrimSpace(typed), ".cypher"), "_", "-")
}

// choosesBreakdown is true if a saved query was given zones, and takes the first breakdown that has each.
func choosesBreakdown(name string, bound cypher.Params) bool {
	namesZones := bound["zone"] != nil || bound["zones"] != nil
	return namesZones && bound["breakdown"] == nil && !slices.Contains(eachBreakdown, name)
}

// takesFirstBreakdown is true if a saved query answers for one breakdown, and was not told which.
func takesFirstBreakdown(name string, bound cypher.Params) bool {
	ofOne := slices.Contains([]string{"items-across-zones", "joints-across-zones", "separation"}, name)
	return ofOne && bound["breakdown"] == nil && bound["version"] == nil
}

func zonesAsked(bound cypher.Params) cypher.Params {
	zones := bound["zones"]
	if zones == nil {
		zones = []any{bound["zone"]}
	}
	return cypher.Params{"rev": bound["rev"], "zones": zones, "version": bound["version"]}
}

// remark asks a query for a sentence about the answer of a saved one, if there is such a query.
func remark(ctx context.Context, tx neo4j.ExplicitTransaction, name string, params cypher.Params, limits QueryLimits) (string, error) {
	q, found := cypher.Named(name)
	if !found {
		return "", nil
	}
	sentence := ""
	limits.Rows = 1
	_, _, err := handOver(ctx, tx, q.Text, params, limits, taker{take: func(_ []string, row []any) error {
		sentence = fmt.Sprint(row[0])
		return nil
	}})
	return sentence, err
}

// handOver counts the rows that it hands over.
func handOver(
	ctx context.Context, tx neo4j.ExplicitTransaction, text string, params cypher.Params, limits QueryLimits, to taker,
) (result Result, count int, err error) {
	records, err := tx.Run(ctx, text, params)
	if err == nil {
		result.Columns, err = records.Keys()
	}
	if err != nil {
		return result, 0, err
	}
	for size := 0; records.Next(ctx); count++ {
		if to.elements != nil && count < limits.Rows {
			noteElements(records.Record().Values, to.rev, to.elements)
		}
		row, _ := plain(records.Record().Values, &size).([]any)
		switch {
		case count == limits.Rows:
			result.Cut = fmt.Sprintf("cut at the limit of %d rows", limits.Rows)
			return result, count, nil
		case size > limits.Bytes:
			result.Cut = fmt.Sprintf("cut after %d rows, at the limit of %d bytes", count, limits.Bytes)
			return result, count, nil
		}
		if err := to.take(result.Columns, row); err != nil {
			return result, count, err
		}
	}
	return result, count, records.Err()
}

// plain turns a value of the driver into one of JSON, and adds up its size.
func plain(value any, size *int) any {
	*size += 8
	switch v := value.(type) {
	case nil, bool, int64:
		return v
	case string:
		*size += len(v)
		return v
	case float64:
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return fmt.Sprint(v)
		}
		return v
	case []byte:
		return plain(base64.StdEncoding.EncodeToString(v), size)
	case time.Time:
		return v.Format(time.RFC3339Nano)
	case []any:
		for i := range v {
			v[i] = plain(v[i], size)
		}
		return v
	case props:
		converted := make(props, len(v))
		for name, member := range v {
			*size += len(name)
			converted[name] = plain(member, size)
		}
		return converted
	case neo4j.Node:
		node, _ := plain(v.Props, size).(props)
		node["_labels"] = v.Labels
		return node
	case neo4j.Relationship:
		edge, _ := plain(v.Props, size).(props)
		edge["_type"] = v.Type
		return edge
	case neo4j.Path:
		steps := []any{v.Nodes[0]}
		for i, edge := range v.Relationships {
			steps = append(steps, edge, v.Nodes[i+1])
		}
		return plain(steps, size)
	}
	return fmt.Sprint(value)
}

// Node is what names a node in a Result.
type Node struct{ Rev, Key, ID, Name, Tag, UsageName string }

// AsNode reads a value of a Result as a node.
func AsNode(value any) (node Node, isNode bool) {
	p, _ := value.(props)
	text := func(name string) string {
		s, _ := p[name].(string)
		return s
	}
	return Node{text("rev"), text("key"), text("id"), text("name"), text("tag"), text("usage_name")}, p["_labels"] != nil
}
