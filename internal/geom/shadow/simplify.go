package shadow

import "math"

// simplified moves no loop by more than a tolerance, and leaves out those that are smaller than that. It counts the points left.
func simplified(exact Loops, tolerance float64) (loops Loops, count int) {
	for _, loop := range exact {
		// The point that is farthest from any other is a corner, so it may as well be kept.
		first, _ := farthest(loop, loop[0], loop[0])
		ring := append(append([][2]float64{}, loop[first:]...), loop[:first+1]...)
		kept := thin(nil, ring, tolerance)
		if len(kept) > 1 {
			loops = append(loops, kept)
			count += len(kept)
		}
	}
	return loops, count
}

// thin is Douglas and Peucker's. It appends the points that it keeps, but for the last.
func thin(kept, points [][2]float64, tolerance float64) [][2]float64 {
	i, distance := farthest(points, points[0], points[len(points)-1])
	if distance <= tolerance {
		return append(kept, points[0])
	}
	return thin(thin(kept, points[:i+1], tolerance), points[i:], tolerance)
}

// farthest finds the point that is farthest from the segment between two.
func farthest(points [][2]float64, a, b [2]float64) (index int, distance float64) {
	dx, dy := b[0]-a[0], b[1]-a[1]
	squared := dx*dx + dy*dy
	for i, p := range points {
		x, y := p[0]-a[0], p[1]-a[1]
		if squared > 0 {
			along := min(max((x*dx+y*dy)/squared, 0), 1)
			x -= along * dx
			y -= along * dy
		}
		if off := x*x + y*y; off > distance {
			index = i
			distance = off
		}
	}
	return index, math.Sqrt(distance)
}
