package step

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/step/shape"
	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

func (t *scribe) copy(w *part21.Writer, added transcript.Additions) (notes []string) {
	notes = t.replace(added.Successors)
	for _, s := range t.sources {
		t.dropCompanions(s)
	}
	if len(t.dropped)+len(t.succeeded) > 0 {
		notes = append(notes, t.dropDependents()...)
		t.sweep(added.Uses)
	}
	for _, s := range t.sources {
		t.copyFile(w, s, added.Successors)
		if lost := s.Lost(); lost > 0 {
			notes = append(notes, fmt.Sprintf("Records of %s that cannot be read are left out: %d. The findings give their lines.", s.Name, lost))
		}
	}
	return notes
}

// replace lets the writer's records stand for the definitions and statements of breakdowns, and drops those that it did not write.
func (t *scribe) replace(successors map[transcript.Key]transcript.Successor) (notes []string) {
	gone := map[record.Entity]bool{}
	succeed := func(e record.Entity, by part21.Ref) {
		if by != 0 && e.Exists() {
			t.succeeded[e] = by
			delete(t.dropped, e)
		} else if e.Exists() && t.succeeded[e] == 0 {
			t.dropped[e] = true
		}
	}
	for _, s := range t.sources {
		for _, d := range s.ownDefinitions {
			e := s.records[d]
			if key, isRewritten := t.rewritten[e]; isRewritten {
				succeed(e, successors[key].Record)
				succeed(versionRecord(e), successors[key].Version)
				succeed(versionRecord(e).Ref("of_product"), successors[key].Product)
				gone[e] = t.dropped[e]
			}
		}
		for e := range s.All("product_definition_shape") {
			if key, isRewritten := t.rewritten[e.Ref("definition")]; isRewritten {
				succeed(e, successors[key].Shape)
			}
		}
	}
	// The model has one statement for the records that say the same of several views.
	bySaying := map[saying]part21.Ref{}
	for _, e := range t.statements {
		succeed(e, successors[transcript.KeyOf(e.Source())].Record)
		if said := t.sayingOf(e); said.ID != "" && t.succeeded[e] != 0 {
			bySaying[said] = t.succeeded[e]
		}
	}
	for _, e := range t.statements {
		if t.dropped[e] {
			succeed(e, bySaying[t.sayingOf(e)])
		}
		gone[e] = t.dropped[e]
	}
	maps.DeleteFunc(gone, func(_ record.Entity, isGone bool) bool { return !isGone })
	if len(gone) > 0 {
		notes = append(notes, "Records of breakdowns that the revision does not hold, being corrected, repeated or faulty, are left out: "+
			countTypes(gone)+".")
	}
	return notes
}

// saying is the words of a statement, wherever in its file it stands.
type saying struct {
	model.Identity
	keyword string
}

func (t *scribe) sayingOf(e record.Entity) saying {
	identity := t.byName[e.File().Name].identity(e)
	identity.Source = model.Source{File: identity.File}
	return saying{identity, e.Type()}
}

func countTypes(records map[record.Entity]bool) string {
	counts := map[string]int{}
	for e := range records {
		counts[strings.ToUpper(e.Type())]++
	}
	var texts []string
	for _, name := range slices.Sorted(maps.Keys(counts)) {
		texts = append(texts, fmt.Sprint(counts[name], " ", name))
	}
	return strings.Join(texts, ", ")
}

func (t *scribe) isGone(e record.Entity) bool { return t.dropped[e] || t.isReplaced(e) }

// dropCompanions drops the records that only spell out one which the writer wrote anew.
func (t *scribe) dropCompanions(s *source) {
	dropIf := func(e record.Entity, owners ...record.Entity) {
		if len(owners) > 0 && !slices.ContainsFunc(owners, func(owner record.Entity) bool { return !t.isGone(owner) }) {
			t.dropped[e] = true
		}
	}
	for e := range s.All("id_attribute", "name_attribute") {
		dropIf(e, e.Ref("identified_item", "named_item"))
	}
	for e := range s.All("group_assignment") {
		dropIf(e, e.Ref("assigned_group"))
	}
	for e := range s.All("role_association") {
		dropIf(e, e.Ref("item_with_role"))
	}
	for e := range s.All("applied_classification_assignment") {
		if e.Ref("role").Text("name") == "relation type" {
			dropIf(e, e.Refs("items")...)
		}
	}
	for e := range s.All("context_dependent_shape_representation") {
		dropIf(e, e.Ref("represented_product_relation"))
	}
	for e := range s.All("shape_definition_representation") {
		if _, isRewritten := t.rewritten[shape.Owner(e.Ref("definition"))]; isRewritten && isView(s, shape.Owner(e.Ref("definition"))) {
			t.dropped[e] = true
		}
	}
	for e := range s.All("product_related_product_category") {
		if isOfVocabulary(strings.ToLower(stated(e.Text("name")))) {
			dropIf(e, e.Refs("products")...)
		}
	}
	for e := range s.All("product_definition_formation_relationship") {
		from, to := e.Ref("relating_product_definition_formation"), e.Ref("related_product_definition_formation")
		if isBreakdown, _ := s.kindOfProduct(from.Ref("of_product")); isBreakdown && from.Ref("of_product") == to.Ref("of_product") {
			dropIf(e, from, to)
		}
	}
}

