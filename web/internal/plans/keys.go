package plans

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/picture"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// OfKeys draws any items and zones on the plans of the request's breakdown, or of the one that has most of the zones.
// An assembly stands for all its items, and keys of other kinds are passed over. It gives nothing if none of them can be drawn.
// The menus and the download lead to the request's own address, which must therefore give the same keys again.
func OfKeys(s *scope.Scope, keys []string) ([]ui.Block, error) {
	var found scattered
	if slices.ContainsFunc(keys, scope.IsOccurrence) {
		items, err := s.Revision.Items(s.Context())
		if err != nil {
			return nil, err
		}
		found = scattered{items: items, rows: rowsUnder(items, keys)}
	}
	for _, key := range keys {
		if strings.HasPrefix(key, "zone:") {
			found.zones = append(found.zones, key)
		}
	}
	slices.Sort(found.zones)
	found.zones = slices.Compact(found.zones)
	return found.draw(s)
}

// ofContents is for a system, or a zone that has no shape.
func ofContents(s *scope.Scope, z answer.Zone) ([]ui.Block, error) {
	if z.Totals.Items == 0 || !showsEquipment(s) {
		return nil, nil
	}
	items, err := s.Revision.Items(s.Context())
	if err != nil {
		return nil, err
	}
	return scattered{items: items, rows: items.Breakdown(z.BreakdownKey).Rows(z.Key, s.Param("subzones") != "false")}.draw(s)
}

// rowsUnder gives those of some keys and of all below them, each once.
func rowsUnder(items *pack.Items, keys []string) (rows []int32) {
	isNamed := make([]bool, items.Len())
	anyAssembly := false
	for _, key := range keys {
		if row, found := items.Find(key); found {
			isNamed[row] = true
			anyAssembly = anyAssembly || !items.Leaf(row)
		}
	}
	for row := range items.Len() {
		at := row
		for anyAssembly && !isNamed[at] && items.Parent(at) != model.NoParent {
			at = items.Parent(at)
		}
		if isNamed[at] {
			rows = append(rows, row)
		}
	}
	return rows
}

// scattered is items and zones that may be anywhere in the ship.
type scattered struct {
	items *pack.Items
	rows  []int32
	zones []string
}

func (found scattered) draw(s *scope.Scope) ([]ui.Block, error) {
	top, members, err := found.background(s)
	if err != nil {
		return nil, err
	}
	whole, middle := found.extent(members)
	if !whole.Known {
		return nil, nil
	}
	// The cuts go through the middle one, and nothing is singled out.
	focus := top
	focus.Top = true
	focus.BBoxMM = []float64{whole.Min[0], whole.Min[1], middle, whole.Max[0], whole.Max[1], middle}
	all, err := load(s, top, focus, picture.Plan{Dress: dressZones(s, top, found.zones...)})
	if err != nil {
		return nil, err
	}
	if len(all.drafts) == 0 {
		for _, v := range views {
			all.add(v, picture.Plan{})
		}
	}
	for _, d := range all.drafts {
		d.Focus = nil
		d.Hull = whole.Union(answer.BoxOf(top.BBoxMM)).Numbers()
		if err := found.addItems(all, d); err != nil {
			return nil, err
		}
		found.addZones(d, members)
	}
	drawn, err := all.finish()
	if err != nil {
		return nil, err
	}
	plans, err := all.withMenus(drawn)
	return []ui.Block{plans}, err
}

// background is the breakdown to draw on. It has no key if no zone has a shape.
func (found scattered) background(s *scope.Scope) (top answer.Zone, members *answer.Members, err error) {
	asked, err := s.Breakdown()
	if err != nil {
		return top, nil, err
	}
	all, err := s.Breakdowns()
	if err != nil {
		return top, nil, err
	}
	best := ""
	members = answer.LinkMembers(nil)
	most := -1
	for _, b := range append([]answer.Breakdown{asked}, all...) {
		if b.Kind != "zone" || !b.Current && b.Key != asked.Key || most == len(found.zones) {
			continue
		}
		each, err := s.Members(b.Key)
		if err != nil {
			return top, nil, err
		}
		if held := len(found.shaped(each)); held > most && each.Box().Known {
			best = b.Key
			members = each
			most = held
		}
	}
	if best != "" {
		top, err = s.Zone(best, best)
	}
	return top, members, err
}

// shaped gives the zones that a breakdown has a box for.
func (found scattered) shaped(members *answer.Members) (zones []*answer.Member) {
	for _, key := range found.zones {
		if zone := members.ByKey[key]; zone != nil && len(zone.BBoxMM) == 6 {
			zones = append(zones, zone)
		}
	}
	return zones
}

// extent gives the box of them all, and the median of their heights.
func (found scattered) extent(members *answer.Members) (whole model.Box, middle float64) {
	var heights []float64
	add := func(box model.Box, counts bool) {
		whole = whole.Union(box)
		if box.Known && counts {
			heights = append(heights, (box.Min[2]+box.Max[2])/2)
		}
	}
	const mostHeights = 1000
	for i, row := range found.rows {
		add(found.items.Box(row), i%(1+len(found.rows)/mostHeights) == 0)
	}
	for _, zone := range found.shaped(members) {
		add(answer.BoxOf(zone.BBoxMM), true)
	}
	if len(heights) == 0 {
		return whole, whole.Min[2]
	}
	slices.Sort(heights)
	return whole, heights[len(heights)/2]
}

func (found scattered) addItems(all *set, d *draft) error {
	if len(found.rows) == 0 {
		return nil
	}
	belongs, err := all.belongs(all.s, d, found.items)
	if err != nil {
		return err
	}
	contents, err := d.choose(all.s, found.items, found.rows, func(int32) bool { return true })
	all.addFootprints(d, found.items, contents, belongs)
	return err
}

// addZones draws the boxes of those that the cut misses.
func (found scattered) addZones(d *draft, members *answer.Members) {
	const most = 200
	inCut := map[string]bool{}
	for _, outline := range d.Outlines {
		for _, key := range append([]string{outline.Key}, outline.Within...) {
			inCut[key] = true
		}
	}
	shaped := found.shaped(members)
	missed := slices.DeleteFunc(slices.Clone(shaped), func(zone *answer.Member) bool { return inCut[zone.Key] })
	for _, zone := range missed[:min(len(missed), most)] {
		d.Over = append(d.Over, picture.OffCut(zone.BBoxMM, d.Profile))
	}
	if len(missed) > 0 {
		d.note += " Dashed: " + ui.Counted(len(d.Over), "zone") + " off this cut."
	}
	if lacking := len(found.zones) - len(shaped) + len(missed) - len(d.Over); lacking > 0 {
		reason := ""
		if len(missed) <= most {
			reason = " with no shape in this breakdown"
		}
		d.note += " Not drawn: " + ui.Counted(lacking, "zone") + cmp.Or(reason, " more") + "."
	}
	d.note = strings.TrimSpace(d.note)
}
