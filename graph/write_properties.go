package graph

import (
	"context"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

// propertiesAtOnce bounds those that are held, since each occurrence has a copy of its usage's.
const propertiesAtOnce = 100_000

func (w *writer) writeProperties(ctx context.Context) error {
	var g subgraph
	for _, d := range w.Definitions {
		addProperties(&g, keyed(d.Key), d.Key, d.Properties, 0)
	}
	for _, aspect := range w.Aspects {
		addProperties(&g, keyed(aspect.Key), aspect.Key, aspect.Properties, 0)
	}
	for i := range int32(len(w.Occurrences)) {
		o := &w.Occurrences[i]
		own := derive.OwnProperties(o)
		if len(own) == 0 {
			continue
		}
		ofPath := 0
		if o.Extra != nil {
			ofPath = len(o.Extra.Properties)
		}
		addProperties(&g, end{occurrence: i}, o.Key(), own, ofPath)
		if len(g.edges["HAS_PROPERTY"]) < propertiesAtOnce {
			continue
		}
		if err := w.flush(ctx, &g); err != nil {
			return err
		}
		for _, e := range g.edges["HAS_PROPERTY"] {
			delete(w.ids, e.to.key) // nothing else leads to a property
		}
		g = subgraph{}
	}
	for _, group := range w.groups {
		key := "group:" + strings.ToLower(group.Name)
		g.node("RedundancyGroup", props{"key": key, "id": group.Name, "name": group.Name})
		for _, member := range group.Members {
			g.edge(end{occurrence: member}, "IN_GROUP", keyed(key), nil)
		}
	}
	return w.flush(ctx, &g)
}

// addProperties marks the first so many as stated for one path of usages.
func addProperties(g *subgraph, owner end, ownerKey string, properties []model.Property, ofPath int) {
	for rank, property := range properties {
		key := fmt.Sprintf("property:%s/%d", ownerKey, rank)
		p := propsOf(property)
		p["key"] = key
		p["id"] = property.Name
		p["rank"] = rank
		putIf(p, "of_path", rank < ofPath)
		putIf(p, "overruled", property.Overruled)
		putIf(p, "origin", int64(property.Origin))
		g.node("Property", p)
		g.edge(owner, "HAS_PROPERTY", keyed(key), nil)
	}
}
