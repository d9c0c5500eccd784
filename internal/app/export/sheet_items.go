package export

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

var itemHeader = []string{
	exported.Item, exported.Zone, exported.System, exported.ZoneName, exported.Breakdowns, exported.Basis, exported.Part, exported.PartName,
	exported.Tag, exported.Assembly, exported.Leaf, exported.Quantity, exported.QuantityUnit, exported.MassEach,
	exported.Path, exported.Origin, exported.FoundZone, exported.FoundSystem, exported.FoundMass,
}

var moreHeader = []string{exported.Item, exported.Zone, exported.System, exported.Part, exported.Tag, exported.Path, exported.Origin}

// place is a zone that an occurrence is in, on one basis. It is listed if a table says so.
type place struct {
	zone       *model.Definition
	basis      model.Basis
	breakdowns []string
	listed     bool
}

// whereabouts is where one occurrence is.
type whereabouts struct {
	// places and systems are those of the current breakdowns.
	places  []place
	systems []string
	// asFound has the systems again, with those marked that tables state.
	asFound []string
	// elsewhere has what tables state besides: the zones and systems of earlier versions, and other kinds of elements.
	elsewhere []*model.Definition
}

// itemSheets lists each occurrence once for each zone it is in, in the current breakdowns, and those in no zone once.
// More has what those rows have no room for.
func (w *sheetWriter) itemSheets(withParts bool) (items, more tabular.Sheet) {
	main, further := newPropertySheet(exported.ItemsSheet, itemHeader...), newPropertySheet(exported.MoreSheet, moreHeader...)
	locator := w.newLocator()
	for i, path := range exported.Paths(w.Model) {
		o := &w.Occurrences[i]
		where := locator.next(int32(i))
		if o.Part.Aside != "" && len(where.places)+len(where.elsewhere) == 0 {
			continue
		}
		origin := exported.OriginOf(w.Model, int32(i))
		properties := w.stated(derive.OwnProperties(o))
		if withParts {
			properties = append(properties, w.inheritable(o)...)
		}
		propertyRows := inRows(properties)
		for n := range max(1, len(where.places)) {
			var own []model.Property
			if n == 0 {
				own = nth(propertyRows, 0)
			}
			main.add(itemRow(o, nth(where.places, n), where, path, origin), own)
		}
		for n := range max(len(where.elsewhere), len(propertyRows)-1) {
			further.add(furtherRow(o, nth(where.elsewhere, n), path, origin), nth(propertyRows, n+1))
		}
	}
	return main.Sheet, further.Sheet
}

// inheritable gives the properties of an occurrence's part, but no mass that would wrongly become the occurrence's.
func (w *sheetWriter) inheritable(o *model.Occurrence) []model.Property {
	return slices.DeleteFunc(w.stated(o.Part.Properties), func(p model.Property) bool {
		kg := 0.0
		if p.Number != nil {
			kg = *p.Number * unit.Kilograms(p.Unit)
		}
		return p.Overruled || kg > 0 && kg == o.Part.MassKg && kg != derive.StatedMassKg(o)
	})
}

func itemRow(o *model.Occurrence, at place, where whereabouts, path, origin string) []tabular.Cell {
	var zone, zoneName, basis, foundZone, foundSystems, assembly string
	if at.zone != nil {
		zone = at.zone.ID
		zoneName = at.zone.Name
		basis = at.basis.String()
	}
	if at.zone != nil && !at.listed {
		foundZone = exported.ZoneAsFound(zone, basis)
	}
	systems := strings.Join(where.systems, "; ")
	isFound := func(system string) bool { return !strings.HasSuffix(system, exported.Listed) }
	if slices.ContainsFunc(where.asFound, isFound) {
		foundSystems = strings.Join(where.asFound, "; ")
	}
	if o.Usage != nil {
		assembly = o.Usage.Parent.ID
	}
	leaf := "no"
	if o.Leaf() {
		leaf = "yes"
	}
	var mass tabular.Cell
	if kg := derive.StatedMassKg(o); kg > 0 {
		mass = tabular.Num(kg)
	}
	return slices.Concat(
		tabular.Texts(o.Key(), zone, systems, zoneName, strings.Join(at.breakdowns, ", "), basis),
		tabular.Texts(o.Part.ID, o.Part.Name, o.Tag(), assembly, leaf),
		[]tabular.Cell{tabular.Num(o.Quantity), tabular.Text(o.Unit()), mass},
		tabular.Texts(path, origin, foundZone, foundSystems),
		[]tabular.Cell{mass},
	)
}

