package pages

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

var (
	planChangeKey = []ui.Swatch{
		{Style: "added", Text: "only gained"}, {Style: "removed", Text: "only lost"}, {Style: "changed", Text: "otherwise changed"},
	}
)

// changePlans draws the later side, cut through the URL's zone or else the innermost that has the most changes.
func changePlans(s *scope.Scope, zones []compare.Zone) ([]ui.Block, error) {
	breakdown := s.Param("breakdown")
	if breakdown == "" {
		return nil, nil
	}
	top, err := s.Zone(breakdown, breakdown)
	if err != nil || !wantsPlans(s, top) {
		return nil, err
	}
	focus := top
	if key := zoneToCut(s, zones); key != "" {
		z, err := s.Zone(key, breakdown)
		if err != nil {
			return nil, err
		}
		if len(z.BBoxMM) == 6 {
			focus = z
		}
	}
	// Only a zone that the user chose is outlined and drawn larger.
	if focus.Key != s.Param("zone") {
		cut := top
		cut.BBoxMM = focus.BBoxMM
		focus = cut
	}
	figures, err := planFigures(s, top, focus, picture.Plan{Dress: dressChanges(s, zones)})
	if err != nil || len(figures) == 0 {
		return nil, err
	}
	return blocks(ui.Plans{Figures: figures, Key: planChangeKey}), nil
}

// zoneToCut gives a key that the later side has, or "".
func zoneToCut(s *scope.Scope, zones []compare.Zone) string {
	drawn := slices.DeleteFunc(slices.Clone(zones), func(z compare.Zone) bool { return z.Depth == 0 || slices.Contains(z.Own, "removed") })
	if len(drawn) == 0 {
		return ""
	}
	if slices.ContainsFunc(drawn, func(z compare.Zone) bool { return z.Key == s.Param("zone") }) {
		return s.Param("zone")
	}
	return slices.MaxFunc(drawn, func(a, b compare.Zone) int { return cmp.Or(a.Depth-b.Depth, a.Changes-b.Changes) }).Key
}

func dressChanges(s *scope.Scope, zones []compare.Zone) func(answer.Outline) ui.Shape {
	byKey := map[string]compare.Zone{}
	for _, z := range zones {
		byKey[z.Key] = z
	}
	return func(o answer.Outline) ui.Shape {
		shape := zoneShape(o, lists.ChangesIn(s, o.Key))
		if z, has := byKey[o.Key]; has {
			shape.Style += " " + changeStyle(z)
			shape.Title += ": " + describeChanges(z)
		}
		return shape
	}
}

func changeStyle(z compare.Zone) string {
	gained := z.Added+z.MovedIn > 0
	lost := z.Removed+z.MovedOut > 0
	switch {
	case slices.Contains(z.Own, "added"):
		return "added"
	case z.Changed > 0 || len(z.Own) > 0 || gained == lost:
		return "changed"
	case gained:
		return "added"
	}
	return "removed"
}

func describeChanges(z compare.Zone) string {
	var words []string
	for _, own := range z.Own {
		words = append(words, "zone "+own)
	}
	words = append(words,
		fmt.Sprintf("%d added, %d removed, %d changed, %d moved in, %d moved out", z.Added, z.Removed, z.Changed, z.MovedIn, z.MovedOut))
	if z.MassChangeKg != nil {
		words = append(words, lists.Signed(z.MassChangeKg)+" kg")
	}
	return strings.Join(words, "; ")
}
