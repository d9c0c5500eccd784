package shape

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// shaper evaluates one body. Shapers run side by side, so each keeps its own findings.
type shaper struct {
	*Evaluator
	product  record.Entity
	body     *Body
	problems []problem
}

// problem is a finding whose format takes the product's name and a cause.
type problem struct {
	severity     model.Severity
	rule, format string
	at           record.Entity
	cause        string
}

func (sh *shaper) problem(severity model.Severity, rule string, at record.Entity, format, cause string) {
	const most = 5
	if len(sh.problems) < most {
		sh.problems = append(sh.problems, problem{severity, rule, format, at, cause})
	}
}

// run makes a fault of ours in one body a finding, so that the others are still read.
func (sh *shaper) run() {
	defer func() {
		if cause := recover(); cause != nil {
			sh.problems = nil
			sh.problem(model.Error, "shape.failed", sh.product,
				"The shape of %s is left out, since evaluating it failed: %s. This is a fault in zonegraph; please report it.", fmt.Sprint(cause))
		}
	}()
	sh.body = sh.build()
}

func (sh *shaper) build() *Body {
	items, _ := itemsOf(sh.product)
	g := &gatherer{Evaluator: sh.Evaluator, turn: usualTurn}
	g.addAll(items, setting{place: model.NoMove()})
	shape := &draft.Shape{Shape: model.Shape{Tree: g.tree, Source: items[0].Source()}}
	shape.StandIn = sh.standIn(g)
	if len(g.pieces)+len(g.failures) == 0 {
		sh.problem(model.Note, "shape.construction", sh.product, "%s has no shape: its body %s.", "holds only lines, points or text")
	}
	if len(g.pieces) == 0 {
		return nil
	}
	if isRoom(sh.product) {
		g.pieces = sh.closeRoom(g.pieces)
	}
	whole := g.pieces
	pieces, err := sh.open(whole)
	if err != nil {
		sh.problem(model.Warning, "shape.openings", sh.product,
			"The openings of %s cannot be cut out: %s. It is drawn and located without them, and no volume is given.", err.Error())
	}
	mesh := together(pieces, func(p piece) *solid.Mesh { return p.mesh })
	shape.Body = solid.NewBody(mesh, inside(pieces, mesh))
	if len(sh.openingsOf(sh.product)) > 0 {
		shape.Body.BoundBy(boxOf(whole, model.NoMove()), func(place model.Transform) model.Box { return boxOf(whole, place) })
	}
	shape.Bounds = shape.Body.Bounds
	if !(shape.Bounds.Min.Len()+shape.Bounds.Max.Len() < farthest) {
		sh.problem(model.Warning, "shape.not-evaluated", sh.product, "The shape of %s is left out: it %s.", solid.ErrTooLarge.Error())
		return nil
	}
	if shape.StandIn == "" && err == nil {
		sh.measure(shape, pieces, g.items)
	}
	sh.draw(shape, pieces)
	return &Body{Shape: shape, Items: g.items}
}

// standIn reports the items that failed, and says why the body only stands in. The box that the file states serves where nothing else does.
func (sh *shaper) standIn(g *gatherer) (why string) {
	var stated []piece
	for _, f := range g.failures {
		why = cmp.Or(why, f.err.Error())
		if !f.hasStandIn && stated == nil {
			box, _ := sh.reader().box(statedBox(sh.product))
			stated = boxed(box)
		}
		if f.hasStandIn || stated != nil {
			sh.problem(model.Warning, "shape.not-evaluated", f.item, "The shape of %s cannot be evaluated in full: %s. "+
				"What is known of it, or its box, stands in, and no volume is given. Export it as a B-rep or a tessellation.", f.err.Error())
		} else {
			sh.problem(model.Warning, "shape.not-evaluated", f.item, "The shape of %s cannot be evaluated in full: %s. "+
				"That body is left out, since not even its box is known. Export it as a B-rep or a tessellation.", f.err.Error())
		}
	}
	if g.gaveUp() {
		g.pieces = boxed(boxOf(g.pieces, model.NoMove()))
	}
	g.pieces = append(g.pieces, stated...)
	return why
}

