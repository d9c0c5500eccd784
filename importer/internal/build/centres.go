package build

import (
	"errors"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// centring gives the model's items the centres of gravity that rows state for them.
type centring struct {
	weigher
	tree *model.Model
	// given has the centre of each occurrence that has one so far.
	given map[int32]model.Vec
}

// applyCentres takes the positions of the rows that name items of the model, and so have not become items.
func applyCentres(d *draft.Draft, tree *model.Model, items *selector.Resolver, made madeItems) {
	var rows []*draft.Statement
	var named []model.Item
	var counts []int
	for i := range d.Statements {
		s := &d.Statements[i]
		if s.Weight == nil || made[i] != nil || s.Exported != nil || s.Weight.Point == [3]*draft.Limit{} && s.Weight.Fault == "" {
			continue
		}
		found, err := items.Resolve(s.Selector)
		if err == nil {
			rows = append(rows, s)
			named = append(named, found...)
			counts = append(counts, len(found))
		}
	}
	if len(rows) == 0 {
		return
	}
	c := centring{weigher: weigher{draft: d}, tree: tree, given: map[int32]model.Vec{}}
	c.frames = maths.EveryFrame(numberNamed(d.Frames, &model.Findings{})) // chooseFrames reports their faults
	matches := zoning.Match(tree, named)
	for i, s := range rows {
		own := matches[:counts[i]]
		matches = matches[counts[i]:]
		if !s.Weight.IsCentre {
			d.Findings.Add(model.Note, "table.position", s.Source,
				"The position of %s is not used, since the model places it. If it is the centre of gravity, head it LCG, TCG and VCG.", s.Selector)
		} else if err := c.apply(s, own); err != nil {
			d.Findings.Add(model.Warning, "table.position", s.Source, "The centre of gravity of %s is not used: %s.", s.Selector, err)
		}
	}
}

func (c *centring) apply(s *draft.Statement, matches [][]int32) error {
	places := 0
	for _, occurrences := range matches {
		places += len(occurrences)
	}
	if places != 1 {
		return fmt.Errorf("it stands in %d places, so give each a row with its tag or its path", places)
	}
	index := slices.Concat(matches...)[0]
	o := &c.tree.Occurrences[index]
	if !o.Leaf() {
		return errors.New("that of an assembly follows from its parts")
	}
	point, err := c.pointOf(*s)
	if err != nil {
		return err
	}
	if earlier, known := c.given[index]; known {
		if earlier != point {
			return errors.New("an earlier row gives another")
		}
		return nil
	}
	c.given[index] = point
	room := solid.Grow(o.Bounds, solid.Diagonal(o.Bounds)/10)
	if o.Bounds.Known && room.With(point) != room {
		c.draft.Findings.Add(model.Warning, "table.position", s.Source,
			"The centre of gravity of %s is at %.0f mm, outside its shape, which runs from %.0f to %.0f mm. It stands; check its unit and its side.",
			s.Selector, point, o.Bounds.Min, o.Bounds.Max)
	}
	centre := derive.CentreInShip(point)
	centre.Source = s.Source
	centre.Origin = model.FromTable
	c.draft.Attach(itemAt(c.tree, index), []model.Property{centre})
	return nil
}

// itemAt names one occurrence by its whole path.
func itemAt(tree *model.Model, occurrence int32) model.Item {
	item := model.Item{Definition: tree.Occurrences[occurrence].Part}
	for o := &tree.Occurrences[occurrence]; o.Usage != nil; o = &tree.Occurrences[o.Parent] {
		item.Path = append(item.Path, o.Usage)
	}
	slices.Reverse(item.Path)
	return item
}
