package step

import (
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/transcript"
)

// joinStubs lets the records of a part stand for those by which another file only names it, since one file cannot join them by id.
func (t *scribe) joinStubs(joins draft.Joins) {
	if len(joins.Definitions) == 0 {
		return
	}
	for stub, part := range joins.Definitions {
		from, to := t.at(stub.Source), t.at(part.Source)
		switch {
		case !from.Is("product_definition"):
		case to.Is("product_definition"):
			t.joined[from] = to
		default:
			t.rewritten[from] = transcript.KeyOf(part.Source)
		}
	}
	for repeated, original := range joins.Usages {
		if from, to := t.at(repeated.Source), t.at(original.Source); from.Exists() && to.Is("product_definition_usage") {
			t.joined[from] = to
		} else if from.Exists() {
			t.statements = append(t.statements, from)
		}
	}
	for _, s := range t.sources {
		t.joinProducts(s)
		t.dropFileReferences(s)
	}
	t.joinShapes()
}

// joinProducts takes the versions and products that have only stubs along with them.
func (t *scribe) joinProducts(s *source) {
	stays := map[record.Entity]bool{}
	for e := range s.All("product_definition") {
		if !t.joined[e].Exists() {
			stays[versionRecord(e)] = true
			stays[versionRecord(e).Ref("of_product")] = true
		}
	}
	join := func(from, to record.Entity) {
		if from.Exists() && to.Exists() && !stays[from] && from != to {
			t.joined[from] = to
		}
	}
	for e := range s.All("product_definition") {
		if part := t.joined[e]; part.Exists() {
			join(versionRecord(e), versionRecord(part))
			join(versionRecord(e).Ref("of_product"), versionRecord(part).Ref("of_product"))
		}
	}
}

// joinShapes leaves a part one product_definition_shape. It keeps its stubs' representations, by which it is placed.
func (t *scribe) joinShapes() {
	shapeOf := map[record.Entity]record.Entity{}
	var ofStubs []record.Entity
	for _, s := range t.sources {
		for e := range s.All("product_definition_shape") {
			if owner := e.Ref("definition"); t.joined[owner].Exists() {
				ofStubs = append(ofStubs, e)
			} else if owner.Is("product_definition") {
				shapeOf[owner] = e
			}
		}
	}
	for _, e := range ofStubs {
		switch owner := t.joined[e.Ref("definition")]; {
		case !owner.Is("product_definition"):
			t.dropped[e] = true // the original usage has the placement
		case shapeOf[owner].Exists():
			t.joined[e] = shapeOf[owner]
		default:
			shapeOf[owner] = e
		}
	}
}

// dropFileReferences drops what would send a reader to another file for a part that is now in this one.
func (t *scribe) dropFileReferences(s *source) {
	names := s.fileNames()
	managed := map[record.Entity]bool{}
	for e := range s.All("document_product_equivalence") {
		managed[e.Ref("relating_document")] = true
	}
	for e := range s.All("applied_document_reference") {
		document := e.Ref("assigned_document")
		if !isStepName(names[document]) && !managed[document] {
			continue
		}
		for _, part := range e.Refs("items") {
			if _, isRewritten := t.rewritten[part]; isRewritten || t.joined[part].Exists() {
				t.dropped[e] = true
			}
		}
	}
}
