package graph

import (
	"context"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

func redundancyGroup(properties []model.Property) string {
	for _, p := range properties {
		if strings.EqualFold(strings.NewReplacer(" ", "", "_", "", "-", "").Replace(p.Name), "redundancygroup") {
			return p.Text
		}
	}
	return ""
}

// ownProperties gives those that an occurrence has from its path and its usage, the path's first.
func ownProperties(o *model.Occurrence) (properties []model.Property) {
	if o.Extra != nil {
		properties = append(properties, o.Extra.Properties...)
	}
	if o.Usage != nil {
		properties = append(properties, o.Usage.Properties...)
	}
	return properties
}

// groups names the redundancy group of each occurrence that has one: its own, or else its part's.
func (w *writer) groups() map[int32]string {
	ofPart, groups := map[*model.Definition]string{}, map[int32]string{}
	for _, d := range w.Definitions {
		if group := redundancyGroup(d.Properties); group != "" {
			ofPart[d] = group
		}
	}
	for i := range w.Occurrences {
		if own := redundancyGroup(ownProperties(&w.Occurrences[i])); own != "" {
			groups[int32(i)] = own
		} else if inherited := ofPart[w.Occurrences[i].Part]; inherited != "" {
			groups[int32(i)] = inherited
		}
	}
	return groups
}

func (w *writer) writeProperties(ctx context.Context) error {
	var g subgraph
	attach := func(owner end, ownerKey string, properties []model.Property, ofPath int) {
		for rank, property := range properties {
			p, key := propsOf(property), fmt.Sprintf("property:%s/%d", ownerKey, rank)
			p["key"], p["id"], p["rank"] = key, property.Name, rank
			putIf(p, "of_path", rank < ofPath)
			g.node("Property", p)
			g.edge(owner, "HAS_PROPERTY", keyed(key), nil)
		}
	}
	for _, d := range w.Definitions {
		attach(keyed(d.Key), d.Key, d.Properties, 0)
	}
	for _, aspect := range w.Aspects {
		attach(keyed(aspect.Key), aspect.Key, aspect.Properties, 0)
	}
	groups, groupKeys := w.groups(), map[string]string{}
	for i := range int32(len(w.Occurrences)) {
		o := &w.Occurrences[i]
		if own := ownProperties(o); len(own) > 0 {
			attach(end{occurrence: i}, o.Key(), own, len(own)-len(o.Usage.Properties))
		}
		if name, isMember := groups[i]; isMember {
			folded := strings.ToLower(name)
			if groupKeys[folded] == "" {
				groupKeys[folded] = "group:" + folded
				g.node("RedundancyGroup", props{"key": groupKeys[folded], "id": name, "name": name})
			}
			g.edge(end{occurrence: i}, "IN_GROUP", keyed(groupKeys[folded]), nil)
		}
	}
	return w.flush(ctx, &g)
}
