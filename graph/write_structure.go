package graph

import (
	"context"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

var roleLabels = [...]string{model.RolePart: "Part", model.RoleZone: "Zone", model.RoleBreakdown: "Breakdown", model.RoleElement: "Element"}

// putLookup stores an id or a tag for the index, unless it is too long for one; its key then finds it.
func putLookup(p props, text string) {
	if text != "" && len(text) <= 1000 {
		p["lookup"] = text
	}
}

func (w *writer) writeDefinitions(ctx context.Context) error {
	var g subgraph
	for _, product := range w.Products {
		g.node("Product", propsOf(product.Identity))
	}
	for _, version := range w.Versions {
		g.node("ProductVersion", propsOf(version.Identity))
		g.link(version.Key, "VERSION_OF", version.Product.Key)
	}
	occurrences, descendants, current := map[*model.Definition]int{}, map[*model.Definition]int{}, map[*model.Definition]bool{}
	for i := range w.Occurrences {
		o := &w.Occurrences[i]
		if occurrences[o.Part]++; !o.Leaf() {
			descendants[o.Part] = int(o.End) - i - 1
		}
	}
	bounds := map[*model.Definition]model.Box{}
	for _, b := range w.Breakdowns {
		current[b.Definition] = b.Current
		for _, member := range b.Members {
			if b.Current || !bounds[member.Element].Known {
				bounds[member.Element] = member.Bounds
			}
		}
	}
	for rank, d := range w.Definitions {
		p := propsOf(d.Identity)
		p["rank"], p["version"] = rank, d.Version.ID
		putLookup(p, d.ID)
		putIf(p, "view", d.View)
		putIf(p, "kind", string(d.Kind))
		putIf(p, "individual", d.Individual)
		putIf(p, "missing_file", d.MissingFile)
		putIf(p, "mass_kg", d.MassKg)
		putIf(p, "material", d.Material)
		putBox(p, bounds[d])
		if d.Shape != nil && d.Shape.HasVolume {
			p["volume_m3"] = d.Shape.VolumeM3
		}
		if d.Role == model.RolePart {
			p["components"], p["occurrences"], p["descendants"] = len(d.Uses), occurrences[d], descendants[d]
		}
		if d.Role == model.RoleBreakdown {
			p["current"] = current[d]
		}
		g.node("ProductDefinition:"+roleLabels[d.Role], p)
		g.link(d.Key, "DEFINES", d.Version.Key)
		if d.Design != nil {
			g.link(d.Key, "BUILT_TO", d.Design.Key)
		}
		for _, stock := range d.MadeFrom {
			g.link(d.Key, "MADE_FROM", stock.Key)
		}
	}
	return w.flush(ctx, &g)
}

func (w *writer) writeUses(ctx context.Context) error {
	return w.edges(ctx, "USES", func(yield func(edge) bool) {
		for _, d := range w.Definitions {
			for i, u := range d.Uses {
				p := props{"id": u.ID, "name": u.Name, "quantity": u.Quantity, "use": i}
				putIf(p, "unit", u.Unit)
				putIf(p, "tag", u.Tag)
				if !yield(edge{w.ids[d.Key], w.ids[u.Child.Key], p}) {
					return
				}
			}
		}
	})
}

func (w *writer) writeShapes(ctx context.Context) error {
	var g subgraph
	for _, d := range w.Definitions {
		s := d.Shape
		if s == nil {
			continue
		}
		p := propsOf(model.Identity{Key: "shape:" + d.Key, ID: d.ID, Name: d.Name, Source: s.Source})
		putBox(p, s.Bounds)
		putIf(p, "stand_in", s.StandIn)
		if p["mesh"] = s.Mesh; s.HasVolume {
			p["volume_m3"], p["centroid_mm"] = s.VolumeM3, s.Centroid[:]
		}
		var depths, stepIDs []int64
		var types, details []string
		for _, node := range s.Tree {
			depths, stepIDs = append(depths, int64(node.Depth)), append(stepIDs, node.StepID)
			types, details = append(types, node.Type), append(details, node.Detail)
		}
		p["tree_depths"], p["tree_step_ids"], p["tree_types"], p["tree_details"] = depths, stepIDs, types, details
		g.node("Shape", p)
		g.link(d.Key, "HAS_SHAPE", "shape:"+d.Key)
	}
	return w.flush(ctx, &g)
}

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

func (w *writer) writeAspects(ctx context.Context) error {
	var g subgraph
	for _, aspect := range w.Aspects {
		p, labels := propsOf(aspect.Identity), "ShapeAspect"
		if aspect.IsAssemblyFeature {
			p["geometry"], labels = aspect.Geometry, labels+":AssemblyFeature"
		}
		g.node(labels, p)
		g.link(aspect.Key, "ASPECT_OF", aspect.Of.Key)
	}
	for _, r := range w.AspectRelationships {
		p, labels := propsOf(r.Identity), "ShapeAspectRelationship"
		if r.IsAssembly {
			p["joints"], labels = len(r.Joints), labels+":AssemblyFeatureRelationship"
		}
		for i, constraint := range r.Constraints {
			own, key := propsOf(constraint), fmt.Sprintf("constraint:%s/%d", r.Key, i)
			own["key"], own["id"] = key, constraint.Name
			for _, name := range []string{"constraint", "distance_mm", "angle_deg", "detail"} {
				if value, has := own[name]; has && i == 0 {
					p[name] = value
				}
			}
			g.node("Constraint", own)
			g.link(r.Key, "REPRESENTED_BY", key)
		}
		g.node(labels, p)
		g.link(r.Key, "RELATING", r.Relating.Key)
		g.link(r.Key, "RELATED", r.Related.Key)
		for _, joint := range r.Joints {
			g.edge(end{occurrence: joint[0]}, "JOINED_TO", end{occurrence: joint[1]}, props{"relationship": r.Key})
		}
	}
	return w.flush(ctx, &g)
}

func (w *writer) writeFindings(ctx context.Context) error {
	var g subgraph
	rank := 0
	for group, finding := range w.Findings.List() {
		for i, each := range append([]model.Repeat{{Source: finding.Source, Message: finding.Message}}, finding.Repeats...) {
			p := propsOf(each)
			p["key"], p["id"], p["name"], p["rank"] = fmt.Sprint("finding:", rank), finding.Rule, finding.Rule, rank
			p["severity"], p["rule"], p["group"], p["first"], p["count"] = string(finding.Severity), finding.Rule, group, i == 0, finding.Count
			g.node("Finding", p)
			rank++
		}
	}
	for rank, file := range w.Files {
		p := propsOf(file)
		p["key"], p["id"], p["rank"] = fmt.Sprint("file:", rank), file.Name, rank
		g.node("SourceFile", p)
	}
	return w.flush(ctx, &g)
}
