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
	a, err := pose[T](ctx, r, name, params)
	if err != nil {
		return nil, err
	}
	skip, limit := a.stretch()
	rows, isQuick, err := a.quickly(ctx, skip+limit)
	if err != nil || isQuick {
		return stretchOf(rows, skip, limit), err
	}
	return recall[T](ctx, r.store, a.query.Text, a.bound)
}

// Page is a stretch of an answer.
type Page[T any] struct {
	Rows  []T `json:"rows"`
	Skip  int `json:"skip"`
	Total int `json:"total"`
}

// AskPage gives one page of an answer, and counts all of it.
func AskPage[T any](ctx context.Context, r *Revision, name string, params cypher.Params, skip, limit int) (Page[T], error) {
	page := Page[T]{Skip: skip}
	a, err := pose[T](ctx, r, name, params)
	if err != nil {
		return page, err
	}
	rows, isQuick, err := a.quickly(ctx, skip+limit)
	if err != nil || isQuick {
		return Page[T]{Rows: stretchOf(rows, skip, limit), Skip: skip, Total: rows.Len}, err
	}
	paged := maps.Clone(a.bound)
	paged["skip"], paged["limit"] = skip, limit
	text := a.query.Text
	if !strings.Contains(text, "$skip") {
		text += "\nSKIP $skip LIMIT $limit"
	}
	page.Rows, err = recall[T](ctx, r.store, text, paged)
	if err != nil {
		return page, err
	}
	isLast := len(page.Rows) < limit && (len(page.Rows) > 0 || skip == 0)
	if isLast {
		page.Total = skip + len(page.Rows)
		return page, nil
	}
	page.Total, err = r.count(ctx, a.query, a.bound)
	return page, err
}

// count uses the query's own count, if it has one, since that need not find each row.
func (r *Revision) count(ctx context.Context, q cypher.Query, bound cypher.Params) (int, error) {
	text := "CALL () {\n" + q.Text + "\n}\nRETURN count(*) AS total"
	if counter, found := cypher.Named("pages/" + strings.TrimPrefix(q.Name, "pages/") + ".total"); found {
		text = counter.Text
	}
	totals, err := recall[counted](ctx, r.store, text, bound)
	if len(totals) == 0 {
		return 0, err
	}
	return totals[0].Total, err
}
