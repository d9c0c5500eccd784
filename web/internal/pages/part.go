package pages

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

const unzonedAssembly = "It is not in a zone as a whole. The page of each component says where that one is."

func partPage(s *scope.Scope) (ui.Page, error) {
	part, err := s.Part(s.Param("key"))
	if err != nil {
		return ui.Page{}, err
	}
	first, err := s.Occurrence(part.FirstOccurrence)
	if err != nil {
		return ui.Page{}, err
	}
	p, err := partHeading(s, part, first)
	if err != nil {
		return ui.Page{}, err
	}
	p.Kind = "part"
	if part.Components > 0 {
		p.Kind = "assembly"
	}
	weight, err := partWeight(s, part)
	if err != nil {
		return ui.Page{}, err
	}
	volume, err := volumeFacts(s, part)
	if err != nil {
		return ui.Page{}, err
	}
	facts := partFacts(part, append(volume, weight...))
	facts = append(facts, fact("Occurrences", ui.Count(part.Occurrences)), fact("From", phrase.Source(part.Source)))
	if part.Variants > 0 {
		whole := ui.Count(part.TypeOccurrences) + " occurrences in " + ui.Count(part.Variants) + " variants, of which this is one"
		facts = append(facts, linkedFact("Type", whole, s.Link("/search", "q", part.ID)))
	}
	staged, err := partStage(s, first, facts)
	if err != nil {
		return ui.Page{}, err
	}
	p.Top = append(p.Top, staged)
	p.Actions = editActions(s, ui.Link{Text: "Choose items", URL: editLink(s, "/edits/items", "part", part.Key, "assemblies", "true")})
	tabs := []tab{
		{name: "where", title: "Where", load: whereabouts(part)},
		{name: "occurrences", title: "Occurrences", load: listing(lists.PartOccurrences)},
		{name: "components", title: "Components", hidden: part.Components == 0, load: listing(lists.Components)},
	}
	return withTabs(s, p, append(tabs, partTabs(part, part.Key, lists.PartMates)...)...)
}

func whereabouts(part answer.Part) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) ([]ui.Block, error) {
		zones := lists.PartZones
		if part.Components > 0 {
			zones = zones.IfEmpty(unzonedAssembly)
		}
		var note []ui.Block
		if part.Variants > 0 {
			note = blocks(ui.Notice{Text: "These counts are of the whole type, in all its " + ui.Count(part.Variants) + " variants."})
		}
		return tablesAfter(s, note, zones, lists.WhereUsed, lists.Links)
	}
}

func itemPage(s *scope.Scope) (ui.Page, error) {
	if s.Param("key") == "" {
		root, err := onlyRoot(s)
		if err != nil {
			return ui.Page{}, err
		}
		if root == "" {
			return rootsPage(s)
		}
		s.Query.Set("key", root)
	}
	o, err := s.Occurrence(s.Param("key"))
	if errors.Is(err, graph.ErrNotFound) {
		return absentItemPage(s, err)
	}
	if err != nil {
		return ui.Page{}, err
	}
	part, err := s.Part(o.PartKey)
	if err != nil {
		return ui.Page{}, err
	}
	p, err := partHeading(s, part, o)
	if err != nil {
		return ui.Page{}, err
	}
	p.Kind = "item"
	weight, err := itemWeight(s, part, o)
	if err != nil {
		return ui.Page{}, err
	}
	volume, err := volumeFacts(s, part)
	if err != nil {
		return ui.Page{}, err
	}
	staged, err := partStage(s, o, itemFacts(s, part, o, append(volume, weight...)))
	if err != nil {
		return ui.Page{}, err
	}
	p.Top = append(p.Top, staged)
	zones := lists.ItemZones.With("breakdown", "")
	overview := []lists.Any{zones}
	if part.Components > 0 {
		overview = []lists.Any{zones.IfEmpty(unzonedAssembly), lists.ItemChildren}
	}
	overview = append(overview, lists.WhereUsed.With("key", part.Key))
	tabs := []tab{{name: "where", title: "Overview", load: listing(overview...)}}
	tabs = append(tabs, partTabs(part, o.Key, lists.ItemJoints)...)
	p, err = withTabs(s, p, append(tabs, tab{name: "history", title: "History", load: itemHistory})...)
	if err != nil {
		return p, err
	}
	return withEdits(s, p, o.Key)
}

func rootsPage(s *scope.Scope) (ui.Page, error) {
	tree, err := assemblyTree(s, nil)
	if err != nil {
		return ui.Page{}, err
	}
	roots, err := tables(s, lists.ItemChildren)
	return ui.Page{Title: "Top assemblies and parts", Tree: tree, Panel: roots}, err
}

