// Package build makes a model of a draft. It knows no file format.
package build

import (
	"cmp"
	"context"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// Options tunes Model.
type Options struct {
	// NoGeometry skips shapes, and CheckOnly the drawings.
	NoGeometry, CheckOnly bool
	// ToleranceMM is how far an item must reach into a zone to be in it.
	ToleranceMM float64
	// MaxDepth bounds the levels of an assembly or a breakdown, and MaxOccurrences the expanded tree.
	MaxDepth, MaxOccurrences int
}

// Model uses the draft up. Predecessor may be nil.
func Model(ctx context.Context, d *draft.Draft, predecessor *Predecessor, options Options) (*model.Model, error) {
	Merge(d)
	order := newVersionOrder(d.Successions)
	turnToShipAxes(d)
	named, err := takeNamedShapes(d, order, options)
	if err != nil {
		return nil, err
	}
	plans := planBreakdowns(d)
	listed := addListed(d, plans, order)
	meshUses := addMeshes(d, listed.elements[model.RoleZone], options)
	addPoints(d, options)
	made := addWeights(d, order, options)
	edits := newEditor(d, plans, &listed)
	divideAll(listed.made, d.Definitions)
	breakdowns, err := finishBreakdowns(d, plans, edits, order, options.MaxDepth)
	if err != nil {
		return nil, err
	}
	if err := cutAssemblyLoops(d.Definitions, options.MaxDepth, &d.Findings); err != nil {
		return nil, err
	}
	segments := identify(d, order, options.MaxDepth)
	occurrences, err := expand(d.Definitions, segments, options.MaxOccurrences)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	tree := &model.Model{Definitions: d.Definitions, Occurrences: occurrences}
	bodies := attachShapes(d.Shapes)
	placeBodies(tree, bodies, &d.Findings)
	applyPathFacts(tree, d.PathFacts)
	if err := followKeys(ctx, tree, predecessor, &d.Findings); err != nil {
		return nil, err
	}
	shaped := shapedZones(d, plans, listed.zones)
	reported := settleExportedRows(d, tree, listed, shaped)
	applied := len(d.PathFacts)
	items := selector.New(tree, d.PathFacts, order.latestFirst)
	applyStatements(d, items, listed.elements, made)
	applyCentres(d, tree, items, made)
	settled := edits.editItems(tree, items)

	strays := findStrays(d.Files, occurrences)
	m := assemble(d, occurrences, breakdowns)
	plans.keepRecords(m)
	applyPathFacts(m, d.PathFacts[applied:])
	summarize(m, d.Kilograms)
	setApart(m, strays)
	m.Frames = chooseFrames(m, d.Frames)
	classifyDistributions(m)
	checkFit(m, listed.zones)
	edits.editLimits(m, options)
	keepExtents(listed.zones, d)
	shapeListedZones(m, listed.zones, named, plans, options)
	rooms := settleRooms(plans, bodies)
	checkMeshUses(meshUses, plans, &m.Findings)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	m.ToleranceMM = options.ToleranceMM
	widened := confineBreakdowns(m, listed.made)
	zoning.Locate(m)
	zoning.ByGeometry(m, bodies, rooms, settled, options.ToleranceMM, !options.CheckOnly)
	zoning.BringContents(m)
	reportWidened(m, widened)
	reportUndivided(m)
	reportTwins(m)
	weigh(m)
	checkReportedZones(m, reported, listed.elements[model.RoleZone], shaped)
	zoning.PairJoints(m)
	return m, nil
}

// assemble moves what is final from the draft into a model. From here on, findings go to the model.
func assemble(d *draft.Draft, occurrences []model.Occurrence, breakdowns []*model.Breakdown) *model.Model {
	m := &model.Model{
		Products:            d.Products,
		Versions:            d.Versions,
		Definitions:         d.Definitions,
		Occurrences:         occurrences,
		Breakdowns:          breakdowns,
		ElementUsages:       d.ElementUsages,
		InZones:             d.InZones,
		Links:               d.Links,
		AspectRelationships: d.AspectRelationships,
		Maths:               d.Maths.Maths,
		Sheets:              d.Sheets,
		Columns:             d.Columns,
		Findings:            d.Findings,
	}
	for _, file := range d.Files {
		m.Files = append(m.Files, file.File)
	}
	for _, aspect := range d.Aspects {
		m.Aspects = append(m.Aspects, aspect.ShapeAspect)
	}
	// These hold on to the files' bytes, which are most of an import's memory.
	d.Files = nil
	d.Maths.Things = nil
	return m
}
