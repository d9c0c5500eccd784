package importer

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

func (j *job) roots() (roots []*model.Definition) {
	used := make(map[*model.Definition]bool, len(j.Definitions))
	for _, d := range j.Definitions {
		for i, u := range d.Uses {
			if i == 0 || u.Child != d.Uses[i-1].Child {
				used[u.Child] = true
			}
		}
	}
	for _, d := range j.Definitions {
		if d.Role == model.RolePart && !used[d] {
			roots = append(roots, d)
		}
	}
	return roots
}

// expand counts first, since a few levels that each double can ask for more than any memory holds.
func (j *job) expand() error {
	sizes := map[*model.Definition]float64{}
	var size func(d *model.Definition) float64
	size = func(d *model.Definition) float64 {
		if len(d.Uses) == 0 {
			return 1
		}
		if sizes[d] == 0 {
			total := 1.0
			for _, u := range d.Uses {
				total += size(u.Child)
			}
			sizes[d] = total
		}
		return sizes[d]
	}
	roots, total := j.roots(), 0.0
	for _, root := range roots {
		if total += size(root); total > float64(j.Limits.Occurrences) {
			return fmt.Errorf("%s, line %d: with assembly %s the tree has %.6g occurrences, more than the limit of %d; raise it with --max-occurrences",
				root.File, root.Line, root.ID, total, j.Limits.Occurrences)
		}
	}
	j.Occurrences = make([]model.Occurrence, int(total))
	var assemblies []int32
	var lay func(o model.Occurrence, index int32)
	lay = func(o model.Occurrence, index int32) {
		j.Occurrences[index], assemblies = o, append(assemblies, index)
		j.eachChild(index, false, lay, size)
	}
	next := int32(0)
	for _, root := range roots {
		lay(model.Occurrence{Part: root, Quantity: 1, Parent: model.NoParent, End: next + int32(size(root)), PathHash: digestOf([]byte(root.Key))}, next)
		next = j.Occurrences[next].End
	}
	// Leaves are nearly all of the work, and none depends on another.
	inParallel(len(assemblies), func(from, to int) {
		for _, index := range assemblies[from:to] {
			j.eachChild(index, true, func(o model.Occurrence, at int32) { j.Occurrences[at] = o }, size)
		}
	})
	j.segments = nil
	return nil
}

// eachChild makes an occurrence's leaves, or its subassemblies, and says where each belongs.
func (j *job) eachChild(index int32, leaves bool, put func(model.Occurrence, int32), size func(*model.Definition) float64) {
	o, at := &j.Occurrences[index], index+1
	var path [2 * len(digest{})]byte
	copy(path[:], o.PathHash[:])
	for i, segment := range j.segments[o.Part] {
		u := o.Part.Uses[i]
		if isLeaf := len(u.Child.Uses) == 0; isLeaf == leaves {
			copy(path[len(segment):], segment[:])
			put(model.Occurrence{
				Part: u.Child, Usage: u, Quantity: min(o.Quantity*u.Quantity, math.MaxFloat32),
				Parent: index, End: at + int32(size(u.Child)), Depth: o.Depth + 1, PathHash: digestOf(path[:]),
			}, at)
		}
		at += int32(size(u.Child))
	}
}

// applyPathFacts lets the longer of two paths give the tag.
func (j *job) applyPathFacts() error {
	slices.SortStableFunc(j.pathFacts, func(a, b pathFact) int { return cmp.Or(len(a.path)-len(b.path), cmp.Compare(b.Tag, a.Tag)) })
	items := make([]model.Item, len(j.pathFacts))
	for i, fact := range j.pathFacts {
		items[i].Path = fact.path
	}
	for i, occurrences := range zoning.Match(j.Model, items) {
		for _, index := range occurrences {
			o := &j.Occurrences[index]
			o.Extra = cmp.Or(o.Extra, &model.OccurrenceExtra{})
			o.Extra.Tag = cmp.Or(j.pathFacts[i].Tag, o.Extra.Tag)
			o.Extra.Properties = tidy(append(o.Extra.Properties, j.pathFacts[i].Properties...))
		}
	}
	return nil
}

// placeBodies gives each occurrence its box in the world.
func (j *job) placeBodies() {
	if len(j.bodies) == 0 {
		return
	}
	inParallel(len(j.Occurrences), func(from, to int) {
		parent, above := int32(model.NoParent), model.NoMove()
		for i := from; i < to; i++ {
			o := &j.Occurrences[i]
			body := j.bodies[o.Part]
			if body == nil {
				continue
			}
			if o.Parent != parent {
				parent, above = o.Parent, j.World(o.Parent)
			}
			world := above
			if o.Usage != nil && o.Usage.Placement != nil {
				world = above.Mul(*o.Usage.Placement)
			}
			o.Bounds = body.BoundsAt(&world)
		}
	})
	for i := len(j.Occurrences) - 1; i >= 0; i-- {
		o := &j.Occurrences[i]
		if size := o.Bounds.Max.Len() + o.Bounds.Min.Len(); math.IsNaN(size) || size > math.MaxFloat32 {
			o.Bounds = model.Box{}
			j.Findings.Add(model.Error, "placement.unreadable", o.Part.Source, "The placements above %s take it beyond all numbers, so it has no bounds.", o.Part.ID)
		}
		if o.Parent != model.NoParent {
			j.Occurrences[o.Parent].Bounds = j.Occurrences[o.Parent].Bounds.Union(o.Bounds)
		}
	}
}
