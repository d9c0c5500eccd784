package graph

import (
	"context"
	"maps"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
)

func (r *Revision) bind(name string, params cypher.Params) (cypher.Query, cypher.Params, error) {
	q, found := cypher.Named(name)
	if !found {
		return q, nil, mark(ErrNotFound, "there is no saved query %q", name)
	}
	bound, err := q.Bind(params)
	if err != nil {
		return q, nil, mark(ErrRefused, "%v", err)
	}
	bound["rev"] = r.ID
	return q, bound, nil
}

// Ask runs a query of package cypher. Columns fill the fields of T that have their names as JSON names.
func Ask[T any](ctx context.Context, r *Revision, name string, params cypher.Params) ([]T, error) {
	q, bound, err := r.bind(name, params)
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
	q, bound, err := r.bind(name, params)
	if err != nil {
		return page, err
	}
	paged := maps.Clone(bound)
	paged["skip"], paged["limit"] = skip, limit
	text := q.Text
	if !strings.Contains(text, "$skip") {
		text += "\nSKIP $skip LIMIT $limit"
	}
	if page.Rows, err = read[T](ctx, r.store, text, paged); err != nil {
		return page, err
	}
	if page.Total = skip + len(page.Rows); len(page.Rows) < limit && (len(page.Rows) > 0 || skip == 0) {
		return page, nil
	}
	text = "CALL () {\n" + q.Text + "\n}\nRETURN count(*) AS total"
	if counter, found := cypher.Named("pages/" + strings.TrimPrefix(name, "pages/") + ".total"); found {
		text = counter.Text
	}
	totals, err := read[counted](ctx, r.store, text, bound)
	if page.Total = 0; len(totals) > 0 {
		page.Total = totals[0].Total
	}
	return page, err
}
