package selector

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// mostBranches bounds how many items one step of a path may lead on from.
const mostBranches = 1000

// byPath starts at any part or tag. Each further step is a tag, a usage's id or name, or a part's id or name.
func (r *Resolver) byPath(steps []string) (model.Item, error) {
	start := strings.TrimSpace(steps[0])
	reached := itemsOf(r.parts.Find(start))
	for _, item := range r.tags.Find(start) {
		reached = append(reached, *item)
	}
	if reached == nil {
		return model.Item{}, fmt.Errorf("the path starts at %q, which is no part or tag%s", steps[0], r.starts.Clause(steps[0]))
	}
	for i := 1; i < len(steps); i++ {
		step := strings.TrimSpace(steps[i])
		if len(reached) > mostBranches {
			return model.Item{}, ambiguous(steps[:i], reached)
		}
		next := r.follow(reached, step)
		if next == nil {
			return model.Item{}, fmt.Errorf("%s has no component %q%s", strings.Join(steps[:i], "/"), step, nearestComponent(reached, step))
		}
		reached = next
	}
	if len(reached) > 1 {
		return model.Item{}, ambiguous(steps, reached)
	}
	return reached[0], nil
}

func (r *Resolver) follow(from []model.Item, step string) (next []model.Item) {
	for _, item := range from {
		for _, u := range r.componentsOf(item.Definition)[strings.ToLower(step)] {
			next = append(next, model.Item{Definition: u.Child, Path: append(slices.Clone(item.Path), u)})
		}
	}
	return next
}

// componentsOf indexes an assembly's usages by each of their names, in lower case.
func (r *Resolver) componentsOf(assembly *model.Definition) map[string][]*model.Usage {
	if byName := r.components[assembly]; byName != nil {
		return byName
	}
	byName := map[string][]*model.Usage{}
	for _, u := range assembly.Uses {
		for _, name := range []string{u.Tag, u.ID, u.Name, u.Child.ID, u.Child.Name} {
			name = strings.ToLower(name)
			listed := byName[name]
			if name != "" && (len(listed) == 0 || listed[len(listed)-1] != u) {
				byName[name] = append(listed, u)
			}
		}
	}
	r.components[assembly] = byName
	return byName
}

// nearestComponent says nothing of a large assembly, since every row of a long table may be wrong.
func nearestComponent(from []model.Item, step string) string {
	const most = 2000
	var choices suggest.List
	for _, item := range from {
		if len(choices.Names)+len(item.Definition.Uses) > most {
			return ""
		}
		for _, u := range item.Definition.Uses {
			choices.Names = append(choices.Names, cmp.Or(u.Tag, u.Child.ID))
		}
	}
	return choices.Clause(step)
}

func ambiguous(steps []string, reached []model.Item) error {
	first := reached[0]
	example := []string{first.Definition.ID}
	if len(first.Path) > 0 {
		example[0] = first.Path[0].Parent.ID
	}
	for _, u := range first.Path {
		example = append(example, cmp.Or(u.Tag, u.ID, u.Child.ID))
	}
	return fmt.Errorf("the path %s is ambiguous: it fits %d components. Use tags or usage ids, as in %s",
		strings.Join(steps, "/"), len(reached), strings.Join(example, "/"))
}
