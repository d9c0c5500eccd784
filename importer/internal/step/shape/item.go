package shape

import (
	"cmp"
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// item is a B-rep, a swept solid, a tessellation, or loose surfaces or curves, placed in the shape. If it has a Failure, it is its box.
type item struct {
	*brep.Shape
	source record.Entity
	place  model.Transform
	// colour is that of the faces which have none of their own.
	colour model.Colour
}

type surveyKey struct {
	record record.Entity
	scale  record.Scale
}

type meshKey struct {
	shape    *brep.Shape
	accuracy brep.Accuracy
}

// remembered surveys something once, however often the shape maps it.
func (sh *shaper) remembered(key surveyKey, read func() *brep.Shape) *brep.Shape {
	if sh.surveys == nil {
		sh.surveys = map[surveyKey]*brep.Shape{}
		sh.polyhedra = map[meshKey]solid.Solid{}
	}
	found, known := sh.surveys[key]
	if !known {
		found = read()
		sh.surveys[key] = found
	} else {
		sh.work += found.Weight / 10
	}
	return found
}

func (sh *shaper) survey(e record.Entity, scale record.Scale) *brep.Shape {
	isHidden := func(part record.Entity) bool {
		hidden := sh.taking == exact && sh.index.hidden[part]
		if hidden {
			sh.passOver(part, hiddenExact)
		}
		return hidden
	}
	return sh.remembered(surveyKey{e, scale}, func() *brep.Shape { return brep.Read(e, scale, isHidden) })
}

func (sh *shaper) addSurveyed(e record.Entity, found *brep.Shape, at setting) {
	if found.Failure != nil {
		rule, cause := "shape.not-evaluated", found.Failure.Error()
		if found.FailedParts > 0 {
			rule = "shape.faces"
		}
		if found.FailedParts > 1 {
			cause += fmt.Sprintf(", and %d more faces or curves fail", found.FailedParts-1)
		}
		sh.StandIn = cmp.Or(sh.StandIn, cause)
		sh.problem(model.Warning, rule, e,
			"The shape of %s cannot be evaluated in full: %s. Its box stands in for that body, where it has one, and no volume is given.", cause)
	}
	if found.IsFlat {
		sh.problem(model.Warning, "shape.no-thickness", e, "In the shape of %s, %s has no thickness, so it counts as a surface.", e.String())
	}
	if found.Bounds.Known {
		sh.node(at.depth, e, e.Text("name"))
		sh.items = append(sh.items, item{found, e, at.place, at.colour})
	}
}

// scale is how much the placement enlarges the item.
func (it *item) scale() float64 { return math.Cbrt(math.Abs(it.place.Det())) }

// boxer gives a function for the box of some items when their shape is placed. It does not keep their file in memory.
func boxer(items []item) func(model.Transform) model.Box {
	type bounded struct {
		place  model.Transform
		box    model.Box
		turned func(model.Transform) model.Box
	}
	all := make([]bounded, len(items))
	for i, it := range items {
		all[i] = bounded{place: it.place, box: it.Bounds}
		if it.Failure == nil {
			all[i].turned = it.Boxer()
		}
	}
	return func(place model.Transform) (box model.Box) {
		for i := range all {
			whole := place.Mul(all[i].place)
			if all[i].turned == nil || keepsAxes(&whole) {
				box = box.Union(solid.Moved(all[i].box, whole))
			} else {
				box = box.Union(all[i].turned(whole))
			}
		}
		return box
	}
}

func keepsAxes(place *model.Transform) bool {
	for _, v := range [...]model.Vec{place.X, place.Y, place.Z} {
		x, y, z := math.Abs(v[0]), math.Abs(v[1]), math.Abs(v[2])
		if longest := max(x, y, z); x+y+z-longest > 1e-12*longest {
			return false
		}
	}
	return true
}

// tolerance has a floor, since a mesh cannot be exact.
func (sh *shaper) tolerance() float64 {
	const finest, usual = 0.01, 0.5
	if sh.options.ToleranceMM <= 0 {
		return usual
	}
	return max(sh.options.ToleranceMM, finest)
}

// polyhedron is a sound solid as an operand of CSG, which measures it by its mesh.
func (sh *shaper) polyhedron(found *brep.Shape, accuracy brep.Accuracy) (solid.Solid, error) {
	key := meshKey{found, accuracy}
	if known, ok := sh.polyhedra[key]; ok {
		return known, nil
	}
	fine, err := found.Mesh(accuracy)
	drawn := fine
	if found.Curved && err == nil {
		drawn, err = found.Mesh(found.ForDrawing(solid.Diagonal(found.Bounds)))
	}
	if err != nil {
		return nil, err
	}
	sh.polyhedra[key] = solid.Polyhedron(fine, drawn)
	return sh.polyhedra[key], nil
}

// meshes makes one mesh of each item, in its own coordinates. Those that have the same survey share it.
func (sh *shaper) meshes(accuracy func(*item) brep.Accuracy) []*solid.Mesh {
	meshes := make([]*solid.Mesh, len(sh.items))
	made := map[*brep.Shape]*solid.Mesh{}
	for i := range sh.items {
		it := &sh.items[i]
		if made[it.Shape] == nil {
			made[it.Shape] = sh.meshOf(it, accuracy(it))
		}
		meshes[i] = made[it.Shape]
	}
	return meshes
}

func (sh *shaper) meshOf(it *item, accuracy brep.Accuracy) *solid.Mesh {
	if it.Failure != nil {
		return solid.BoxMesh(it.Bounds)
	}
	it.FaceColour = sh.options.Colours.ofFaces(it.source)
	mesh, err := it.Mesh(accuracy)
	if err != nil {
		sh.problem(model.Warning, "shape.coarse", it.source, "The shape of %s is drawn and located by a coarse mesh: %s.", err.Error())
	}
	return mesh
}

// placing gives the accuracy at which an item is located: to the tolerance, unless the meshes would be too large to hold.
func (sh *shaper) placing() func(*item) brep.Accuracy {
	const mostTriangles = 3_000_000
	load := 0.0
	for i := range sh.items {
		load += sh.items[i].Load * sh.items[i].scale()
	}
	return func(it *item) brep.Accuracy {
		accuracy := it.ForPlacing(sh.tolerance() / it.scale())
		accuracy.Distance = max(accuracy.Distance, load/mostTriangles/it.scale())
		return accuracy
	}
}

func (sh *shaper) reportCoarsePlacing() {
	accuracy := sh.placing()
	for i := range sh.items {
		it := &sh.items[i]
		if reached := accuracy(it).Distance * it.scale(); it.Failure == nil && it.Curved && reached > sh.tolerance() {
			sh.problem(model.Note, "shape.coarse", it.source,
				"The shape of %s is so large and so curved that it is located to about %s mm, not to the tolerance.", fmt.Sprintf("%.2g", reached))
			return
		}
	}
}
