package ifc

import (
	"cmp"
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/shape"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

func (p *project) openShapes() {
	for _, s := range p.sources {
		s.shapes = shape.New(s.File, shape.Options{
			Scale:       s.units.Scale,
			CheckOnly:   p.options.CheckOnly,
			ToleranceMM: p.options.ToleranceMM,
			ColourOf:    func(item record.Entity) model.Colour { return p.colours[item] },
		})
	}
}

// place finds where a product is. One that cannot be placed gets no body, which would stand in the wrong room.
func (p *project) place(t *thing) {
	s := p.sourceOf(t.Entity)
	world, ok := s.shapes.Placement(t.Entity, &p.draft.Findings)
	t.world = s.toModel.Mul(world)
	if ok && shape.Has(t.Entity) {
		t.shaped = t.Entity
	}
}

// bodyKey is the same for items that have the same body, and zero for one that has none.
type bodyKey struct {
	file *record.File
	key  string
}

func (p *project) bodyOf(t *thing) bodyKey {
	if !t.shaped.Exists() {
		return bodyKey{}
	}
	return bodyKey{t.shaped.File(), p.sourceOf(t.shaped).shapes.Key(t.shaped)}
}

// bodies evaluates those of some things, file by file.
func (p *project) bodies(ctx context.Context, things []*thing) (map[*thing]*shape.Body, error) {
	found := map[*thing]*shape.Body{}
	for _, s := range p.sources {
		var products []record.Entity
		for _, t := range things {
			if t.shaped.File() == s.File {
				products = append(products, t.shaped)
			}
		}
		bodies, err := s.shapes.Bodies(ctx, products, &p.draft.Findings)
		if err != nil {
			return nil, err
		}
		for i, body := range bodies {
			found[p.things[products[i]]] = body
		}
	}
	return found, nil
}

func (p *project) readShapes(ctx context.Context, variants []*variant) error {
	if p.options.NoGeometry {
		return nil
	}
	rooms := p.enclosures()
	wanted := slices.Clone(rooms)
	for _, v := range variants {
		wanted = append(wanted, v.items[0])
	}
	bodies, err := p.bodies(ctx, wanted)
	if err != nil {
		return err
	}
	for _, t := range rooms {
		if body := bodies[t]; body != nil {
			p.draft.Shapes = append(p.draft.Shapes, draft.OwnedShape{Of: t.definition, Shape: body.Placed(t.world)})
		}
	}
	for _, v := range variants {
		if body := bodies[v.items[0]]; body != nil {
			p.shapeVariant(v, body)
		}
	}
	return nil
}

// enclosures lists the zones that have a shape. That of a site, a road or a bridge is the ground or the structure, and holds nothing.
func (p *project) enclosures() (rooms []*thing) {
	for _, t := range slices.Concat(p.places, p.zones) {
		encloses := t.Which("space", "spatial_zone", "building_storey", "building", "external_spatial_element") != ""
		switch {
		case t.shaped.Exists() && encloses:
			rooms = append(rooms, t)
		case t.shaped.Exists():
			p.report(model.Note, "ifc.terrain", t.shaped,
				"The shape of %s is taken for terrain or structure, not for an enclosure, and is left out.", called(t.Entity))
		case t.Is("space") && len(t.children) == 0 && len(p.items) > 0:
			p.report(model.Note, "ifc.no-shape", t.Entity, "%s has no body, so it holds only what is stated to be in it.", called(t.Entity))
		}
	}
	return rooms
}

func (p *project) shapeVariant(v *variant, body *shape.Body) {
	own := *body.Shape // variants of other materials may have the same body
	p.draft.Shapes = append(p.draft.Shapes, draft.OwnedShape{Of: v.definition, Shape: &own})
	if v.material == nil {
		return
	}
	own.Colour = cmp.Or(own.Colour, v.material.colour)
	switch example := v.items[0].Entity; {
	case v.material.densityKgM3 == 0:
	case example.Is("distribution_element") && !slices.ContainsFunc(body.Items, isHollow):
		p.report(model.Note, "ifc.density", example,
			"%s may be drawn solid though it is hollow, so its material's density gives it no mass. State its mass.", called(example))
	default:
		density := withNumber(model.Property{Name: "density", Source: v.material.at}, v.material.densityKgM3, "kg/m³")
		v.definition.Properties = append(v.definition.Properties, density)
	}
}

// isHollow reports whether an item is drawn with its bore.
func isHollow(item record.Entity) bool {
	hasWall := item.Ref("swept_area").Which("circle_hollow_profile_def", "rectangle_hollow_profile_def", "arbitrary_profile_def_with_voids")
	return hasWall != "" || !item.Get("inner_radius").IsNull()
}
