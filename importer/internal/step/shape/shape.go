// Package shape evaluates the shapes of a STEP file's definitions: B-reps, tessellations and the solids of ISO 10303-515.
package shape

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/step/brep"
	"github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// shaper evaluates the shape of one definition. Shapers run side by side, so each keeps its own findings.
type shaper struct {
	subject   Subject
	index     *Index
	checkOnly bool
	tolerance float64
	detail    brep.Detail
	scales    Scales

	model.Shape
	mesh     solid.Mesh
	pieces   []piece
	problems []problem
	// work counts items and operands, each time they are reached.
	work int
}

// piece is a solid of the shape. That of a B-rep is its mesh.
type piece struct {
	solid.Solid
	mesh       *solid.Mesh
	measurable bool
	isCSG      bool
}

type problem struct {
	severity     model.Severity
	rule, format string
	at           record.Entity
	cause        string
}

const (
	maxShapeWork    = 20_000
	maxShapeDepth   = 2000
	maxShapeCorners = 30_000_000
)

// Subject is a definition whose shape is wanted.
type Subject struct {
	Record record.Entity
	// ID names it in findings.
	ID string
	// IsComponent reports whether a representation is that of one of its components, and so no part of its own shape.
	IsComponent func(representation record.Entity) bool
}

// Options tunes Evaluate.
type Options struct {
	// CheckOnly skips volumes and the meshes for drawing.
	CheckOnly bool
	// BoundsOnly is set if nothing will be located by its shape.
	BoundsOnly  bool
	ToleranceMM float64
}

