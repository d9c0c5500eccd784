package ocx

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// ship makes one model of all the OCX files of an import.
type ship struct {
	*reader.Import
	files    []*file
	finished bool
	// uses counts the definitions that have asked for each id.
	uses map[string]int

	// vessels goes by name and by GUID, and breakdowns by name.
	vessels, breakdowns map[string]*model.Definition
	zones               []*zone
	zonesByGUID         map[string]*zone
	stock               stockList
	// items has those that are in the draft, and named finds them: by id in each file, and by GUID in all.
	items  []*item
	byID   map[*file]map[string]*item
	byGUID map[string]*item
	// barePanels have no items, and so shapes of their own.
	barePanels []*part
	groups     map[groupName]*model.Definition
	grouped    map[membership]bool
}

func shipOf(d *input.Document, in *reader.Import) *ship {
	for _, opened := range in.Opened {
		if s, ok := opened.(*ship); ok {
			return s
		}
	}
	s := &ship{
		Import: in, uses: map[string]int{}, vessels: map[string]*model.Definition{}, breakdowns: map[string]*model.Definition{},
		zonesByGUID: map[string]*zone{}, stock: stockList{byTitle: map[string][]*part{}},
		byID: map[*file]map[string]*item{}, byGUID: map[string]*item{},
		groups: map[groupName]*model.Definition{}, grouped: map[membership]bool{},
	}
	if in.Opened == nil {
		in.Opened = map[*input.Document]any{}
	}
	in.Opened[d] = s
	return s
}

func (s *ship) open(f *file) {
	s.files = append(s.files, f)
	s.byID[f] = map[string]*item{}
	f.units = readUnits(f.root.child("UnitsML"))
	r := &reading{file: f}
	s.addFrames(r)
	s.addZones(r)
	r.handOver(&s.Draft.Findings)
}

// define numbers an id that is taken, as in "DECK (2)".
func (s *ship) define(f *file, role model.Role, identity model.Identity) *model.Definition {
	wanted := identity.ID
	for s.uses[identity.ID] > 0 {
		s.uses[wanted]++
		identity.ID = fmt.Sprintf("%s (%d)", wanted, s.uses[wanted])
	}
	s.uses[identity.ID]++
	version := "1"
	if role == model.RolePart {
		version = ""
	}
	d := s.Draft.Define(role, identity, version, nil)
	d.Version.Product.StatedName = d.Name
	f.OwnDefinitions = append(f.OwnDefinitions, d)
	f.Products++
	f.Definitions++
	return d
}

// finish reads the structure of all the files when the first asks for it, since they may share parts and refer to each other.
func (s *ship) finish(ctx context.Context) error {
	if s.finished {
		return nil
	}
	s.finished = true
	for _, f := range s.files {
		if err := s.addStructure(ctx, f); err != nil {
			return err
		}
	}
	s.defineParts()
	s.addJoints()
	for _, f := range s.files {
		r := &reading{file: f}
		s.addDesignViews(r)
		r.handOver(&s.Draft.Findings)
	}
	if !s.NoGeometry {
		if err := cmp.Or(s.shapeParts(ctx, slices.Concat(s.stock.all, s.barePanels)), s.shapeZones(ctx)); err != nil {
			return err
		}
	}
	for _, f := range s.files {
		r := &reading{file: f}
		r.gatherUnread(f.root)
		r.handOver(&s.Draft.Findings)
		f.reportUnread(&s.Draft.Findings)
	}
	return nil
}

func (s *ship) addStructure(ctx context.Context, f *file) error {
	r := &reading{file: f}
	r.readCatalogues()
	vessel := s.vessel(r)
	r.handOver(&s.Draft.Findings)
	// A batch at a time, so that only one of each shape is kept.
	const batch = 512
	for excerpts := range slices.Chunk(f.structure, batch) {
		readings, items := make([]reading, len(excerpts)), make([][]*item, len(excerpts))
		parallel.Runs(len(excerpts), func(from, to int) {
			for i := from; i < to && ctx.Err() == nil; i++ {
				readings[i].file = f
				e, _ := (&scanner{excerpt: excerpts[i], maxDepth: s.MaxDepth}).root() // it has been checked
				items[i] = readings[i].readStructure(e)
			}
		})
		if err := ctx.Err(); err != nil {
			return err
		}
		for i := range readings {
			readings[i].handOver(&s.Draft.Findings)
			for _, it := range items[i] {
				s.add(it, vessel, f)
			}
		}
	}
	f.structure = nil
	return nil
}

