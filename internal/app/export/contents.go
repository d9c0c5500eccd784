package export

import (
	"iter"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// contents gives one at a time whatever a model has for each item, so that Part 21 can be written without holding that.
// The usages are numbered through each definition in turn.
type contents interface {
	tree.Tree
	UsageNumber(occurrence int32) int32
	Usage(number int32) *model.Usage
	statements(yield func(statement) bool)
}

// item is a definition, or a path of usages down from it.
type item struct {
	top  *model.Definition
	path []step
}

type step struct {
	usage int32
	child *model.Definition
}

// definition is what the item is, or is an occurrence of.
func (i item) definition() *model.Definition {
	if len(i.path) == 0 {
		return i.top
	}
	return i.path[len(i.path)-1].child
}

const wholePath = math.MaxInt32

// itemOf names an occurrence by the last so many usages of its path.
func itemOf(c contents, occurrence, steps int32) item {
	const usualDepth = 4
	path := make([]step, 0, min(steps, usualDepth))
	for ; steps > 0 && c.Parent(occurrence) != model.NoParent; steps-- {
		path = append(path, step{c.UsageNumber(occurrence), c.Part(occurrence)})
		occurrence = c.Parent(occurrence)
	}
	slices.Reverse(path)
	return item{c.Part(occurrence), path}
}

// statement is a model.InZone or a model.Link.
type statement struct {
	model.Identity
	claim   tree.Claim
	element *model.Definition
	item    item
	onlyIn  []*model.Breakdown
}

// numbering has the number of each definition's first usage.
type numbering map[*model.Definition]int32

func numberUsages(m *model.Model) (n numbering, count int32) {
	n = numbering{}
	for _, d := range m.Definitions {
		if len(d.Uses) > 0 {
			n[d] = count
			count += int32(len(d.Uses))
		}
	}
	return n, count
}

// usesOf gives a definition's usages with their numbers.
func (n numbering) usesOf(c contents, d *model.Definition) iter.Seq2[int32, *model.Usage] {
	return func(yield func(int32, *model.Usage) bool) {
		first := n[d]
		for position := range int32(len(d.Uses)) {
			if !yield(first+position, c.Usage(first+position)) {
				return
			}
		}
	}
}

// packed is the contents of a stored revision.
type packed struct{ *tree.Packed }

func (c packed) statements(yield func(statement) bool) {
	for s := range c.Statements {
		about := item{top: s.Part}
		if s.Steps > 0 {
			about = itemOf(c, s.Occurrence, s.Steps)
		}
		if !yield(statement{s.Identity, s.Claim, s.Element, about, s.OnlyIn}) {
			return
		}
	}
}

// held is the contents of a model that is in memory.
type held struct {
	tree.Tree
	usages  []*model.Usage
	numbers map[*model.Usage]int32
}

func hold(m *model.Model) *held {
	c := &held{Tree: tree.Of(m), numbers: map[*model.Usage]int32{}}
	for _, d := range m.Definitions {
		for _, u := range d.Uses {
			c.numbers[u] = int32(len(c.usages))
			c.usages = append(c.usages, u)
		}
	}
	return c
}

func (c *held) UsageNumber(occurrence int32) int32 { return c.numbers[c.At(occurrence).Usage] }
func (c *held) Usage(number int32) *model.Usage    { return c.usages[number] }

func (c *held) statements(yield func(statement) bool) {
	for _, s := range c.Head().InZones {
		if !yield(statement{s.Identity, tree.IsInZone, s.Zone, c.item(s.Item), s.OnlyIn}) {
			return
		}
	}
	for _, link := range c.Head().Links {
		claim := tree.IsRelated
		if link.Realization {
			claim = tree.Realizes
		}
		if !yield(statement{link.Identity, claim, link.Element, c.item(link.Item), link.OnlyIn}) {
			return
		}
	}
}

func (c *held) item(of model.Item) item {
	if len(of.Path) == 0 {
		return item{top: of.Definition}
	}
	made := item{top: of.Path[0].Parent}
	for _, u := range of.Path {
		made.path = append(made.path, step{c.numbers[u], u.Child})
	}
	return made
}
