package edits

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// withID lists a zone once for each breakdown that has it, or for just one that is named.
func (d *Desk) withID(breakdown, id string) (found []Zone, err error) {
	var ids []string
	for _, z := range d.Zones {
		if breakdown != "" && z.Breakdown != breakdown {
			continue
		}
		ids = append(ids, z.ID)
		if z.ID == id {
			found = append(found, z)
		}
	}
	switch {
	case id == "":
		return nil, refuse("name a zone")
	case found == nil && breakdown != "":
		return nil, refuse("there is no zone %q in %s%s", id, breakdown, suggest.Several(ids, id))
	case found == nil:
		return nil, refuse("there is no zone %q%s", id, suggest.Several(ids, id))
	}
	return found, nil
}

// only finds a zone, which needs no breakdown if just one has it.
func (d *Desk) only(breakdown, id string) (Zone, error) {
	found, err := d.withID(breakdown, id)
	if err != nil {
		return Zone{}, err
	}
	if first, last := found[0], found[len(found)-1]; first.Breakdown != last.Breakdown {
		return Zone{}, refuse("zone %s is in both %s and %s; name the breakdown", id, first.Breakdown, last.Breakdown)
	}
	return found[0], nil
}

func (d *Desk) addZone(r Request) (model.Edit, error) {
	edit := model.Edit{Action: r.Action, Breakdown: r.Breakdown, Zone: r.Zone, Name: r.Name, Parent: r.Parent, Limits: r.Limits}
	switch {
	case r.Zone == "":
		return edit, refuse("give the zone an id")
	case r.Parent != "":
		parent, err := d.only(r.Breakdown, r.Parent)
		if err != nil {
			return edit, err
		}
		edit.Breakdown = parent.Breakdown
	case r.Breakdown == "" && len(d.Breakdowns) > 1:
		return edit, refuse("name the breakdown; the model has %s", strings.Join(d.Breakdowns, ", "))
	case r.Breakdown == "":
		edit.Breakdown = cmp.Or(strings.Join(d.Breakdowns, ""), DefaultBreakdown)
	}
	if i := slices.IndexFunc(d.Breakdowns, func(id string) bool { return strings.EqualFold(id, edit.Breakdown) }); i >= 0 {
		edit.Breakdown = d.Breakdowns[i]
	}
	for _, z := range d.Zones {
		if z.Breakdown == edit.Breakdown && strings.EqualFold(z.ID, r.Zone) {
			return edit, refuse("there is already a zone %s in this breakdown", z.ID)
		}
		if z.ID == r.Zone && r.Name != "" && r.Name != z.Name {
			return edit, refuse("%s is the id of the zone %q in %s; choose another id, or give no name to have that zone here too",
				z.ID, z.Name, z.Breakdown)
		}
	}
	if r.Limits == nil {
		return edit, nil
	}
	return edit, d.checkLimits(r.Limits)
}

func (d *Desk) checkLimits(limits []string) error {
	if err := importer.CheckLimits(limits, d.revision.Frames()); err != nil {
		return refuse("the limits cannot be used: %v", err)
	}
	return nil
}

func (d *Desk) changeZone(r Request) (model.Edit, error) {
	zone, err := d.only(r.Breakdown, r.Zone)
	edit := model.Edit{Action: r.Action, Breakdown: zone.Breakdown, Zone: r.Zone, Name: r.Name, Parent: r.Parent, Limits: r.Limits}
	switch {
	case err != nil:
		return edit, err
	case r.Action == model.RenameZone && r.Name == "":
		return edit, refuse("give the zone a name")
	case r.Action == model.SetLimits:
		return edit, d.checkLimits(r.Limits)
	case r.Parent == "":
		return edit, nil
	}
	parent, err := d.only(zone.Breakdown, r.Parent)
	if err == nil && d.Within(parent, zone) {
		err = refuse("zone %s cannot be put inside %s, which is within it", zone.ID, parent.ID)
	}
	return edit, err
}
