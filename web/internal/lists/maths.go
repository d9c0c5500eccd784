package lists

import (
	"net/url"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// Maths lists distributions, conversions and contexts.
var Maths = &List[answer.MathsThing]{
	name: "maths", title: "Distributions, conversions and contexts", query: "pages/maths",
	empty: "The input has no Part 51 records for this.",
	columns: refColumns("Id",
		badgeColumn("Kind", func(t answer.MathsThing) string { return t.Kind }),
		textColumn("Unit", func(t answer.MathsThing) string { return t.Unit }),
		textColumn("Describes", func(t answer.MathsThing) string { return t.Describes }),
		linkColumn("Of", func(t answer.MathsThing) (string, string) { return t.Owner, t.OwnerKey }).ifAny()),
}

// MathsValues lists the single values of a thing, or the members of a context.
var MathsValues = &List[answer.MathsValue]{
	name: "maths-values", title: "Labels and readings", query: "pages/maths-values", empty: "The input gives no single values here.",
	columns: []column[answer.MathsValue]{
		valueColumn("Value", func(v answer.MathsValue) string { return v.Text }),
		textColumn("Unit", func(v answer.MathsValue) string { return v.Unit }).ifAny(),
		linkColumn("Of", func(v answer.MathsValue) (string, string) { return v.Describes, v.OwnerKey }),
		linkColumn("In context", func(v answer.MathsValue) (string, string) { return v.Context, v.ContextKey }),
		textColumn("Id", func(v answer.MathsValue) string { return v.ID }),
		textColumn("Name", func(v answer.MathsValue) string { return v.Name }),
	},
}

// Samples lists the points of a distribution's chart.
var Samples = &List[curves.Sample]{
	name: "distribution-values", title: "Values", params: []cypher.Param{route.Required("key", "The key of a distribution.")},
	fetch: fetchSamples,
	columns: []column[curves.Sample]{
		valueColumn("At", func(p curves.Sample) string { return p.At[0] }),
		valueColumn("And at", func(p curves.Sample) string { return strings.Join(p.At[1:], "") }).ifAny(),
		valueColumn("Value", func(p curves.Sample) string { return p.Text }),
		textColumn("Unit", func(p curves.Sample) string { return p.Unit }),
	},
}

func fetchSamples(s *scope.Scope, args url.Values) ([]curves.Sample, error) {
	set, err := s.Curves()
	if err != nil {
		return nil, err
	}
	d := set.DistributionAt(args.Get("key"))
	if d == nil {
		return nil, s.MissingCurve(set, "distribution", args.Get("key"))
	}
	samples, err := set.Samples(d)
	if err != nil {
		return nil, route.Refused("%v", err)
	}
	return samples, nil
}

func valueColumn[T any](title string, text func(T) string) column[T] {
	return column[T]{title: title, numeric: true, cell: func(_ *scope.Scope, row T) ui.Cell { return curves.Cell(text(row)) }}
}
