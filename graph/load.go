package graph

import (
	"cmp"
	"context"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// loader rebuilds a model from its nodes.
type loader struct {
	*model.Model
	revision    *Revision
	definitions map[string]*model.Definition
	index       tree.Index
	// params are those of its queries.
	params props
}

func (r *Revision) newLoader() *loader {
	return &loader{
		Model:       &model.Model{Frames: r.frames, ToleranceMM: r.toleranceMM},
		revision:    r,
		definitions: map[string]*model.Definition{},
		params:      props{"rev": r.ID},
	}
}

func loadRows[T any](ctx context.Context, l *loader, text string) ([]T, error) {
	return read[T](ctx, l.revision.store, text, l.params)
}

// Load reads back the structure, breakdowns, statements, locations, properties, masses, and the measures of shapes. It leaves out
// meshes, features, mathematics and findings.
func (r *Revision) Load(ctx context.Context) (*model.Model, error) {
	packed, err := r.OpenWholeTree(ctx)
	if err != nil {
		return nil, err
	}
	defer packed.Close()
	return packed.Head(), packed.Expand()
}

// LoadTree reads back only the definitions with the measures of their shapes, the usages and the occurrences.
func (r *Revision) LoadTree(ctx context.Context) (*model.Model, error) {
	packed, err := r.OpenBareTree(ctx)
	if err != nil {
		return nil, err
	}
	defer packed.Close()
	return packed.Head(), packed.Expand()
}

type loadStage func(*loader, context.Context) error

func (l *loader) run(ctx context.Context, stages []loadStage) error {
	for _, stage := range stages {
		// A revision that is being removed lacks nodes that later stages rely on.
		if err := cmp.Or(stage(l, ctx), l.revision.Verify(ctx)); err != nil {
			return err
		}
	}
	return nil
}

// find gives the occurrence that has a key.
func (l *loader) find(text string) (occurrence int32, found bool) {
	if key, isKey := tree.ParseKey(text); isKey {
		return l.index.Find(key)
	}
	return 0, false
}

// occurrenceOf is find for a key that an edge of the revision gave.
func (l *loader) occurrenceOf(key string) int32 {
	occurrence, _ := l.find(key)
	return occurrence
}

type definitionRow struct {
	Own        model.Identity      `json:"own"`
	Version    model.Identity      `json:"version"`
	Product    model.Identity      `json:"product"`
	Labels     []string            `json:"labels"`
	GUID       string              `json:"guid"`
	View       string              `json:"view"`
	Kind       model.BreakdownKind `json:"kind"`
	Individual bool                `json:"individual"`
	Aside      model.Aside         `json:"aside"`
	MassKg     float64             `json:"mass_kg"`
	Density    float64             `json:"density"`
	Material   string              `json:"material"`
	Shape      *shapeRow           `json:"shape"`
}

type shapeRow struct {
	BBoxMM     []float64 `json:"bbox_mm"`
	VolumeM3   *float64  `json:"volume_m3"`
	CentroidMM []float64 `json:"centroid_mm"`
	StandIn    string    `json:"stand_in"`
	model.Source
}

func boxOf(numbers []float64) model.Box {
	if len(numbers) != 6 {
		return model.Box{}
	}
	return model.Box{Min: model.Vec(numbers), Max: model.Vec(numbers[3:]), Known: true}
}

func (row *shapeRow) shape(of *Revision) *model.Shape {
	if row == nil {
		return nil
	}
	s := &model.Shape{StandIn: row.StandIn, Bounds: boxOf(row.BBoxMM), Rough: of.roughShapes, Source: row.Source}
	if row.VolumeM3 != nil {
		s.HasVolume = true
		s.VolumeM3 = *row.VolumeM3
		copy(s.Centroid[:], row.CentroidMM)
	}
	return s
}

func (l *loader) loadDefinitions(ctx context.Context) error {
	return l.loadDefinitionsOf(ctx, "MATCH (d:ProductDefinition {rev: $rev})")
}

// loadDefinitionsOf takes a clause that gives the definitions d.
func (l *loader) loadDefinitionsOf(ctx context.Context, match string) error {
	products := map[string]*model.Product{}
	versions := map[string]*model.Version{}
	const identity = " {.key, .id, .name, .description, .file, .line, .step_id}"
	text := match + `
		MATCH (d)-[:DEFINES]->(version)-[:VERSION_OF]->(product)
		RETURN d` + identity + ` AS own, version` + identity + ` AS version, product` + identity + ` AS product,
			labels(d) AS labels, d.guid AS guid, d.view AS view, d.kind AS kind,
			 d.individual AS individual,
			CASE WHEN coalesce(d.mass_basis, 'stated') = 'stated' THEN d.mass_kg END AS mass_kg,
			d.density_kg_m3 AS density, d.material AS material, d.aside AS aside,
			[(d)-[:HAS_SHAPE]->(s) | s {.bbox_mm, .volume_m3, .centroid_mm, .stand_in, .file, .line, .step_id}][0] AS shape
		ORDER BY d.rank`
	return readEach(ctx, l.revision.store, text, l.params, func(row definitionRow) error {
		share(&row.Own, &row.Version, &row.Product)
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
			Identity:    row.Own,
			Version:     versions[row.Version.Key],
			GUID:        row.GUID,
			View:        row.View,
			Role:        model.Role(role),
			Kind:        row.Kind,
			Individual:  row.Individual,
			Aside:       row.Aside,
			MassKg:      row.MassKg,
			DensityKgM3: row.Density,
			Material:    row.Material,
			Shape:       row.Shape.shape(l.revision),
		}
		l.definitions[d.Key] = d
		l.Definitions = append(l.Definitions, d)
		return nil
	})
}

