package sweep

import (
	"errors"
	"math"
	"testing"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

func square(half float64) []Point {
	return []Point{{-half, -half}, {half, -half}, {half, half}, {-half, half}}
}

func wantVolume(t *testing.T, mesh *solid.Mesh, err error, want float64) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	volume, _, closed := mesh.Measure()
	if !closed || math.Abs(volume/want-1) > 1e-12 {
		t.Errorf("volume %v, closed %v; want %v", volume, closed, want)
	}
}

func TestAFlatOutlineWithAHoleIsExtrudedEitherWay(t *testing.T) {
	outline := []vec{{5, 0, 0}, {5, 10, 0}, {5, 10, 10}, {5, 0, 10}, {5, 0, 0}}
	profile, plane := Flatten(outline, []vec{{5, 2, 2}, {5, 4, 2}, {5, 4, 4}, {5, 2, 4}})
	for _, depth := range []float64{3, -3} {
		mesh, err := Extrude(profile, plane, plane.Z.Scale(depth))
		wantVolume(t, mesh, err, 96*3)
		if want := (model.Box{}).With(vec{5, 0, 0}).With(vec{5 + depth, 10, 10}); mesh.Bounds() != want || len(mesh.Lines) != 24 {
			t.Errorf("box %v and %d lines; want %v and 24", mesh.Bounds(), len(mesh.Lines), want)
		}
	}
}

func TestATaperIsAFrustum(t *testing.T) {
	mesh, err := Taper(Profile{square(2)}, Profile{square(1)}, model.NoMove(), vec{0, 0, 3})
	wantVolume(t, mesh, err, 16+8+4)
}

func TestARevolutionKeepsToPappus(t *testing.T) {
	for _, angle := range []float64{1, -math.Pi, 2 * math.Pi} {
		mesh, fullness, err := Revolve(Profile{square(1)}, nil, Axis{vec{10, 0, 0}, vec{0, 1, 0}}, angle, Accuracy{0.1, 0.3})
		wantVolume(t, mesh, err, 4*10*math.Abs(angle)*fullness)
	}
}

func TestAMitredSweepHoldsItsAreaTimesItsLength(t *testing.T) {
	for length, points := range map[float64][]vec{
		30: {{}, {10, 0, 0}, {10, 0, 0}, {10, 10, 0}, {10, 10, 10}},
		40: {{}, {10, 0, 0}, {10, 10, 0}, {0, 10, 0}, {}},
	} {
		mesh, err := Along(Profile{square(2), square(1)}, Path{Points: points, X: []vec{{0, 0, 1}}})
		wantVolume(t, mesh, err, 12*length)
	}
}

func TestWhatIsNoSolidIsRefused(t *testing.T) {
	for want, profile := range map[error]Profile{
		ErrNoArea:  {{{0, 0}, {1, 1}, {2, 2}}},
		ErrTangled: {{{0, 0}, {4, 0}, {0, 3}, {1, 3}}},
	} {
		if _, err := Extrude(profile, model.NoMove(), vec{0, 0, 1}); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}
