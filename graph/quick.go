package graph

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/quick"
	"github.com/zonegraph/zonegraph/model"
)

// quickPath answers a query from the pack, for those who take its rows as a T.
type quickPath[T any] struct {
	answer quick.Answerer[T]
	// scope adds to the question what the query looks up before it starts.
	scope func(context.Context, *Revision, cypher.Params, *quick.Question) error
	// stored is how many of the first rows the query has at hand, if no filter and no order is set.
	stored int
	// before names a query whose rows come first. They have no properties.
	before string
}

// quickPaths has a quickPath of its own kind of row for each of these queries.
var quickPaths = map[string]any{
	"zone-items":             quickPath[answer.Item]{answer: quick.ZoneItems, scope: ofZone, stored: derive.FirstItems},
	"items-in-no-zone":       quickPath[answer.Item]{answer: quick.UnzonedItems, scope: ofAnyBreakdown, stored: derive.FirstItems},
	"pages/part-occurrences": quickPath[answer.Item]{answer: quick.PartOccurrences, scope: ofPart, stored: derive.FirstItems},
	"items-across-zones":     quickPath[answer.Item]{answer: quick.CrossingItems, scope: ofBreakdown},
	"pages/find-items":       quickPath[answer.Item]{answer: quick.FoundItems},
	"pages/zone-parts":       quickPath[answer.Group]{answer: quick.ZoneParts, scope: ofZone, stored: math.MaxInt},
	"pages/zone-systems":     quickPath[answer.Group]{answer: quick.ZoneSystems, scope: ofZone, stored: math.MaxInt},
	"between-frames":         quickPath[answer.Between]{answer: quick.ItemsBetween, scope: ofFrames, before: "pages/zones-between"},
	"damage":                 quickPath[answer.Loss]{answer: quick.Losses, scope: ofLostZones},
	"pages/damage-summary":   quickPath[answer.SystemLoss]{answer: quick.LossSummary, scope: ofLostZones},
	"pages/damage-reach":     quickPath[answer.Ref]{answer: quick.LossReach, scope: ofLostZones},
}

// asking is a query whose parameters have been bound, and whose rows are wanted as a T.
type asking[T any] struct {
	revision   *Revision
	query      cypher.Query
	bound      cypher.Params
	refinement quick.Refinement
}

func pose[T any](ctx context.Context, r *Revision, name string, params cypher.Params) (a asking[T], err error) {
	a.revision = r
	if _, isQuick := quickPaths[name].(quickPath[T]); isQuick {
		a.refinement, _ = params[quick.RefinementParam].(quick.Refinement)
		params = maps.Clone(params)
		delete(params, quick.RefinementParam)
	}
	a.query, a.bound, err = r.bind(ctx, name, params)
	return a, err
}

// stretch gives the query's own parameters of paging, if it has them.
func (a asking[T]) stretch() (skip, limit int) {
	const all = math.MaxInt32 / 2
	clamp := func(value any, fallback int) int {
		number, isGiven := asNumber(value)
		if !isGiven {
			return fallback
		}
		return int(min(max(number, 0), all))
	}
	return clamp(a.bound["skip"], 0), clamp(a.bound["limit"], all)
}

func stretchOf[T any](rows quick.Rows[T], skip, limit int) []T {
	stretch := make([]T, max(0, min(limit, rows.Len-skip)))
	for i := range stretch {
		stretch[i] = rows.At(skip + i)
	}
	return stretch
}

// takeAll needs no check that the revision is still whole, since a pack is read whole or not at all.
func takeAll[T any](ctx context.Context, rows quick.Rows[T], take func(T) error) error {
	for i := range rows.Len {
		if err := cmp.Or(ctx.Err(), take(rows.At(i))); err != nil {
			return err
		}
	}
	return nil
}

// smallRevision is the count of occurrences up to which a pack loads in less time than a query takes.
const smallRevision = 20_000

// quickly answers from the pack, unless the query is the better way to the first so many rows.
func (a asking[T]) quickly(ctx context.Context, wanted int) (rows quick.Rows[T], isQuick bool, err error) {
	r := a.revision
	path, hasPath := quickPaths[a.query.Name].(quickPath[T])
	needsPack := !a.refinement.IsEmpty()
	if !hasPath || !r.HasPack() && !needsPack {
		return rows, false, nil
	}
	question := a.question()
	isStored := question.IsPlain() && question.Sort == "id" && !question.Descending && wanted <= path.stored
	if isStored && !needsPack && r.Occurrences > smallRevision && !r.store.memory.packs.Has(r.ID) {
		return rows, false, nil
	}
	if path.scope != nil {
		if err := path.scope(ctx, r, a.bound, &question); err != nil {
			return rows, false, err
		}
	}
	rows, err = a.listed(ctx, path, question)
	if err != nil || path.before == "" || len(question.Where) > 0 {
		return rows, true, err
	}
	first, _ := cypher.Named(path.before)
	others, err := recall[T](ctx, r.store, first.Text, a.bound)
	if question.SortBy != "" {
		return rows.Then(quick.Listed(others)), true, err
	}
	return quick.Listed(others).Then(rows), true, err
}

