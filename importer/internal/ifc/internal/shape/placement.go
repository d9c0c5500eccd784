package shape

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// placing is where an object placement is in the world, or why that is not known.
type placing struct {
	world model.Transform
	err   error
}

const deepestPlacement = 500

// Placement gives where a product is in the world. One that states no placement is at the origin.
// If the placement cannot be evaluated, that is a finding and ok is false: the product's body must then not be used to locate it.
func (ev *Evaluator) Placement(product record.Entity, findings *model.Findings) (world model.Transform, ok bool) {
	found := ev.placingOf(product)
	if found.err != nil {
		findings.Add(model.Error, "placement.unreadable", product.Source(),
			"Where %s is cannot be told: %s. Export the file again, with local placements.", nameOf(product), found.err)
		return model.NoMove(), false
	}
	return found.world, true
}

func (ev *Evaluator) placingOf(product record.Entity) placing {
	ev.mutex.Lock()
	defer ev.mutex.Unlock()
	return ev.follow(product.Get("object_placement"), 0)
}

func (ev *Evaluator) follow(link record.Value, depth int) placing {
	if link.IsNull() {
		return placing{world: model.NoMove()}
	}
	e := link.Entity()
	if found, known := ev.placements[e]; known {
		return found
	}
	if depth > deepestPlacement {
		return placing{err: fmt.Errorf("%s is relative to itself, or to too many others", e)}
	}
	own, above, err := ev.step(e)
	found := placing{err: err}
	if err == nil {
		found = ev.follow(above, depth+1)
		found.world = found.world.Mul(own)
	}
	ev.placements[e] = found
	return found
}

// step gives an object placement within the one above it.
func (ev *Evaluator) step(e record.Entity) (own model.Transform, above record.Value, err error) {
	r := ev.reader()
	above = e.Get("placement_rel_to")
	switch e.Which("local_placement", "grid_placement", "linear_placement") {
	case "local_placement":
		own, err = r.place(e.Ref("relative_placement"))
	case "grid_placement":
		own, err = r.onGrid(e)
		if axes := e.Ref("placement_location").Refs("intersecting_axes"); len(axes) > 0 && ev.grids[axes[0]].Exists() {
			above = ev.grids[axes[0]].Get("object_placement")
		}
	case "linear_placement":
		own, err = r.onCurve(e)
	default:
		err = fmt.Errorf("its placement leads to %s", e)
	}
	return own, above, err
}

// between gives where one product is in the coordinates of another.
func (ev *Evaluator) between(inner, outer record.Entity) (model.Transform, error) {
	// Going by the world would lose digits far from the origin, and most openings are placed right on their element.
	own, above, err := ev.step(inner.Ref("object_placement"))
	if err == nil && above.Entity() == outer.Ref("object_placement") {
		return own, nil
	}
	from, to := ev.placingOf(inner), ev.placingOf(outer)
	from.world.Origin = from.world.Origin.Sub(to.world.Origin)
	to.world.Origin = vec{}
	back := to.world.Inverse()
	return back.Mul(from.world), cmp.Or(from.err, to.err)
}

func (ev *Evaluator) indexGrids(file *record.File) {
	ev.grids = map[record.Entity]record.Entity{}
	for grid := range file.All("grid") {
		for _, axis := range slices.Concat(grid.Refs("u_axes"), grid.Refs("v_axes"), grid.Refs("w_axes")) {
			ev.grids[axis] = grid
		}
	}
}

// onGrid reads a grid placement. Without a direction of its own, its x axis is that of the grid.
func (r *reader) onGrid(e record.Entity) (model.Transform, error) {
	at, err := r.crossing(e.Ref("placement_location"))
	towards := e.Ref("placement_ref_direction")
	x, _ := record.Direction(towards)
	if err == nil && towards.Is("virtual_grid_intersection") {
		x, err = r.crossing(towards)
		x = x.Sub(at)
	}
	place := record.Frame(vec{0, 0, 1}, x)
	place.Origin = at
	return place, err
}

// crossing finds where two axes of a grid meet, once each is moved to its left by its offset.
func (r *reader) crossing(e record.Entity) (vec, error) {
	axes := e.Refs("intersecting_axes")
	offsets, _ := e.Get("offset_distances").Vec()
	offsets = offsets.Scale(r.Scale.Length)
	if len(axes) != 2 {
		return vec{}, fmt.Errorf("%s does not name two axes", e)
	}
	var lines [2][]vec
	for i, axis := range axes {
		c, err := r.gridLine(axis.Ref("axis_curve"))
		if err != nil {
			return vec{}, err
		}
		if isFalse(axis, "same_sense") {
			c = c.reversed()
		}
		lines[i] = c.trace(sweep.Accuracy{Distance: r.ToleranceMM / 10, Turn: math.Pi / 180}).beside(offsets[i])
	}
	at, found := meeting(lines[0], lines[1])
	if !found {
		return vec{}, fmt.Errorf("the axes of %s do not meet", e)
	}
	return vec{at[0], at[1], offsets[2]}, nil
}

func (r *reader) gridLine(e record.Entity) (curve, error) {
	if e.Is("line") {
		return r.line(e, 0, 1)
	}
	return r.curve(e)
}

// meeting finds where two lines in the xy plane cross. A straight one goes on beyond its ends.
func meeting(a, b []vec) (at vec, found bool) {
	const mostPairs = 4_000_000
	within := func(share float64, line []vec) bool { return len(line) == 2 || share > -1e-6 && share < 1+1e-6 }
	for i := 1; i < len(a) && i*len(b) < mostPairs; i++ {
		for j := 1; j < len(b); j++ {
			u, v, gap := a[i].Sub(a[i-1]), b[j].Sub(b[j-1]), b[j-1].Sub(a[i-1])
			turn := u.Cross(v)[2]
			onA, onB := gap.Cross(v)[2]/turn, gap.Cross(u)[2]/turn
			if math.Abs(turn) > 1e-9*u.Len()*v.Len() && within(onA, a) && within(onB, b) {
				return a[i-1].Add(u.Scale(onA)), true
			}
		}
	}
	return vec{}, false
}

// onCurve reads a linear placement. The position that the exporter worked out comes first.
func (r *reader) onCurve(e record.Entity) (model.Transform, error) {
	if stated := e.Ref("cartesian_position"); stated.Exists() {
		return r.place(stated)
	}
	relative := e.Ref("relative_placement")
	point := relative.Ref("location")
	c, err := r.curve(point.Ref("basis_curve"))
	if err != nil {
		return model.Transform{}, err
	}
	distance := point.Get("distance_along")
	along, stated := distance.Number()
	if distance.TypeName() != "ifcparametervalue" {
		along *= r.Scale.Length
		c = c.byLength()
	}
	if !stated || along < 0 || along > c.extent()*(1+1e-6) {
		return model.Transform{}, fmt.Errorf("%s is not within its curve", point)
	}
	at, tangent := c.at(along)
	left := vec{0, 0, 1}.Cross(tangent).Unit()
	frame := model.Transform{X: tangent, Y: left, Z: tangent.Cross(left), Origin: at}
	offset := vec{r.length(point, "offset_longitudinal"), r.length(point, "offset_lateral"), r.length(point, "offset_vertical")}
	z, _ := record.Direction(relative.Ref("axis"))
	x, _ := record.Direction(relative.Ref("ref_direction"))
	place := record.Frame(cmp.Or(z, frame.Z, vec{0, 0, 1}), cmp.Or(x, tangent))
	place.Origin = frame.Point(offset)
	return place, nil
}
