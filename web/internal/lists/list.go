// Package lists describes each kind of table once. From that come the table on a page, its downloads and its API route.
package lists

import (
	"encoding/json"
	"io"
	"maps"
	"net/url"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// List is one kind of table.
type List[T any] struct {
	// name is the last part of its routes.
	name, title, empty string
	// query names its Cypher, whose declared parameters are taken from the URL; subject is the one that "key" gives.
	query, subject string
	// fetch stands in for a query, and params then documents it.
	fetch func(s *scope.Scope, args url.Values) ([]T, error)
	// stretch is fetch for rows that are too many to hold. It hands over some, and counts all.
	stretch func(s *scope.Scope, args url.Values, skip, limit int, take func(T) error) (total int, err error)
	params  []cypher.Param
	global  bool
	columns []column[T]
	// properties says whether those of items can be its columns, filters and order.
	properties propertyUse
	// isInForm is set for a table within a form, which can hold no other.
	isInForm bool
	// overrides outrank the URL's parameters.
	overrides url.Values
}

// Any is a list of any kind of row.
type Any interface {
	Name() string
	Position() string
	Endpoint() route.Endpoint
	Table(s *scope.Scope) (ui.Table, error)
	Sheet(s *scope.Scope) tabular.Stream
	WriteJSON(s *scope.Scope, out io.Writer) error
	JSON(s *scope.Scope, skip, limit int) (json.RawMessage, error)
}

// All gives those that have routes.
func All() []Any {
	return []Any{
		Models, Revisions, Breakdowns, Files, Findings, Hits, Inputs, Changes, ZoneChanges, History,
		ZoneItems, ZoneParts, ZoneSystems, ZoneBill, Subzones, AdjoiningZones, ZonePlaces, Links, Records, UnzonedItems, SetApart,
		Components, ItemChildren, AssemblyBill, WhereUsed, PartOccurrences, PartZones, ItemZones, Properties, PartMates, ItemJoints, Aspects,
		CrossingItems, CrossingJoints, BetweenFrames, Losses, LossSummary, Separation,
		Maths, MathsValues, Samples,
		ZoneWeights, SystemWeights, WeightCurve,
		Edits, Contradictions, FoundItems,
	}
}

// Name is the last part of the list's routes, and the id of its table.
func (l *List[T]) Name() string { return l.name }

// With gives the list with a parameter fixed, whatever the URL says.
func (l *List[T]) With(name, value string) *List[T] {
	fixed := *l
	fixed.overrides = url.Values{}
	maps.Copy(fixed.overrides, l.overrides)
	fixed.overrides.Set(name, value)
	return &fixed
}

// IfEmpty gives the list with another text for when it has no rows.
func (l *List[T]) IfEmpty(text string) *List[T] {
	other := *l
	other.empty = text
	return &other
}

func (l *List[T]) args(s *scope.Scope) url.Values {
	args := url.Values{}
	maps.Copy(args, s.Query)
	maps.Copy(args, l.overrides)
	return args
}

// Page loads a stretch of the rows.
func (l *List[T]) Page(s *scope.Scope, skip, limit int) (graph.Page[T], error) {
	if l.fetch != nil {
		rows, err := l.fetch(s, l.args(s))
		stretch := rows[min(skip, len(rows)):min(skip+limit, len(rows))]
		return graph.Page[T]{Rows: append([]T{}, stretch...), Skip: skip, Total: len(rows)}, err
	}
	if l.stretch != nil {
		return l.pageOfStretch(s, skip, limit)
	}
	params, err := l.queryParams(s)
	if err != nil {
		return graph.Page[T]{}, err
	}
	return graph.AskPage[T](s.Context(), s.Revision, l.query, params, skip, limit)
}

// JSON gives a stretch of the rows as the API does.
func (l *List[T]) JSON(s *scope.Scope, skip, limit int) (json.RawMessage, error) {
	page, err := l.Page(s, skip, limit)
	if err != nil {
		return nil, err
	}
	taken, err := l.taken(s)
	if err != nil {
		return nil, err
	}
	return json.Marshal(pageAnswer[T]{page, taken})
}
