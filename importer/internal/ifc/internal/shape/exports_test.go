package shape

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/json"
	"io"
	"maps"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/entity"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// export is what IfcOpenShell found in a real file.
type export struct {
	Units     map[string]string
	MMPerUnit float64  `json:"mm_per_unit"`
	Sample    []meshed `json:"item_sample"`
	Zones     []meshed
}

type meshed struct {
	GUID   string
	Box    []float64 `json:"bbox_mm"`
	Volume float64   `json:"volume_m3"`
	Closed bool
}

func exports(t testing.TB) map[string]export {
	text, err := os.ReadFile(testkit.Shared(t, "ifc", "expected.json"))
	testkit.Check(t, err)
	var expected struct{ Files map[string]export }
	testkit.Check(t, json.Unmarshal(text, &expected))
	return expected.Files
}

func (e export) open(t testing.TB, name string) (*record.File, Options) {
	packed, err := os.ReadFile(testkit.Shared(t, "ifc", name))
	testkit.Check(t, err)
	var content io.Reader
	if archive, notZip := zip.NewReader(bytes.NewReader(packed), int64(len(packed))); notZip == nil {
		content, err = archive.File[0].Open()
	} else {
		content, err = gzip.NewReader(bytes.NewReader(packed))
	}
	testkit.Check(t, err)
	text, err := io.ReadAll(content)
	testkit.Check(t, err)
	file, err := entity.Open(name, text, record.Options{MaxNesting: 64}, &model.Findings{})
	testkit.Check(t, err)
	scale := record.Scale{Length: e.MMPerUnit, Angle: 1}
	if e.Units["PLANEANGLEUNIT"] == "DEGREE" {
		scale.Angle = math.Pi / 180
	}
	return file, Options{Scale: scale}
}

func productsOf(file *record.File) []record.Entity {
	return slices.DeleteFunc(slices.Collect(file.All("product")), func(e record.Entity) bool {
		return e.Which("opening_element", "annotation", "port") != ""
	})
}

// agrees allows 1% of the size along each axis, or 2 mm.
func agrees(got model.Box, want []float64) bool {
	for i, number := range got.Numbers() {
		if math.Abs(number-want[i]) > max(2, (want[i%3+3]-want[i%3])/100) {
			return false
		}
	}
	return got.Known
}

func TestRealExportsHaveTheBoxesAndVolumesOfAnotherReader(t *testing.T) {
	var boxes, rightBoxes, volumes int
	for name, want := range exports(t) {
		file, options := want.open(t, name)
		ev := New(file, options)
		products := productsOf(file)
		var findings model.Findings
		bodies, err := ev.Bodies(t.Context(), products, &findings)
		testkit.Check(t, err)
		for _, finding := range findings.List() {
			t.Logf("%s: %d times: %s", name, finding.Count, finding.Message)
		}
		byGUID := map[string]int{}
		for i, product := range products {
			byGUID[product.Text("global_id")] = i
		}
		for _, thing := range slices.Concat(want.Sample, want.Zones) {
			i := byGUID[thing.GUID]
			if thing.Box == nil {
				continue
			}
			boxes++
			if bodies[i] == nil {
				t.Errorf("%s: %s has no body", name, products[i])
				continue
			}
			world, _ := ev.Placement(products[i], &findings)
			if got := bodies[i].Body.BoundsAt(&world); agrees(got, thing.Box) {
				rightBoxes++
			} else {
				t.Logf("%s: %s has the box %.1f, not %.1f", name, products[i], got.Numbers(), thing.Box)
			}
			if thing.Closed {
				volumes++
				if math.Abs(bodies[i].VolumeM3/thing.Volume-1) > 0.01 {
					t.Errorf("%s: %s holds %v m³, not %v", name, products[i], bodies[i].VolumeM3, thing.Volume)
				}
			}
		}
	}
	t.Logf("%d of %d boxes agree; %d volumes were compared", rightBoxes, boxes, volumes)
	if rightBoxes*100 < boxes*98 || volumes == 0 {
		t.Error("that is too few")
	}
}

func BenchmarkRealExports(b *testing.B) {
	all := exports(b)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		b.Run(name, func(b *testing.B) {
			file, options := all[name].open(b, name)
			options.CheckOnly = true
			products := productsOf(file)
			for b.Loop() {
				_, err := New(file, options).Bodies(b.Context(), products, &model.Findings{})
				testkit.Check(b, err)
			}
		})
	}
}
