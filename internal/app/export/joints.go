package export

import (
	"fmt"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

const featureSchema = "assembly_feature_definition_mim"

// plainJoints picks the relationships that join just two items and have no constraint, as those of IFC and OCX do.
// Its note is of the others.
func plainJoints(relationships []*model.AspectRelationship) (plain []*model.AspectRelationship, notes []string) {
	others := 0
	for _, r := range relationships {
		if len(r.Joints) == 1 && len(r.Constraints) == 0 {
			plain = append(plain, r)
		} else if r.IsAssembly {
			others++
		}
	}
	if others > 0 {
		notes = append(notes, fmt.Sprintf("Joints that have constraints, or do not join just one pair of items, are not written: %d.", others))
	}
	return plain, notes
}

// jointEnd is a feature on one occurrence.
type jointEnd struct {
	feature    *model.ShapeAspect
	occurrence int32
}

// writeJoints ties each feature to its very item, so that no reader has to pair the occurrences of two parts.
func (w *Writer) writeJoints(joints []*model.AspectRelationship) {
	if len(joints) == 0 {
		return
	}
	repeats := make([]int32, len(w.usages))
	for i := range w.contents.Len() {
		if w.contents.Parent(i) != model.NoParent {
			repeats[w.contents.UsageNumber(i)]++
		}
	}
	features := map[jointEnd]p.Ref{}
	featureOf := func(end jointEnd) p.Ref {
		if features[end] != 0 {
			return features[end]
		}
		joined := itemOf(w.contents, end.occurrence, 1)
		if len(joined.path) == 1 && repeats[joined.path[0].usage] > 1 {
			joined = itemOf(w.contents, end.occurrence, wholePath)
		}
		name, description := p.String(end.feature.Name), optional(end.feature.Description)
		// It is a characterized object and a shape aspect, and each has a name and a description.
		features[end] = w.Add("INSTANCED_ASSEMBLY_FEATURE", name, description, name, description, w.shapeOfItem(joined), p.Enum("T"))
		return features[end]
	}
	for _, r := range joints {
		relating := featureOf(jointEnd{r.Relating, r.Joints[0][0]})
		related := featureOf(jointEnd{r.Related, r.Joints[0][1]})
		w.Add("INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP", p.String(r.Name), optional(r.Description), relating, related)
	}
}

// withSchemas adds to a header's schemas those of joints and frames, which AP242 lacks.
func withSchemas(schemas []string, joints []*model.AspectRelationship, frames model.Frames) []string {
	var needed []string
	if len(joints) > 0 {
		needed = append(needed, featureSchema)
	}
	if len(frames) > 0 {
		needed = append(needed, mathsSchemas...)
	}
	return append(schemas, slices.DeleteFunc(needed, func(schema string) bool { return slices.Contains(schemas, schema) })...)
}
