package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

var roleLabels = [...]string{
	model.RolePart:      "Part",
	model.RoleZone:      "Zone",
	model.RoleBreakdown: "Breakdown",
	model.RoleElement:   "Element",
}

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
	spreads := derive.Spreads(w.Model)
	bounds := derive.ElementBounds(w.Model)
	current := map[*model.Definition]bool{}
	for _, b := range w.Breakdowns {
		current[b.Definition] = b.Current
	}
	types := derive.TypeRanks(w.Definitions)
	variants, typeOccurrences := map[int32]int{}, map[int32]int{}
	for rank, d := range w.Definitions {
		if d.IsVariant() {
			variants[types[rank]]++
			typeOccurrences[types[rank]] += spreads[d].Occurrences
		}
	}
	for rank, d := range w.Definitions {
		p := definitionProps(d)
		p["rank"] = rank
		putBox(p, bounds[d])
		if d.Role == model.RolePart {
			p["components"] = len(d.Uses)
			p["occurrences"] = spreads[d].Occurrences
			p["descendants"] = spreads[d].Descendants
		}
		if d.IsVariant() {
			p["type_rank"] = int64(types[rank])
			p["variants"] = variants[types[rank]]
			p["type_occurrences"] = typeOccurrences[types[rank]]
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

func definitionProps(d *model.Definition) props {
	p := propsOf(d.Identity)
	p["version"] = d.Version.ID
	putLookup(p, d.ID)
	putIf(p, "view", d.View)
	putIf(p, "guid", d.GUID)
	putIf(p, "kind", string(d.Kind))
	putIf(p, "individual", d.Individual)
	putIf(p, "aside", string(d.Aside))
	putIf(p, "missing_file", d.MissingFile)
	massKg, basis := derive.PartMass(d)
	putIf(p, "mass_kg", tidyKg(massKg))
	putIf(p, "mass_basis", basis.String())
	putIf(p, "density_kg_m3", d.DensityKgM3)
	putIf(p, "material", d.Material)
	if d.Shape != nil && d.Shape.HasVolume {
		p["volume_m3"] = d.Shape.VolumeM3
	}
	return p
}
