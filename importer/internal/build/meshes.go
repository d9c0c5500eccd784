package build

import (
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// addMeshes gives each mesh to the zone that it is named for, or else makes a part of it.
func addMeshes(d *draft.Draft, zones *definitionCatalogue, options Options) {
	mended := make([]*mend.Result, len(d.Meshes))
	if !options.NoGeometry {
		parallel.Runs(len(d.Meshes), func(from, to int) {
			for i := from; i < to; i++ {
				mended[i] = mend.Triangles(d.Meshes[i].Mesh)
			}
		})
	}
	hasZones := d.HasZones()
	for i, mesh := range d.Meshes {
		owners := zonesOfMesh(mesh, zones, &d.Findings)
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
		for _, owner := range owners {
			d.Shapes = append(d.Shapes, draft.OwnedShape{Of: owner, Shape: shape})
		}
	}
}

// zonesOfMesh gives every version of the zone with the mesh's name for its id or its name.
func zonesOfMesh(mesh draft.Mesh, zones *definitionCatalogue, findings *model.Findings) []*model.Definition {
	found := zones.Find(mesh.Name)
	if found == nil || selector.OneProduct(found) {
		return slices.Clone(found)
	}
	findings.Add(model.Error, "mesh.zone", mesh.Source,
		"The mesh %q could be zone %s or %s, so it is taken for a part. Name the file by the zone's id.",
		mesh.Name, found[0].ID, found[len(found)-1].ID)
	return nil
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
	if mesh.UnitAssumed {
		checkMeshUnit(mesh, shape.Bounds, isZone, findings)
	}
	return shape
}

// checkMeshUnit knows a mesh in metres by its size: no room is as small as a hand, and few parts as a grain.
func checkMeshUnit(mesh draft.Mesh, box model.Box, isZone bool, findings *model.Findings) {
	const smallestZone, smallestPart = 200, 5
	size := box.Max.Sub(box.Min).Len()
	if size < smallestPart || isZone && size < smallestZone {
		findings.Add(model.Warning, "mesh.unit", mesh.Source,
			"Read in millimetres, the mesh of %s is only %.3g mm across. If it is in metres, say so with --mesh-unit m.", mesh.Name, size)
	}
}
