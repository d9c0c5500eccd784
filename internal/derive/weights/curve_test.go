package weights

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*max(1, math.Abs(want))) {
		t.Errorf("%s is %.12g, want %.12g", what, got, want)
	}
}

func stepsOf(stations []float64, loads ...Load) []Step {
	c := newCurve(stations)
	for _, l := range loads {
		c.add(l)
	}
	return c.steps()
}

// integrals gives the area under the curve and its first moment.
func integrals(steps []Step) (kg, moment float64) {
	for _, s := range steps {
		kg += s.TonnesPerMetre() * (s.Fore - s.Aft)
		moment += s.TonnesPerMetre() * (s.Fore*s.Fore - s.Aft*s.Aft) / 2
	}
	return kg, moment
}

func TestAnEvenBeamIsEvenOverUnevenFrames(t *testing.T) {
	steps := stepsOf([]float64{-600, 0, 600, 1200, 2000, 4000, 4700}, Load{Kg: 8000, Centre: 2000, Aft: 0, Fore: 4000})
	testkit.Equal(t, len(steps), 4)
	for _, s := range steps {
		near(t, "the height", s.TonnesPerMetre(), 2)
	}
}

func TestAPointIsSharedByTheLeverRule(t *testing.T) {
	// It is 200 mm from the middle of its space, and 800 mm from that of the next.
	steps := stepsOf([]float64{0, 1000, 2000}, Load{Kg: 100, Centre: 700, Aft: math.NaN(), Fore: math.NaN()})
	testkit.Equal(t, steps, []Step{{0, 1000, 80}, {1000, 2000, 20}})
}

func TestAWedgeRisesEvenly(t *testing.T) {
	// Its centre is at two thirds of its length, and its height at x is 2 M x / L².
	steps := stepsOf(evenStations(0, 9000), Load{Kg: 81_000, Centre: 6000, Aft: 0, Fore: 9000})
	for _, s := range steps[1:90] {
		near(t, "the height", s.TonnesPerMetre(), 2*81_000*s.middle()/(9000*9000))
	}
}

func TestAHeavyEndLeavesTheOtherEmpty(t *testing.T) {
	steps := stepsOf(evenStations(0, 9000), Load{Kg: 50, Centre: 1000, Aft: 0, Fore: 9000})
	near(t, "the fore end", steps[len(steps)-1].Fore, 3000)
}

func TestAnyLoadsKeepTheirMassAndMoment(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	frames := model.Frames{{Number: 0, X: 0}, {Number: 10, X: 6000}, {Number: 10.5, X: 6100, Name: "A"}, {Number: 40, X: 30_000}}
	for i := range 200 {
		var loads []Load
		var kg, moment float64
		for range 1 + random.IntN(20) {
			aft := -5000 + 30_000*random.Float64()
			length := 15_000 * math.Pow(random.Float64(), 4)
			l := Load{Kg: 1000 * random.Float64(), Centre: aft + length*(1.2*random.Float64()-0.1), Aft: aft, Fore: aft + length}
			loads = append(loads, l)
			kg += l.Kg
			moment += l.Kg * l.Centre
		}
		steps := stepsOf(stationsFor(frames[:i%2*len(frames)], -7000, 42_000), loads...)
		gotKg, gotMoment := integrals(steps)
		near(t, "the area", gotKg, kg)
		near(t, "the centre", gotMoment/gotKg, moment/kg)
		for _, s := range steps {
			if s.Kg < -1e-9 {
				t.Fatalf("%+v is below zero", s)
			}
		}
	}
}

func TestStationsAreFramesUnlessAnItemIsFarAway(t *testing.T) {
	frames := model.Frames{{Number: 2, X: 0}, {Number: 0, X: 1200}}
	testkit.Equal(t, stationsFor(frames, -1, 1900), []float64{-600, 0, 600, 1200, 1800, 2400})
	testkit.Equal(t, len(stationsFor(frames, 0, 1e9)), 101)
	testkit.Equal(t, stationsFor(nil, 5, 5), []float64{5, 6})
}

func TestAnAssemblysTotalCountsOnce(t *testing.T) {
	// Each unit is 200 kg in all: a pump of 100, a motor of 50, and 50 with no place, of which 4 are bolts.
	text := testkit.Step(testkit.Tug, "mass UNIT 200; mass PIPE 280; part PAINT; use coat UNIT PAINT")
	input, err := importer.Open([]string{"-"}, importer.Options{Stdin: strings.NewReader(text)})
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	packed, err := pack.Encode(m, derive.List(m), false)
	testkit.Check(t, err)
	items, err := pack.Decode(packed)
	testkit.Check(t, err)

	ship := Weigh(items, nil)
	const moment = 100*(1250+11_250) + 50*(1750+11_750) + 280*15_000
	near(t, "the mass", ship.Kg, 680)
	near(t, "the placed mass", ship.PlacedKg, 580)
	near(t, "the moment", ship.Moment[0], moment)
	// The flag lacks a mass, but the paint is in its unit's total.
	testkit.Equal(t, []int{ship.WithoutMass, ship.Unplaced}, []int{1, 4})
	kg, curveMoment := integrals(ship.Curve)
	near(t, "the area", kg, 580)
	near(t, "its moment", curveMoment, moment)
	near(t, "the pipe alone", ship.Curve[len(ship.Curve)-3].TonnesPerMetre(), 0.02)
}

func BenchmarkCurve(b *testing.B) {
	stations := evenStations(0, 120_000)
	for b.Loop() {
		c := newCurve(stations)
		for i := range 1_000_000 {
			aft := float64(i * 7919 % 119_000)
			c.add(Load{Kg: 1, Centre: aft + 140, Aft: aft, Fore: aft + 300})
		}
	}
}
