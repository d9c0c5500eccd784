package api

import (
	"encoding/json"
	"net/http"
	"reflect"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/scene"
	"github.com/zonegraph/zonegraph/web/internal/colouring"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func sceneRoutes() []route.Route {
	breakdown := route.Optional("breakdown", "text", "The id or key of a breakdown.")
	limit := route.Optional("limit", "int", "The most parts; 50,000 by default and at most.")
	colour := route.Optional(colouring.Param, "text", "What to paint by, as on the pages.")
	chosen := route.Endpoint{
		Summary: "The meshes of some occurrences, with all that is in them, and of some zones.",
		Params:  []cypher.Param{breakdown, limit, colour},
		Body:    reflect.TypeFor[chosenKeys](),
	}
	return []route.Route{
		viewing("scene", "The meshes in a zone, or at and below an occurrence.", loadScene,
			route.Required("key", "The key of either."), breakdown, limit, colour,
			route.Optional("subzones", "bool", "Whether the contents of subzones count.")),
		answering(http.MethodPost, "chosen-scene", users.Viewer, chosen, loadChosenScene),
		viewing("damage-scene", "The meshes of lost zones and of what is lost with them, among the other zones.", loadDamageScene,
			cypher.Param{Name: "zones", Type: "list", Required: true, Meaning: "The ids or keys of the flooded or burnt zones."},
			breakdown, limit),
		viewing("change-scene", "The meshes of a comparison's later side and of what it removed, each with its change.", loadChangeScene,
			slices.Concat(lists.SideParams, []cypher.Param{breakdown, limit})...),
	}
}

func mostParts(s *scope.Scope) (int, error) {
	limit, err := s.Count("limit", scene.MaxParts)
	return min(limit, scene.MaxParts), err
}

func loadScene(s *scope.Scope) (scene.View, error) {
	most, err := mostParts(s)
	if err != nil {
		return scene.View{}, err
	}
	if scope.IsOccurrence(s.Param("key")) {
		return assemblyScene(s, most)
	}
	return zoneScene(s, most)
}

func assemblyScene(s *scope.Scope, most int) (scene.View, error) {
	o, err := s.Occurrence(s.Param("key"))
	if err != nil {
		return scene.View{}, err
	}
	part, err := s.Part(o.PartKey)
	if err != nil {
		return scene.View{}, err
	}
	var parts scene.Parts
	if part.Totals.Items > most {
		parts, err = largestParts(s, most, func(items *pack.Items) []int32 { return scene.AtAndBelow(items, []string{o.Key}) })
	} else {
		parts.Shapes, err = scope.Ask[answer.SceneShape](s, "pages/assembly-scene", cypher.Params{"key": o.Key, "limit": most + 1})
	}
	if err != nil {
		return scene.View{}, err
	}
	return painted(s, scene.Fit(parts, nil, most), "")
}

func zoneScene(s *scope.Scope, most int) (scene.View, error) {
	z, err := loadZone(s)
	if err != nil {
		return scene.View{}, err
	}
	parts, err := partsIn(s, z, most)
	if err != nil {
		return scene.View{}, err
	}
	zones, err := zoneShapes(s, z.Key, z.BreakdownKey)
	if err != nil {
		return scene.View{}, err
	}
	return painted(s, scene.Fit(parts, zones, most), z.BreakdownKey)
}

func partsIn(s *scope.Scope, z answer.Zone, most int) (parts scene.Parts, err error) {
	if z.Totals.Items > most {
		parts, err = largestParts(s, most, func(items *pack.Items) []int32 {
			if b := items.Breakdown(z.BreakdownKey); b != nil {
				return b.Rows(z.Key, s.Param("subzones") != "false")
			}
			return nil
		})
	}
	if err == nil && parts.Of == 0 {
		// One more than is wanted shows whether any is left out.
		parts.Shapes, err = scope.Ask[answer.SceneShape](s, "pages/zone-scene",
			cypher.Params{"zone": z.Key, "breakdown": z.BreakdownKey, "subzones": s.Param("subzones"), "limit": most + 1})
	}
	return parts, err
}

func zoneShapes(s *scope.Scope, zone, breakdown string) ([]answer.SceneShape, error) {
	return scope.Ask[answer.SceneShape](s, "pages/zone-shapes",
		cypher.Params{"zone": zone, "breakdown": breakdown, "limit": scene.MaxZones + 1})
}

func chosenZoneShapes(s *scope.Scope, revision *graph.Revision, keys []string, breakdown string) ([]answer.SceneShape, error) {
	return graph.Ask[answer.SceneShape](s.Context(), revision, "pages/chosen-zone-shapes",
		cypher.Params{"chosen": append([]string{}, keys...), "breakdown": breakdown, "limit": scene.MaxZones + 1})
}

// largestParts chooses in memory, so that only what is drawn is asked of the graph.
func largestParts(s *scope.Scope, most int, among func(*pack.Items) []int32) (parts scene.Parts, err error) {
	items, err := s.Revision.Items(s.Context())
	if err != nil {
		return parts, err
	}
	var keys []string
	keys, parts.Of = scene.Largest(items, among(items), most)
	parts.Shapes, err = shapesOf(s, keys)
	parts.AreLargest = len(keys) < parts.Of
	return parts, err
}

func painted(s *scope.Scope, fitted answer.Scene, breakdown string) (scene.View, error) {
	view := scene.View{Scene: fitted}
	things := colouring.Things{Breakdown: breakdown}
	things.Items, things.Zones = view.Keys()
	result, err := colouring.Of(s, things)
	view.Paint(result.Colouring)
	return view, err
}

type chosenKeys struct {
	Keys []string `json:"keys"`
}

func loadChosenScene(s *scope.Scope) (scene.View, error) {
	var body chosenKeys
	decoder := json.NewDecoder(http.MaxBytesReader(s.Out, s.Body, 4<<20))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&body); err != nil {
		return scene.View{}, route.Refused(`the body must be JSON of up to 4 MB, such as {"keys": ["zone:ER"]}: %v`, err)
	}
	most, err := mostParts(s)
	if err != nil {
		return scene.View{}, err
	}
	b, err := s.Breakdown()
	if err != nil {
		return scene.View{}, err
	}
	var parts scene.Parts
	if slices.ContainsFunc(body.Keys, scope.IsOccurrence) {
		parts, err = largestParts(s, most, func(items *pack.Items) []int32 { return scene.AtAndBelow(items, body.Keys) })
	}
	if err != nil {
		return scene.View{}, err
	}
	zones, err := chosenZoneShapes(s, s.Revision, slices.DeleteFunc(body.Keys, scope.IsOccurrence), b.Key)
	if err != nil {
		return scene.View{}, err
	}
	return painted(s, scene.Fit(parts, zones, most), b.Key)
}
