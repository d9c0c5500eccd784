package build

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// loopWalk sorts the links of a hierarchy into those that are kept and those that close a loop.
type loopWalk[Link any] struct {
	below func(*model.Definition) []Link
	child func(Link) *model.Definition
	keep  func(Link)
	cut   func(link Link, loop string)
}

// visit is a node on the walk's path, with the links it has yet to follow.
type visit[Link any] struct {
	node   *model.Definition
	links  []Link
	height int
}

// run starts from the true tops, so that a loop is cut at its far end. It keeps its own
// stack, since a file may chain millions of levels. It returns the top of the longest path.
func (w loopWalk[Link]) run(nodes []*model.Definition) (deepest *model.Definition, depth int) {
	const open = -1
	heights := make(map[*model.Definition]int, len(nodes))
	var stack []visit[Link]
	push := func(node *model.Definition) {
		heights[node] = open
		stack = append(stack, visit[Link]{node: node, links: w.below(node)})
	}
	for _, start := range append(w.tops(nodes), nodes...) {
		if _, seen := heights[start]; !seen {
			push(start)
		}
		for len(stack) > 0 {
			top := &stack[len(stack)-1]
			if len(top.links) == 0 {
				heights[top.node] = top.height
				if top.height > depth {
					deepest = top.node
					depth = top.height
				}
				stack = stack[:len(stack)-1]
				continue
			}
			link := top.links[0]
			height, seen := heights[w.child(link)]
			switch {
			case !seen:
				push(w.child(link))
			case height == open:
				w.cut(link, describeLoop(stack, w.child(link)))
				top.links = top.links[1:]
			default:
				w.keep(link)
				top.links = top.links[1:]
				top.height = max(top.height, height+1)
			}
		}
	}
	return deepest, depth
}

func (w loopWalk[Link]) tops(nodes []*model.Definition) []*model.Definition {
	hasParent := make(map[*model.Definition]bool, len(nodes))
	for _, node := range nodes {
		var last *model.Definition // a run of like components costs one look-up
		for _, link := range w.below(node) {
			if child := w.child(link); child != last {
				hasParent[child] = true
				last = child
			}
		}
	}
	return those(nodes, func(d *model.Definition) bool { return !hasParent[d] })
}

func describeLoop[Link any](path []visit[Link], start *model.Definition) string {
	const shown = 30
	ids := []string{start.ID}
	for i := len(path) - 1; path[i].node != start && len(ids) <= shown; i-- {
		ids = append(ids, path[i].node.ID)
	}
	if len(ids) > shown {
		ids[shown] = "…"
	}
	ids = append(ids, start.ID)
	slices.Reverse(ids)
	return strings.Join(ids, " > ")
}

func assemblyWalk() loopWalk[*model.Usage] {
	return loopWalk[*model.Usage]{
		below: func(d *model.Definition) []*model.Usage { return d.Uses },
		child: func(u *model.Usage) *model.Definition { return u.Child },
		keep:  func(*model.Usage) {},
	}
}

// rootsOf lists the parts that none of the definitions uses.
func rootsOf(definitions []*model.Definition) []*model.Definition {
	return those(assemblyWalk().tops(definitions), isPart)
}

// cutAssemblyLoops sorts first, so that where a loop is cut does not depend on the order of the input.
func cutAssemblyLoops(definitions []*model.Definition, maxDepth int, findings *model.Findings) error {
	parallel.Runs(len(definitions), func(from, to int) {
		for _, d := range definitions[from:to] {
			slices.SortFunc(d.Uses, draft.CompareUsages)
		}
	})
	slices.SortStableFunc(definitions, draft.CompareDefinitions)
	cut := map[*model.Usage]bool{}
	shortened := map[*model.Definition]bool{}
	walk := assemblyWalk()
	walk.cut = func(u *model.Usage, loop string) {
		cut[u] = true
		shortened[u.Parent] = true
		findings.Add(model.Error, "structure.cycle", u.Source,
			"Assembly %s contains itself: %s. The last usage is left out.", u.Child.ID, loop)
	}
	deepest, depth := walk.run(definitions)
	if depth > maxDepth {
		return fmt.Errorf("%s, line %d: assembly %s has %d levels, more than the limit of %d; raise it with --max-depth",
			deepest.File, deepest.Line, deepest.ID, depth, maxDepth)
	}
	for d := range shortened {
		d.Uses = slices.DeleteFunc(d.Uses, func(u *model.Usage) bool { return cut[u] })
	}
	return nil
}
