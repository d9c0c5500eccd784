package ifc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// partKey is the same for the items of one type. Items that have none are of one part if they have the same class and name.
type partKey struct{ guid, class, name string }

// part is a type, with the forms that its items take.
type part struct {
	record.Entity
	name     string
	variants []*variant
}

// variantKey has all that a definition says for every item of it.
type variantKey struct {
	part        *part
	class, kind string
	body        bodyKey
	material    *material
	// assembly is set for an item with components, since those are its alone.
	assembly *thing
}

// variant is the items of a part that are alike.
type variant struct {
	variantKey
	items      []*thing
	definition *model.Definition
}

// defineItems makes one assembly of the items of all files.
func (p *project) defineItems(parts []*part) (variants []*variant) {
	if len(p.items) == 0 {
		return nil
	}
	first := p.sources[0].project
	claims := make([]idClaim, len(parts), len(parts)+1)
	for i, part := range parts {
		claims[i] = idClaim{part.name, [2]string{kindOf(part.Entity), text(part.Entity, "global_id")}}
		if part.Is("type_object") {
			claims[i].qualifiers[0] = text(part.Entity, "tag")
		}
	}
	name := cmp.Or(text(first, "name"), text(first, "long_name"), "Project")
	ids := p.giveIDs(append(claims, idClaim{name, [2]string{"project", "project"}}))
	root := p.defineRoot(first, ids[len(parts)])
	for i, part := range parts {
		p.definePart(part, ids[i])
		variants = append(variants, part.variants...)
	}
	for _, t := range p.items {
		p.use(t, root)
	}
	for _, assembly := range p.assemblies(root) {
		slices.SortStableFunc(assembly.Uses, draft.CompareUsages)
	}
	return variants
}

func (p *project) assemblies(root *model.Definition) []*model.Definition {
	all := []*model.Definition{root}
	for _, t := range p.items {
		if len(t.children) > 0 {
			all = append(all, t.definition)
		}
	}
	return all
}

func (p *project) sortIntoParts() (parts []*part) {
	byKey := map[partKey]*part{}
	variants := map[variantKey]*variant{}
	for _, t := range p.items {
		key, own := p.partOf(t)
		if byKey[key] == nil {
			byKey[key] = &own
			parts = append(parts, &own)
		}
		form := variantKey{
			part:     byKey[key],
			class:    t.Type(),
			kind:     predefinedType(t.Entity),
			body:     p.bodyOf(t),
			material: p.materialFor(t.Entity),
		}
		if len(t.children) > 0 {
			form.assembly = t
		}
		if variants[form] == nil {
			variants[form] = &variant{variantKey: form}
			form.part.variants = append(form.part.variants, variants[form])
		}
		variants[form].items = append(variants[form].items, t)
	}
	return parts
}

func (p *project) partOf(t *thing) (partKey, part) {
	itsType := p.typeOf[t.Entity]
	if !itsType.Exists() {
		name := cmp.Or(text(t.Entity, "object_type"), shortName(t.Entity))
		return partKey{class: t.Type(), name: name}, part{Entity: t.Entity, name: name}
	}
	name := cmp.Or(text(itsType, "name"), text(itsType, "element_type"), text(t.Entity, "object_type"), kindOf(itsType))
	return partKey{guid: text(itsType, "global_id"), name: name}, part{Entity: itsType, name: withFamily(name, text(t.Entity, "name"))}
}

// withFamily completes a type's name such as "Standard" from that of an element, which Revit writes as "Ball valve:Standard:1234".
func withFamily(typeName, elementName string) string {
	family, rest, _ := strings.Cut(elementName, ":")
	if family != "" && family != typeName && strings.HasPrefix(rest, typeName+":") {
		return family + ":" + typeName
	}
	return typeName
}

func (p *project) defineRoot(project record.Entity, id string) *model.Definition {
	identity := model.Identity{ID: id, Name: text(project, "long_name"), Description: text(project, "description"), Source: project.Source()}
	identity.File = p.sources[0].Name
	root := p.draft.Define(model.RolePart, identity, "", nil)
	root.Version.Product.StatedName = root.Name
	root.GUID = text(project, "global_id")
	root.Properties = append(attributesOf(project, "phase"), p.propertiesOf(project)...)
	p.sources[0].drafted.Products++
	p.sources[0].own(root)
	return root
}

func (s *source) own(d *model.Definition) {
	s.drafted.OwnDefinitions = append(s.drafted.OwnDefinitions, d)
	s.drafted.Definitions++
}

// definePart makes one product and one version, of which each variant is a view.
func (p *project) definePart(part *part, id string) {
	identity := model.Identity{ID: id, Name: part.name, Source: part.Source()}
	if part.Is("type_object") {
		identity.Description = text(part.Entity, "description")
	}
	first := p.draft.Define(model.RolePart, identity, "", nil)
	first.Version.Product.StatedName = part.name
	p.sourceOf(part.Entity).drafted.Products++
	for i, v := range part.variants {
		v.definition = first
		if i > 0 {
			v.definition = &model.Definition{Identity: identity, Version: first.Version}
			p.draft.Definitions = append(p.draft.Definitions, v.definition)
		}
		p.sourceOf(part.Entity).own(v.definition)
		least := v.items[0].guid
		for _, t := range v.items {
			t.definition = v.definition
			least = min(least, t.guid)
		}
		if len(part.variants) > 1 {
			v.definition.View = model.VariantView + least
		}
		p.describeVariant(v)
	}
}

func (p *project) describeVariant(v *variant) {
	example := v.items[0].Entity
	itsType := p.typeOf[example]
	guid := attribute(itsType, "type GlobalId", text(itsType, "global_id"))
	properties := slices.Concat(classOf(example, itsType), guid, p.propertiesOf(itsType))
	if v.material != nil {
		properties = append(properties, v.material.properties...)
	}
	v.definition.Properties = properties
}

func (p *project) use(t *thing, root *model.Definition) {
	u := &model.Usage{
		ID:         t.guid,
		GUID:       t.guid,
		Name:       text(t.Entity, "name"),
		Tag:        text(t.Entity, "tag"),
		Parent:     root,
		Child:      t.definition,
		Quantity:   1,
		Placement:  new(t.world),
		Properties: append(p.ownProperties(t), attributesOf(t.Entity, "description")...),
		Source:     t.Source(),
	}
	if t.parent != nil {
		u.Parent = t.parent.definition
		u.Placement = new(relativeTo(t.parent.world, t.world))
	}
	t.usage = u
	u.Parent.Uses = append(u.Parent.Uses, u)
	file := p.sourceOf(t.Entity).drafted
	file.OwnUsages = append(file.OwnUsages, u)
	file.Usages++
}

// relativeTo takes the shift first, so that two things far from the origin keep their distance.
func relativeTo(parent, child model.Transform) model.Transform {
	child.Origin = child.Origin.Sub(parent.Origin)
	parent.Origin = model.Vec{}
	back := parent.Inverse()
	return back.Mul(child)
}
