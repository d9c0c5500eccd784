package export

import (
	"fmt"
	"iter"
	"slices"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// seat is an element in one breakdown version.
type seat struct {
	breakdown *model.Breakdown
	element   *model.Definition
}

// variant is a definition to write. Neither a usage nor an in_zone names its breakdown, so breakdowns
// in which other things hold of a view each need a definition of their own.
type variant struct {
	element *model.Definition
	view    int
	holding string
	// shape is nil unless shapes are written.
	shape *model.Shape
}

// seating has the definitions by which each breakdown version holds its elements.
type seating struct {
	// byView has one for each of the element's views, or zero if the breakdown does not have that view.
	byView map[seat][]p.Ref
	// breakdowns lists those of each element.
	breakdowns map[*model.Definition][]*model.Breakdown
}

// main gives the definition on which a seat's usages and statements hang.
func (s *seating) main(b *model.Breakdown, element *model.Definition) p.Ref {
	refs := s.byView[seat{b, element}]
	return refs[slices.IndexFunc(refs, func(ref p.Ref) bool { return ref != 0 })]
}

// holders lists the definitions that a statement must name, to hold in just some of an element's breakdowns or, given nil, in all.
func (s *seating) holders(element *model.Definition, onlyIn []*model.Breakdown) (refs []p.Ref) {
	for _, b := range s.breakdowns[element] {
		if ref := s.main(b, element); (onlyIn == nil || slices.Contains(onlyIn, b)) && !slices.Contains(refs, ref) {
			refs = append(refs, ref)
		}
	}
	return refs
}

func (w *Writer) writeViews(m *model.Model) *seating {
	s := &seating{byView: map[seat][]p.Ref{}, breakdowns: map[*model.Definition][]*model.Breakdown{}}
	moved := movedElements(m.Breakdowns)
	scopes := scopesOf(w.allStatements)
	variants := map[variant]p.Ref{}
	uses := map[variant]int{}
	for n, b := range m.Breakdowns {
		for _, member := range b.Members {
			d := member.Element
			holding := holdingIn(b, scopes[d])
			if moved[d] {
				holding = fmt.Sprint("only ", n)
			}
			refs := make([]p.Ref, len(viewsOf(d)))
			for _, view := range viewsIn(b, d) {
				plain := variant{element: d, view: view}
				v := variant{element: d, view: view, holding: holding}
				if w.seat != nil {
					v.shape = member.Shape
				}
				if variants[v] == 0 {
					uses[plain]++
					variants[v] = w.addVariant(d, view, uses[plain])
					if w.seat != nil {
						w.seat(variants[v], b, member, view)
					}
				}
				refs[view] = variants[v]
			}
			s.byView[seat{b, d}] = refs
			s.breakdowns[d] = append(s.breakdowns[d], b)
		}
	}
	for _, d := range m.Definitions {
		for view := 1; view < len(d.Views); view++ {
			if uses[variant{element: d, view: view}] == 0 {
				w.addVariant(d, view, 1)
			}
		}
	}
	return s
}

// viewsIn gives the indexes of the views that a breakdown has of an element. The first stands in where a table listed it.
func viewsIn(b *model.Breakdown, d *model.Definition) (indexes []int) {
	for i, view := range d.Views {
		if slices.Contains(view.In, b) {
			indexes = append(indexes, i)
		}
	}
	if indexes == nil {
		return []int{0}
	}
	return indexes
}

// addVariant writes the nth definition of a view. All of a zone's have the one shape that the writer was given for it.
func (w *Writer) addVariant(d *model.Definition, index, nth int) p.Ref {
	first := w.Written[d]
	if index == 0 && nth == 1 {
		return first.Definition
	}
	view := viewsOf(d)[index]
	id := view.ID
	if nth > 1 {
		id = fmt.Sprintf("%s %d", id, nth)
	}
	definition := w.addDefinition(d, view, id)
	if first.Representation != 0 {
		w.Add("SHAPE_DEFINITION_REPRESENTATION", w.Add("PRODUCT_DEFINITION_SHAPE", Blank, p.Null, definition), first.Representation)
	}
	return definition
}

// scopesOf lists for each element the different sets of breakdowns to which statements about it are confined.
func scopesOf(statements iter.Seq[statement]) map[*model.Definition][][]*model.Breakdown {
	scopes := map[*model.Definition][][]*model.Breakdown{}
	for s := range statements {
		isSame := func(scope []*model.Breakdown) bool { return slices.Equal(scope, s.onlyIn) }
		if s.onlyIn != nil && !slices.ContainsFunc(scopes[s.element], isSame) {
			scopes[s.element] = append(scopes[s.element], s.onlyIn)
		}
	}
	return scopes
}

// holdingIn is the same for two breakdowns if the same statements hold in both.
func holdingIn(b *model.Breakdown, scopes [][]*model.Breakdown) string {
	holding := "holds"
	for i, scope := range scopes {
		if slices.Contains(scope, b) {
			holding += fmt.Sprint(" ", i)
		}
	}
	return holding
}

// movedElements finds those whose link to a parent holds in one breakdown but not in another that has them both.
func movedElements(breakdowns []*model.Breakdown) map[*model.Definition]bool {
	parents := map[*model.Definition][]*model.Definition{}
	for _, b := range breakdowns {
		for _, member := range b.Members {
			for _, parent := range member.Parents {
				parents[member.Element] = append(parents[member.Element], b.Members[parent].Element)
			}
		}
	}
	moved := map[*model.Definition]bool{}
	for _, b := range breakdowns {
		index := map[*model.Definition]int32{}
		for i, member := range b.Members {
			index[member.Element] = int32(i)
		}
		for _, member := range b.Members {
			for _, parent := range parents[member.Element] {
				if i, present := index[parent]; present && !slices.Contains(member.Parents, i) {
					moved[member.Element] = true
				}
			}
		}
	}
	return moved
}
