package web

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

func (r *request) part(key string) answer.Part {
	return askOne[answer.Part](r, "pages/part", cypher.Params{"key": key}, key)
}

func (r *request) occurrence(key string) answer.Occurrence {
	return askOne[answer.Occurrence](r, "pages/occurrence", cypher.Params{"key": key}, key)
}

// partHeading is what the pages of a part and of its occurrences share.
func (r *request) partHeading(part answer.Part, o answer.Occurrence) (ui.Page, ui.Facts) {
	p := ui.Page{Title: shown(part.Name), ID: part.ID, Selected: o.Key, Tree: r.assemblyTree(o.Path), Crumbs: r.crumbs(o.Path)}
	facts := ui.Facts{fact("Version", part.Version), fact("Material", part.Material), fact("Mass each", measure(part.MassKg, "kg")), fact("Volume", measure(part.VolumeM3, "m³"))}
	if part.Components > 0 {
		facts = append(facts, fact("Items below", ui.Count(part.Totals.Items)), fact("Mass of its parts", massText(part.Totals)))
	}
	if part.Individual {
		p.Badges = append(p.Badges, "built individual")
	}
	if part.MissingFile != "" {
		p.Badges = append(p.Badges, "file missing")
		p.Top = blocks(ui.Notice{Tone: "warning", Text: "Its content is in " + part.MissingFile + ", which was not found. Import the model again with that file beside the top one."})
	}
	return p, append(facts, fact("Built to", part.Design), fact("Description", part.Description))
}

// partTabs ends the tabs of both pages. Key is that of the part or the occurrence on show.
func (r *request) partTabs(part answer.Part, key, occurrence string, joints *list[answer.Mate]) []tab {
	return []tab{
		{"bom", "Bill of materials", part.Components > 0, func() []ui.Block {
			bill := assemblyBill.table(r, "key", part.Key)
			bill.Note = "Mass: " + massText(part.Totals) + "."
			return blocks(bill)
		}},
		{"joints", "Joints", true, func() []ui.Block {
			return append(r.jointDiagram(part.Name, joints, key), joints.table(r), aspectList.table(r, "key", part.Key))
		}},
		{"3d", "3D", part.HasShape || part.Components > 0, func() []ui.Block { return blocks(r.viewer(occurrence)) }},
		{"shape", "Shape", part.HasShape, func() []ui.Block { return r.shape(part.Key) }},
		{"curves", "Curves and values", part.Maths > 0, func() []ui.Block { return r.curves(part.Key) }},
		{"properties", "Properties", true, func() []ui.Block { return blocks(ui.Facts{fact("Key", key)}, propertyList.table(r)) }},
	}
}

func partPage(r *request) ui.Page {
	part := r.part(r.param("key"))
	first := r.occurrence(part.FirstOccurrence)
	p, facts := r.partHeading(part, first)
	p.Kind = map[bool]string{false: "part", true: "assembly"}[part.Components > 0]
	p.Top = append(p.Top, append(facts, fact("Occurrences", ui.Count(part.Occurrences)), fact("From", sourceText(part.Source))))
	r.addTabs(&p, append([]tab{
		{"where", "Where", true, func() []ui.Block { return blocks(partZones.table(r), whereUsed.table(r), linkList.table(r)) }},
		{"occurrences", "Occurrences", true, func() []ui.Block { return blocks(partOccurrences.table(r)) }},
		{"components", "Components", part.Components > 0, func() []ui.Block { return blocks(components.table(r)) }},
	}, r.partTabs(part, part.Key, first.Key, partMates)...)...)
	return p
}

