package build

import (
	"errors"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// shapeListedZones gives zones the boxes that their limits make.
func shapeListedZones(m *model.Model, zones []listedZone, bodies zoning.Bodies, options Options) {
	for _, z := range zones {
		box, err := boxOf(z.Limits, m.Frames)
		switch {
		case err != nil:
			m.Findings.Add(model.Error, "table.limits", z.Source, "Zone %s has no shape: %s.", z.zone.ID, err)
		case !box.Known || options.NoGeometry:
		case z.zone.Shape == nil:
			shape := blockShape(box, z.Source)
			z.zone.Shape = &shape.Shape
			bodies[z.zone] = shape.Body
		case box.Min.Sub(z.zone.Shape.Bounds.Min).Len()+box.Max.Sub(z.zone.Shape.Bounds.Max).Len() > options.ToleranceMM:
			from := z.zone.Shape.Source
			m.Findings.Add(model.Warning, "table.limits", z.Source,
				"Zone %s already has another shape, from %s, line %d. It keeps that one.", z.zone.ID, from.File, from.Line)
		}
	}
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

// boxOf takes each pair in either order, since ships differ on which side is plus.
func boxOf(limits [6]*draft.Limit, frames model.Frames) (box model.Box, err error) {
	var corners [2]model.Vec
	var missing []string
	for i, limit := range limits {
		if limit == nil {
			missing = append(missing, draft.LimitNames[i])
			continue
		}
		corners[i/3][i%3], err = position(limit, frames)
		if err != nil {
			return box, err
		}
	}
	size := corners[1].Sub(corners[0])
	switch {
	case len(missing) == len(limits):
		return box, nil
	case len(missing) > 0:
		return box, fmt.Errorf("a box needs six limits, and it lacks %s", strings.Join(missing, ", "))
	case size[0]*size[1]*size[2] == 0:
		return box, errors.New("two opposite limits are the same")
	}
	return box.With(corners[0]).With(corners[1]), nil
}
