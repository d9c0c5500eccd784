package scope

import (
	"cmp"
	"encoding/json"
	"io"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/curves"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Ask runs a query of package cypher on the request's revision.
func Ask[T any](s *Scope, name string, params cypher.Params) ([]T, error) {
	return graph.Ask[T](s.Context(), s.Revision, name, params)
}

// askOne fails if what has the key is not of the kind that the query is about.
func askOne[T any](s *Scope, name string, params cypher.Params, key string) (row T, err error) {
	rows, err := Ask[T](s, name, params)
	if err != nil {
		return row, err
	}
	if len(rows) == 0 {
		return row, route.NotFound("this revision of %s has nothing of that kind with the key %.200q", s.Revision.Model, key)
	}
	return rows[0], nil
}

// Zone loads a zone, another element or a whole breakdown.
func (s *Scope) Zone(key, breakdown string) (answer.Zone, error) {
	return askOne[answer.Zone](s, "pages/zone", cypher.Params{"zone": key, "breakdown": breakdown, "version": s.Param("version")}, key)
}

// Part loads a part or an assembly.
func (s *Scope) Part(key string) (answer.Part, error) {
	return askOne[answer.Part](s, "pages/part", cypher.Params{"key": key}, key)
}

// Occurrence loads one, with the path down to it.
func (s *Scope) Occurrence(key string) (answer.Occurrence, error) {
	return askOne[answer.Occurrence](s, "pages/occurrence", cypher.Params{"key": key}, key)
}

// Shape loads that of a part or a zone.
func (s *Scope) Shape(key string) (answer.Shape, error) {
	return askOne[answer.Shape](s, "pages/shape", cypher.Params{"key": key, "breakdown": s.Param("breakdown")}, key)
}

// Drawings lists those of a breakdown, without their outlines.
func (s *Scope) Drawings(breakdown string) ([]answer.Drawing, error) {
	return Ask[answer.Drawing](s, "pages/drawings", cypher.Params{"zone": breakdown})
}

// WithOutlines loads the rest of a drawing, which is shared and must not be changed.
func (s *Scope) WithOutlines(d answer.Drawing) (answer.Drawing, error) {
	return Remember(s, "outlines "+d.Key, func(s *Scope) (answer.Drawing, error) { return s.loadOutlines(d) })
}

func (s *Scope) loadOutlines(d answer.Drawing) (answer.Drawing, error) {
	type texts struct {
		Outlines    string `json:"outlines"`
		Silhouette  string `json:"silhouette"`
		Hull        string `json:"hull"`
		HullIsBelow bool   `json:"hull_is_below"`
	}
	stored, err := askOne[texts](s, "pages/drawing", cypher.Params{"key": d.Key}, d.Key)
	if err != nil {
		return d, err
	}
	if err := json.Unmarshal([]byte(stored.Outlines), &d.Outlines); err != nil {
		return d, err
	}
	d.HullIsBelow = stored.HullIsBelow
	err = cmp.Or(json.Unmarshal([]byte(stored.Silhouette), &d.Silhouette), json.Unmarshal([]byte(stored.Hull), &d.Hull))
	return d, err
}

// Breakdowns loads each version of each breakdown, once.
func (s *Scope) Breakdowns() ([]answer.Breakdown, error) {
	if s.breakdowns != nil {
		return s.breakdowns, nil
	}
	all, err := Ask[answer.Breakdown](s, "pages/breakdowns", nil)
	s.breakdowns = all
	return all, err
}

// Breakdown is the one that the URL names, in its current version unless the URL names another, or else the first that is current.
// It has no key if the model has none.
func (s *Scope) Breakdown() (answer.Breakdown, error) {
	all, err := s.Breakdowns()
	name := s.Param("breakdown")
	version := s.Param("version")
	fitting := slices.DeleteFunc(slices.Clone(all), func(b answer.Breakdown) bool {
		return name != "" && name != b.Key && name != b.ID || version != "" && version != b.Version
	})
	if len(fitting) == 0 {
		return answer.Breakdown{}, err
	}
	return fitting[max(0, slices.IndexFunc(fitting, func(b answer.Breakdown) bool { return b.Current }))], nil
}

// Curves loads the Part 51 records, once.
func (s *Scope) Curves() (*curves.Set, error) {
	if s.curves != nil {
		return s.curves, nil
	}
	stored, err := s.Revision.LoadMaths(s.Context())
	if err != nil {
		return nil, err
	}
	s.curves = curves.New(stored, s.Revision.Frames(), s.Revision.BBoxMM)
	return s.curves, nil
}

// MissingCurve is the error of a key that is not that of the kind of Part 51 record asked for.
func (s *Scope) MissingCurve(set *curves.Set, noun, key string) error {
	return route.NotFound("the model %s has no %s with the key %.200q%s", s.Revision.Model, noun, key, phrase.Nearest(set.Keys(), key))
}

// Export writes the model in the URL's format.
func Export(s *Scope) (route.File, error) {
	name := s.Revision.Model + "." + cmp.Or(s.Param("format"), "stp")
	if _, err := export.FormatOf(name, time.Now()); err != nil {
		return route.File{}, route.Refused("the format must be stp, csv or xlsx")
	}
	asked := worker.Export{Name: name, Geometry: s.Param("geometry") == "true", Shapes: s.Param("shapes") == "true"}
	if asked.Shapes && !export.IsPart21(name) {
		return route.File{}, route.Refused("shapes are written only in the format stp")
	}
	if err := s.WaitFor(s.Turns.Models); err != nil {
		return route.File{}, err
	}
	write := func(out io.Writer) error {
		return route.UnavailableIfCutShort(s.Runner.Export(s.Context(), out, s.Revision, asked))
	}
	return route.File{Name: name, Write: write}, nil
}