func furtherRow(o *model.Occurrence, element *model.Definition, path, origin string) []tabular.Cell {
	var zone, system string
	switch {
	case element == nil:
	case element.Role == model.RoleZone:
		zone = element.ID
	default:
		system = element.ID
	}
	return tabular.Texts(o.Key(), zone, system, o.Part.ID, o.Tag(), path, origin)
}

// locator goes through the locations of all breakdowns, one occurrence at a time.
type locator struct {
	breakdowns []*model.Breakdown
	// rest has for each breakdown the locations not yet passed.
	rest [][]model.Location
	// listed has what tables state.
	listed map[occurrenceIn]bool
}

type occurrenceIn struct {
	occurrence int32
	element    *model.Definition
}

func (w *sheetWriter) newLocator() *locator {
	l := &locator{breakdowns: w.Breakdowns, listed: map[occurrenceIn]bool{}}
	for _, b := range w.Breakdowns {
		l.rest = append(l.rest, b.Locations)
	}
	var items []model.Item
	var elements []*model.Definition
	for _, s := range w.InZones {
		if w.isFromTable(s.Source) {
			items = append(items, s.Item)
			elements = append(elements, s.Zone)
		}
	}
	for _, link := range w.Links {
		if w.isFromTable(link.Source) {
			items = append(items, link.Item)
			elements = append(elements, link.Element)
		}
	}
	for i, occurrences := range zoning.Match(w.Model, items) {
		for _, occurrence := range occurrences {
			l.listed[occurrenceIn{occurrence, elements[i]}] = true
		}
	}
	return l
}

// next must be called for each occurrence in turn.
func (l *locator) next(occurrence int32) (where whereabouts) {
	for n, b := range l.breakdowns {
		count := 0
		for count < len(l.rest[n]) && l.rest[n][count].Occurrence == occurrence {
			count++
		}
		locations := l.rest[n][:count]
		l.rest[n] = l.rest[n][count:]
		isListed := func(at model.Location) bool {
			return at.Basis == model.Stated && l.listed[occurrenceIn{occurrence, b.Members[at.Member].Element}]
		}
		// A system that is stated by key outranks those that a CAD file states in the same breakdown, so they are stated with it.
		together := b.Kind != model.KindZone && slices.ContainsFunc(locations, isListed)
		for _, at := range locations {
			where.add(b, b.Members[at.Member].Element, at.Basis, together || isListed(at))
		}
	}
	where.elsewhere = slices.DeleteFunc(where.elsewhere, where.lists)
	return where
}

func (w *whereabouts) add(b *model.Breakdown, element *model.Definition, basis model.Basis, listed bool) {
	switch {
	case b.Current && b.Kind == model.KindZone:
		i := slices.IndexFunc(w.places, func(p place) bool { return p.zone == element && p.basis == basis })
		if i < 0 {
			i = len(w.places)
			w.places = append(w.places, place{zone: element, basis: basis, listed: listed})
		}
		w.places[i].breakdowns = append(w.places[i].breakdowns, b.ID())
	case b.Current && b.Kind == model.KindSystem:
		if slices.Contains(w.systems, element.ID) {
			return
		}
		w.systems = append(w.systems, element.ID)
		w.asFound = append(w.asFound, element.ID)
		if listed {
			w.asFound[len(w.asFound)-1] += exported.Listed
		}
	case listed && !slices.ContainsFunc(w.elsewhere, func(other *model.Definition) bool { return other.ID == element.ID }):
		w.elsewhere = append(w.elsewhere, element)
	}
}

// lists reports whether the main rows state an element already. A row holds for all its versions.
func (w *whereabouts) lists(element *model.Definition) bool {
	if element.Role != model.RoleZone {
		return slices.Contains(w.asFound, element.ID+exported.Listed)
	}
	return slices.ContainsFunc(w.places, func(p place) bool { return p.listed && p.zone.ID == element.ID })
}
