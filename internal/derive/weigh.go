package derive

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// Masses has the mass of every occurrence of a model.
type Masses struct {
	model *model.Model
	own   []ownMass
	// assemblies has the sums for one piece of each occurrence that has components.
	assemblies map[int32]*sum
}

// ownMass is what an occurrence weighs apart from its components.
type ownMass struct {
	// eachKg is for one piece. It is below zero for an assembly whose parts outweigh its stated total.
	eachKg float64
	// pieces is multiplied along the path.
	pieces float64
	centre model.Vec
	// cover is the nearest assembly above whose total is stated, or NoParent.
	cover  int32
	basis  Basis
	placed bool
	// isItem is true of a leaf, and of an assembly that has a body or a mass of its own.
	isItem bool
}

// weight gives that of so many pieces. If covered, a stated total is counted with it, so nothing is lacking or derived.
func (m *ownMass) weight(pieces float64, covered bool) (w Weight) {
	w.MassKg = m.eachKg * pieces
	if m.placed {
		w.placedKg = w.MassKg
		w.moment = m.centre.Scale(w.MassKg)
	} else {
		w.UnplacedKg = math.Abs(w.MassKg)
	}
	if m.basis == ByDensity && !covered {
		w.DerivedKg = w.MassKg
	}
	if m.isItem && m.basis == NoMass && !covered {
		w.WithoutMass = 1
	}
	return w
}

// sum is what one piece of an occurrence comes to with all below it. Moments are in the world's coordinates.
type sum struct {
	Weight
	// These are of the bodies that have no mass, which is where the rest of a stated total must be.
	blankM3        float64
	blankMoment    model.Vec
	blankShapeless bool
	// exceptions counts what is stated of single occurrences, and so does not hold for every one of the assembly.
	exceptions int
}

func (s *sum) addComponent(other *sum, pieces float64) {
	s.add(&other.Weight, pieces)
	s.blankM3 += other.blankM3 * pieces
	s.blankMoment = s.blankMoment.Add(other.blankMoment.Scale(pieces))
	s.blankShapeless = s.blankShapeless || other.blankShapeless
	s.exceptions += other.exceptions
}

func (s *sum) addBlank(volumeM3 float64, own *ownMass) {
	s.blankM3 += volumeM3
	s.blankMoment = s.blankMoment.Add(own.centre.Scale(volumeM3))
	s.blankShapeless = s.blankShapeless || volumeM3 == 0 || !own.placed
}

// above is what an occurrence takes from the assembly that it is in.
type above struct {
	world           model.Transform
	pieces, density float64
	cover           int32
}

type weigher struct {
	tree    tree.Tree
	centres map[*model.Definition]model.Vec
	// One of these takes the results.
	masses *Masses
	items  []bool
	// mutex guards the map of assemblies.
	mutex sync.Mutex
}

// Weigh decides the mass and the centre of every occurrence.
func Weigh(m *model.Model) *Masses {
	masses := &Masses{model: m, own: make([]ownMass, len(m.Occurrences)), assemblies: map[int32]*sum{}}
	w := weigher{tree: tree.Of(m), masses: masses}
	w.weighAll()
	return masses
}

// AreItems gives for each occurrence what Masses.IsItem does, and keeps nothing else.
func AreItems(t tree.Tree) []bool {
	w := weigher{tree: t, items: make([]bool, t.Len())}
	for i := range t.Len() {
		w.items[i] = hasBody(&model.Occurrence{Part: t.Part(i)})
		// Only a stated total makes it depend on the masses.
		if !w.items[i] && StatedMassKg(t.At(i)) > 0 {
			w.weighAll()
			break
		}
	}
	return w.items
}

func (w *weigher) weighAll() {
	w.centres = map[*model.Definition]model.Vec{}
	for _, d := range w.tree.Head().Definitions {
		if centre, known := PartCentre(d); known {
			w.centres[d] = centre
		}
	}
	top := above{world: model.NoMove(), pieces: 1, cover: model.NoParent}
	for root := range tree.Children(w.tree, model.NoParent) {
		w.weigh(root, &top)
	}
}

func (w *weigher) keep(i int32, own *ownMass, total *sum) {
	if w.masses == nil {
		w.items[i] = own.isItem
		return
	}
	w.masses.own[i] = *own
	if !tree.IsLeaf(w.tree, i) {
		w.mutex.Lock()
		defer w.mutex.Unlock()
		w.masses.assemblies[i] = new(*total)
	}
}

