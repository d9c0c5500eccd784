package export

import (
	"cmp"
	"fmt"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// ends are those of a relationship between definitions.
type ends struct{ relating, related *model.Definition }

// breakdownWriter writes each link of a breakdown as the input stated it, or with an id of its own where no record did.
type breakdownWriter struct {
	*Writer
	*seating
	records map[ends][]*model.BreakdownRecord
	usages  map[ends][]*model.ElementUsage
	// nested has the zones that an in_zone puts in others.
	nested map[ends]bool
	linked map[[2]p.Ref]bool
}

func (w *Writer) writeBreakdowns(m *model.Model) {
	bw := &breakdownWriter{
		Writer:  w,
		seating: w.writeViews(m),
		records: map[ends][]*model.BreakdownRecord{},
		usages:  map[ends][]*model.ElementUsage{},
		nested:  map[ends]bool{},
		linked:  map[[2]p.Ref]bool{},
	}
	for _, record := range slices.Concat(m.Contexts, m.Divisions) {
		pair := ends{record.Breakdown, record.Target}
		bw.records[pair] = append(bw.records[pair], record)
	}
	for _, usage := range m.ElementUsages {
		pair := ends{usage.Parent, usage.Child}
		bw.usages[pair] = append(bw.usages[pair], usage)
	}
	for s := range w.contents.statements {
		if s.claim == tree.IsInZone && s.item.definition().Role == model.RoleZone {
			bw.nested[ends{s.element, s.item.definition()}] = true
		}
	}
	for n, b := range m.Breakdowns {
		if b.Definition != nil {
			bw.writeContexts(b)
			bw.writeDivisions(b)
			w.writeSuccession(b, m.Breakdowns[n+1:])
		}
		bw.writeHierarchy(b)
	}
	bw.writeInZones()
	bw.writeLinks(bw.writeUsagesAcross(m.ElementUsages))
}

// id gives a record's own id, or a new one with a prefix.
func (w *Writer) id(identity model.Identity, prefix string) p.String {
	if identity.ID != "" {
		return p.String(identity.ID)
	}
	w.newIDs++
	return p.String(fmt.Sprint(prefix, w.newIDs))
}

func (w *Writer) relate(keyword string, identity model.Identity, relating, related p.Ref) p.Ref {
	record := w.Add(keyword, w.id(identity, "B"), unreserved(identity.Name), optional(identity.Description), relating, related)
	w.succeed(identity.Source, transcript.Successor{Record: record})
	return record
}

func (w *breakdownWriter) writeContexts(b *model.Breakdown) {
	breakdown := w.Written[b.Definition].Definition
	for _, member := range b.Members {
		keyword := "BREAKDOWN_CONTEXT"
		if member.Element.Kind == b.Kind {
			keyword = vocabularies[b.Kind].prefix + keyword
		}
		for view, ref := range w.byView[seat{b, member.Element}] {
			isStated := false
			for _, record := range w.records[ends{b.Definition, member.Element}] {
				if ref != 0 && slices.Index(member.Element.Views, record.View) == view {
					w.relate(keyword, record.Identity, breakdown, ref)
					isStated = true
				}
			}
			if ref != 0 && !isStated {
				w.relate(keyword, model.Identity{}, breakdown, ref)
			}
		}
	}
}

func (w *breakdownWriter) writeDivisions(b *model.Breakdown) {
	for _, whole := range wholesOf(w.contents, b) {
		records := w.records[ends{b.Definition, whole}]
		if records == nil {
			records = []*model.BreakdownRecord{{}}
		}
		for _, record := range records {
			w.relate("BREAKDOWN_OF", record.Identity, w.Written[b.Definition].Definition, w.Written[whole].Definition)
		}
	}
}

// wholesOf lists the products that a breakdown divides. One that no record defines divides everything, so it names all that it locates.
func wholesOf(t tree.Tree, b *model.Breakdown) []*model.Definition {
	wholes := slices.Clone(b.Of)
	if b.Definition.StepID != 0 {
		return wholes
	}
	named := map[*model.Definition]bool{}
	for _, whole := range wholes {
		named[whole] = true
	}
	for root := range tree.Children(t, model.NoParent) {
		for i := root; i < t.End(root) && !named[t.Part(root)]; i++ {
			if len(t.In(b, i)) > 0 {
				named[t.Part(root)] = true
				wholes = append(wholes, t.Part(root))
			}
		}
	}
	return wholes
}

// writeSuccession ties a version to the next in the list, which is the one before it.
func (w *Writer) writeSuccession(b *model.Breakdown, rest []*model.Breakdown) {
	if len(rest) == 0 || rest[0].Definition == nil {
		return
	}
	earlier, later := rest[0].Definition.Version, b.Definition.Version
	if earlier.Product == later.Product {
		w.Add("PRODUCT_DEFINITION_FORMATION_RELATIONSHIP", Blank, p.String("sequence"), p.Null, w.versions[earlier], w.versions[later])
	}
}

func (w *breakdownWriter) writeHierarchy(b *model.Breakdown) {
	for _, member := range b.Members {
		for _, index := range member.Parents {
			pair := ends{b.Members[index].Element, member.Element}
			if w.usages[pair] != nil || !w.nested[pair] {
				w.link(pair, w.main(b, pair.relating), w.main(b, pair.related))
			}
		}
	}
}

// link writes the usages between two elements for one pair of their definitions, once.
func (w *breakdownWriter) link(pair ends, parent, child p.Ref) {
	if w.linked[[2]p.Ref{parent, child}] {
		return
	}
	w.linked[[2]p.Ref{parent, child}] = true
	keyword := "BREAKDOWN_ELEMENT_USAGE"
	if pair.relating.Kind == pair.related.Kind {
		keyword = cmp.Or(vocabularies[pair.related.Kind].prefix, "BREAKDOWN_") + "ELEMENT_USAGE"
	}
	usages := w.usages[pair]
	if usages == nil {
		usages = []*model.ElementUsage{{}}
	}
	written := map[[4]string]bool{}
	for _, usage := range usages {
		text := [4]string{usage.ID, usage.Name, usage.Description, usage.RelationType}
		if !written[text] {
			written[text] = true
			w.writeElementUsage(keyword, usage, parent, child)
		}
	}
}

// writeElementUsage writes a relation type as a class, since the record has no place for it beside the name.
func (w *Writer) writeElementUsage(keyword string, usage *model.ElementUsage, parent, child p.Ref) {
	identity := usage.Identity
	identity.Name = cmp.Or(identity.Name, "decomposition")
	record := w.relate(keyword, identity, parent, child)
	if usage.RelationType != "" {
		class := w.once("CLASS", usage.RelationType)
		w.Add("APPLIED_CLASSIFICATION_ASSIGNMENT", class, w.once("CLASSIFICATION_ROLE", "relation type"), p.List{record})
	}
}

// writeUsagesAcross writes those whose ends share no breakdown, and returns where they came from. The model also has them as links.
func (w *breakdownWriter) writeUsagesAcross(usages []*model.ElementUsage) map[model.Source]bool {
	written := map[model.Source]bool{}
	for _, usage := range usages {
		hasChild := func(b *model.Breakdown) bool { return w.byView[seat{b, usage.Child}] != nil }
		if !slices.ContainsFunc(w.breakdowns[usage.Parent], hasChild) {
			w.link(ends{usage.Parent, usage.Child}, w.named(usage.Parent, nil)[0], w.named(usage.Child, nil)[0])
			written[usage.Source] = true
		}
	}
	return written
}

// named gives the definitions that a statement about an element names.
func (w *breakdownWriter) named(element *model.Definition, onlyIn []*model.Breakdown) []p.Ref {
	if refs := w.holders(element, onlyIn); refs != nil {
		return refs
	}
	return []p.Ref{w.Written[element].Definition}
}
