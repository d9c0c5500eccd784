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

func (f *ferry) writeJoints() {
	for _, j := range f.joints {
		var features, items, representations [2]p.Ref
		for i, e := range []end{j.relating, j.related} {
			records := f.Written[e.part]
			name := p.String(e.name)
			switch j.constraint {
			case "COAXIAL_ASSEMBLY_CONSTRAINT", "CONSTRAINED_KINEMATIC_MOTION_REPRESENTATION":
				items[i] = f.Add("LINE", blank, f.Point(e.point), f.Add("VECTOR", blank, f.Direction(e.direction), p.Real(1)))
			default:
				items[i] = f.plane(e.point, e.direction, alongY)
			}
			features[i] = f.Add("INSTANCED_ASSEMBLY_FEATURE", name, p.Null, name, p.Null, records.Shape, p.Enum("T"))
			representations[i] = f.Add("REPRESENTATIVE_SHAPE_REPRESENTATION", name, p.List{items[i]}, records.Context)
			f.Add("SHAPE_DEFINITION_REPRESENTATION", f.Add("PROPERTY_DEFINITION", blank, p.Null, features[i]), representations[i])
		}
		name := p.String(j.name)
		transformation := f.Add("ITEM_DEFINED_TRANSFORMATION", blank, p.Null, items[0], items[1])
		params := p.List{name, p.Null, representations[0], representations[1], transformation}
		if j.constraint != "CONSTRAINED_KINEMATIC_MOTION_REPRESENTATION" {
			params = append(p.List{name, p.Null, p.List{items[1]}, p.List{items[0]}}, params...)
		}
		relationship := f.Add("INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP", name, p.Null, features[0], features[1])
		constraint := f.Add(j.constraint, append(params, j.extra...)...)
		f.Add("INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP_REPRESENTATION_ASSOCIATION", relationship, constraint)
	}
}
