package step

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/model"
)

var bodyTypes = []string{"solid_model", "tessellated_solid", "shell_based_surface_model", "face_based_surface_model", "tessellated_shell"}

// reach goes through representations and those that they map, and notes each, and each of its items but placements.
func reach(representations []record.Entity, reached map[record.Entity]bool) {
	pending := slices.Clone(representations)
	for i := 0; i < len(pending); i++ {
		if reached[pending[i]] {
			continue
		}
		reached[pending[i]] = true
		for value := range pending[i].Get("items").Items() {
			item := value.Entity()
			if item.Is("mapped_item") {
				pending = append(pending, shape.MappedRepresentation(item))
			} else if !item.Is("placement") {
				reached[item] = true
			}
		}
	}
}

// adoptShapes makes a part of each shape in a file that has no products, as some modellers write.
// Shapes that are placed in each other are left to reportLoose, since only usages say which lies in which.
func (s *source) adoptShapes() {
	if len(s.ownDefinitions) > 0 || s.isSupplier || s.Has("representation_relationship_with_transformation") {
		return
	}
	taken := map[record.Entity]bool{}
	for e := range s.All("representation_map") {
		taken[e.Ref("mapped_representation")] = true
	}
	names := map[string]int{}
	for e := range s.All("shape_representation") {
		if taken[e] || !slices.ContainsFunc(e.Refs("items"), func(item record.Entity) bool { return !item.Is("placement") }) {
			continue
		}
		s.shapeIndex().Adopt(e)
		reach(s.shapeIndex().Representations(e), taken)
		name := cmp.Or(stated(e.Text("name")), input.Stem(s.Name))
		names[name]++
		if names[name] > 1 {
			name = fmt.Sprintf("%s (%d)", name, names[name])
		}
		d := s.define(name, e.Source())
		s.records[d] = e
		s.report(model.Warning, "structure.no-product", e,
			"The shape %s belongs to no product, so it is shown as a part called %q. To name it yourself, export it as a part.", e, d.ID)
	}
}

// reportLoose names the bodies that are in no definition's shape.
func (s *source) reportLoose() {
	bodies := slices.Collect(s.All(bodyTypes...))
	if len(bodies) == 0 || s.options.NoGeometry || s.isSupplier && len(s.ownDefinitions) == 0 {
		return
	}
	used := s.auxiliaryBodies()
	isUsed := func(body record.Entity) bool { return used[body] }
	// Assemblies come last, since their shapes may be long lists of placements that need not be gone through.
	for _, ofAssemblies := range []bool{false, true} {
		for _, d := range s.ownDefinitions {
			if len(bodies) > 0 && (len(d.Uses) > 0) == ofAssemblies {
				reach(s.shapeIndex().Representations(s.records[d]), used)
			}
		}
		bodies = slices.DeleteFunc(bodies, isUsed)
	}
	for _, body := range bodies {
		severity := model.Warning
		if body.Which("solid_model", "tessellated_solid") != "" {
			severity = model.Error
		}
		s.report(severity, "shape.no-product", body,
			"%s is in no product's shape, so it is left out. If it belongs to the model, export it as a part.", body)
	}
}

// auxiliaryBodies finds those that only serve another: operands, features, construction geometry and annotation.
func (s *source) auxiliaryBodies() map[record.Entity]bool {
	auxiliary := map[record.Entity]bool{}
	for e := range s.All("boolean_result", "csg_solid", "solid_replica", "modified_solid") {
		for _, attribute := range []string{"first_operand", "second_operand", "tree_root_expression", "parent_solid", "base_solid"} {
			auxiliary[e.Ref(attribute)] = true
		}
	}
	for e := range s.All("representative_shape_representation", "constructive_geometry_representation", "tessellated_geometric_set") {
		for _, item := range slices.Concat(e.Refs("items"), e.Refs("children")) {
			auxiliary[item] = true
		}
	}
	return auxiliary
}
