package brep

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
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
	knots := e.Get(prefix + "knots").Numbers()
	repeats := e.Get(prefix+"multiplicities", "knot_multiplicities").Numbers()
	b.knots = make([]float64, 0, count)
	for i := range min(len(knots), len(repeats)) {
		for range int(min(max(repeats[i], 0), maxDegree+1)) {
			b.knots = append(b.knots, knots[i])
		}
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
	if len(b.knots) != count || !slices.IsSorted(b.knots) || !usableRange(b.knots[b.degree], b.knots[points]) {
		return basis{}, fmt.Errorf("%s has knots that do not fit its control points", e)
	}
	return b, nil
}

func usableRange(low, high float64) bool { return high-low > 1e-100 && high-low < 1e100 }

func (b *basis) interval() interval {
	points := len(b.knots) - b.degree - 1
	in := interval{low: b.knots[b.degree], high: b.knots[points], unit: 1}
	in.knots = slices.Compact(slices.Clone(b.knots[b.degree : points+1]))
	in.stations = make([]float64, 0, points)
	for i := range points {
		sum := 0.0
		for _, knot := range b.knots[i+1 : i+1+b.degree] {
			sum += knot
		}
		in.stations = append(in.stations, in.fold(sum/float64(b.degree)))
	}
	return in
}

// span finds the knot span that holds t, and that is not empty.
func (b *basis) span(t float64) int {
	low, high := b.degree, len(b.knots)-b.degree-1
	for high-low > 1 {
		if middle := (low + high) / 2; t < b.knots[middle] {
			high = middle
		} else {
			low = middle
		}
	}
	for low > b.degree && b.knots[low] == b.knots[low+1] {
		low--
	}
	return low
}

// weights fills in the basis functions that are not zero at t, and their slopes. It returns the number of the first.
func (b *basis) weights(t float64, values, slopes []float64) int {
	span := b.span(t)
	values[0] = 1
	for j := 1; j <= b.degree; j++ {
		after, before := b.knots[span+1:span+1+j], b.knots[span+1-j:span+1]
		carry, lastShare := 0.0, 0.0
		for r := range after {
			share := values[r] / (after[r] - before[r])
			values[r] = carry + (after[r]-t)*share
			slopes[r] = float64(j) * (lastShare - share)
			carry, lastShare = (t-before[r])*share, share
		}
		values[j], slopes[j] = carry, float64(j)*lastShare
	}
	return span - b.degree
}

// lowDegree is the degree up to which evaluation needs only the stack.
const lowDegree = 7

// controlPoint has its coordinates multiplied by its weight.
type controlPoint struct{ x, y, z, weight float64 }

func (p controlPoint) plus(q controlPoint, factor float64) controlPoint {
	return controlPoint{p.x + factor*q.x, p.y + factor*q.y, p.z + factor*q.z, p.weight + factor*q.weight}
}

func (p controlPoint) over(weight float64) vec {
	inverse := 1 / weight
	return vec{p.x * inverse, p.y * inverse, p.z * inverse}
}

func (r *reader) controlPoints(into []controlPoint, points record.Value, weights []float64) (row []controlPoint, ok bool) {
	first := len(into)
	for item := range points.Items() {
		point, ok := record.Point(item.Entity(), r.scale.Length)
		weight := 1.0
		if len(into)-first < len(weights) {
			weight = weights[len(into)-first]
		}
		if !ok || weight < 1e-12 || weight > 1e12 {
			return nil, false
		}
		into = append(into, controlPoint{point[0] * weight, point[1] * weight, point[2] * weight, weight})
	}
	r.work += len(into) - first
	return into, true
}

func (r *reader) splineCurve(e record.Entity) (*curve, error) {
	points, ok := r.controlPoints(nil, e.Get("control_points_list"), e.Get("weights_data").Numbers())
	if !ok {
		return nil, fmt.Errorf("%s has a control point or weight that cannot be read", e)
	}
	b, err := readBasis(e, "", len(points))
	if err != nil {
		return nil, err
	}
	return b.curve(points), nil
}

