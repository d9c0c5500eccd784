package pages

import (
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/plans"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// wantsPlans reports whether there is something to draw, and the drawings will be shown.
func wantsPlans(s *scope.Scope, focus answer.Zone) bool {
	return plans.AreShown(s) && len(focus.BBoxMM) == 6
}

func zonePlans(s *scope.Scope, z answer.Zone) ([]ui.Block, error) { return plans.OfZone(s, z) }

func planFigures(s *scope.Scope, top, focus answer.Zone, plan picture.Plan) ([]ui.Figure, error) {
	return plans.Dressed(s, top, focus, plan)
}

func zoneShape(o answer.Outline, address string) ui.Shape { return plans.ZoneShape(o, address) }
