package brep

import (
	"fmt"
	"slices"
	"sort"

	"github.com/zonegraph/zonegraph/importer/internal/step/record"
)

const maxDegree = 31

// basis is the B-spline basis in one parameter.
type basis struct {
	degree int
	knots  []float64
}

// readBasis reads stated knots, or makes those that the entity's type implies. The prefix is "", "u_" or "v_".
func readBasis(e record.Entity, prefix string, points int) (basis, error) {
	degree, _ := e.Get(prefix + "degree").Number()
	if degree < 1 || degree > maxDegree || int(degree) >= points {
		return basis{}, fmt.Errorf("%s has a degree that does not fit its control points", e)
	}
	b := basis{degree: int(degree)}
	count := points + b.degree + 1
	knots, repeats := e.Get(prefix+"knots").Numbers(), e.Get(prefix+"multiplicities", "knot_multiplicities").Numbers()
	for i := range min(len(knots), len(repeats)) {
		b.knots = append(b.knots, slices.Repeat(knots[i:i+1], int(min(max(repeats[i], 0), maxDegree+1)))...)
	}
	for i := 0; knots == nil && i < count; i++ {
		knot := i - b.degree
		switch {
		case e.Which("bezier_curve", "bezier_surface") != "":
			knot = min(max(i-1, 0)/b.degree, (points-1)/b.degree)
		case e.Which("quasi_uniform_curve", "quasi_uniform_surface") != "":
			knot = min(max(knot, 0), points-b.degree)
		}
		b.knots = append(b.knots, float64(knot))
	}
	if len(b.knots) != count || !slices.IsSorted(b.knots) || b.knots[b.degree] == b.knots[points] {
		return basis{}, fmt.Errorf("%s has knots that do not fit its control points", e)
	}
	return b, nil
}

func (b basis) interval() interval {
	return interval{low: b.knots[b.degree], high: b.knots[len(b.knots)-b.degree-1], pieces: (len(b.knots) - 2*b.degree - 1) * min(b.degree, 3)}
}

// weights fills in the basis functions that are not zero at t, and returns the number of the first.
func (b basis) weights(t float64, into *[maxDegree + 1]float64) int {
	last := len(b.knots) - b.degree - 1
	t = min(max(t, b.knots[b.degree]), b.knots[last])
	span := b.degree + sort.Search(last-b.degree-1, func(i int) bool { return b.knots[b.degree+i+1] > t })
	for b.knots[span] == b.knots[span+1] {
		span--
	}
	into[0] = 1
	for j := 1; j <= b.degree; j++ {
		carry := 0.0
		for r := range j {
			right, left := b.knots[span+r+1]-t, t-b.knots[span+1+r-j]
			share := into[r] / (right + left)
			into[r], carry = carry+right*share, left*share
		}
		into[j] = carry
	}
	return span - b.degree
}

// controlPoint is multiplied by its weight.
type controlPoint struct {
	weighted vec
	weight   float64
}

func (m *Mesher) controlPoints(e record.Entity, points record.Value, weights []float64) (row []controlPoint, err error) {
	for item := range points.Items() {
		point, ok := record.Point(item.Entity(), m.scale.Length)
		weight := 1.0
		if len(row) < len(weights) {
			weight = weights[len(row)]
		}
		if !ok || weight < 1e-12 || weight > 1e12 {
			return nil, fmt.Errorf("%s has a control point or weight that cannot be read", e)
		}
		row = append(row, controlPoint{point.Scale(weight), weight})
	}
	return row, nil
}

func blend(points []controlPoint, weights []float64) (sum controlPoint) {
	for i, w := range weights {
		p := &points[i]
		sum.weighted[0] += w * p.weighted[0]
		sum.weighted[1] += w * p.weighted[1]
		sum.weighted[2] += w * p.weighted[2]
		sum.weight += w * p.weight
	}
	return sum
}

func (m *Mesher) splineCurve(e record.Entity) (curve, error) {
	points, err := m.controlPoints(e, e.Get("control_points_list"), e.Get("weights_data").Numbers())
	if err != nil {
		return curve{}, err
	}
	b, err := readBasis(e, "", len(points))
	if err != nil {
		return curve{}, err
	}
	return numericCurve(b.interval(), func(t float64) vec {
		var weights [maxDegree + 1]float64
		first := b.weights(t, &weights)
		sum := blend(points[first:], weights[:b.degree+1])
		return sum.weighted.Scale(1 / sum.weight)
	}), nil
}

func (m *Mesher) splineSurface(e record.Entity) (*surface, error) {
	weightRows := slices.Collect(e.Get("weights_data").Items())
	var net [][]controlPoint
	for points := range e.Get("control_points_list").Items() {
		var weights []float64
		if len(net) < len(weightRows) {
			weights = weightRows[len(net)].Numbers()
		}
		row, err := m.controlPoints(e, points, weights)
		if err != nil {
			return nil, err
		}
		if net = append(net, row); len(row) != len(net[0]) {
			return nil, fmt.Errorf("%s has rows of control points that differ in length", e)
		}
	}
	alongU, err := readBasis(e, "u_", len(net))
	if err != nil {
		return nil, err
	}
	alongV, err := readBasis(e, "v_", len(net[0]))
	if err != nil {
		return nil, err
	}
	var uWeights, vWeights [maxDegree + 1]float64
	var column [maxDegree + 1]controlPoint
	return numericSurface(alongU.interval(), alongV.interval(), func(p uv) vec {
		i, j := alongU.weights(p[0], &uWeights), alongV.weights(p[1], &vWeights)
		for k := range alongU.degree + 1 {
			column[k] = blend(net[i+k][j:], vWeights[:alongV.degree+1])
		}
		sum := blend(column[:], uWeights[:alongU.degree+1])
		return sum.weighted.Scale(1 / sum.weight)
	}), nil
}
