package graph

import (
	"context"
	"maps"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
)

// Ask runs a query of package cypher, once the names in its parameters have been resolved.
// Columns fill the fields of T that have their names as JSON names.
func Ask[T any](ctx context.Context, r *Revision, name string, params cypher.Params) ([]T, error) {
	q, bound, err := r.bind(ctx, name, params)
	if err != nil {
		return nil, err
	}
	return read[T](ctx, r.store, q.Text, bound)
}

// Page is a stretch of an answer.
type Page[T any] struct {
	Rows  []T `json:"rows"`
	Skip  int `json:"skip"`
	Total int `json:"total"`
}

// AskPage has the database give one page of an answer, and count all of it.
func AskPage[T any](ctx context.Context, r *Revision, name string, params cypher.Params, skip, limit int) (Page[T], error) {
	page := Page[T]{Skip: skip}
	q, bound, err := r.bind(ctx, name, params)
	if err != nil {
		return page, err
	}
	paged := maps.Clone(bound)
	paged["skip"], paged["limit"] = skip, limit
	text := q.Text
	if !strings.Contains(text, "$skip") {
		text += "\nSKIP $skip LIMIT $limit"
	}
	page.Rows, err = read[T](ctx, r.store, text, paged)
	if err != nil {
		return page, err
	}
	isLast := len(page.Rows) < limit && (len(page.Rows) > 0 || skip == 0)
	if isLast {
		page.Total = skip + len(page.Rows)
		return page, nil
	}
	page.Total, err = r.count(ctx, q, bound)
	return page, err
}

// count uses the query's own count, if it has one, since that need not find each row.
func (r *Revision) count(ctx context.Context, q cypher.Query, bound cypher.Params) (int, error) {
	text := "CALL () {\n" + q.Text + "\n}\nRETURN count(*) AS total"
	if counter, found := cypher.Named("pages/" + strings.TrimPrefix(q.Name, "pages/") + ".total"); found {
		text = counter.Text
	}
	totals, err := read[counted](ctx, r.store, text, bound)
	if len(totals) == 0 {
		return 0, err
	}
	return totals[0].Total, err
}
