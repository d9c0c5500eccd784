package graph

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

type occurrenceRow struct {
	Key      string    `json:"key"`
	Parent   string    `json:"parent"`
	Part     string    `json:"part"`
	Tag      string    `json:"tag"`
	Use      int       `json:"use"`
	Quantity float64   `json:"quantity"`
	Position []float64 `json:"position"`
	Axes     []float64 `json:"axes"`
	BBoxMM   []float64 `json:"bbox_mm"`
	GUID     string    `json:"guid"`
	MassKg   float64   `json:"mass_kg"`
	Density  float64   `json:"density"`
}

func (row *occurrenceRow) world() model.Transform {
	world := model.NoMove()
	if len(row.Axes) == 9 {
		world = model.Transform{X: model.Vec(row.Axes), Y: model.Vec(row.Axes[3:]), Z: model.Vec(row.Axes[6:])}
	}
	copy(world.Origin[:], row.Position)
	return world
}

// returnOccurrence takes an occurrence o and its parent, and gives an occurrenceRow.
const returnOccurrence = `
	RETURN o.key AS key, parent.key AS parent, o.use AS use, o.tag AS tag, o.quantity AS quantity,
		o.bbox_mm AS bbox_mm, o.guid AS guid,
		o.position_mm AS position, o.axes AS axes, o.path_mass_kg AS mass_kg, o.path_density_kg_m3 AS density,
		CASE WHEN o.depth = 0 THEN [(o)-[:INSTANCE_OF]->(part) | part.key][0] END AS part`

func (l *loader) addOccurrences(rows []occurrenceRow) error {
	children := map[string][]*occurrenceRow{}
	for i := range rows {
		children[rows[i].Parent] = append(children[rows[i].Parent], &rows[i])
	}
	err := l.addChildren(children, "", model.NoParent, model.NoMove())
	l.index = tree.NewIndex(tree.Of(l.Model))
	return err
}

// addChildren adds all below one occurrence, in preorder. It recovers each usage's placement from the first occurrence of it.
func (l *loader) addChildren(children map[string][]*occurrenceRow, key string, parent int32, toParent model.Transform) error {
	slices.SortFunc(children[key], func(a, b *occurrenceRow) int { return a.Use - b.Use })
	for _, row := range children[key] {
		o, err := l.occurrence(row, parent)
		if err != nil {
			return err
		}
		world := row.world()
		if o.Usage != nil && o.Usage.Placement == nil {
			o.Usage.Placement = new(toParent.Mul(world))
		}
		index := int32(len(l.Occurrences))
		l.Occurrences = append(l.Occurrences, o)
		if err := l.addChildren(children, row.Key, index, world.Inverse()); err != nil {
			return err
		}
		l.Occurrences[index].End = int32(len(l.Occurrences))
	}
	return nil
}

func (l *loader) occurrence(row *occurrenceRow, parent int32) (model.Occurrence, error) {
	o := model.Occurrence{Part: l.definitions[row.Part], Parent: parent, Quantity: row.Quantity, Bounds: boxOf(row.BBoxMM)}
	if parent != model.NoParent {
		o.Usage = l.Occurrences[parent].Part.Uses[row.Use]
		o.Usage.GUID = row.GUID
		o.Part = o.Usage.Child
		o.Depth = l.Occurrences[parent].Depth + 1
	}
	if row.Tag != o.Tag() {
		o.Extra = &model.OccurrenceExtra{Tag: row.Tag}
	}
	if row.MassKg > 0 || row.Density > 0 {
		o.Extra = cmp.Or(o.Extra, &model.OccurrenceExtra{})
		o.Extra.MassKg = row.MassKg
		o.Extra.DensityKgM3 = row.Density
	}
	_, err := hex.Decode(o.PathHash[:], []byte(strings.TrimPrefix(row.Key, "occ:")))
	if err != nil || o.Part == nil {
		return o, fmt.Errorf("the occurrence %q is damaged", row.Key)
	}
	return o, nil
}
