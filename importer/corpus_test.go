package importer

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// expectation is what Open CASCADE found in a file of the corpus.
type expectation struct {
	File                                     string
	Instances, Products, Definitions, Usages int
	Roots                                    []string
	Leaves                                   int       `json:"leaf_occurrences"`
	Depth                                    int32     `json:"max_depth"`
	Box                                      []float64 `json:"bbox_mm"`
}

func TestCorpusMatchesOpenCascade(t *testing.T) {
	corpus := testkit.Corpus(t)
	data, err := os.ReadFile(filepath.Join(corpus, "expected.json"))
	if err != nil {
		t.Fatal(err)
	}
	var expectations []expectation
	if err := json.Unmarshal(data, &expectations); err != nil || len(expectations) == 0 {
		t.Fatal("no expectations", err)
	}
	for _, want := range expectations {
		for _, checkOnly := range []bool{true, false} {
			t.Run(want.File, func(t *testing.T) {
				t.Parallel()
				compareWithExpectation(t, readPaths(t, Options{CheckOnly: checkOnly}, filepath.Join(corpus, want.File)), want)
			})
		}
	}
}

func compareWithExpectation(t *testing.T, m *model.Model, want expectation) {
	top := m.Files[0]
	got := expectation{File: want.File, Instances: top.Instances, Products: top.Products, Definitions: top.Definitions, Usages: top.Usages}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		got.Depth = max(got.Depth, o.Depth)
		if o.Leaf() {
			got.Leaves++
		}
		if o.Depth == 0 {
			got.Roots = append(got.Roots, o.Part.Version.Product.StatedName)
		}
	}
	slices.Sort(got.Roots)
	box := want.Box
	want.Roots, want.Box = slices.Sorted(slices.Values(want.Roots)), nil
	testkit.Equal(t, got, want)
	if bounds := m.Bounds().Numbers(); box != nil {
		diagonal := model.Vec(box[3:]).Sub(model.Vec(box[:3])).Len()
		if !slices.EqualFunc(bounds, box, func(a, b float64) bool { return math.Abs(a-b) <= diagonal/100 }) {
			t.Errorf("bounds %.3f, want %.3f", bounds, box)
		}
	}
	for _, finding := range m.Findings.List() {
		if finding.Severity == model.Error || strings.HasPrefix(finding.Rule, "shape.f") {
			t.Errorf("%s, line %d: %s (%d times)", finding.Rule, finding.Line, finding.Message, finding.Count)
		}
	}
}