func (b *basis) curve(points []controlPoint) *curve {
	c := &curve{interval: b.interval(), straight: b.degree == 1}
	low, high, order := c.low, c.high, b.degree+1
	c.at = func(t float64) vec {
		room := make([]float64, 2*(lowDegree+1))
		if b.degree > lowDegree {
			room = make([]float64, 2*order)
		}
		first := b.weights(min(max(t, low), high), room[:order], room[order:])
		var sum controlPoint
		for i, weight := range room[:order] {
			sum = sum.plus(points[first+i], weight)
		}
		return sum.over(sum.weight)
	}
	c.corners = b.corners(points)
	return c.closeIfItMeets()
}

// corners finds the knots at which a curve passes through a control point and changes its direction.
func (b *basis) corners(points []controlPoint) (corners []float64) {
	const smooth = 1e-3 // radians
	for i := 1; i+1 < len(points); i++ {
		knot := b.knots[i+1]
		if knot != b.knots[i+b.degree] || knot <= b.knots[b.degree] || knot >= b.knots[len(points)] {
			continue
		}
		here := points[i].over(points[i].weight)
		before := here.Sub(points[i-1].over(points[i-1].weight)).Unit()
		after := points[i+1].over(points[i+1].weight).Sub(here).Unit()
		if b.degree == 1 || distance(before, after) > smooth {
			corners = append(corners, knot)
		}
	}
	return slices.Compact(corners)
}

// net is a B-spline surface. Its control points run row by row, with v along a row.
type net struct {
	u, v    basis
	points  []controlPoint
	columns int
}

func (r *reader) splineSurface(e record.Entity) (*surface, error) {
	weightRows := slices.Collect(e.Get("weights_data").Items())
	n, rows := &net{}, 0
	for row := range e.Get("control_points_list").Items() {
		var weights []float64
		if rows < len(weightRows) {
			weights = weightRows[rows].Numbers()
		}
		var ok bool
		n.points, ok = r.controlPoints(n.points, row, weights)
		if rows == 0 {
			n.columns = len(n.points)
		}
		rows++
		if !ok || len(n.points) != rows*n.columns {
			return nil, fmt.Errorf("%s has control points or weights that cannot be read, or rows that differ in length", e)
		}
	}
	var errU, errV error
	n.u, errU = readBasis(e, "u_", rows)
	n.v, errV = readBasis(e, "v_", n.columns)
	if errU != nil || errV != nil {
		return nil, cmp.Or(errU, errV)
	}
	return n.surface(), nil
}

func (n *net) surface() *surface {
	s := &surface{along: [2]interval{n.u.interval(), n.v.interval()}, formula: n.evaluate, net: n}
	s.wavy = n.u.degree > 2 || n.v.degree > 2
	return s.findSeamsAndPoles()
}

func (n *net) evaluate(p uv) (point, du, dv vec) {
	rows, columns := n.u.degree+1, n.v.degree+1
	room := make([]float64, 4*(lowDegree+1))
	if 2*(rows+columns) > len(room) {
		room = make([]float64, 2*(rows+columns))
	}
	uValues, uSlopes := room[:rows], room[rows:2*rows]
	vValues, vSlopes := room[2*rows:][:columns], room[2*rows+columns:][:columns]
	firstRow := n.u.weights(p[0], uValues, uSlopes)
	firstColumn := n.v.weights(p[1], vValues, vSlopes)
	var sum, byU, byV controlPoint
	for i := range uValues {
		var row, rowByV controlPoint
		for j, control := range n.points[(firstRow+i)*n.columns+firstColumn:][:columns] {
			row = row.plus(control, vValues[j])
			rowByV = rowByV.plus(control, vSlopes[j])
		}
		sum = sum.plus(row, uValues[i])
		byU = byU.plus(row, uSlopes[i])
		byV = byV.plus(rowByV, uValues[i])
	}
	byU = byU.plus(sum, -byU.weight/sum.weight)
	byV = byV.plus(sum, -byV.weight/sum.weight)
	return sum.over(sum.weight), byU.over(sum.weight), byV.over(sum.weight)
}
