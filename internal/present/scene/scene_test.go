package scene

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

func placedTimes(n int) answer.SceneShape {
	return answer.SceneShape{Keys: make([]string, n), Tags: make([]string, n), Placements: make([][]float64, n)}
}

func TestASubsetSaysSo(t *testing.T) {
	parts := Parts{Shapes: []answer.SceneShape{placedTimes(3), placedTimes(3), placedTimes(3)}}
	testkit.Equal(t, Fit(parts, nil, 9).Subset, "")
	cut := Fit(parts, make([]answer.SceneShape, MaxZones+1), 4)
	testkit.Equal(t, []int{len(cut.Parts), len(cut.Parts[1].Placements), len(cut.Zones)}, []int{2, 1, MaxZones})
	testkit.Contains(t, cut.Subset, "only the outermost 600 zones and 4 parts")
}
