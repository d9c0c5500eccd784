package build

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// namedShape is a part, an assembly or a mesh that zones name, in the world's coordinates.
type namedShape struct {
	name   string
	source model.Source
	// missing is a clause that says why it cannot be used.
	missing error
	solids  []*draft.Shape
	// surface has the faces of all that is no solid. It may be nil.
	surface     *solid.Mesh
	unitAssumed bool

	// asZone and asHull are worked out when first asked for.
	asZone, asHull *draft.Shape
	// isOffCentre is set once that has been reported.
	isOffCentre bool
}

func (n *namedShape) isEmpty() bool { return len(n.solids) == 0 && n.surface == nil }

// solidMaker makes the solids of zones.
type solidMaker struct {
	options  Options
	findings *model.Findings
}

// closed gives the space that a named shape encloses. An open surface is covered flat, or if it is to be a hull, closed as one.
func (s solidMaker) closed(n *namedShape, isHull bool) (*draft.Shape, error) {
	known := &n.asZone
	if isHull {
		known = &n.asHull
	}
	switch {
	case *known != nil:
		return *known, nil
	case n.missing != nil:
		return nil, n.missing
	case n.isEmpty():
		return nil, fmt.Errorf("%s has no solid and no surface", n.name)
	}
	pieces := slices.Clone(n.solids)
	if n.surface != nil {
		piece, err := s.closeSurface(n, isHull)
		if err != nil {
			n.missing = fmt.Errorf("%s is no hull: %w. If its axes are not x forward and z up, say so with --axes", n.name, err)
			return nil, n.missing
		}
		pieces = append(pieces, piece)
	}
	*known = s.united(pieces)
	if !isHull && len(pieces) == 1 && pieces[0].HasVolume && pieces[0].Body.MayOverlapItself() {
		*known = s.measuredAsOne(pieces[0])
	}
	if isHull {
		s.checkHull(n, *known)
	}
	return *known, nil
}

func (s solidMaker) closeSurface(n *namedShape, isHull bool) (*draft.Shape, error) {
	mesh := draft.Mesh{Name: n.name, Source: n.source, Mesh: n.surface, UnitAssumed: n.unitAssumed}
	mended := mend.Triangles(n.surface)
	if !isHull || mended.OpenEdges == 0 || mended.Measured && mended.Tight() {
		return meshShape(mesh, mended, true, s.findings), nil
	}
	hull, err := mend.CloseHull(n.surface)
	if err != nil {
		return nil, err
	}
	closing := "It was closed"
	if hull.Mirrored {
		closing = "It was mirrored about the centre plane, and closed"
	}
	s.findings.Add(model.Note, "zone.hull", n.source,
		"The hull %s is an open surface. %s straight across the ship from its free edges.", n.name, closing)
	if hull.Holes > 0 {
		s.findings.Add(model.Warning, "zone.hull", n.source, "The hull %s has holes, %d in all, which were covered flat.", n.name, hull.Holes)
	}
	shape := &draft.Shape{Body: solid.NewBody(hull.Mesh, nil)}
	shape.Bounds = shape.Body.Bounds
	shape.Source = n.source
	volume, centroid, _ := hull.Mesh.Measure()
	setVolume(shape, volume, centroid)
	s.checkUpright(n, shape)
	if hull.Pieces > 1 {
		s.findings.Add(model.Warning, "zone.hull", n.source,
			"The hull %s is in %d pieces that do not join, and what lies between them is in no zone. Export it as one joined surface.",
			n.name, hull.Pieces)
	}
	if n.unitAssumed {
		checkMeshUnit(mesh, shape.Bounds, true, s.findings)
	}
	return shape, nil
}

func setVolume(shape *draft.Shape, mm3 float64, centroid model.Vec) {
	shape.VolumeM3, _ = strconv.ParseFloat(draft.FormatNumber(mm3/1e9), 64) // without the last digits' noise
	shape.Centroid = centroid
	shape.HasVolume = true
}

// united gives one solid with no walls inside it or, if that fails, the shapes side by side with no volume.
func (s solidMaker) united(shapes []*draft.Shape) *draft.Shape {
	if len(shapes) == 1 {
		return shapes[0]
	}
	whole, err := s.combined("union", unionOf(shapes), shapes)
	if err == nil {
		return whole
	}
	for _, shape := range shapes {
		whole = uniteAny(whole, shape)
	}
	whole.HasVolume = false
	whole.StandIn = "the union of its solids " + err.Error()
	s.findings.Add(model.Warning, "shape.not-evaluated", whole.Source,
		"The union of %d solids %s. They stand side by side for it, with no volume.", len(shapes), err)
	return whole
}

// measuredAsOne counts once what the bodies of a part share, since the part's own volume is their sum.
func (s solidMaker) measuredAsOne(part *draft.Shape) *draft.Shape {
	whole := *part
	volume, centroid, ok := part.Body.Measure()
	if ok {
		setVolume(&whole, volume, centroid)
		return &whole
	}
	whole.HasVolume = false
	s.findings.Add(model.Warning, "shape.volume", part.Source,
		"The volume of this zone is not given: its bodies may overlap, and cannot be measured as one. Unite them before exporting.")
	return &whole
}

func unionOf(shapes []*draft.Shape) solid.Solid {
	solids := make([]solid.Solid, len(shapes))
	for i, shape := range shapes {
		solids[i] = shape.Body.Solid()
	}
	return solid.UnionOf(solids...)
}

// cut gives what of some boxes lies in a hull.
func (s solidMaker) cut(boxes []*draft.Shape, hull *draft.Shape, hullName string) (*draft.Shape, error) {
	inHull := solid.Combine(solid.Intersection, unionOf(boxes), hull.Body.Solid())
	outline := &draft.Shape{Shape: hull.Shape}
	outline.Tree = []model.ShapeNode{{Type: "shape", Detail: hullName}}
	shape, err := s.combined("intersection", inHull, append(slices.Clone(boxes), outline))
	if errors.Is(err, solid.ErrEmpty) {
		return nil, errOutsideHull
	}
	if err != nil {
		return nil, fmt.Errorf("what its limits share with %s %w", hullName, err)
	}
	return shape, nil
}

var errOutsideHull = errors.New("its limits lie outside the hull")

// combined evaluates a solid that is made of others. If one of those only stands in, so does the result.
func (s solidMaker) combined(operation string, whole solid.Solid, operands []*draft.Shape) (*draft.Shape, error) {
	evaluated, err := solid.Evaluate(whole, s.options.ToleranceMM)
	if err != nil {
		return nil, err
	}
	mesh := evaluated.Draw()
	shape := &draft.Shape{Body: solid.NewBody(mesh, evaluated)}
	shape.Bounds = shape.Body.Bounds
	shape.Source = operands[0].Source
	shape.Tree = []model.ShapeNode{{Type: "boolean_result", Detail: operation}}
	measured := evaluated.HasVolume
	for _, operand := range operands {
		shape.StandIn = cmp.Or(shape.StandIn, operand.StandIn)
		measured = measured && operand.HasVolume
		for _, node := range operand.Tree {
			node.Depth++
			shape.Tree = append(shape.Tree, node)
		}
	}
	if measured {
		setVolume(shape, evaluated.Volume, evaluated.Centroid)
	} else if shape.StandIn == "" {
		s.findings.Add(model.Warning, "shape.volume", shape.Source, "The volume of this zone is not given: it cannot be measured to 0.5%%.")
	}
	if !s.options.CheckOnly {
		mesh = mend.Stitch(mesh)
	}
	shape.Mesh = mesh.Encode()
	return shape, nil
}
