package pack

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func tug(t *testing.T, more ...string) *model.Model {
	t.Helper()
	text := testkit.Step(append([]string{testkit.Tug}, more...)...)
	input, err := importer.Open([]string{"-"}, importer.Options{Stdin: strings.NewReader(text)})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

func packed(t *testing.T, m *model.Model) *Items {
	t.Helper()
	data, err := Encode(m, derive.List(m), false)
	testkit.Check(t, err)
	p, err := Decode(data)
	testkit.Check(t, err)
	return p
}

func TestAPackHasWhatTheModelHas(t *testing.T) {
	m := tug(t, "note PUMP Colour red; note u2 colour blue; note UNIT COLOUR grey")
	p := packed(t, m)
	testkit.Equal(t, int(p.Len()), len(m.Occurrences))
	for i := range m.Occurrences {
		row, found := p.Find(m.Occurrences[i].Key())
		testkit.Equal(t, found, true)
		testkit.Equal(t, p.Key(row), m.Occurrences[i].Key())
		testkit.Equal(t, int(p.Preorder(row)), i)
	}
	_, found := p.Find("occ:" + strings.Repeat("0", 24))
	testkit.Equal(t, found, false)

	zones := p.Breakdown("breakdown:WT")
	colour, _ := p.Property("colour")
	var got []string
	for _, row := range zones.Rows("zone:AFT", true) {
		value, _ := colour.Of(row)
		got = append(got, strings.Join(strings.Fields(p.Part(row).ID+" "+p.Tag(row)+" "+value.Text), " "))
	}
	testkit.Equal(t, got, []string{"BOLT", "BOLT", "MOTOR", "MOTOR", "PIPE", "PUMP red", "PUMP red", "UNIT P-1 grey", "UNIT P-2 blue"})

	pump := zones.Rows("zone:HOLD", true)[2]
	kg, _ := p.MassKg(pump)
	centre, _ := p.Centre(pump)
	testkit.Equal(t, kg, 100)
	testkit.Equal(t, centre, model.Vec{11250, 1250, 250})
	testkit.Equal(t, p.Box(pump), model.Box{Min: model.Vec{11000, 1000, 0}, Max: model.Vec{11500, 1500, 500}, Known: true})
	testkit.Equal(t, p.Tag(p.Parent(pump)), "P-2")
	testkit.Equal(t, p.Definition(p.Systems(nil, pump)[0]).ID, "BILGE")
	_, placed := p.Centre(0)
	testkit.Equal(t, placed || p.Box(0).Known, false)
}

func TestLengthsComeBackAsTheGraphRoundsThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	lengths := []float64{0, -0.0000004, 1e11, -1e11, 1e11, 3e11, -1e300, math.Inf(1), math.NaN()}
	for range 3000 {
		lengths = append(lengths, random.NormFloat64()*math.Pow10(random.IntN(16)-3))
	}
	w := axisWriter{column: &column{}}
	for i := range len(lengths) - 2 {
		w.add(lengths[i], lengths[i+1], lengths[i+2])
	}
	a := readAxis(*w.column)
	for i := range w.count {
		least, greatest := a.reach(int32(i))
		for n, got := range []float64{least, greatest, a.centreOf(int32(i))} {
			want := math.Round(lengths[i+n]*1e6) / 1e6
			if cmp.Compare(got, want) != 0 {
				t.Fatalf("%v came back as %v", lengths[i+n], got)
			}
		}
	}
}

func TestACutPackIsRefused(t *testing.T) {
	m := tug(t)
	data, err := Encode(m, derive.List(m), false)
	testkit.Check(t, err)
	for size := 0; size < len(data); size += 23 {
		if _, err := Decode(data[:size]); err == nil {
			t.Fatalf("the first %d of %d bytes were taken for a whole pack", size, len(data))
		}
	}
}

func TestNoRowThatMeetsAStretchIsPassedOver(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, spread := range []float64{0, 1, 1e5, 1e13} {
		const rows = 3000
		w := axisWriter{column: &column{}}
		for range rows {
			least := random.NormFloat64() * spread
			if random.IntN(10) == 0 {
				least = math.NaN()
			}
			w.add(least, least+random.Float64()*random.Float64(), 0)
		}
		p := &Items{parts: make([]int32, rows), axes: [3]axis{readAxis(*w.column)}}
		p.indexOnDemand()
		for range 30 {
			from := random.NormFloat64() * (2*spread + 1)
			to := from + random.Float64()*spread/4
			near := p.RowsNear(from, to)
			for row := range p.Len() {
				_, isNear := slices.BinarySearch(near, row)
				if least, greatest := p.Reach(row, 0); least <= to && greatest >= from && !isNear {
					t.Fatalf("%v to %v is not near %v to %v", least, greatest, from, to)
				}
			}
			testkit.Equal(t, spread == 0 || len(near) < rows/2, true)
		}
	}
}
