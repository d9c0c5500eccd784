package ifc

import (
	"cmp"
	"context"
	"iter"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/entity"
	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/shape"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/model"
)

// project is the IFC files of one import, with what their records have become.
type project struct {
	options reader.Options
	draft   *draft.Draft
	sources []*source
	byFile  map[*record.File]*source

	things map[record.Entity]*thing
	byGUID map[string]*thing
	// These are in the order of the files. Places make the spatial tree, and zones are those beside it.
	places, zones, systems, groups, items []*thing

	// These say what relationships tie to an object or a type.
	typeOf, materialOf map[record.Entity]record.Entity
	setsOf, classesOf  map[record.Entity][]record.Entity
	hostOf             map[record.Entity]record.Entity

	// These keep what was read of a record, or is tied to it.
	sets               map[record.Entity][]model.Property
	materials          map[record.Entity]*material
	materialProperties map[record.Entity][]record.Entity
	colours            map[record.Entity]model.Colour
	owners             map[record.Entity]*thing

	takenIDs map[string]bool
	linked   map[linkKey]bool
}

// source is one file.
type source struct {
	*record.File
	drafted *draft.File
	// project is its IfcProject, if it has one.
	project record.Entity
	units   units
	// toModel takes its coordinates to those of the first file.
	toModel model.Transform
	shapes  *shape.Evaluator
}

func newProject(in *reader.Import) *project {
	return &project{
		options:            in.Options,
		draft:              in.Draft,
		byFile:             map[*record.File]*source{},
		things:             map[record.Entity]*thing{},
		byGUID:             map[string]*thing{},
		typeOf:             map[record.Entity]record.Entity{},
		materialOf:         map[record.Entity]record.Entity{},
		setsOf:             map[record.Entity][]record.Entity{},
		classesOf:          map[record.Entity][]record.Entity{},
		hostOf:             map[record.Entity]record.Entity{},
		sets:               map[record.Entity][]model.Property{},
		materials:          map[record.Entity]*material{},
		materialProperties: map[record.Entity][]record.Entity{},
		colours:            map[record.Entity]model.Colour{},
		takenIDs:           map[string]bool{},
		owners:             map[record.Entity]*thing{},
		linked:             map[linkKey]bool{},
	}
}

func (p *project) addSource(file *record.File) {
	s := &source{File: file, drafted: &draft.File{File: file.File}, toModel: model.NoMove()}
	for e := range file.All("project", "context") {
		if !s.project.Exists() || e.Is("project") && !s.project.Is("project") {
			s.project = e
		}
	}
	p.readUnits(s)
	p.sources = append(p.sources, s)
	p.byFile[file] = s
	p.draft.Files = append(p.draft.Files, s.drafted)
}

// read takes each kind of record after those that it can refer to.
func (p *project) read(ctx context.Context) error {
	p.alignSources()
	p.openShapes()
	p.readDescriptions()
	p.readColours()
	for _, s := range p.sources {
		p.gather(s)
	}
	p.readWholes()
	parts := p.sortIntoParts()
	if err := p.countSharedProperties(parts); err != nil {
		return err
	}
	p.defineElements()
	variants := p.defineItems(parts)
	if err := ctx.Err(); err != nil {
		return err
	}
	p.readPorts()
	p.readContainment()
	p.readGroups()
	p.readBoundaries()
	p.readJoints()
	if err := p.readShapes(ctx, variants); err != nil {
		return err
	}
	for _, s := range p.sources {
		p.reportUnread(s)
	}
	return nil
}

// all yields the records of some types from every file.
func (p *project) all(types ...string) iter.Seq[record.Entity] {
	return func(yield func(record.Entity) bool) {
		for _, s := range p.sources {
			for e := range s.All(types...) {
				if !yield(e) {
					return
				}
			}
		}
	}
}

// readDescriptions indexes the relationships that say more of one object.
func (p *project) readDescriptions() {
	each := func(relationship string, note func(object, rel record.Entity)) {
		for rel := range p.all(relationship) {
			for _, object := range rel.Refs("related_objects") {
				note(object, rel)
			}
		}
	}
	each("rel_defines_by_type", func(object, rel record.Entity) { p.typeOf[object] = cmp.Or(p.typeOf[object], rel.Ref("relating_type")) })
	each("rel_associates_material", func(object, rel record.Entity) {
		p.materialOf[object] = cmp.Or(p.materialOf[object], rel.Ref("relating_material"))
	})
	for rel := range p.all("rel_defines_by_properties") {
		sets := rel.Refs("relating_property_definition") // once, since finding it passes over all the objects
		for _, object := range rel.Refs("related_objects") {
			p.setsOf[object] = append(p.setsOf[object], sets...)
		}
	}
	each("rel_associates_classification", func(object, rel record.Entity) {
		p.classesOf[object] = append(p.classesOf[object], rel.Ref("relating_classification"))
	})
	for set := range p.all("material_properties") {
		p.materialProperties[set.Ref("material")] = append(p.materialProperties[set.Ref("material")], set)
	}
	hosts := map[record.Entity]record.Entity{}
	for rel := range p.all("rel_voids_element") {
		hosts[rel.Ref("related_opening_element")] = rel.Ref("relating_building_element")
	}
	for rel := range p.all("rel_fills_element") {
		p.hostOf[rel.Ref("related_building_element")] = hosts[rel.Ref("relating_opening_element")]
	}
}

func (p *project) sourceOf(e record.Entity) *source { return p.byFile[e.File()] }

func (p *project) report(severity model.Severity, rule string, at record.Entity, format string, args ...any) {
	p.draft.Findings.Add(severity, rule, at.Source(), format, args...)
}

// text reads a label, which exporters pad.
func text(e record.Entity, attributes ...string) string {
	return strings.TrimSpace(e.Text(attributes...))
}

// called names a record for a message.
func called(e record.Entity) string {
	if name := cmp.Or(text(e, "name"), text(e, "long_name")); name != "" {
		return entity.Class(e) + ` "` + name + `"`
	}
	return e.String()
}

// kindOf is the class as a name for something that has none: "BuildingStorey".
func kindOf(e record.Entity) string { return strings.TrimPrefix(entity.Class(e), "Ifc") }
