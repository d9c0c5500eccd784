package importer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// loopWalk sorts the links of a hierarchy into those that are kept and those that close a loop.
type loopWalk[Link any] struct {
	below func(*model.Definition) []Link
	child func(Link) *model.Definition
	keep  func(Link)
	cut   func(link Link, loop string)
}

// run starts from the true tops, so that a loop is cut at its far end. It keeps its own
// stack, since a file may chain millions of levels. It returns the top of the longest path.
func (w loopWalk[Link]) run(nodes []*model.Definition) (deepest *model.Definition, depth int) {
	const open = -1
	type frame struct {
		node   *model.Definition
		links  []Link
		height int
	}
	hasParent := make(map[*model.Definition]bool, len(nodes))
	for _, node := range nodes {
		var last *model.Definition
		for _, link := range w.below(node) {
			if child := w.child(link); child != last {
				hasParent[child], last = true, child
			}
		}
	}
	starts := append(slices.DeleteFunc(slices.Clone(nodes), func(d *model.Definition) bool { return hasParent[d] }), nodes...)
	heights := make(map[*model.Definition]int, len(nodes))
	var stack []frame
	push := func(node *model.Definition) {
		heights[node], stack = open, append(stack, frame{node, w.below(node), 0})
	}
	for _, start := range starts {
		if _, seen := heights[start]; !seen {
			push(start)
		}
		for len(stack) > 0 {
			top := &stack[len(stack)-1]
			if len(top.links) == 0 {
				if heights[top.node] = top.height; top.height > depth {
					deepest, depth = top.node, top.height
				}
				stack = stack[:len(stack)-1]
				continue
			}
			link := top.links[0]
			switch height, seen := heights[w.child(link)]; {
			case !seen:
				push(w.child(link))
			case height == open:
				const shown = 30
				ids := []string{w.child(link).ID}
				for i := len(stack) - 1; stack[i].node != w.child(link) && len(ids) <= shown; i-- {
					ids = append(ids, stack[i].node.ID)
				}
				if len(ids) > shown {
					ids[shown] = "…"
				}
				ids = append(ids, w.child(link).ID)
				slices.Reverse(ids)
				w.cut(link, strings.Join(ids, " > "))
				top.links = top.links[1:]
			default:
				w.keep(link)
				top.links, top.height = top.links[1:], max(top.height, height+1)
			}
		}
	}
	return deepest, depth
}

func (j *job) breakAssemblyCycles() error {
	inParallel(len(j.Definitions), func(from, to int) {
		for _, d := range j.Definitions[from:to] {
			slices.SortFunc(d.Uses, compareUsages)
		}
	})
	slices.SortStableFunc(j.Definitions, compareDefinitions)
	cut, shortened := map[*model.Usage]bool{}, map[*model.Definition]bool{}
	walk := loopWalk[*model.Usage]{
		below: func(d *model.Definition) []*model.Usage { return d.Uses },
		child: func(u *model.Usage) *model.Definition { return u.Child },
		keep:  func(*model.Usage) {},
		cut: func(u *model.Usage, loop string) {
			cut[u], shortened[u.Parent] = true, true
			j.Findings.Add(model.Error, "structure.cycle", u.Source, "Assembly %s contains itself: %s. The last usage is left out.", u.Child.ID, loop)
		},
	}
	if deepest, depth := walk.run(j.Definitions); depth > j.Limits.Depth {
		return fmt.Errorf("%s, line %d: assembly %s has %d levels, more than the limit of %d; raise it with --max-depth", deepest.File, deepest.Line, deepest.ID, depth, j.Limits.Depth)
	}
	for d := range shortened {
		d.Uses = slices.DeleteFunc(d.Uses, func(u *model.Usage) bool { return cut[u] })
	}
	return nil
}