// listed keeps a list, so that its other pages cost next to nothing.
func (a asking[T]) listed(ctx context.Context, path quickPath[T], question quick.Question) (rows quick.Rows[T], err error) {
	held, err := a.revision.heldPack(ctx)
	if err != nil {
		return rows, err
	}
	kept, err := held.lists.Get(ctx, fmt.Sprintf("%s %#v", a.query.Name, question), func(context.Context) (measured, error) {
		rows, err := path.answer(held.items, question)
		return rows, asRefusal(err)
	})
	rows, _ = kept.(quick.Rows[T])
	return rows, err
}

// asRefusal marks what package quick finds wrong with a question.
func asRefusal(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.As(err, new(quick.NoPropertyError)):
		return mark(ErrNotFound, "%v", err)
	}
	return mark(ErrRefused, "%v", err)
}

func textOf(value any) string {
	if value == nil {
		return ""
	}
	return fmt.Sprint(value)
}

func (a asking[T]) question() quick.Question {
	length := func(name string) float64 {
		if mm, isGiven := asNumber(a.bound[name]); isGiven {
			return mm
		}
		return math.NaN()
	}
	margin, _ := asNumber(a.bound["margin"])
	return quick.Question{
		Subzones: a.bound["subzones"] != false, Unzoned: a.bound["unzoned"] == true, Assemblies: a.bound["assemblies"] == true,
		Filter: textOf(a.bound["filter"]), Basis: textOf(a.bound["basis"]), System: textOf(a.bound["system"]), Part: textOf(a.bound["part"]),
		FromMM: length("from_mm"), ToMM: length("to_mm"), Margin: margin,
		Sort: cmp.Or(textOf(a.bound["sort"]), "id"), Descending: a.bound["descending"] == true, Refinement: a.refinement,
	}
}

// addPlace takes the first that is current, or else the first, of those that a name fits in the breakdown and version asked for.
func (r *Revision) addPlace(ctx context.Context, kind nameKind, name string, bound cypher.Params, to *quick.Question) error {
	places, err := r.fitting(ctx, kind, name)
	breakdown := textOf(bound["breakdown"])
	version := textOf(bound["version"])
	places = preferCurrent(where(places, func(t thing) bool {
		isZonal := kind != breakdownTops || t.Kind == string(model.KindZone)
		return isZonal && (breakdown == "" || breakdown == t.Breakdown || breakdown == t.BreakdownKey) && (version == "" || version == t.Version)
	}))
	if len(places) > 0 {
		to.Places = append(to.Places, quick.Place{Breakdown: places[0].BreakdownKey, Element: places[0].Key})
	}
	return err
}

func ofZone(ctx context.Context, r *Revision, bound cypher.Params, q *quick.Question) error {
	err := r.addPlace(ctx, elementNames, textOf(bound["zone"]), bound, q)
	if err == nil && len(q.Places) == 0 {
		return r.missing("zone", textOf(bound["zone"]), "")
	}
	return err
}

func ofBreakdown(ctx context.Context, r *Revision, bound cypher.Params, q *quick.Question) error {
	return r.addPlace(ctx, breakdownTops, "", bound, q)
}

func ofAnyBreakdown(ctx context.Context, r *Revision, bound cypher.Params, q *quick.Question) error {
	if bound["breakdown"] == nil {
		return nil
	}
	return ofBreakdown(ctx, r, bound, q)
}

func ofLostZones(ctx context.Context, r *Revision, bound cypher.Params, q *quick.Question) error {
	names, _ := bound["zones"].([]string) // as the resolver leaves them
	for _, name := range names {
		if err := r.addPlace(ctx, zoneNames, name, bound, q); err != nil {
			return err
		}
	}
	return nil
}

// Harmed gives the items of the query damage as rows of Items, and so without making its answer.
func (r *Revision) Harmed(ctx context.Context, params cypher.Params) (quick.Harmed, error) {
	_, bound, err := r.bind(ctx, "damage", params)
	if err != nil {
		return quick.Harmed{}, err
	}
	var question quick.Question
	if err := ofLostZones(ctx, r, bound, &question); err != nil {
		return quick.Harmed{}, err
	}
	items, err := r.Items(ctx)
	if err != nil {
		return quick.Harmed{}, err
	}
	return quick.Harm(items, question), nil
}

func ofPart(_ context.Context, _ *Revision, bound cypher.Params, q *quick.Question) error {
	q.Part = textOf(bound["key"])
	return nil
}

func ofFrames(_ context.Context, r *Revision, bound cypher.Params, q *quick.Question) error {
	var ends [2]float64
	for i, name := range []string{"from", "to"} {
		number, _ := asNumber(bound[name]) // the resolver has found the frame
		ends[i], _ = r.frames.X(number)
	}
	q.FromMM = min(ends[0], ends[1])
	q.ToMM = max(ends[0], ends[1])
	q.Margin = cmp.Or(r.toleranceMM, releasedToleranceMM)
	return nil
}