// share keeps one copy of the texts that a definition mostly has in common with its version and its product.
func share(own *model.Identity, others ...*model.Identity) {
	same := func(text *string, as string) {
		if *text == as {
			*text = as
		}
	}
	for _, other := range others {
		same(&other.ID, own.ID)
		same(&other.Name, own.Name)
		same(&other.File, own.File)
	}
}

type useRow struct {
	ID       string  `json:"id"`
	Name     string  `json:"name"`
	Tag      string  `json:"tag"`
	Unit     string  `json:"unit"`
	Child    string  `json:"child"`
	Quantity float64 `json:"quantity"`
	MassKg   float64 `json:"mass_kg"`
	Density  float64 `json:"density_kg_m3"`
	File     string  `json:"file"`
	StepID   int64   `json:"step_id"`
}

// usage lacks its ends, and a file that is its parent's.
func (u *useRow) usage() *model.Usage {
	return &model.Usage{
		ID: u.ID, Name: u.Name, Tag: u.Tag, Unit: u.Unit, Quantity: u.Quantity,
		MassKg: u.MassKg, DensityKgM3: u.Density, Source: model.Source{File: u.File, StepID: u.StepID},
	}
}

func (l *loader) addUse(parent *model.Definition, row useRow) {
	u := row.usage()
	u.Parent = parent
	u.Child = l.definitions[row.Child]
	u.Source.File = cmp.Or(u.Source.File, parent.File)
	parent.Uses = append(parent.Uses, u)
}

type propertyRow struct {
	Property  model.Property `json:"property"`
	Owner     string         `json:"owner"`
	OfPath    bool           `json:"of_path"`
	Origin    model.Origin   `json:"origin"`
	Overruled bool           `json:"overruled"`
}

func (row *propertyRow) whole() model.Property {
	property := row.Property
	property.Origin = row.Origin
	property.Overruled = row.Overruled
	return property
}

// loadProperties reads those of the definitions. The tree has the others.
func (l *loader) loadProperties(ctx context.Context) error {
	return l.loadPropertiesOf(ctx, "MATCH (owner:ProductDefinition {rev: $rev})-[:HAS_PROPERTY]->(p)")
}

// loadPropertiesOf takes a clause that gives the properties p, each with its owner.
func (l *loader) loadPropertiesOf(ctx context.Context, match string) error {
	rows, err := loadRows[propertyRow](ctx, l, match+`
		RETURN p AS property, owner.key AS owner, p.of_path AS of_path, p.origin AS origin, p.overruled AS overruled ORDER BY p.rank`)
	if err != nil {
		return err
	}
	// Every occurrence of a usage has a copy of its properties.
	firstOf := map[*model.Usage]int32{}
	for _, row := range rows {
		row.Property = row.whole()
		d := l.definitions[row.Owner]
		index, isOccurrence := l.find(row.Owner)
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