// Evaluate gives the shape of each subject, or nil for one that has none.
func Evaluate(ctx context.Context, index *Index, subjects []Subject, options Options, findings *model.Findings) ([]*draft.Shape, error) {
	detail := brep.ForDrawing
	if options.BoundsOnly {
		detail = brep.ForBounds
	}
	shapes := make([]*draft.Shape, len(subjects))
	problems := make([][]problem, len(subjects))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, subject := range subjects {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			sh := &shaper{subject: subject, index: index, checkOnly: options.CheckOnly, detail: detail, scales: Scales{}}
			sh.tolerance = options.ToleranceMM
			shapes[i] = sh.evaluate()
			problems[i] = sh.problems
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	for i, subject := range subjects {
		for _, p := range problems[i] {
			findings.Add(p.severity, p.rule, p.at.Source(), p.format, subject.ID, p.cause)
		}
	}
	return shapes, nil
}

// placedItem is an item with the representation that gives it its units.
type placedItem struct{ item, representation record.Entity }

func (sh *shaper) evaluate() *draft.Shape {
	var exact, tessellated []placedItem
	seen := map[record.Entity]bool{}
	for _, representation := range sh.index.Representations(sh.subject.Record) {
		for _, item := range representation.Refs("items") {
			if seen[item] || item.Is("placement") || sh.subject.IsComponent(MappedRepresentation(item)) {
				continue
			}
			seen[item] = true
			if item.Is("tessellated_item") {
				tessellated = append(tessellated, placedItem{item, representation})
			} else {
				exact = append(exact, placedItem{item, representation})
			}
		}
	}
	// A tessellated shape beside an exact one is a copy of it.
	for _, items := range [][]placedItem{exact, tessellated} {
		for _, p := range items {
			sh.addItem(p.item, p.representation, model.NoMove(), 0)
		}
		if len(sh.mesh.Vertices) > 0 {
			return sh.finish()
		}
	}
	return nil
}

func (sh *shaper) addItem(item, representation record.Entity, place model.Transform, depth int) {
	scale, before := sh.scales.Of(representation), len(sh.mesh.Vertices)
	if sh.work++; sh.work > maxShapeWork*50 || depth > 50 || before > maxShapeCorners || math.Abs(math.Log10(math.Abs(place.Det()))) > 30 {
		sh.standIn(item, fmt.Errorf("%s maps itself, or is repeated or scaled beyond all reason", item))
		sh.work = maxShapeWork * 50
		return
	}
	if dimensions, ok := representation.Ref("context_of_items").Get("coordinate_space_dimension").Number(); ok && dimensions != 3 {
		return
	}
	switch item.Which("mapped_item", "manifold_solid_brep", "shell_based_surface_model", "face_based_surface_model", "connected_face_set", "face",
		"tessellated_solid", "tessellated_shell", "tessellated_surface_set", "tessellated_face", "geometric_set") {
	case "mapped_item":
		sh.addMapped(item, scale, place, depth)
	case "tessellated_solid", "tessellated_shell", "tessellated_surface_set", "tessellated_face":
		mesher := brep.New(scale, sh.detail)
		mesher.AddTessellated(item)
		sh.addMesh(item, mesher, item.Is("tessellated_solid"), place, depth)
	case "geometric_set":
		if slices.ContainsFunc(item.Refs("elements"), func(e record.Entity) bool { return e.Is("bounded_surface") }) {
			sh.problem(model.Warning, "shape.not-evaluated", item, "The shape of %s has loose surfaces in %s, which are not drawn or bounded.", item.String())
		}
	case "":
		if isSolid(item) {
			sh.addSolid(item, scale, place, depth)
		}
	default:
		detail := sh.detail
		if representation.Is("csg_shape_representation") && !sh.checkOnly {
			detail = brep.ForMeasuring
		}
		mesher := brep.New(scale, detail)
		mesher.AddFaces(item)
		sh.addMesh(item, mesher, item.Is("manifold_solid_brep") && (!mesher.Freeform || detail == brep.ForMeasuring), place, depth)
	}
	if len(sh.mesh.Vertices) > before && sh.Source == (model.Source{}) {
		if sh.Source = representation.Source(); !scale.Stated {
			sh.problem(model.Warning, "shape.unit", representation, "The shape of %s has no unit of length in %s; millimetres are assumed.", representation.String())
		}
	}
}

func (sh *shaper) addMapped(item record.Entity, scale record.Scale, place model.Transform, depth int) {
	mapped := MappedRepresentation(item)
	move, ok := Mapping(item, scale, sh.scales)
	nodes := len(sh.Tree)
	sh.node(depth, item, "")
	for _, inner := range mapped.Refs("items") {
		if !inner.Is("placement") && sh.work < maxShapeWork*50 {
			sh.addItem(inner, mapped, place.Mul(move), depth+1)
		}
	}
	if len(sh.Tree) == nodes+1 {
		sh.Tree = sh.Tree[:nodes] // it maps only annotation
	} else if !ok {
		sh.problem(model.Error, "placement.unreadable", item, "In the shape of %s, the placement of %s cannot be read, so it is not moved.", item.String())
	}
}

func (sh *shaper) addMesh(item record.Entity, mesher *brep.Mesher, measurable bool, place model.Transform, depth int) {
	sh.node(depth, item, item.Text("name"))
	sh.mesh.Append(mesher.Mesh, place)
	sh.pieces = append(sh.pieces, piece{Solid: solid.Place(solid.Polyhedron(mesher.Mesh, mesher.Mesh), place), measurable: measurable && mesher.Failures == 0})
	if mesher.Failures > 0 {
		sh.problem(model.Warning, "shape.faces", item, "Faces of %s are drawn by their edges alone: %s.", fmt.Sprintf("%d of them; the first because %v", mesher.Failures, mesher.Failure))
	}
}

func (sh *shaper) node(depth int, e record.Entity, detail string) {
	const most = 2000
	if len(sh.Tree) < most {
		sh.Tree = append(sh.Tree, model.ShapeNode{Depth: depth, Type: e.Type(), Detail: strings.TrimSpace(detail), StepID: e.Source().StepID})
	} else if len(sh.Tree) == most {
		sh.Tree = append(sh.Tree, model.ShapeNode{Type: "more", Detail: "The rest of the tree is not listed."})
	}
}

func (sh *shaper) problem(severity model.Severity, rule string, at record.Entity, format, cause string) {
	if len(sh.problems) < 20 {
		sh.problems = append(sh.problems, problem{severity, rule, format, at, cause})
	}
}

func (sh *shaper) standIn(at record.Entity, cause error) {
	if sh.StandIn == "" {
		sh.StandIn = cause.Error()
		sh.problem(model.Warning, "shape.not-evaluated", at, "The shape of %s cannot be evaluated: %s. Its box stands in for it, where it has one.", sh.StandIn)
	}
}
