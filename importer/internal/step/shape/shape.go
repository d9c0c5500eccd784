// Package shape evaluates the shapes of a STEP file's definitions: B-reps, tessellations and the solids of ISO 10303-515.
package shape

import (
	"context"
	"fmt"
	"runtime"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/brep"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// shaper evaluates the shape of one definition. Shapers run side by side, so each keeps its own findings.
type shaper struct {
	subject Subject
	index   *Index
	options Options
	scales  Scales

	// taking is the rank of the items that make the shape, and passedOver holds an item of each other rank.
	taking     rank
	passedOver [ranks]record.Entity
	surveys    map[surveyKey]*brep.Shape
	polyhedra  map[meshKey]solid.Solid

	model.Shape
	// mesh draws the pieces, which are the CSG solids. All else is an item.
	mesh   solid.Mesh
	pieces []solid.Solid
	items  []item
	// boxed is set if one box stands in for the whole shape.
	boxed    bool
	problems []problem
	// work counts items and operands, each time they are reached.
	work int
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
	ID         string
	IsAssembly bool
	// IsComponent reports whether a representation is that of one of its components, and so no part of its own shape.
	IsComponent func(representation record.Entity) bool
}

// Options tunes Evaluate.
type Options struct {
	// CheckOnly skips the meshes for drawing. The boxes and the findings are the same.
	CheckOnly bool
	// BoundsOnly is set if nothing will be located by its shape.
	BoundsOnly bool
	// ToleranceMM is how far an item may reach into a zone without being in it. Meshes are made to half of it.
	ToleranceMM float64
	// Colours may be nil.
	Colours Colours
}

// Evaluate gives the shape of each subject, or nil for one that has none.
func Evaluate(ctx context.Context, index *Index, subjects []Subject, options Options, findings *model.Findings) ([]*draft.Shape, error) {
	shapes := make([]*draft.Shape, len(subjects))
	problems := make([][]problem, len(subjects))
	var group parallel.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, subject := range subjects {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			sh := &shaper{subject: subject, index: index, options: options, scales: Scales{}}
			shapes[i] = sh.guarded(sh.evaluate)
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

// guarded makes a fault of ours in one shape a finding, so that the other shapes are still read.
func (sh *shaper) guarded(evaluate func() *draft.Shape) (shape *draft.Shape) {
	defer func() {
		if cause := recover(); cause != nil {
			shape, sh.problems = nil, nil
			sh.problem(model.Error, "shape.failed", sh.subject.Record,
				"The shape of %s is left out, since evaluating it failed: %s. This is a fault in zonegraph; please report it.", fmt.Sprint(cause))
		}
	}()
	return evaluate()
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

// standIn lets one box stand in for the whole shape.
func (sh *shaper) standIn(at record.Entity, cause error) {
	if !sh.boxed {
		sh.boxed = true
		sh.StandIn = cause.Error()
		sh.problem(model.Warning, "shape.not-evaluated", at,
			"The shape of %s cannot be evaluated: %s. Its box stands in for it, where it has one.", sh.StandIn)
	}
}
