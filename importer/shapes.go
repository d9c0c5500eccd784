package importer

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/zonegraph/zonegraph/importer/internal/step/brep"
	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// shaper evaluates the shape of one definition. Shapers run side by side, so each keeps its own findings.
type shaper struct {
	definition *model.Definition
	records    []shapeRecord
	checkOnly  bool
	detail     brep.Detail
	scales     scales

	model.Shape
	mesh     solid.Mesh
	pieces   []piece
	problems []problem
	// work counts items and operands, each time they are reached.
	work int
}

type shapeRecord struct {
	*source
	record  step.Entity
	holders map[step.Entity][]*model.Definition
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
	at           step.Entity
	cause        string
}

const (
	maxShapeWork    = 20_000
	maxShapeDepth   = 2000
	maxShapeCorners = 30_000_000
)

func (j *job) readShapes(ctx context.Context) error {
	if j.NoGeometry {
		return nil
	}
	hasZones := slices.ContainsFunc(j.Definitions, isZone)
	byDefinition := map[*model.Definition]*shaper{}
	var shapers []*shaper
	for _, s := range j.sources {
		holders := s.holders()
		for _, own := range s.ownDefinitions {
			record := s.records[own]
			d := s.definitions[record]
			if s.shapeIndex().direct[record] == nil {
				continue
			}
			if byDefinition[d] == nil {
				byDefinition[d] = &shaper{definition: d, checkOnly: j.CheckOnly, detail: brep.ForDrawing}
				if j.CheckOnly && !hasZones {
					byDefinition[d].detail = brep.ForBounds
				}
				shapers = append(shapers, byDefinition[d])
			}
			byDefinition[d].records = append(byDefinition[d].records, shapeRecord{s, record, holders})
		}
	}
	bodies := make([]*solid.Body, len(shapers))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, sh := range shapers {
		group.Go(func() error {
			if ctx.Err() == nil {
				bodies[i] = sh.evaluate()
			}
			return ctx.Err()
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	for i, sh := range shapers {
		for _, p := range sh.problems {
			j.Findings.Add(p.severity, p.rule, p.at.Source(), p.format, sh.definition.ID, p.cause)
		}
		if bodies[i] != nil {
			j.bodies[sh.definition] = bodies[i]
		}
	}
	j.placeBodies()
	return nil
}

func (sh *shaper) evaluate() *solid.Body {
	sh.scales = scales{}
	seen := map[step.Entity]bool{}
	for _, r := range sh.records {
		var items [2][][2]step.Entity // exact ones, and tessellated ones
		for _, representation := range r.shapes.representations(r.record) {
			for _, item := range representation.Refs("items") {
				if seen[item] || item.Is("placement") || sh.placesComponent(r, item) {
					continue
				}
				kind := 0
				if seen[item] = true; item.Is("tessellated_item") {
					kind = 1
				}
				items[kind] = append(items[kind], [2]step.Entity{item, representation})
			}
		}
		// A tessellated shape beside an exact one is a copy of it.
		for kind := 0; kind < 2 && len(sh.mesh.Vertices) == 0; kind++ {
			for _, pair := range items[kind] {
				sh.addItem(pair[0], pair[1], model.NoMove(), 0)
			}
		}
	}
	if len(sh.mesh.Vertices) == 0 {
		return nil
	}
	return sh.finish()
}

func (sh *shaper) placesComponent(r shapeRecord, item step.Entity) bool {
	holders := r.holders[mappedRepresentation(item)]
	return len(holders) > 0 && slices.ContainsFunc(sh.definition.Uses, func(u *model.Usage) bool { return slices.Contains(holders, u.Child) })
}

func (sh *shaper) addItem(item, representation step.Entity, place model.Transform, depth int) {
	scale, before := sh.scales.of(representation), len(sh.mesh.Vertices)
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
		if slices.ContainsFunc(item.Refs("elements"), func(e step.Entity) bool { return e.Is("bounded_surface") }) {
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

func (sh *shaper) addMapped(item step.Entity, scale step.Scale, place model.Transform, depth int) {
	mapped := mappedRepresentation(item)
	move, ok := mapping(item, scale, sh.scales)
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

func (sh *shaper) addMesh(item step.Entity, mesher *brep.Mesher, measurable bool, place model.Transform, depth int) {
	sh.node(depth, item, item.Text("name"))
	sh.mesh.Append(mesher.Mesh, place)
	sh.pieces = append(sh.pieces, piece{Solid: solid.Place(solid.Polyhedron(mesher.Mesh, mesher.Mesh), place), measurable: measurable && mesher.Failures == 0})
	if mesher.Failures > 0 {
		sh.problem(model.Warning, "shape.faces", item, "Faces of %s are drawn by their edges alone: %s.", fmt.Sprintf("%d of them; the first because %v", mesher.Failures, mesher.Failure))
	}
}

func (sh *shaper) node(depth int, e step.Entity, detail string) {
	const most = 2000
	if len(sh.Tree) < most {
		sh.Tree = append(sh.Tree, model.ShapeNode{Depth: depth, Type: e.Type(), Detail: strings.TrimSpace(detail), StepID: e.Source().StepID})
	} else if len(sh.Tree) == most {
		sh.Tree = append(sh.Tree, model.ShapeNode{Type: "more", Detail: "The rest of the tree is not listed."})
	}
}

func (sh *shaper) problem(severity model.Severity, rule string, at step.Entity, format, cause string) {
	if len(sh.problems) < 20 {
		sh.problems = append(sh.problems, problem{severity, rule, format, at, cause})
	}
}

func (sh *shaper) standIn(at step.Entity, cause error) {
	if sh.StandIn == "" {
		sh.StandIn = cause.Error()
		sh.problem(model.Warning, "shape.not-evaluated", at, "The shape of %s cannot be evaluated: %s. Its box stands in for it, where it has one.", sh.StandIn)
	}
}
