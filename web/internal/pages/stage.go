package pages

import (
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// viewer shows a zone with its contents, or an occurrence with all that is in it.
func viewer(s *scope.Scope, key string) (ui.Viewer, error) {
	return inColours(s, ui.Viewer{URL: s.Link("/api/v1/scene", "key", key, "subzones", s.Param("subzones"))})
}

func inColours(s *scope.Scope, v ui.Viewer) (_ ui.Viewer, err error) {
	if !s.IsHtmx() || s.Target() == "main" {
		v.Colours, err = colouring.Options(s)
	}
	return v, err
}

func damageViewer(s *scope.Scope) ui.Viewer {
	query := map[string][]string{}
	for _, name := range []string{"model", "revision", "breakdown", "zones"} {
		query[name] = s.Query[name]
	}
	return ui.Viewer{URL: route.Address("/api/v1/damage-scene", query)}
}

// stage lets the user switch between the plans, if there are any, and a view.
func stage(s *scope.Scope, plans []ui.Block, v ui.Viewer) ui.Stage {
	staged := ui.Stage{Plans: plans, Viewer: v}
	if s.Param("tab") == "3d" {
		staged.Show = "3d"
	}
	return staged
}

// zoneStage is only the plans, or nothing, if there is nothing to see in 3D.
func zoneStage(s *scope.Scope, z answer.Zone) ([]ui.Block, error) {
	plans, err := zonePlans(s, z)
	hasShapes := len(z.BBoxMM) > 0 || z.HasShape || z.Totals.Items > 0 && len(s.Revision.BBoxMM) > 0
	if err != nil || !hasShapes {
		return plans, err
	}
	v, err := viewer(s, z.Key)
	return blocks(stage(s, plans, v)), err
}

// partStage puts the facts of a part or an item beside its shape, if it has one.
func partStage(s *scope.Scope, o answer.Occurrence, facts ui.Facts) (ui.Block, error) {
	if len(o.BBoxMM) == 0 {
		return facts, nil
	}
	v, err := viewer(s, o.Key)
	return ui.Stage{Viewer: v, Facts: facts}, err
}
