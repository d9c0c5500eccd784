package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/model"
)

var roleLabels = [...]string{model.RolePart: "Part", model.RoleZone: "Zone", model.RoleBreakdown: "Breakdown", model.RoleElement: "Element"}

// putLookup stores an id or a tag for the index, unless it is too long for one; its key then finds it.
func putLookup(p props, text string) {
	if text != "" && len(text) <= 1000 {
		p["lookup"] = text
	}
}

func (w *writer) writeDefinitions(ctx context.Context) error {
	var g subgraph
	for _, product := range w.Products {
		g.node("Product", propsOf(product.Identity))
	}
	for _, version := range w.Versions {
		g.node("ProductVersion", propsOf(version.Identity))
		g.link(version.Key, "VERSION_OF", version.Product.Key)
	}
	occurrences, descendants, current := map[*model.Definition]int{}, map[*model.Definition]int{}, map[*model.Definition]bool{}
	for i := range w.Occurrences {
		o := &w.Occurrences[i]
		if occurrences[o.Part]++; !o.Leaf() {
			descendants[o.Part] = int(o.End) - i - 1
		}
	}
	bounds := map[*model.Definition]model.Box{}
	for _, b := range w.Breakdowns {
		current[b.Definition] = b.Current
		for _, member := range b.Members {
			if b.Current || !bounds[member.Element].Known {
				bounds[member.Element] = member.Bounds
			}
		}
	}
	for rank, d := range w.Definitions {
		p := propsOf(d.Identity)
		p["rank"], p["version"] = rank, d.Version.ID
		putLookup(p, d.ID)
		putIf(p, "view", d.View)
		putIf(p, "kind", string(d.Kind))
		putIf(p, "individual", d.Individual)
		putIf(p, "missing_file", d.MissingFile)
		putIf(p, "mass_kg", d.MassKg)
		putIf(p, "material", d.Material)
		putBox(p, bounds[d])
		if d.Shape != nil && d.Shape.HasVolume {
			p["volume_m3"] = d.Shape.VolumeM3
		}
		if d.Role == model.RolePart {
			p["components"], p["occurrences"], p["descendants"] = len(d.Uses), occurrences[d], descendants[d]
		}
		if d.Role == model.RoleBreakdown {
			p["current"] = current[d]
		}
		g.node("ProductDefinition:"+roleLabels[d.Role], p)
		g.link(d.Key, "DEFINES", d.Version.Key)
		if d.Design != nil {
			g.link(d.Key, "BUILT_TO", d.Design.Key)
		}
		for _, stock := range d.MadeFrom {
			g.link(d.Key, "MADE_FROM", stock.Key)
		}
	}
	return w.flush(ctx, &g)
}

func (w *writer) writeUses(ctx context.Context) error {
	return w.edges(ctx, "USES", func(yield func(edge) bool) {
		for _, d := range w.Definitions {
			for i, u := range d.Uses {
				p := props{"id": u.ID, "name": u.Name, "quantity": u.Quantity, "use": i}
				putIf(p, "unit", u.Unit)
				putIf(p, "tag", u.Tag)
				if !yield(edge{w.ids[d.Key], w.ids[u.Child.Key], p}) {
					return
				}
			}
		}
	})
}
