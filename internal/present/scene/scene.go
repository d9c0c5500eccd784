// Package scene trims what the 3D view draws to what a browser can bear.
package scene

import (
	"strings"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// A browser stays usable within these.
const (
	MaxParts     = 50_000
	MaxZones     = 600
	maxTriangles = 20_000_000
	maxBytes     = 100 << 20
)

// Parts is what was loaded for a scene.
type Parts struct {
	Shapes []answer.SceneShape
	// Of counts the placements that these were chosen from, if that is known. AreLargest is true if the rest are all smaller.
	Of         int
	AreLargest bool
}

// Fit keeps the first of the zones and of the placed parts, and says what it left out.
func Fit(parts Parts, zones []answer.SceneShape, mostParts int) answer.Scene {
	s := answer.Scene{Zones: append([]answer.SceneShape{}, zones[:min(len(zones), MaxZones)]...)}
	var kept []string
	if len(zones) > MaxZones {
		kept = append(kept, "the outermost "+ui.Counted(MaxZones, "zone"))
	}
	s.Parts = fitParts(parts.Shapes, mostParts)
	count := placed(s.Parts)
	isCut := count < placed(parts.Shapes)
	switch {
	case parts.AreLargest && !isCut:
		kept = append(kept, ui.Counted(count, "part")+", the largest of "+ui.Count(parts.Of))
	case parts.Of > mostParts:
		kept = append(kept, ui.Counted(count, "part")+" of "+ui.Count(parts.Of))
	case isCut:
		kept = append(kept, ui.Counted(count, "part"))
	}
	if len(kept) > 0 {
		s.Subset = "This is a subset: only " + strings.Join(kept, " and ") + ". Choose something smaller to see all of it."
	}
	return s
}

func fitParts(parts []answer.SceneShape, most int) []answer.SceneShape {
	fitted := []answer.SceneShape{}
	var count, triangles, size int
	for _, part := range parts {
		each := max(1, solid.EncodedTriangles(part.Mesh))
		n := min(len(part.Keys), most-count, (maxTriangles-triangles)/each)
		if n <= 0 || size+len(part.Mesh) > maxBytes {
			continue
		}
		part.Keys = part.Keys[:n]
		part.Tags = part.Tags[:n]
		part.Placements = part.Placements[:n]
		part.Colours = part.Colours[:min(n, len(part.Colours))]
		fitted = append(fitted, part)
		count += n
		triangles += n * each
		size += len(part.Mesh)
	}
	return fitted
}

func placed(parts []answer.SceneShape) (count int) {
	for _, part := range parts {
		count += len(part.Keys)
	}
	return count
}