func isView(s *source, definition record.Entity) bool { return !isPart(s.definitions[definition]) }

func isOfVocabulary(category string) bool {
	for _, words := range vocabulary {
		if category == words.breakdown || category == words.element {
			return true
		}
	}
	return false
}

// dropDependents drops the records that have an attribute with nothing left in it, until there are no more.
func (t *scribe) dropDependents() (notes []string) {
	dependents := map[record.Entity]bool{}
	var outline part21.Outline
	for before := -1; len(t.dropped) > 0 && before < len(dependents); {
		before = len(dependents)
		for _, s := range t.sources {
			for e := range s.Every() {
				if t.hasEmptiedAttribute(s, e.References(&outline)) && !t.isGone(e) {
					t.dropped[e] = true
					dependents[e] = true
				}
			}
		}
	}
	if len(dependents) == 0 {
		return nil
	}
	return []string{"Records that only describe what is left out or joined are left out too: " + countTypes(dependents) + "."}
}

func (t *scribe) hasEmptiedAttribute(s *source, sites []part21.RefSite) bool {
	isEmptied := true
	for i, site := range sites {
		isEmptied = isEmptied && t.dropped[s.Numbered(site.ID)]
		if i+1 < len(sites) && sites[i+1].Slot == site.Slot && sites[i+1].Part == site.Part {
			continue
		}
		if isEmptied {
			return true
		}
		isEmptied = true
	}
	return false
}

// servingTypes mean nothing unless another record uses them, and the schemas forbid most of them unused.
var servingTypes = []string{
	"representation", "representation_item", "representation_context", "representation_map", "representation_relationship",
	"item_defined_transformation", "property_definition", "application_context_element", "object_role", "classification_role", "class",
}

// sweep drops such records where only those that are gone used them.
func (t *scribe) sweep(used map[part21.Ref]bool) {
	users := map[*record.File][]int32{}
	for _, s := range t.sources {
		users[s.File] = make([]int32, s.Instances)
	}
	var outline part21.Outline
	eachTarget := func(e record.Entity, visit func(target record.Entity, users *int32)) {
		for _, site := range e.References(&outline) {
			if target := e.File().Numbered(site.ID); users[target.File()] != nil {
				visit(target, &users[target.File()][target.Place()])
			}
		}
	}
	var gone []record.Entity
	for _, s := range t.sources {
		for e := range s.Every() {
			eachTarget(e, func(_ record.Entity, users *int32) { *users++ })
			if t.isGone(e) {
				gone = append(gone, e)
			}
		}
	}
	// What refers to a stub now uses the record that stands for it.
	for _, standing := range t.joined {
		users[standing.File()][standing.Place()]++
	}
	for i := 0; i < len(gone); i++ {
		eachTarget(gone[i], func(target record.Entity, users *int32) {
			*users--
			if *users == 0 && !t.isGone(target) && target.Which(servingTypes...) != "" && !used[t.number(target)] {
				t.dropped[target] = true
				gone = append(gone, target)
			}
		})
	}
}

func (t *scribe) copyFile(w *part21.Writer, s *source, successors map[transcript.Key]transcript.Successor) {
	// listed has the replacements in the lists of one record, since two members may have the same.
	listed := map[part21.Ref]bool{}
	renumber := func(id int64, inList bool) part21.Ref {
		target := s.Numbered(id)
		if _, isCopied := t.ranges[target.File()]; !isCopied {
			// The writer has a part for a link that leads nowhere.
			if standIn := successors[transcript.Key{File: s.Name, StepID: id}]; standIn.Record != 0 {
				return standIn.Record
			}
			return t.ranges[s.File].nowhere
		}
		number := t.number(target)
		if inList && t.isReplaced(target) {
			if listed[number] {
				return 0
			}
			listed[number] = true
		}
		return number
	}
	for e := range s.Every() {
		if !t.isGone(e) {
			clear(listed)
			e.Copy(w, t.number(e), renumber)
		}
	}
}
