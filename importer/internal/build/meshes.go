package build

import (
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// addMeshes gives each mesh to the zone that it is named for, or else makes a part of it.
// It returns what became of them, to be checked once the zones have their shapes.
func addMeshes(d *draft.Draft, zones *definitionCatalogue, options Options) (uses []meshUse) {
	if len(d.Meshes) == 0 {
		return nil
	}
	mended := make([]*mend.Result, len(d.Meshes))
	if !options.NoGeometry {
		parallel.Runs(len(d.Meshes), func(from, to int) {
			for i := from; i < to; i++ {
				mended[i] = mend.Triangles(d.Meshes[i].Mesh)
			}
		})
	}
	hasZones := d.HasZones()
	names := newMeshNames(d.Definitions, zones)
	shapedBy := map[*model.Definition]model.Source{}
	for i, mesh := range d.Meshes {
		owners := names.owners(mesh, &d.Findings)
		isZone := owners != nil
		if !isZone {
			part := d.Define(model.RolePart, model.Identity{ID: mesh.Name, Source: mesh.Source}, "", nil)
			part.Version.Product.StatedName = mesh.Name
			owners = append(owners, part)
		}
		if !isZone && hasZones {
			d.Findings.Add(model.Note, "mesh.part", mesh.Source,
				"No zone is called %q%s. The mesh is taken for a part.", mesh.Name, zones.Nearest(mesh.Name))
		}
		if options.NoGeometry {
			continue
		}
		shape := meshShape(mesh, mended[i], isZone, &d.Findings)
		checkMeshUnit(mesh, shape.Bounds, hasZones, &d.Findings)
		use := meshUse{name: mesh.Name, source: mesh.Source}
		if !isZone {
			use.mentioned = names.mentioned(mesh.Name)
		}
		for _, owner := range owners {
			if first, ok := shapedBy[owner]; ok {
				reportSecondShape(mesh, owner, first, &d.Findings)
			} else if isZone {
				use.owners = append(use.owners, owner)
			}
			shapedBy[owner] = mesh.Source
			d.Shapes = append(d.Shapes, draft.OwnedShape{Of: owner, Shape: shape})
		}
		uses = append(uses, use)
	}
	return uses
}

// reportSecondShape names a mesh that is united with one that its zone has already. It may be an old revision or a copy.
func reportSecondShape(mesh draft.Mesh, zone *model.Definition, first model.Source, findings *model.Findings) {
	findings.Add(model.Warning, "mesh.repeated", mesh.Source,
		"Zone %s has a shape from %s too, and is now the union of both. If one is out of date, leave it out.", zone.ID, first.File)
}

// meshShape leaves a part's open mesh as the surface that it is. A zone must enclose something, so its gaps are covered.
func meshShape(mesh draft.Mesh, mended *mend.Result, isZone bool, findings *model.Findings) *draft.Shape {
	shape := &draft.Shape{Body: solid.NewBody(mended.Closed, mended.Solid)}
	gaps := fmt.Sprintf("%d open edges around %.3g m²", mended.OpenEdges, mended.GapArea/1e6)
	tight := mended.Measured && mended.Tight()
	switch {
	case tight && mended.OpenEdges > 0:
		findings.Add(model.Warning, "mesh.open", mesh.Source,
			"The mesh of %s is not closed: it has %s. That is too little to change its volume or what it holds.", mesh.Name, gaps)
	case tight:
	case mended.OpenEdges == 0:
		findings.Add(model.Warning, "shape.volume", mesh.Source,
			"The volume of %s is not given: its mesh encloses nothing, or has shells that cut through each other.", mesh.Name)
	case isZone:
		shape.StandIn = "its mesh has " + gaps + ", which were covered flat"
		findings.Add(model.Warning, "mesh.open", mesh.Source,
			"The mesh of zone %s is not closed: it has %s. Flat covers stand in, and it has no volume. Export it as a solid.",
			mesh.Name, gaps)
	default:
		shape.Body = solid.NewBody(mended.Surface, nil)
		findings.Add(model.Warning, "mesh.open", mesh.Source,
			"The mesh of %s is not closed: it has %s. It is kept as a surface, with no volume.", mesh.Name, gaps)
	}
	if tight {
		shape.HasVolume = true
		shape.VolumeM3 = mended.Volume / 1e9
		shape.Centroid = mended.Centroid
	}
	shape.Bounds = shape.Body.Bounds
	shape.Mesh = shape.Body.Mesh.Encode()
	shape.Source = mesh.Source
	shape.Tree = []model.ShapeNode{{Type: "mesh", Detail: fmt.Sprintf("%d triangles", len(mesh.Mesh.Triangles))}}
	return shape
}

// checkMeshUnit knows a wrong unit by the size. A ship in metres lies within 500 of its origin, and none is a kilometre long.
func checkMeshUnit(mesh draft.Mesh, box model.Box, inShip bool, findings *model.Findings) {
	const smallestPart, shipInMetres, largestShip = 5, 500, 1_000_000
	const oneUnit = "One --mesh-unit holds for all meshes, so export them in one unit."
	size := box.Max.Sub(box.Min).Len()
	isNearOrigin := max(slices.Max(box.Max[:]), -slices.Min(box.Min[:])) < shipInMetres
	switch {
	case size > largestShip:
		findings.Add(model.Warning, "mesh.unit", mesh.Source,
			"The mesh of %s is %.0f m across. Check its unit. %s", mesh.Name, size/1000, oneUnit)
	case mesh.UnitAssumed && (size < smallestPart || inShip && isNearOrigin):
		findings.Add(model.Warning, "mesh.unit", mesh.Source,
			"Read in millimetres, the mesh of %s is %.3g mm across and %.0f mm from the origin. If it is in metres, use --mesh-unit m. %s",
			mesh.Name, size, box.Min.Add(box.Max).Len()/2, oneUnit)
	}
}
