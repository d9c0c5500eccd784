package step

import (
	"slices"
	"strings"
	"sync"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// scribe makes one run of records of several files.
type scribe struct {
	transcript.Transcript
	draft   *draft.Draft
	sources []*source
	byName  map[string]*source
	ranges  map[*record.File]numberRange
	// joined has the record that stands for a stub, and succeeded the number of one that the writer wrote anew.
	joined    map[record.Entity]record.Entity
	succeeded map[record.Entity]part21.Ref
	// rewritten has the definitions that are left to the writer, each with the key by which that knows it.
	rewritten map[record.Entity]transcript.Key
	// statements are left to the writer too.
	statements []record.Entity
	dropped    map[record.Entity]bool
}

// numberRange is where a file's records go. They keep their numbers, plus the base, unless those are too high for other readers.
type numberRange struct {
	base    part21.Ref
	byPlace bool
	// nowhere is a number that no record has, for the references that lead to none.
	nowhere part21.Ref
}

// Transcribe takes a draft that has been read and merged, with the joins that merging made.
func Transcribe(d *draft.Draft, joins draft.Joins) *transcript.Transcript {
	t := &scribe{
		draft:     d,
		byName:    map[string]*source{},
		ranges:    map[*record.File]numberRange{},
		joined:    map[record.Entity]record.Entity{},
		succeeded: map[record.Entity]part21.Ref{},
		rewritten: map[record.Entity]transcript.Key{},
		dropped:   map[record.Entity]bool{},
	}
	t.Axes = d.Axes
	t.ListsFrames = len(d.Frames.Frames)+len(d.ModelFrames.Frames) > 0
	t.HasScales = len(d.Maths.Contexts) > 0
	for _, file := range d.Files {
		if g, isStep := file.Geometry.(geometry); isStep {
			t.add(g.source)
		}
	}
	t.joinStubs(joins)
	t.listDefinitions()
	t.listUsages()
	t.listStatements()
	bodies := sync.OnceValue(t.findBodies)
	t.Body = func(representation transcript.Key) (transcript.Body, bool) {
		body, found := bodies()[representation]
		return body, found
	}
	t.Copy = t.copy
	return &t.Transcript
}

// laterModules are the schemas of the records that we read and AP242 lacks, by a type that shows their use.
var laterModules = []struct {
	schema string
	types  []string
}{
	{"assembly_feature_definition_mim", []string{"instanced_assembly_feature", "instanced_assembly_feature_relationship"}},
	{"mathematical_context_schema", []string{"maths_space_context", "maths_value_context"}},
	{"mathematical_description_of_distribution_schema", []string{"property_distribution_description"}},
}

func (t *scribe) add(s *source) {
	if s.IsARM {
		t.ARM = append(t.ARM, s.Name)
		return
	}
	t.sources = append(t.sources, s)
	t.byName[s.Name] = s
	t.Files = append(t.Files, s.Name)
	schemas := strings.Split(strings.ToLower(s.Schemas), ", ")
	for _, module := range laterModules {
		if s.Has(module.types...) {
			schemas = append(schemas, module.schema)
		}
	}
	for _, schema := range schemas {
		if schema != "" && !slices.Contains(t.Schemas, schema) {
			t.Schemas = append(t.Schemas, schema)
		}
	}
	const highestKept = 1 << 29
	highest := int64(0)
	for e := range s.Every() {
		highest = max(highest, e.ID()+1) // one more, since a file may have a record #0
	}
	numbers := numberRange{base: t.Last, byPlace: int64(t.Last)+highest > highestKept || s.Numbered(0).Exists()}
	if numbers.byPlace {
		highest = int64(s.Instances) + 1
	}
	t.Last += part21.Ref(highest)
	numbers.nowhere = t.Last
	t.ranges[s.File] = numbers
}

// at finds the record that something was read from, if that is copied.
func (t *scribe) at(from model.Source) record.Entity {
	if s := t.byName[from.File]; s != nil {
		return s.Numbered(from.StepID)
	}
	return record.Entity{}
}

// number gives that of a record in the export, or of the one that stands for it. It is zero if there is none.
func (t *scribe) number(e record.Entity) part21.Ref {
	if other, isStub := t.joined[e]; isStub {
		return t.number(other)
	}
	if successor := t.succeeded[e]; successor != 0 {
		return successor
	}
	numbers, isCopied := t.ranges[e.File()]
	switch {
	case !isCopied || t.dropped[e]:
		return 0
	case numbers.byPlace:
		return numbers.base + part21.Ref(e.Place()+1)
	}
	return numbers.base + part21.Ref(e.ID())
}

func (t *scribe) isReplaced(e record.Entity) bool {
	return t.joined[e].Exists() || t.succeeded[e] != 0
}

func (t *scribe) listDefinitions() {
	t.Parts = map[transcript.Key]transcript.Part{}
	t.Views = map[transcript.Key]transcript.View{}
	used := map[*model.Definition]bool{}
	for _, d := range t.draft.Definitions {
		for _, u := range d.Uses {
			used[u.Child] = true
		}
	}
	for _, s := range t.sources {
		ofProperties := s.shapesOfProperties()
		for _, d := range s.ownDefinitions {
			e := s.records[d]
			_, isRewritten := t.rewritten[e]
			if !e.Exists() || isRewritten || t.isReplaced(e) {
				continue
			}
			if !isPart(d) {
				t.listView(s, e, ofProperties)
				continue
			}
			part := transcript.Part{IsRoot: !used[d]}
			if !e.Is("representation") {
				part.Definition = t.number(e)
				part.Product = t.number(versionRecord(e).Ref("of_product"))
			}
			if shapes := s.shapeIndex().Direct(e); len(shapes) > 0 {
				part.Representation = t.number(shapes[0])
			}
			t.Parts[transcript.KeyOf(d.Source)] = part
		}
	}
	for _, s := range t.sources {
		for e := range s.All("product_definition_shape") {
			if key, isRewritten := t.rewritten[e.Ref("definition")]; isRewritten {
				view := t.Views[key]
				view.HasShapeRecord = true
				t.Views[key] = view
			}
		}
	}
}

// shapesOfProperties finds the representations that are tied to a property of a shape, rather than to the shape.
func (s *source) shapesOfProperties() map[record.Entity]bool {
	found := map[record.Entity]bool{}
	for e := range s.All("shape_definition_representation") {
		if e.Ref("definition").Ref("definition").Is("product_definition_shape") {
			found[e.Ref("used_representation")] = true
		}
	}
	return found
}

func (t *scribe) listView(s *source, e record.Entity, ofProperties map[record.Entity]bool) {
	var view transcript.View
	for _, representation := range s.shapeIndex().Direct(e) {
		tie := transcript.Tie{Representation: t.number(representation), IsOfProperty: ofProperties[representation]}
		view.Representations = append(view.Representations, tie)
	}
	for _, representation := range s.shapeIndex().Representations(e) {
		view.Reaches = append(view.Reaches, transcript.KeyOf(representation.Source()))
	}
	key := transcript.KeyOf(e.Source())
	t.rewritten[e] = key
	t.Views[key] = view
}

// listUsages leaves out those that only a mapped item implies.
func (t *scribe) listUsages() {
	t.Usages = map[transcript.Key]part21.Ref{}
	t.Paths = map[[2]part21.Ref]part21.Ref{}
	for _, s := range t.sources {
		for _, u := range s.usages {
			if e := t.at(u.Source); !e.Is("mapped_item") && !t.isReplaced(e) {
				t.Usages[transcript.KeyOf(u.Source)] = t.number(e)
			}
		}
		// A shorter path comes first, so that one which another file holds too is known by the time that it is extended.
		paths := slices.Collect(s.All("specified_higher_usage_occurrence"))
		slices.SortStableFunc(paths, func(a, b record.Entity) int { return len(s.paths[a]) - len(s.paths[b]) })
		for _, e := range paths {
			pair := [2]part21.Ref{t.number(e.Ref("upper_usage")), t.number(e.Ref("next_usage"))}
			if t.Paths[pair] == 0 {
				t.Paths[pair] = t.number(e)
			} else if s.tag(e) == "" {
				t.succeeded[e] = t.Paths[pair]
			}
		}
	}
}

// listStatements finds the records of breakdowns that were understood. Any others are copied as they are.
func (t *scribe) listStatements() {
	add := func(identity model.Identity) {
		if e := t.at(identity.Source); e.Exists() {
			t.statements = append(t.statements, e)
		}
	}
	for _, membership := range t.draft.Memberships {
		add(membership.Identity)
	}
	for _, division := range t.draft.Divisions {
		add(division.Identity)
	}
	for _, usage := range t.draft.ElementUsages {
		add(usage.Identity)
	}
	for _, statement := range t.draft.InZones {
		add(statement.Identity)
	}
	for _, link := range t.draft.Links {
		add(link.Identity)
	}
}
