package graph

import (
	"cmp"
	"context"
	"slices"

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
	l := &loader{
		Model:       &model.Model{Frames: r.frames},
		revision:    r,
		definitions: map[string]*model.Definition{},
		occurrences: map[string]int32{},
	}
	stages := []func(context.Context) error{
		l.loadDefinitions, l.loadUses, l.loadOccurrences, l.loadBreakdowns, l.loadStatements, l.loadProperties,
	}
	for _, stage := range stages {
		// A revision that is being removed lacks nodes that later stages rely on.
		if err := cmp.Or(stage(ctx), r.Verify(ctx)); err != nil {
			return nil, err
		}
	}
	return l.Model, nil
}

type definitionRow struct {
	Own        model.Identity      `json:"own"`
	Version    model.Identity      `json:"version"`
	Product    model.Identity      `json:"product"`
	Labels     []string            `json:"labels"`
	View       string              `json:"view"`
	Kind       model.BreakdownKind `json:"kind"`
	Individual bool                `json:"individual"`
	MassKg     float64             `json:"mass_kg"`
}

func (l *loader) loadDefinitions(ctx context.Context) error {
	rows, err := loadRows[definitionRow](ctx, l, `
		MATCH (d:ProductDefinition {rev: $rev})-[:DEFINES]->(version)-[:VERSION_OF]->(product)
		RETURN d AS own, version, product, labels(d) AS labels, d.view AS view, d.kind AS kind, d.individual AS individual,
			d.mass_kg AS mass_kg
		ORDER BY d.rank`)
	if err != nil {
		return err
	}
	products := map[string]*model.Product{}
	versions := map[string]*model.Version{}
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
		d := &model.Definition{
			Identity:   row.Own,
			Version:    versions[row.Version.Key],
			View:       row.View,
			Role:       model.Role(role),
			Kind:       row.Kind,
			Individual: row.Individual,
			MassKg:     row.MassKg,
		}
		l.definitions[d.Key] = d
		l.Definitions = append(l.Definitions, d)
	}
	return nil
}

type usesRow struct {
	Key  string `json:"key"`
	Uses []struct {
		ID       string  `json:"id"`
		Name     string  `json:"name"`
		Tag      string  `json:"tag"`
		Unit     string  `json:"unit"`
		Child    string  `json:"child"`
		Quantity float64 `json:"quantity"`
	} `json:"uses"`
}

func (l *loader) loadUses(ctx context.Context) error {
	rows, err := loadRows[usesRow](ctx, l, `
		MATCH (p:Part {rev: $rev}) WHERE p.components > 0
		RETURN p.key AS key, COLLECT { MATCH (p)-[u:USES]->(child) RETURN u {.*, child: child.key} ORDER BY u.use } AS uses`)
	if err != nil {
		return err
	}
	for _, row := range rows {
		parent := l.definitions[row.Key]
		for _, u := range row.Uses {
			parent.Uses = append(parent.Uses, &model.Usage{
				ID: u.ID, Name: u.Name, Tag: u.Tag, Unit: u.Unit, Quantity: u.Quantity, Parent: parent, Child: l.definitions[u.Child],
			})
		}
	}
	return nil
}

type propertyRow struct {
	Property model.Property `json:"property"`
	Owner    string         `json:"owner"`
	OfPath   bool           `json:"of_path"`
}

func (l *loader) loadProperties(ctx context.Context) error {
	rows, err := loadRows[propertyRow](ctx, l, `
		MATCH (p:Property {rev: $rev})<-[:HAS_PROPERTY]-(owner)
		RETURN p AS property, owner.key AS owner, p.of_path AS of_path ORDER BY p.rank`)
	if err != nil {
		return err
	}
	// Every occurrence of a usage has a copy of its properties.
	firstOf := map[*model.Usage]int32{}
	for _, row := range rows {
		d := l.definitions[row.Owner]
		index, isOccurrence := l.occurrences[row.Owner]
		switch {
		case d != nil:
			d.Properties = append(d.Properties, row.Property)
		case isOccurrence && row.OfPath:
			o := &l.Occurrences[index]
			o.Extra = cmp.Or(o.Extra, &model.OccurrenceExtra{})
			o.Extra.Properties = append(o.Extra.Properties, row.Property)
		case isOccurrence:
			usage := l.Occurrences[index].Usage
			if first, seen := firstOf[usage]; !seen || first == index {
				firstOf[usage] = index
				usage.Properties = append(usage.Properties, row.Property)
			}
		}
	}
	return nil
}
