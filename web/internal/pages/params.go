package pages

import (
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// ownParams are those that pages read themselves, rather than hand to a list.
var ownParams = []string{
	"model", "revision", "breakdown", "version", "key", "tab", "switched", "format",
	"plan", "profile", "colour", "equipment", "svg", "add", "x", "inverse", "q", "params", "saved",
	"edit", "zone", "parent", "property", "condition",
}

// knownParams are those of any page, since links and forms carry them from one to the next.
var knownParams = sync.OnceValue(func() []string {
	known := slices.Clone(ownParams)
	for _, list := range slices.Concat(lists.All(), lists.Unrouted()) {
		known = append(known, list.Position())
		for _, p := range list.Endpoint().Params {
			known = append(known, p.Name)
		}
	}
	return known
})

// dropUnknownParams gives a warning for each. It does not refuse the page, since mail programs add parameters to links.
func dropUnknownParams(r *route.Request) (warnings []ui.Block) {
	for _, name := range r.Unknown(knownParams()) {
		r.Query.Del(name)
		text := phrase.Sentence(route.UnknownParam(knownParams(), name).Error()) + " It has no effect on this page."
		warnings = append(warnings, ui.Notice{Tone: "warning", Text: text})
	}
	return warnings
}

// settleOnVersion replaces the URL's version by the key of that breakdown, which is what links carry.
func settleOnVersion(s *scope.Scope) error {
	if s.Param("version") == "" {
		return nil
	}
	b, err := s.Breakdown()
	s.Query.Set("breakdown", b.Key)
	s.Query.Del("version")
	return err
}
