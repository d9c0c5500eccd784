package export

import (
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/exported"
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

// entry is what the sheets say of one occurrence.
type entry struct {
	*model.Occurrence
	where        whereabouts
	propertyRows [][]model.Property
}

// entryOf is false for an occurrence that the sheets leave out.
func (w *sheetWriter) entryOf(i int32) (e entry, isListed bool) {
	e = entry{Occurrence: w.tree.At(i), where: w.whereaboutsOf(i)}
	if e.Part.Aside != "" && len(e.where.places)+len(e.where.elsewhere) == 0 {
		return e, false
	}
	properties := w.stated(derive.OwnProperties(e.Occurrence))
	if w.isFlat {
		properties = append(properties, w.inheritable(e.Occurrence)...)
	}
	e.propertyRows = inRows(properties)
	return e, true
}

func (e *entry) furtherRows() int { return max(len(e.where.elsewhere), len(e.propertyRows)-1) }

// itemSheets lists each occurrence once for each zone it is in, in the current breakdowns, and those in no zone once.
// More has what those rows have no room for, and is nil if there is nothing.
func (w *sheetWriter) itemSheets() (items tabular.Stream, more *tabular.Stream) {
	main, further := newPropertySheet(exported.ItemsSheet, itemHeader...), newPropertySheet(exported.MoreSheet, moreHeader...)
	hasMore := w.findColumns(main, further)
	items = w.streamOf(main, func(e *entry, path, origin string) (rows [][]tabular.Cell) {
		for n := range max(1, len(e.where.places)) {
			rows = append(rows, itemRow(e.Occurrence, nth(e.where.places, n), e.where, path, origin))
		}
		rows[0] = main.withProperties(rows[0], nth(e.propertyRows, 0))
		return rows
	})
	if !hasMore {
		return items, nil
	}
	return items, new(w.streamOf(further, func(e *entry, path, origin string) (rows [][]tabular.Cell) {
		for n := range e.furtherRows() {
			rows = append(rows, further.withProperties(furtherRow(e.Occurrence, nth(e.where.elsewhere, n), path, origin), nth(e.propertyRows, n+1)))
		}
		return rows
	}))
}

// findColumns goes through the occurrences beforehand, since a header must be whole before the first row is written.
func (w *sheetWriter) findColumns(main, further *propertySheet) (hasMore bool) {
	for i := range w.tree.Len() {
		e, isListed := w.entryOf(i)
		if !isListed {
			continue
		}
		hasMore = hasMore || e.furtherRows() > 0
		sheet := main
		for _, properties := range e.propertyRows {
			for _, p := range properties {
				sheet.columnOf(p)
			}
			sheet = further
		}
	}
	return hasMore
}

func (w *sheetWriter) streamOf(sheet *propertySheet, rowsOf func(e *entry, path, origin string) [][]tabular.Cell) tabular.Stream {
	return tabular.Stream{Name: sheet.Name, Header: sheet.Header, Each: func(add func([]tabular.Cell) error) error {
		for i, path := range exported.EachPath(w.tree) {
			e, isListed := w.entryOf(i)
			if !isListed {
				continue
			}
			for _, row := range rowsOf(&e, path, exported.OriginAt(w.tree.World(i).Origin)) {
				if err := add(append(row, make([]tabular.Cell, len(sheet.Header)-len(row))...)); err != nil {
					return err
				}
			}
		}
		return w.tree.Err()
	}}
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
	text := tabular.Text
	return []tabular.Cell{
		text(o.Key()), text(zone), text(systems), text(zoneName), text(strings.Join(at.breakdowns, ", ")), text(basis),
		text(o.Part.ID), text(o.Part.Name), text(o.Tag()), text(assembly), text(leaf),
		tabular.Num(o.Quantity), text(o.Unit()), mass,
		text(path), text(origin), text(foundZone), text(foundSystems), mass,
	}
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

func (w *sheetWriter) whereaboutsOf(occurrence int32) (where whereabouts) {
	for _, b := range w.Breakdowns {
		locations := w.tree.In(b, occurrence)
		isListed := func(at model.Location) bool {
			return at.Basis == model.Stated && w.isListed(occurrence, b.Members[at.Member].Element)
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
