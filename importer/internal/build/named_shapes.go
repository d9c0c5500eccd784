package build

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// namedShapes has what zones take their shapes from.
type namedShapes struct {
	// byName goes by the text of a row's shape.
	byName map[string]*namedShape
	// hull is nil unless one cuts the zones that have only limits.
	hull *namedShape
}

// plainBox, as a row's shape, keeps the hull from cutting it.
const plainBox = "box"

// shapeFinder finds the parts and the meshes that names stand for, and notes that they are taken.
type shapeFinder struct {
	draft *draft.Draft
	items *selector.Resolver
	tree  *pruning
	// shapes has those of each part.
	shapes map[*model.Definition][]*draft.Shape
	meshes selector.Catalogue[*draft.Mesh]
	// taken goes by a mesh, or by the key of a path, so that two names for one thing give the same shape.
	takenMeshes map[*draft.Mesh]*namedShape
	takenPaths  map[string]*namedShape
	// visitsLeft bounds the walks, since the size of the tree has not been checked yet.
	visitsLeft int
}

// takeNamedShapes finds what the zones' rows and the options name as shapes, and takes that out of the items.
func takeNamedShapes(d *draft.Draft, order versionOrder, options Options) (*namedShapes, error) {
	named := &namedShapes{byName: map[string]*namedShape{}}
	namesShapes := slices.ContainsFunc(d.ListedZones, func(z draft.ListedZone) bool { return z.Shape != "" })
	if d.ZonesFrom == "" && d.Hull == "" && !namesShapes && len(d.NoItems) == 0 {
		return named, nil
	}
	if err := cutAssemblyLoops(d.Definitions, options.MaxDepth, &d.Findings); err != nil {
		return nil, err
	}
	f := newShapeFinder(d, order, options)
	for _, row := range d.ListedZones {
		if row.Shape != "" && named.byName[row.Shape] == nil {
			named.byName[row.Shape] = f.find(row.Shape)
		}
	}
	if err := f.findHull(named); err != nil {
		return nil, fmt.Errorf("--hull %s: %w", d.Hull, err)
	}
	if err := f.listZonesFrom(named); err != nil {
		return nil, fmt.Errorf("--zones-from %s: %w", d.ZonesFrom, err)
	}
	f.tree.takeEverywhere(d.NoItems)
	f.tree.prune(d, f.shapes)
	f.dropTakenMeshes()
	return named, nil
}

func newShapeFinder(d *draft.Draft, order versionOrder, options Options) *shapeFinder {
	f := &shapeFinder{
		draft:       d,
		items:       selector.New(&model.Model{Definitions: d.Definitions}, d.PathFacts, order.latestFirst),
		tree:        newPruning(d.Definitions),
		shapes:      map[*model.Definition][]*draft.Shape{},
		takenMeshes: map[*draft.Mesh]*namedShape{},
		takenPaths:  map[string]*namedShape{},
		visitsLeft:  options.MaxOccurrences,
	}
	for _, owned := range d.Shapes {
		f.shapes[owned.Of] = append(f.shapes[owned.Of], owned.Shape)
	}
	for i, mesh := range d.Meshes {
		f.meshes.Add(&d.Meshes[i], mesh.Source.File, mesh.Name, fileName(mesh.Source.File))
	}
	return f
}

