package graph

import (
	"cmp"
	"context"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// loader rebuilds a model from its nodes.
type loader struct {
	*model.Model
	revision    *Revision
	definitions map[string]*model.Definition
	occurrences map[string]int32
}

func loadRows[T any](ctx context.Context, l *loader, text string) ([]T, error) {
	return read[T](ctx, l.revision.store, text, props{"rev": l.revision.ID})
}

// Load reads back the structure, breakdowns, statements, locations and properties. It leaves out
// shapes, features, mathematics and findings.
func (r *Revision) Load(ctx context.Context) (*model.Model, error) {
	l := &loader{Model: &model.Model{Frames: r.frames}, revision: r, definitions: map[string]*model.Definition{}, occurrences: map[string]int32{}}
	for _, stage := range []func(context.Context) error{l.loadDefinitions, l.loadUses, l.loadOccurrences, l.loadBreakdowns, l.loadStatements, l.loadProperties} {
		// A revision that is being removed lacks nodes that later stages rely on.
		if err := cmp.Or(stage(ctx), r.Verify(ctx)); err != nil {
			return nil, err
		}
	}
	return l.Model, nil
}

func (l *loader) loadDefinitions(ctx context.Context) error {
	rows, err := loadRows[struct {
		Own        model.Identity      `json:"own"`
		Version    model.Identity      `json:"version"`
		Product    model.Identity      `json:"product"`
		Labels     []string            `json:"labels"`
		View       string              `json:"view"`
		Kind       model.BreakdownKind `json:"kind"`
		Individual bool                `json:"individual"`
		MassKg     float64             `json:"mass_kg"`
	}](ctx, l, `
		MATCH (d:ProductDefinition {rev: $rev})-[:DEFINES]->(version)-[:VERSION_OF]->(product)
		RETURN d AS own, version, product, labels(d) AS labels, d.view AS view, d.kind AS kind, d.individual AS individual, d.mass_kg AS mass_kg
		ORDER BY d.rank`)
	products, versions := map[string]*model.Product{}, map[string]*model.Version{}
	for _, row := range rows {
		if products[row.Product.Key] == nil {
			products[row.Product.Key] = &model.Product{Identity: row.Product}
			l.Products = append(l.Products, products[row.Product.Key])
		}
		if versions[row.Version.Key] == nil {
			versions[row.Version.Key] = &model.Version{Identity: row.Version, Product: products[row.Product.Key]}
			l.Versions = append(l.Versions, versions[row.Version.Key])
		}
		role := slices.IndexFunc(roleLabels[:], func(label string) bool { return slices.Contains(row.Labels, label) })
		d := &model.Definition{Identity: row.Own, Version: versions[row.Version.Key], View: row.View, Role: model.Role(role), Kind: row.Kind, Individual: row.Individual, MassKg: row.MassKg}
		l.definitions[d.Key], l.Definitions = d, append(l.Definitions, d)
	}
	return err
}

func (l *loader) loadUses(ctx context.Context) error {
	rows, err := loadRows[struct {
		Key  string `json:"key"`
		Uses []struct {
			ID       string  `json:"id"`
			Name     string  `json:"name"`
			Tag      string  `json:"tag"`
			Unit     string  `json:"unit"`
			Child    string  `json:"child"`
			Quantity float64 `json:"quantity"`
		} `json:"uses"`
	}](ctx, l, `
		MATCH (p:Part {rev: $rev}) WHERE p.components > 0
		RETURN p.key AS key, COLLECT { MATCH (p)-[u:USES]->(child) RETURN u {.*, child: child.key} ORDER BY u.use } AS uses`)
	for _, row := range rows {
		parent := l.definitions[row.Key]
		for _, u := range row.Uses {
			parent.Uses = append(parent.Uses, &model.Usage{ID: u.ID, Name: u.Name, Tag: u.Tag, Unit: u.Unit, Quantity: u.Quantity, Parent: parent, Child: l.definitions[u.Child]})
		}
	}
	return err
}

type occurrenceRow struct {
	Key      string    `json:"key"`
	Parent   string    `json:"parent"`
	Part     string    `json:"part"`
	Tag      string    `json:"tag"`
	Use      int       `json:"use"`
	Quantity float64   `json:"quantity"`
	Position []float64 `json:"position"`
	Axes     []float64 `json:"axes"`
}

func (row *occurrenceRow) world() model.Transform {
	world := model.NoMove()
	if len(row.Axes) == 9 {
		world.X, world.Y, world.Z = model.Vec(row.Axes), model.Vec(row.Axes[3:]), model.Vec(row.Axes[6:])
	}
	copy(world.Origin[:], row.Position)
	return world
}

// loadOccurrences recovers each usage's placement from the first occurrence of it.
func (l *loader) loadOccurrences(ctx context.Context) error {
	rows, err := loadRows[occurrenceRow](ctx, l, `
		MATCH (o:Occurrence {rev: $rev})-[:PART_OF|ROOT_OF]->(parent)
		RETURN o.key AS key, parent.key AS parent, o.use AS use, o.tag AS tag, o.quantity AS quantity, o.position_mm AS position, o.axes AS axes,
			CASE WHEN o.depth = 0 THEN [(o)-[:INSTANCE_OF]->(part) | part.key][0] END AS part`)
	children := map[string][]*occurrenceRow{}
	for i := range rows {
		children[rows[i].Parent] = append(children[rows[i].Parent], &rows[i])
	}
	var descend func(key string, parent int32, toParent model.Transform)
	descend = func(key string, parent int32, toParent model.Transform) {
		slices.SortFunc(children[key], func(a, b *occurrenceRow) int { return a.Use - b.Use })
		for _, row := range children[key] {
			o, world := model.Occurrence{Part: l.definitions[row.Part], Parent: parent, Quantity: row.Quantity}, row.world()
			if parent != model.NoParent {
				o.Usage, o.Depth = l.Occurrences[parent].Part.Uses[row.Use], l.Occurrences[parent].Depth+1
				if o.Part = o.Usage.Child; o.Usage.Placement == nil {
					o.Usage.Placement = new(toParent.Mul(world))
				}
			}
			if row.Tag != o.Tag() {
				o.Extra = &model.OccurrenceExtra{Tag: row.Tag}
			}
			if _, hexErr := hex.Decode(o.PathHash[:], []byte(strings.TrimPrefix(row.Key, "occ:"))); hexErr != nil || o.Part == nil {
				err = fmt.Errorf("the occurrence %q is damaged", row.Key)
				return
			}
			index := int32(len(l.Occurrences))
			l.occurrences[row.Key], l.Occurrences = index, append(l.Occurrences, o)
			descend(row.Key, index, world.Inverse())
			l.Occurrences[index].End = int32(len(l.Occurrences))
		}
	}
	descend("", model.NoParent, model.NoMove())
	return err
}

func (l *loader) loadBreakdowns(ctx context.Context) error {
	places, err := loadRows[struct {
		Key       string              `json:"key"`
		Breakdown string              `json:"breakdown"`
		Kind      model.BreakdownKind `json:"kind"`
		Current   bool                `json:"current"`
		Parents   []string            `json:"parents"`
		Of        []string            `json:"of"`
	}](ctx, l, `
		MATCH (p:Place {rev: $rev})
		RETURN p.element_key AS key, p.breakdown_key AS breakdown, p.kind AS kind, p.current AS current,
			[(p)-[:WITHIN]->(above) WHERE NOT above.top | above.element_key] AS parents, [(p)-[:PLACE_OF]->()-[:BREAKDOWN_OF]->(whole) | whole.key] AS of
		ORDER BY p.rank`)
	if err != nil {
		return err
	}
	breakdowns, members := map[string]*model.Breakdown{}, map[string]map[string]int32{}
	for _, place := range places {
		if b := breakdowns[place.Breakdown]; b != nil {
			if members[place.Key] == nil {
				members[place.Key] = map[string]int32{}
			}
			members[place.Key][place.Breakdown], b.Members = int32(len(b.Members)), append(b.Members, model.Member{Element: l.definitions[place.Key]})
			continue
		}
		b := &model.Breakdown{Definition: l.definitions[place.Key], Kind: place.Kind, Current: place.Current}
		for _, whole := range place.Of {
			b.Of = append(b.Of, l.definitions[whole])
		}
		breakdowns[place.Breakdown], l.Breakdowns = b, append(l.Breakdowns, b)
	}
	for _, place := range places {
		for _, key := range place.Parents {
			all, child, parent := breakdowns[place.Breakdown].Members, members[place.Key][place.Breakdown], members[key][place.Breakdown]
			all[child].Parents, all[parent].Children = append(all[child].Parents, parent), append(all[parent].Children, child)
		}
	}
	return l.loadLocations(ctx, breakdowns, members)
}

func (l *loader) loadLocations(ctx context.Context, breakdowns map[string]*model.Breakdown, members map[string]map[string]int32) error {
	rows, err := loadRows[struct {
		Element string   `json:"element"`
		Basis   string   `json:"basis"`
		OnlyIn  []string `json:"only_in"`
		Keys    []string `json:"keys"`
	}](ctx, l, `
		MATCH (element:ProductDefinition {rev: $rev})<-[at:LOCATED_IN|IN_ELEMENT]-(o)
		RETURN element.key AS element, at.basis AS basis, at.only_in AS only_in, collect(o.key) AS keys`)
	for _, row := range rows {
		basis := map[string]model.Basis{model.Inherited.String(): model.Inherited, model.ByGeometry.String(): model.ByGeometry}[row.Basis]
		for breakdown, member := range members[row.Element] {
			for i := 0; i < len(row.Keys) && (len(row.OnlyIn) == 0 || slices.Contains(row.OnlyIn, breakdown)); i++ {
				b := breakdowns[breakdown]
				b.Locations = append(b.Locations, model.Location{Occurrence: l.occurrences[row.Keys[i]], Member: member, Basis: basis})
			}
		}
	}
	for _, b := range l.Breakdowns {
		slices.SortFunc(b.Locations, func(x, y model.Location) int { return int(cmp.Or(x.Occurrence-y.Occurrence, x.Member-y.Member)) })
	}
	return err
}

func (l *loader) item(key string, steps int) model.Item {
	if steps == 0 {
		return model.Item{Definition: l.definitions[key]}
	}
	item := l.ItemOf(l.occurrences[key])
	item.Path = item.Path[max(0, len(item.Path)-steps):]
	return item
}

func (l *loader) loadStatements(ctx context.Context) error {
	rows, err := loadRows[struct {
		Own     model.Identity `json:"own"`
		Type    string         `json:"type"`
		Element string         `json:"element"`
		Item    string         `json:"item"`
		Steps   int            `json:"steps"`
	}](ctx, l, `
		MATCH (element:ProductDefinition {rev: $rev}) WHERE NOT element:Part
		CALL (element) {
			MATCH (element)<-[s:IN_ZONE]-(item) RETURN s, item.key AS item
			UNION ALL
			MATCH (element)-[s:REALIZED_BY|RELATED_TO]->(item) RETURN s, CASE WHEN s.steps IS NULL THEN item.key ELSE s.occurrence END AS item
		}
		WITH * WHERE item IS NOT NULL
		RETURN properties(s) AS own, type(s) AS type, element.key AS element, item, s.steps AS steps ORDER BY element, item`)
	for _, row := range rows {
		element, item := l.definitions[row.Element], l.item(row.Item, row.Steps)
		if row.Type == "IN_ZONE" {
			l.InZones = append(l.InZones, &model.InZone{Identity: row.Own, Zone: element, Item: item})
		} else {
			l.Links = append(l.Links, &model.Link{Identity: row.Own, Element: element, Item: item, Realization: row.Type == "REALIZED_BY"})
		}
	}
	return err
}

func (l *loader) loadProperties(ctx context.Context) error {
	rows, err := loadRows[struct {
		Property model.Property `json:"property"`
		Owner    string         `json:"owner"`
		OfPath   bool           `json:"of_path"`
	}](ctx, l, `MATCH (p:Property {rev: $rev})<-[:HAS_PROPERTY]-(owner) RETURN p AS property, owner.key AS owner, p.of_path AS of_path ORDER BY p.rank`)
	// Every occurrence of a usage has a copy of its properties.
	firstOf := map[*model.Usage]int32{}
	for _, row := range rows {
		index, isOccurrence := l.occurrences[row.Owner]
		switch d := l.definitions[row.Owner]; {
		case d != nil:
			d.Properties = append(d.Properties, row.Property)
		case isOccurrence && row.OfPath:
			o := &l.Occurrences[index]
			o.Extra = cmp.Or(o.Extra, &model.OccurrenceExtra{})
			o.Extra.Properties = append(o.Extra.Properties, row.Property)
		case isOccurrence:
			usage := l.Occurrences[index].Usage
			if first, seen := firstOf[usage]; !seen || first == index {
				firstOf[usage], usage.Properties = index, append(usage.Properties, row.Property)
			}
		}
	}
	return err
}
