package shape

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

var (
	importing = Options{ToleranceMM: 0.5}
	checking  = Options{CheckOnly: true, BoundsOnly: true, ToleranceMM: 0.5}
)

// evaluated holds the shapes of a file by the names of their products.
type evaluated struct {
	shapes   map[string]*draft.Shape
	list     []*draft.Shape
	findings []model.Finding
}

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	testkit.Check(t, err)
	if filepath.Ext(path) == ".gz" {
		unpacked, err := gzip.NewReader(bytes.NewReader(data))
		testkit.Check(t, err)
		data, err = io.ReadAll(unpacked)
		testkit.Check(t, err)
	}
	return data
}

func readJSON[T any](t testing.TB, path string) (value T) {
	t.Helper()
	testkit.Check(t, json.Unmarshal(readFile(t, path), &value))
	return value
}

func subjectsOf(t testing.TB, data []byte) (*Index, []Subject) {
	t.Helper()
	file, err := record.Open("test.stp", data, record.Options{MaxNesting: 100}, &model.Findings{})
	testkit.Check(t, err)
	index := NewIndex(file, func(e record.Entity) bool { return e.Is("product_definition") })
	isAssembly := map[record.Entity]bool{}
	for usage := range file.All("next_assembly_usage_occurrence") {
		isAssembly[usage.Ref("relating_product_definition")] = true
	}
	var subjects []Subject
	for e := range file.All("product_definition") {
		product := e.Ref("formation").Ref("of_product")
		subjects = append(subjects, Subject{
			Record:      e,
			ID:          cmp.Or(strings.TrimSpace(product.Text("name")), product.Text("id")),
			IsAssembly:  isAssembly[e],
			IsComponent: func(representation record.Entity) bool { return index.owners[representation] != nil },
		})
	}
	return index, subjects
}

func evaluateAll(t testing.TB, data []byte, options Options) evaluated {
	t.Helper()
	index, subjects := subjectsOf(t, data)
	var findings model.Findings
	shapes, err := Evaluate(t.Context(), index, subjects, options, &findings)
	testkit.Check(t, err)
	result := evaluated{shapes: map[string]*draft.Shape{}, findings: findings.List()}
	for i, s := range shapes {
		if s != nil {
			result.shapes[subjects[i].ID] = s
			result.list = append(result.list, s)
		}
	}
	return result
}

// checkAndImport evaluates a file both ways, and fails unless they give the same boxes, turned ones too, and the same findings.
func checkAndImport(t testing.TB, data []byte) evaluated {
	t.Helper()
	checked, imported := evaluateAll(t, data, checking), evaluateAll(t, data, importing)
	testkit.Equal(t, checked.findings, imported.findings)
	testkit.Equal(t, len(checked.shapes), len(imported.shapes))
	turn := record.Frame(model.Vec{1, 2, 3}.Unit(), model.Vec{1, 0, 0})
	for name, s := range imported.shapes {
		testkit.Equal(t, checked.shapes[name].Bounds, s.Bounds)
		testkit.Equal(t, checked.shapes[name].Body.BoundsAt(&turn), s.Body.BoundsAt(&turn))
	}
	return imported
}

// only gives the one shape of a file.
func (e evaluated) only(t testing.TB) *draft.Shape {
	t.Helper()
	if len(e.list) != 1 {
		t.Fatalf("%d shapes, with findings %v", len(e.list), e.findings)
	}
	return e.list[0]
}

func (e evaluated) rules() (rules []string) {
	for _, f := range e.findings {
		rules = append(rules, f.Rule)
	}
	return rules
}

func checkBox(t testing.TB, got model.Box, want []float64, within float64) {
	t.Helper()
	for i, number := range want {
		if !got.Known || !(math.Abs(got.Numbers()[i]-number) <= within) {
			t.Errorf("box %.4f, want %.4f", got.Numbers(), want)
			return
		}
	}
}

func checkShare(t testing.TB, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got/want-1) <= share) {
		t.Errorf("%s is %g, want %g within %g%%", what, got, want, 100*share)
	}
}
