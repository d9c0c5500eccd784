package web

import (
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// A browser stays usable within these.
const (
	maxSceneParts     = 50_000
	maxSceneZones     = 600
	maxSceneTriangles = 20_000_000
	maxSceneBytes     = 100 << 20
)

func (r *request) viewer(key string) ui.Viewer {
	return ui.Viewer{URL: r.link("/api/v1/scene", "key", key, "subzones", r.param("subzones")), Links: r.link("/open") + "&key="}
}

func scene(r *request) answer.Scene {
	s, key, limit := answer.Scene{Parts: []answer.SceneShape{}, Zones: []answer.SceneShape{}}, r.param("key"), min(r.count("limit", maxSceneParts), maxSceneParts)
	var parts []answer.SceneShape
	var notes []string
	if strings.HasPrefix(key, "occ:") {
		r.occurrence(key)
		parts = ask[answer.SceneShape](r, "pages/assembly-scene", cypher.Params{"key": key, "limit": limit + 1})
	} else {
		r.zone(key, r.param("breakdown"))
		parts = ask[answer.SceneShape](r, "pages/zone-scene", cypher.Params{"zone": key, "breakdown": r.param("breakdown"), "subzones": r.param("subzones"), "limit": limit + 1})
		s.Zones = ask[answer.SceneShape](r, "pages/zone-shapes", cypher.Params{"zone": key, "breakdown": r.param("breakdown"), "limit": maxSceneZones + 1})
		if len(s.Zones) > maxSceneZones {
			s.Zones, notes = s.Zones[:maxSceneZones], append(notes, "the outermost "+ui.Counted(maxSceneZones, "zone"))
		}
	}
	count, triangles, bytes, cut := 0, 0, 0, false
	for _, part := range parts {
		each := max(1, solid.EncodedTriangles(part.Mesh))
		n := min(len(part.Keys), limit-count, (maxSceneTriangles-triangles)/each)
		if bytes+len(part.Mesh) > maxSceneBytes {
			n = 0
		}
		if cut = cut || n < len(part.Keys); n > 0 {
			part.Keys, part.Tags, part.Placements = part.Keys[:n], part.Tags[:n], part.Placements[:n]
			count, triangles, bytes, s.Parts = count+n, triangles+n*each, bytes+len(part.Mesh), append(s.Parts, part)
		}
	}
	if cut {
		notes = append(notes, ui.Counted(count, "part"))
	}
	if len(notes) > 0 {
		s.Subset = "This is a subset: only " + strings.Join(notes, " and ") + ". Choose something smaller to see all of it."
	}
	return s
}
