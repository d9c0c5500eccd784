// Package build makes a model of a draft. It knows no file format.
package build

import (
	"cmp"
	"context"
	"runtime"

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
	// MaxPairs bounds each product of two sizes, such as items by zones.
	MaxPairs int
}

// Model uses the draft up. Predecessor may be nil.
func Model(ctx context.Context, d *draft.Draft, predecessor *Predecessor, options Options) (*model.Model, error) {
	Merge(d)
	settleFrames(d)
	order := newVersionOrder(d.Successions)
	turnToShipAxes(d)
	named, err := takeNamedShapes(d, order, options)
	if err != nil {
		return nil, err
	}
	plans := planBreakdowns(d)
	listed := addListed(d, plans, order)
	if err := countBreakdowns(d); err != nil {
		return nil, err
	}
	meshUses := addMeshes(d, listed.elements[model.RoleZone], options)
	addPoints(d, options)
	made := addWeights(d, order, options)
	edits := newEditor(d, plans, &listed)
	for _, breakdown := range d.DivideAll {
		listed.made = append(listed.made, plans.of(breakdown))
	}
	divideAll(listed.made, d.Definitions)
	breakdowns, err := finishBreakdowns(d, plans, edits, order, options.MaxDepth)
	if err != nil {
		return nil, err
	}
	if err := cutAssemblyLoops(d.Definitions, options.MaxDepth, &d.Findings); err != nil {
		return nil, err
	}
	segments := identify(d, order, options.MaxDepth)
	roots := rootsOf(d.Definitions)
	strays := findStrays(d.Files, roots)
	letGoOfFiles(d, options)
	occurrences, err := expand(roots, segments, options.MaxOccurrences)
	if err := cmp.Or(err, countBreakdownPairs(breakdowns, len(occurrences), options.MaxPairs), ctx.Err()); err != nil {
		return nil, err
	}
	tree := &model.Model{Definitions: d.Definitions, Occurrences: occurrences}
	bodies := attachShapes(d.Shapes)
	placeBodies(tree, bodies, &d.Findings)
	stated := newStatementBudget(options.MaxPairs)
	if err := applyPathFacts(tree, d.PathFacts, stated); err != nil {
		return nil, err
	}
	if err := followKeys(ctx, tree, predecessor, &d.Findings); err != nil {
		return nil, err
	}
	shaped := shapedZones(d, plans, listed.zones)
	reported := settleExportedRows(d, tree, listed, shaped)
	applied := len(d.PathFacts)
	items := selector.New(tree, d.PathFacts, order.latestFirst)
	if err := applyStatements(d, items, listed.elements, made, stated); err != nil {
		return nil, err
	}
	if err := countUsageProperties(occurrences, options.MaxPairs); err != nil {
		return nil, err
	}
	applyCentres(d, tree, items, made)
	settled := edits.editItems(tree, items)

	m := assemble(d, occurrences, breakdowns)
	plans.keepRecords(m)
	if err := applyPathFacts(m, d.PathFacts[applied:], stated); err != nil {
		return nil, err
	}
	summarize(m, d.Kilograms)
	setApart(m, roots, strays)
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
	if err := locate(ctx, m, bodies, rooms, settled, options); err != nil {
		return nil, err
	}
	drawHull(m, named.hull, options)
	reportWidened(m, widened)
	reportUndivided(m)
	reportTwins(m)
	weigh(m)
	checkReportedZones(m, reported, listed.elements[model.RoleZone], shaped)
	if err := zoning.PairJoints(m, options.MaxPairs); err != nil {
		return nil, err
	}
	return m, nil
}

// locate puts the occurrences in zones: as stated, by geometry, and with the zones that they are in.
func locate(
	ctx context.Context, m *model.Model, bodies zoning.Bodies, rooms zoning.Rooms, settled zoning.Settlements, options Options,
) error {
	if err := zoning.Locate(m, options.MaxPairs); err != nil {
		return err
	}
	geometry := zoning.Options{ToleranceMM: options.ToleranceMM, MaxPairs: options.MaxPairs, Draw: !options.CheckOnly}
	if err := zoning.ByGeometry(ctx, m, bodies, rooms, settled, geometry); err != nil {
		return err
	}
	return zoning.BringContents(m, options.MaxPairs)
}

// letGoOfFiles drops all that holds on to their bytes, which are most of an import's memory.
func letGoOfFiles(d *draft.Draft, options Options) {
	const worthCollecting = 100 << 20
	var bytes int64
	for _, file := range d.Files {
		file.Geometry = nil
		bytes += file.Bytes
	}
	d.Maths.Things = nil
	if bytes > worthCollecting && !options.CheckOnly {
		runtime.GC() // so that the occurrences take their place
	}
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
	return m
}