// partHeading is what the pages of a part and of its occurrences share.
func partHeading(s *scope.Scope, part answer.Part, o answer.Occurrence) (ui.Page, error) {
	tree, err := assemblyTree(s, o.Path)
	p := ui.Page{Title: phrase.ID(cmp.Or(part.OtherName(), part.ID)), ID: part.ID, Selected: o.Key, Tree: tree, Crumbs: crumbs(s, o.Path)}
	if part.Individual {
		p.Badges = append(p.Badges, "built individual")
	}
	if part.Aside != "" {
		p.Badges = append(p.Badges, "set apart: "+part.Aside)
	}
	if part.MissingFile != "" {
		p.Badges = append(p.Badges, "file missing")
		text := "Its content is in " + part.MissingFile + ", which was not read. Import the model again with it, as STEP, beside the top file."
		p.Top = blocks(ui.Notice{Tone: "warning", Text: text})
	}
	return p, err
}

func partFacts(part answer.Part, measures ui.Facts) ui.Facts {
	facts := ui.Facts{
		fact("Version", part.Version),
		fact("Material", part.Material),
		fact("Density", phrase.Measure(part.DensityKgM3, "kg/m³")),
	}
	facts = append(facts, measures...)
	if part.Components > 0 {
		facts = append(facts, fact("Items below", ui.Count(part.Totals.Items)))
	}
	return append(facts, fact("Built to", part.Design), fact("Description", part.Description))
}

func itemFacts(s *scope.Scope, part answer.Part, o answer.Occurrence, weight ui.Facts) ui.Facts {
	identity := ui.Facts{
		fact("Own name", o.UsageName),
		fact("Tag", o.Tag),
		linkedFact("Occurrence of", phrase.ID(part.ID), s.PageOf(part.Key)),
		fact("Quantity", phrase.Amount(o.Amount)),
	}
	origin := ui.Facts{
		fact("Origin [mm]", phrase.Triple(o.PositionMM)),
		fact("From", phrase.Source(model.Source{File: o.File, StepID: o.StepID})),
	}
	return slices.Concat(identity, partFacts(part, weight), boxFacts(s, o.BBoxMM), origin)
}

// partTabs ends the tabs of both pages. Key is that of the part or the occurrence on show.
func partTabs(part answer.Part, key string, joints *lists.List[answer.Mate]) []tab {
	isAssembly := part.Components > 0
	return []tab{
		{name: "bom", title: "Bill of materials", hidden: !isAssembly, load: assemblyBill(part)},
		{name: "joints", title: "Joints", load: partJoints(part, joints)},
		shapeTab(part.Key, part.HasShape),
		curvesTab(part.Key, part.Maths),
		propertiesTab(fact("Key", key)),
	}
}

func assemblyBill(part answer.Part) scope.Load[[]ui.Block] {
	return func(s *scope.Scope) ([]ui.Block, error) {
		bill, err := lists.AssemblyBill.With("key", part.Key).Table(s)
		bill.Note = "Mass: " + phrase.Mass(part.Totals) + "."
		return blocks(bill), err
	}
}

func partJoints(part answer.Part, joints *lists.List[answer.Mate]) scope.Load[[]ui.Block] {
	const mostDrawn = 20
	return func(s *scope.Scope) ([]ui.Block, error) {
		mates, err := joints.Page(s, 0, mostDrawn)
		if err != nil {
			return nil, err
		}
		body, err := tablesAfter(s, jointDiagram(s, part.Name, mates), joints)
		if err != nil {
			return nil, err
		}
		aspects, err := lists.Aspects.With("key", part.Key).Table(s)
		if part.Occurrences > 1 && len(aspects.Rows) > 0 {
			aspects.Note = "These are the part's, with any that the input gives to just one of its " + ui.Count(part.Occurrences) + " occurrences."
		}
		return append(body, aspects), err
	}
}

func jointDiagram(s *scope.Scope, name string, mates graph.Page[answer.Mate]) []ui.Block {
	if len(mates.Rows) == 0 {
		return nil
	}
	var spokes []picture.Spoke
	for _, m := range mates.Rows {
		how := phrase.Constraints(m)
		if len(m.ConstraintValues) < 2 {
			how += " " + phrase.Measure(m.DistanceMM, "mm") + " " + phrase.Measure(m.AngleDeg, "°")
		}
		how += " " + m.Detail
		spokes = append(spokes, picture.Spoke{
			Name:    phrase.ID(m.Name),
			URL:     s.PageOf(m.Key, "tab", "joints"),
			Joint:   m.Joint,
			How:     strings.Join(strings.Fields(how), " "),
			Outward: m.Role == "relating",
		})
	}
	caption := "Joined to; an arrow points at the feature that depends on the other"
	if mates.Total > len(mates.Rows) {
		caption += " (the first " + ui.Count(len(mates.Rows)) + ")"
	}
	return blocks(ui.Figure{Caption: caption, Picture: picture.Joints(name, spokes)})
}