func (w *weigher) weigh(i int32, outer *above) (total sum) {
	o := w.tree.At(i)
	here := *outer
	here.pieces *= piecesOf(o)
	here.density = cmp.Or(ownDensity(o), o.Part.DensityKgM3, outer.density)
	if o.Usage != nil && o.Usage.Placement != nil {
		here.world = outer.world.Mul(*o.Usage.Placement)
	}
	scale := math.Abs(here.world.Det())
	own := &ownMass{pieces: here.pieces, cover: outer.cover, isItem: hasBody(o)}
	own.eachKg, own.basis = decideMass(o, here.density, scale)
	own.centre, own.placed = w.centreOf(o, &here.world)

	isTotal := own.basis == AsStated
	if isTotal {
		here.cover = i
	}
	if hasBody(o) {
		// A density that has a body to go with is not meant for the components.
		here.density = outer.density
	}
	if w.masses != nil && o.End-i > manyOccurrences {
		total = w.weighSideBySide(i, here)
	} else {
		for child := i + 1; child < o.End; child = w.tree.End(child) {
			component := w.weigh(child, &here)
			total.addComponent(&component, piecesOf(w.tree.At(child)))
		}
	}
	if hasBody(o) && own.basis != ByDensity {
		total.addBlank(volumeOf(o.Part)*scale, own)
	}
	if isTotal && !o.Leaf() {
		keepRest(own, &total)
	}
	if isTotal {
		total = sum{Weight: total.Weight, exceptions: total.exceptions}
		total.WithoutMass = 0
		total.DerivedKg = 0
	}
	weight := own.weight(1, false)
	total.add(&weight, 1)
	if o.Extra != nil && o.Extra.MassKg+o.Extra.DensityKgM3 > 0 {
		total.exceptions++
	}
	w.keep(i, own, &total)
	return total
}

// manyOccurrences is the size from which an assembly's components are weighed side by side.
const manyOccurrences = 50_000

// weighSideBySide adds the components in their order, so that the sum is rounded as it otherwise would be.
func (w *weigher) weighSideBySide(assembly int32, here above) (total sum) {
	children := slices.Collect(tree.Children(w.tree, assembly))
	// A few at a time, since an assembly may have a million.
	components := make([]sum, min(len(children), 4096))
	for some := range slices.Chunk(children, len(components)) {
		parallel.Each(len(some), func(n int) { components[n] = w.weigh(some[n], &here) })
		for n, child := range some {
			total.addComponent(&components[n], piecesOf(w.tree.At(child)))
		}
	}
	return total
}

func (w *weigher) centreOf(o *model.Occurrence, world *model.Transform) (centre model.Vec, known bool) {
	if centre, isStated := centreInShip(o); isStated {
		return centre, true
	}
	if centre, known := w.centres[o.Part]; known {
		return world.Point(centre), true
	}
	if o.Leaf() {
		return pointOf(o.Bounds)
	}
	return model.Vec{}, false
}

// rounding is the fraction of a stated total that is too little to be the assembly's own.
const rounding = 1e-9

// keepRest turns an assembly's stated total into its own mass: what its parts do not account for.
// That lies in the bodies that have no mass, by volume, or, if there are none, where the parts' mass is.
func keepRest(own *ownMass, parts *sum) {
	total := own.eachKg
	own.eachKg -= parts.MassKg
	if math.Abs(own.eachKg) <= rounding*total {
		own.eachKg = 0
		return
	}
	own.isItem = true
	switch {
	case own.eachKg < 0 || parts.blankM3 == 0 && !parts.blankShapeless:
		own.centre, own.placed = parts.Centre()
	case parts.blankShapeless:
		own.placed = false
	default:
		own.centre = parts.blankMoment.Scale(1 / parts.blankM3)
		own.placed = true
	}
}

// IsItem is true of a leaf, and of an assembly that has a body or a mass of its own.
func (m *Masses) IsItem(occurrence int32) bool { return m.own[occurrence].isItem }

// IsCovered is true of an occurrence within an assembly whose total is stated.
func (m *Masses) IsCovered(occurrence int32) bool { return m.own[occurrence].cover != model.NoParent }

// Own gives the mass of all pieces of an occurrence, without its components.
func (m *Masses) Own(occurrence int32) (kg float64, basis Basis) {
	own := &m.own[occurrence]
	return own.eachKg * own.pieces, own.basis
}

// OwnCentre gives where the mass that Own gives lies, in the world's coordinates.
func (m *Masses) OwnCentre(occurrence int32) (centre model.Vec, known bool) {
	return m.own[occurrence].centre, m.own[occurrence].placed
}

// Total gives the weight of all pieces of an occurrence, with its components.
func (m *Masses) Total(occurrence int32) Weight {
	return m.each(occurrence).times(m.own[occurrence].pieces)
}

func (m *Masses) each(occurrence int32) Weight {
	if m.model.Occurrences[occurrence].Leaf() {
		return m.own[occurrence].weight(1, false)
	}
	return m.assemblies[occurrence].Weight
}