// vessel is the top assembly. Files that name the same one are blocks of it. One that has no structure needs none.
func (s *ship) vessel(r *reading) *model.Definition {
	e := r.vessel
	properties := r.customProperties(e)
	for _, c := range e.all("ClassificationData", "BuilderInformation", "TonnageData", "StatutoryData", "ShipDesignation") {
		properties = append(properties, r.facts(c, inWords(c.name))...)
	}
	e.all("DistanceTolerance", "AngleTolerance")
	identity := model.Identity{ID: cmp.Or(nameOf(e), "Vessel"), Description: e.description(), Source: r.at(e.line)}
	if len(r.structure) == 0 {
		if len(e.all("Arrangement")) == 0 {
			r.report(model.Warning, "ocx.empty", e.line, "The vessel has no structure and no compartments. Check what was chosen for export.")
		}
		for _, z := range s.zones {
			if z.file == r.file {
				z.breakdown.Properties = append(z.breakdown.Properties, properties...)
				break
			}
		}
		return nil
	}
	guid := guidOf(e)
	d := cmp.Or(s.vessels[identity.ID], s.vessels["{"+guid])
	if d == nil {
		d = s.define(r.file, model.RolePart, identity)
		d.GUID = guid
	}
	s.vessels[identity.ID] = d
	if guid != "" {
		s.vessels["{"+guid] = d
	}
	d.Properties = append(d.Properties, properties...)
	return d
}

// add puts an item, or a panel with its items, into an assembly. It reports whether any of that is new.
func (s *ship) add(it *item, parent *model.Definition, f *file) (isNew bool) {
	earlier := s.byGUID[it.guid]
	switch {
	case earlier == nil:
	case earlier.File != it.File && earlier.kind == it.kind:
		return s.addAgain(it, earlier, f)
	default:
		s.Draft.Findings.Add(model.Warning, "ocx.repeated", it.Source,
			"The %s has the GUID of %s in line %d of %s. Both are kept, and this one has no GUID.", it, earlier, earlier.Line, earlier.File)
		it.guid = ""
	}
	s.name(it, it, f)
	s.items = append(s.items, it)
	u := &model.Usage{ID: it.ID, Name: it.Name, Tag: it.Name, GUID: it.guid, Parent: parent, Quantity: 1, Source: it.Source}
	it.usage = u
	place := model.NoMove()
	if it.form != nil {
		place = it.form.place
	}
	if s.vessels[parent.ID] == parent {
		place = s.intoFileAxes().Mul(place)
	}
	if place != model.NoMove() {
		u.Placement = &place
	}
	parent.Uses = append(parent.Uses, u)
	f.OwnUsages = append(f.OwnUsages, u)
	f.Usages++
	u.Properties = it.centreProperty()
	if it.kind != "Panel" {
		u.Properties = append(u.Properties, it.properties...)
		s.stock.add(it, f)
		return true
	}
	identity := it.Identity
	identity.ID = cmp.Or(it.Name, it.ID, "Panel")
	u.Child = s.define(f, model.RolePart, identity)
	u.Child.Properties = it.properties
	u.Tag = ""
	if it.components == nil {
		s.barePanels = append(s.barePanels, &part{Definition: u.Child, items: []*item{it}})
	}
	for _, component := range it.components {
		s.add(component, u.Child, f)
	}
	return true
}

// intoFileAxes undoes the turn that all input is given, since OCX is in ship axes by definition.
func (s *ship) intoFileAxes() *model.Transform { return new(s.Draft.Turn.Inverse()) }

// name lets references to one item find another, or itself.
func (s *ship) name(written, meant *item, f *file) {
	if other := s.byID[f][written.ID]; other != nil {
		s.Draft.Findings.Add(model.Warning, "ocx.repeated", written.Source,
			"The id %q is also that of %s in line %d, which references to it are taken to mean.", written.ID, other, other.Line)
	} else if written.ID != "" {
		s.byID[f][written.ID] = meant
	}
	if written.guid != "" {
		s.byGUID[written.guid] = meant
	}
}

// addAgain is for what an earlier file has too, as where blocks overlap. A panel that they share has the items of both.
func (s *ship) addAgain(it, earlier *item, f *file) (isNew bool) {
	s.name(it, earlier, f)
	for _, l := range it.links {
		l.mayDangle = true
		earlier.links = append(earlier.links, l)
	}
	if it.kind != "Panel" {
		if differ(it.massKg, earlier.massKg, massAgreement) || it.stock != earlier.stock {
			s.Draft.Findings.Add(model.Warning, "ocx.repeated", it.Source,
				"The %s is in %s too, with another mass or stock. That one stands; leave out the file that is out of date.", it, earlier.File)
		} else {
			s.Draft.Findings.Add(model.Note, "ocx.repeated", it.Source, "The %s is in %s too. It is counted once.", it, earlier.File)
		}
		return false
	}
	panel := earlier.usage.Child
	for _, component := range it.components {
		isNew = s.add(component, panel, f) || isNew
	}
	if isNew && earlier.massKg != 0 {
		earlier.massKg = 0
		panel.Properties = slices.DeleteFunc(panel.Properties, isMass)
		s.Draft.Findings.Add(model.Note, "ocx.repeated", it.Source,
			"The %s has other items in %s. It holds those of both files, and weighs what they do.", it, earlier.File)
	}
	return isNew
}

func differ(a, b, share float64) bool { return max(a-b, b-a) > share*max(a, b) }

// find gives nil for what is in none of the files.
func (s *ship) find(f *file, r reference) *item { return cmp.Or(s.byID[f][r.id], s.byGUID[r.guid]) }
