// Package quick answers, from a revision's pack, the questions that look at every item in their scope. Each function gives what
// the query of package cypher that it names would give, row for row, and a test in package graph holds it to that.
// What properties add to a list, Cypher cannot say, since it knows no units.
package quick

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
)

// Place is an element in one version of a breakdown, by their keys. The breakdown's own key stands for all its elements.
type Place struct{ Breakdown, Element string }

// Question has the parameters of any of the queries, with their names resolved.
type Question struct {
	// Places has that of the zone or the breakdown, or those of the lost zones.
	Places   []Place
	Subzones bool

	Filter, Basis, System, Part string
	// FromMM and ToMM are NaN unless they are given.
	FromMM, ToMM, Margin float64
	Unzoned, Assemblies  bool

	Sort       string
	Descending bool
	Refinement
}

// IsPlain is true if no filter is set, so that totals which were stored at import answer too.
func (q Question) IsPlain() bool {
	return q.Subzones && q.Filter+q.Basis+q.System+q.Part == "" && math.IsNaN(q.FromMM) && math.IsNaN(q.ToMM) && len(q.Where) == 0
}

// Rows is an answer whose rows are made only when they are asked for.
type Rows[T any] struct {
	Len int
	At  func(int) T

	bytes int
}

// Bytes is about how much memory it holds besides the pack.
func (r Rows[T]) Bytes() int { return r.bytes }

// Listed is for rows that are few.
func Listed[T any](rows []T) Rows[T] {
	const rowBytes = 200
	return Rows[T]{Len: len(rows), At: func(i int) T { return rows[i] }, bytes: rowBytes * len(rows)}
}

// Then gives these rows and then others.
func (r Rows[T]) Then(others Rows[T]) Rows[T] {
	at := func(i int) T {
		if i < r.Len {
			return r.At(i)
		}
		return others.At(i - r.Len)
	}
	return Rows[T]{Len: r.Len + others.Len, At: at, bytes: r.bytes + others.bytes}
}

// Answerer is the form of each function that answers. An error says what is wrong with the question.
type Answerer[T any] func(*pack.Items, Question) (Rows[T], error)

// keep uses the list up. What it gives holds no more room than it needs, since it may be kept for long.
func keep(rows []int32, passes test) []int32 {
	kept := slices.DeleteFunc(rows, func(row int32) bool { return !passes(row) })
	if len(kept) == len(rows) {
		return kept
	}
	return slices.Concat(kept)
}

// rowsWhere lists, in order, those of the whole pack that pass.
func rowsWhere(p *pack.Items, passes func(row int32) bool) (rows []int32) {
	for row := range p.Len() {
		if passes(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

// boxOf is empty, not nil, for a row that has none, as a query's is.
func boxOf(p *pack.Items, row int32) []float64 {
	if box := p.Box(row); box.Known {
		return box.Numbers()
	}
	return []float64{}
}
