package sample

import (
	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// joint is a relationship of two features and the constraint that represents it.
type joint struct {
	name, constraint  string
	relating, related end
	// extra has the attributes that this kind of constraint adds.
	extra p.List
}

// end is a feature: a plane through a point, or an axis if the constraint is about axes.
type end struct {
	part             *model.Definition
	name             string
	point, direction vec
}

func (f *ferry) join(name, constraint string, relating, related end, extra ...p.Param) {
	f.joints = append(f.joints, joint{name, constraint, relating, related, extra})
}

func (f *ferry) joinCoaxial(name string, relating, related end) {
	f.join(name, "COAXIAL_ASSEMBLY_CONSTRAINT", relating, related)
}

const turning = "CONSTRAINED_KINEMATIC_MOTION_REPRESENTATION"

// feature has the records of one end of a joint.
type feature struct{ aspect, item, representation, context p.Ref }

func (f *ferry) writeJoints() {
	for _, j := range f.joints {
		relating, related := f.writeFeature(j.relating, j.constraint), f.writeFeature(j.related, j.constraint)
		name := p.String(j.name)
		var representing p.Ref
		if j.constraint == turning {
			pair := f.writeRevolutePair(name, relating, related)
			representing = f.Add(turning, name, p.Null, relating.representation, related.representation, pair)
		} else {
			representing = f.writeConstraint(j, relating, related)
		}
		relationship := f.Add("INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP", name, p.Null, relating.aspect, related.aspect)
		f.Add("INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP_REPRESENTATION_ASSOCIATION", relationship, representing)
	}
}

func (f *ferry) writeFeature(e end, constraint string) feature {
	records := f.Written[e.part]
	name := p.String(e.name)
	written := feature{context: records.Context}
	switch constraint {
	case "COAXIAL_ASSEMBLY_CONSTRAINT":
		written.item = f.Add("LINE", blank, f.Point(e.point), f.Add("VECTOR", blank, f.Direction(e.direction), p.Real(1)))
	case turning:
		written.item = f.Axes(model.Transform{X: alongY, Z: e.direction, Origin: e.point})
	default:
		written.item = f.plane(e.point, e.direction, alongY)
	}
	written.aspect = f.Add("INSTANCED_ASSEMBLY_FEATURE", name, p.Null, name, p.Null, records.Shape, p.Enum("T"))
	written.representation = f.Add("REPRESENTATIVE_SHAPE_REPRESENTATION", name, p.List{written.item}, records.Context)
	f.Add("SHAPE_DEFINITION_REPRESENTATION", f.Add("PROPERTY_DEFINITION", blank, p.Null, written.aspect), written.representation)
	return written
}

// writeConstraint also writes the variational representation that a constraint must be an item of, and that one's current result.
func (f *ferry) writeConstraint(j joint, relating, related feature) p.Ref {
	name := p.String(j.name)
	transformation := f.Add("ITEM_DEFINED_TRANSFORMATION", blank, p.Null, relating.item, related.item)
	params := p.List{
		name, p.Null, p.List{related.item}, p.List{relating.item},
		name, p.Null, relating.representation, related.representation, transformation,
	}
	constraint := f.Add(j.constraint, append(params, j.extra...)...)
	variational := f.Add("VARIATIONAL_REPRESENTATION", name, p.List{relating.item, related.item, constraint}, relating.context)
	current := f.Add("REPRESENTATION", name, p.List{relating.item, related.item}, relating.context)
	f.Add("VARIATIONAL_CURRENT_REPRESENTATION_RELATIONSHIP", blank, p.Null, variational, current, current)
	return constraint
}

// writeRevolutePair also writes the mechanism of two links that a pair must belong to.
func (f *ferry) writeRevolutePair(name p.String, relating, related feature) p.Ref {
	from, to := f.Add("KINEMATIC_LINK", blank), f.Add("KINEMATIC_LINK", blank)
	edge := f.Add("KINEMATIC_JOINT", name, from, to)
	const derived = p.Derived
	pair := f.Add("REVOLUTE_PAIR", name, derived, p.Null, relating.item, related.item, edge,
		derived, derived, derived, derived, derived, derived)
	first := f.Add("RIGID_LINK_REPRESENTATION", blank, p.List{relating.item}, relating.context, from)
	second := f.Add("RIGID_LINK_REPRESENTATION", blank, p.List{related.item}, related.context, to)
	links := f.Add("PAIR_REPRESENTATION_RELATIONSHIP", blank, blank, p.Null, first, second, pair)
	topology := f.Add("KINEMATIC_TOPOLOGY_STRUCTURE", blank, p.List{edge}, relating.context)
	f.Add("MECHANISM_REPRESENTATION", name, p.List{links}, relating.context, topology)
	return pair
}