// fileName leaves out the folders, and the ending of a packed file.
func fileName(name string) string {
	return strings.TrimSuffix(strings.ToLower(path.Base(strings.ReplaceAll(name, `\`, "/"))), ".gz")
}

func (f *shapeFinder) findHull(named *namedShapes) error {
	if f.draft.Hull == "" {
		return nil
	}
	named.hull = f.find(f.draft.Hull)
	isCut := func(z draft.ListedZone) bool {
		return (z.Shape == "" || z.Shape == f.draft.Hull) && z.Limits != [6]*draft.Limit{}
	}
	if named.hull.missing == nil && !slices.ContainsFunc(f.draft.ListedZones, isCut) {
		f.draft.Findings.Add(model.Warning, "zone.hull", named.hull.source,
			"No zone is given by limits alone, so the hull %s cuts none. Add a zone table with limits.", named.hull.name)
	}
	return named.hull.missing
}

// find gives a shape that says why it is missing, if the name stands for nothing.
func (f *shapeFinder) find(name string) *namedShape {
	item, err := f.findItem(name)
	if err == nil {
		return f.takeItem(item)
	}
	meshes := f.meshes.Find(name)
	if meshes == nil {
		meshes = f.meshes.Find(fileName(name))
	}
	switch {
	case len(meshes) == 1:
		return f.takeMesh(meshes[0])
	case len(meshes) > 1:
		err = fmt.Errorf("%q could be %s or %s", name, meshes[0].Source.File, meshes[1].Source.File)
	case strings.HasSuffix(fileName(name), ".stl"):
		err = fmt.Errorf("the mesh file %q is neither among the inputs nor beside the table%s", name, f.meshes.Nearest(name))
	}
	return &namedShape{name: name, missing: err}
}

// findItem gives the whole path of the one occurrence that a name stands for. A file's name stands for its top part.
func (f *shapeFinder) findItem(name string) (model.Item, error) {
	found, err := f.items.Resolve(name)
	if err != nil {
		found = f.topsOfFile(name)
	}
	if err != nil && len(found) != 1 {
		return model.Item{}, err
	}
	// Of a part's versions and views, the one that is used counts, or else one that has something in it.
	used := slices.IndexFunc(found, func(item model.Item) bool { return !f.tree.isRoot(item.Definition) })
	filled := slices.IndexFunc(found, func(item model.Item) bool { return len(item.Definition.Uses)+len(f.shapes[item.Definition]) > 0 })
	if used < 0 {
		used = max(filled, 0)
	}
	return f.tree.fromRoot(found[used], name)
}

func (f *shapeFinder) topsOfFile(name string) (tops []model.Item) {
	for _, file := range f.draft.Files {
		if fileName(file.Name) != fileName(name) {
			continue
		}
		for _, d := range those(file.OwnDefinitions, f.tree.isRoot) {
			if len(d.Uses) > 0 || hasGeometry(file, d) {
				tops = append(tops, model.Item{Definition: d})
			}
		}
	}
	return tops
}

func (f *shapeFinder) takeMesh(mesh *draft.Mesh) *namedShape {
	if f.takenMeshes[mesh] == nil {
		f.takenMeshes[mesh] = &namedShape{name: mesh.Name, source: mesh.Source, surface: mesh.Mesh, unitAssumed: mesh.UnitAssumed}
	}
	return f.takenMeshes[mesh]
}

// dropTakenMeshes leaves a mesh for the zone of its name, if that zone names no other shape.
func (f *shapeFinder) dropTakenMeshes() {
	var waiting selector.Catalogue[int]
	for i, z := range f.draft.ListedZones {
		if z.Shape == "" && z.Limits == [6]*draft.Limit{} {
			waiting.Add(i, z.ID, z.Name)
		}
	}
	var kept []draft.Mesh
	for i, mesh := range f.draft.Meshes {
		if f.takenMeshes[&f.draft.Meshes[i]] == nil || waiting.Find(mesh.Name) != nil {
			kept = append(kept, mesh)
		}
	}
	f.draft.Meshes = kept
}

// takeItem gathers the bodies of an occurrence and of all below it, where they stand.
func (f *shapeFinder) takeItem(item model.Item) *namedShape {
	key := pathKey(item)
	if known := f.takenPaths[key]; known != nil {
		return known
	}
	shape := &namedShape{name: cmp.Or(item.Definition.ID, item.Definition.Name), source: item.Definition.Source}
	f.takenPaths[key] = shape
	shape.missing = f.walk(item, worldOf(item), func(below model.Item, place model.Transform) {
		f.addBodies(shape, below.Definition, place)
	})
	f.tree.take(item)
	return shape
}

func pathKey(item model.Item) string {
	key := fmt.Sprintf("%p", item.Definition)
	for _, u := range item.Path {
		key += fmt.Sprintf("%p", u)
	}
	return key
}

func worldOf(item model.Item) model.Transform {
	world := model.NoMove()
	for _, u := range item.Path {
		world = world.Mul(placementOf(u))
	}
	return world
}

// walk visits an occurrence and then all below it. The paths that it gives are good only during the visit.
func (f *shapeFinder) walk(item model.Item, place model.Transform, visit func(model.Item, model.Transform)) error {
	f.visitsLeft--
	if f.visitsLeft < 0 {
		return errors.New("it holds more occurrences than the limit; raise that with --max-occurrences")
	}
	visit(item, place)
	for _, u := range item.Definition.Uses {
		below := model.Item{Definition: u.Child, Path: append(item.Path, u)}
		if err := f.walk(below, place.Mul(placementOf(u)), visit); err != nil {
			return err
		}
	}
	return nil
}

// addBodies keeps the faces of what has no volume apart, since those of several parts may enclose something together.
func (f *shapeFinder) addBodies(to *namedShape, part *model.Definition, place model.Transform) {
	for _, shape := range f.shapes[part] {
		if shape.HasVolume || shape.StandIn != "" {
			to.solids = append(to.solids, shape.Placed(place))
		} else if len(shape.Body.Mesh.Triangles) > 0 {
			to.surface = cmp.Or(to.surface, &solid.Mesh{})
			to.surface.Append(shape.Body.Mesh, place)
		}
	}
}
