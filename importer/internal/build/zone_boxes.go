package build

import (
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// rounding is in millimetres. A list in metres often has two decimals.
const rounding = 5

func compareWithShape(z listedZone, own limits, shape *model.Shape, tolerance float64, findings *model.Findings) {
	if i, off := own.farthestFrom(shape.Bounds); off > max(tolerance, rounding) {
		findings.Add(model.Warning, "table.limits", z.Source,
			"The %s of zone %s is %.10g mm here, but %.0f mm in its shape from %s, line %d. It keeps that shape.",
			draft.LimitNames[i], z.zone.ID, own.mm[i], shape.Bounds.Numbers()[i], shape.Source.File, shape.Source.Line)
	}
}

// limitedShape gives nil, and says why, if the limits make no box.
func limitedShape(z listedZone, own limits, around *surroundings, findings *model.Findings) *draft.Shape {
	all, exact := around.complete(z, own)
	box, err := all.box()
	if err != nil {
		findings.Add(model.Error, "table.limits", z.Source, "Zone %s has no shape: %s.", z.zone.ID, err)
		return nil
	}
	shape := blockShape(box, z.Source)
	missing := strings.Join(own.missing(), ", ")
	switch {
	case missing == "":
	case exact:
		findings.Add(model.Note, "table.open-limits", z.Source, "Zone %s has no %s, and takes its parent's.", z.zone.ID, missing)
	default:
		shape.HasVolume = false
		shape.StandIn = "no " + missing + " is given"
		findings.Add(model.Note, "table.open-limits", z.Source,
			"Zone %s has no %s, so it reaches as far there as its parent or the model does, and has no volume.", z.zone.ID, missing)
	}
	return shape
}

func blockShape(box model.Box, at model.Source) *draft.Shape {
	block := solid.Block(box)
	mesh, _ := solid.Tessellate(block)
	size := box.Max.Sub(box.Min)
	detail := fmt.Sprintf("x %.6g mm, y %.6g mm, z %.6g mm", size[0], size[1], size[2])
	return &draft.Shape{
		Body: solid.NewBody(mesh, block),
		Shape: model.Shape{
			Bounds:    box,
			HasVolume: true,
			VolumeM3:  size[0] * size[1] * size[2] / 1e9,
			Centroid:  box.Min.Add(size.Scale(0.5)),
			Mesh:      mesh.Encode(),
			Source:    at,
			Tree:      []model.ShapeNode{{Type: "block", Detail: detail}},
		},
	}
}