func itemPage(r *request) ui.Page {
	if r.param("key") == "" {
		roots := ask[answer.TreeRow](r, "pages/assembly-tree", cypher.Params{"limit": 2})
		if len(roots) != 1 {
			return ui.Page{Title: "Top assemblies and parts", Tree: r.assemblyTree(nil), Panel: blocks(itemChildren.table(r))}
		}
		r.query.Set("key", roots[0].Key)
	}
	o := r.occurrence(r.param("key"))
	part := r.part(o.PartKey)
	p, facts := r.partHeading(part, o)
	p.Kind = "item"
	facts = append(ui.Facts{
		fact("Tag", o.Tag), {Label: "Occurrence of", Link: ui.Link{Text: shown(part.ID), URL: r.pageOf(part.Key)}}, fact("Quantity", amount(o.Amount)),
	}, facts...)
	p.Top = append(p.Top, append(append(facts, r.boxFacts(o.BBoxMM)...), fact("Origin [mm]", triple(o.PositionMM)), fact("From", sourceText(model.Source{File: o.File, StepID: o.StepID}))))
	r.addTabs(&p, append([]tab{{"where", "Overview", true, func() []ui.Block {
		body := blocks(itemZones.table(r, "breakdown", ""))
		if part.Components > 0 {
			body = append(body, itemChildren.table(r))
		}
		return append(body, whereUsed.table(r, "key", part.Key))
	}}}, r.partTabs(part, o.Key, o.Key, itemJoints)...)...)
	return p
}

func (r *request) jointDiagram(name string, joints *list[answer.Mate], key string) []ui.Block {
	const most = 20
	page := joints.page(r, map[string][]string{"key": {key}}, 0, most)
	if len(page.Rows) == 0 {
		return nil
	}
	var spokes []picture.Spoke
	for _, m := range page.Rows {
		how := strings.Join(strings.Fields(constraintText(m)+" "+measure(m.DistanceMM, "mm")+" "+measure(m.AngleDeg, "°")+" "+m.Detail), " ")
		spokes = append(spokes, picture.Spoke{Name: shown(m.Name), URL: r.pageOf(m.Key, "tab", "joints"), Joint: m.Joint, How: how, Outward: m.Role == "relating"})
	}
	caption := "Joined to; an arrow points at the feature that depends on the other"
	if page.Total > most {
		caption += " (the first " + ui.Count(most) + ")"
	}
	return blocks(ui.Figure{Caption: caption, Picture: picture.Joints(name, spokes)})
}

func (r *request) shape(key string) []ui.Block {
	s := askOne[answer.Shape](r, "pages/shape", cypher.Params{"key": key}, key)
	var size []float64
	for axis := range len(s.BBoxMM) / 2 {
		size = append(size, s.BBoxMM[axis+3]-s.BBoxMM[axis])
	}
	body := blocks(ui.Facts{
		fact("Size [mm]", triple(size)), fact("Volume", cmp.Or(measure(s.VolumeM3, "m³"), "not evaluated")), fact("Centroid [mm]", triple(s.CentroidMM)),
		fact("From", sourceText(model.Source{File: s.File, StepID: s.StepID})),
	})
	if s.StandIn != "" {
		body = append(body, ui.Notice{Tone: "warning", Text: "Its box stands in for this shape, in drawings and in finding zones: " + s.StandIn + "."})
	}
	items, _ := nest(s.Tree, 0)
	return append(body, ui.Outline{Title: "How it is built", Items: items})
}

// nest turns nodes in preorder into a tree, and returns those that are left.
func nest(nodes []model.ShapeNode, depth int) (items []ui.OutlineItem, rest []model.ShapeNode) {
	for len(nodes) > 0 && nodes[0].Depth >= depth {
		node := nodes[0]
		item := ui.OutlineItem{Text: words(node.Type), Detail: node.Detail}
		if node.Type == "boolean_result" {
			item.Text, item.Detail = node.Detail, ""
		}
		item.Detail += strings.TrimPrefix(sourceText(model.Source{StepID: node.StepID}), ",")
		item.Items, nodes = nest(nodes[1:], node.Depth+1)
		items = append(items, item)
	}
	return items, nodes
}
