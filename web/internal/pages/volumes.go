package pages

import (
	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// volumeFacts gives for an assembly the sum of all its bodies, and its own body apart.
func volumeFacts(s *scope.Scope, part answer.Part) (ui.Facts, error) {
	own := phrase.Measure(part.VolumeM3, "m³")
	if part.Components == 0 {
		return ui.Facts{fact("Volume", own)}, nil
	}
	type sum struct {
		VolumeM3      float64 `json:"volume_m3"`
		WithoutVolume int     `json:"without_volume"`
	}
	sums, err := scope.Ask[sum](s, "pages/assembly-volume", cypher.Params{"key": part.Key})
	var total string
	if len(sums) > 0 {
		total = phrase.Measure(&sums[0].VolumeM3, "m³")
		if sums[0].WithoutVolume > 0 {
			total += ", and " + ui.Counted(sums[0].WithoutVolume, "item") + " with no solid"
		}
	}
	return ui.Facts{fact("Volume of all its bodies", total), fact("Its own body", own)}, err
}