// closeRoom makes one solid of the open surfaces of a space.
func (sh *shaper) closeRoom(pieces []piece) []piece {
	isOpen := func(p piece) bool { return p.inside == nil }
	open := slices.DeleteFunc(slices.Clone(pieces), func(p piece) bool { return !isOpen(p) })
	if len(open) == 0 {
		return pieces
	}
	mended := mend.Quickly(together(open, func(p piece) *solid.Mesh { return p.mesh }))
	if !mended.Measured {
		sh.problem(model.Warning, "shape.open", sh.product, "The shape of %s encloses nothing, so nothing is found in it: %s.",
			"export it as a solid")
		return pieces
	}
	room := &form{mended.Closed, mended.Closed, mended.Solid, mended.Volume, mended.Centroid, 1}
	if !mended.Tight() {
		sh.problem(model.Warning, "shape.open", sh.product, "The shape of %s has gaps of %s m², which were covered flat. Check its volume.",
			strconv.FormatFloat(mended.GapArea/1e6, 'g', 3, 64))
	}
	return append(slices.DeleteFunc(pieces, isOpen), piece{room, model.NoMove(), open[0].colour})
}

func together(pieces []piece, meshOf func(piece) *solid.Mesh) *solid.Mesh {
	if len(pieces) == 1 && pieces[0].place == model.NoMove() {
		return meshOf(pieces[0])
	}
	whole := &solid.Mesh{}
	for _, p := range pieces {
		whole.Append(meshOf(p), p.place)
	}
	return whole
}

// inside is the space that the pieces fill, given the mesh of them all. Surfaces fill none.
func inside(pieces []piece, mesh *solid.Mesh) solid.Solid {
	if p := pieces[0]; len(pieces) == 1 && p.inside != nil {
		box := mesh.Bounds()
		size := box.Max.Sub(box.Min)
		if len(mesh.Triangles) == 12 && p.volume*math.Abs(p.place.Det()) > (1-1e-9)*size[0]*size[1]*size[2] {
			return solid.Block(box) // far quicker to ask, and most rooms are one
		}
	}
	var solids []solid.Solid
	for _, p := range pieces {
		if p.inside != nil {
			solids = append(solids, p.solid())
		}
	}
	if len(solids) == 0 {
		nothing := &solid.Mesh{}
		return solid.Polyhedron(nothing, nothing)
	}
	return solid.UnionOf(solids...)
}

// measure gives no volume to a body with open surfaces, since it cannot be told what they stand for.
func (sh *shaper) measure(shape *draft.Shape, pieces []piece, items []record.Entity) {
	var parts []solid.Part
	sum := 0.0
	for _, p := range pieces {
		if p.volume > 0 {
			parts = append(parts, solid.Part{
				Solid:    p.solid(),
				Bounds:   boxOf([]piece{p}, model.NoMove()),
				Volume:   p.volume * math.Abs(p.place.Det()),
				Centroid: p.place.Point(p.centroid),
				Lost:     1 - p.fullness,
			})
			sum += parts[len(parts)-1].Volume
		}
	}
	if len(parts) == 0 && !slices.ContainsFunc(items, claimsSolid) {
		return
	}
	if len(parts) < len(pieces) {
		sh.problem(model.Note, "shape.volume", sh.product, "The volume of %s is not given: %s.", "some of its surfaces are not closed")
		return
	}
	volume, centroid, ok := solid.MeasureUnion(parts)
	if !ok {
		sh.problem(model.Warning, "shape.volume", sh.product, "The volume of %s is not given: %s.",
			"its bodies overlap too intricately to measure to 0.5%")
		return
	}
	if held, _, _ := shape.Body.Mesh.Measure(); held > 0.98*volume && max(held, sum) < 1.005*volume {
		shape.Body.TrustMesh() // the bodies overlap by too little to matter to a share
	}
	shape.VolumeM3, _ = strconv.ParseFloat(draft.FormatNumber(volume/1e9), 64) // without the last digits' noise
	shape.Centroid = centroid
	shape.HasVolume = true
}

func claimsSolid(item record.Entity) bool {
	return item.Is("manifold_solid_brep") || item.Get("closed").Enum() == "T"
}

func (sh *shaper) draw(shape *draft.Shape, pieces []piece) {
	isPlain := !slices.ContainsFunc(pieces, func(p piece) bool { return p.colour != pieces[0].colour })
	if isPlain {
		shape.Colour = pieces[0].colour
	}
	if sh.CheckOnly {
		return
	}
	drawn := &solid.Mesh{}
	for _, p := range pieces {
		first := len(drawn.Triangles)
		drawn.Append(p.drawn, p.place)
		if !isPlain {
			drawn.Paint(first, p.colour)
		}
	}
	shape.Mesh = drawn.Encode()
}
