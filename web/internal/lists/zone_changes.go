package lists

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// ZoneChanges sums up the changes for each zone that has any.
var ZoneChanges = &List[compare.Zone]{
	name: "changes-by-zone", title: "By zone", empty: "Nothing has changed in any zone.",
	params: append(slices.Clone(SideParams), route.Optional("breakdown", "text", "The id or key of a breakdown; by default all of zones.")),
	fetch:  fetchZoneChanges,
	columns: []column[compare.Zone]{
		{title: "Zone", cell: changedZoneLink},
		nameBeside(func(z compare.Zone) (id, name string) { return z.ID, z.Name }),
		textColumn("Breakdown", func(z compare.Zone) string { return z.Breakdown }).inDownloads(),
		countColumn("Depth", func(z compare.Zone) int { return z.Depth }).inDownloads(),
		listColumn("Zone itself", func(z compare.Zone) []string { return z.Own }).ifAny(),
		countColumn("Added", func(z compare.Zone) int { return z.Added }),
		countColumn("Removed", func(z compare.Zone) int { return z.Removed }),
		countColumn("Changed", func(z compare.Zone) int { return z.Changed }),
		countColumn("Moved in", func(z compare.Zone) int { return z.MovedIn }),
		countColumn("Moved out", func(z compare.Zone) int { return z.MovedOut }),
		knownMassColumn("Before [kg]", func(z compare.Zone) (*float64, int) { return z.MassBeforeKg, z.WithoutMassBefore }),
		knownMassColumn("After [kg]", func(z compare.Zone) (*float64, int) { return z.MassAfterKg, z.WithoutMassAfter }),
		{title: "Change [kg]", numeric: true, optional: true, cell: func(_ *scope.Scope, z compare.Zone) ui.Cell {
			return ui.Cell{Text: Signed(z.MassChangeKg), Number: z.MassChangeKg}
		}},
		textColumn("No mass", LackingMass).ifAny(),
		countColumn("No mass before", func(z compare.Zone) int { return z.WithoutMassBefore }).inDownloads(),
		countColumn("No mass after", func(z compare.Zone) int { return z.WithoutMassAfter }).inDownloads(),
	},
}

// knownMassColumn leaves out the zero of a zone in which no item has a mass.
func knownMassColumn(title string, mass func(compare.Zone) (kg *float64, lacking int)) column[compare.Zone] {
	return numberColumn(title, func(z compare.Zone) *float64 {
		kg, lacking := mass(z)
		if kg != nil && *kg == 0 && lacking > 0 {
			return nil
		}
		return kg
	}).ifAny()
}

// Signed spells a change, or nothing for one that is not known.
func Signed(change *float64) string {
	switch {
	case change == nil:
		return ""
	case *change > 0:
		return "+" + ui.Number(*change)
	}
	return ui.Number(*change)
}

// LackingMass says how many items the masses leave out.
func LackingMass(z compare.Zone) string {
	if z.WithoutMassBefore+z.WithoutMassAfter == 0 {
		return ""
	}
	return ui.Count(z.WithoutMassBefore) + " before, " + ui.Count(z.WithoutMassAfter) + " after"
}

func changedZoneLink(s *scope.Scope, z compare.Zone) ui.Cell {
	return ui.Cell{Text: cmp.Or(z.ID, "(none)"), URL: ChangesIn(s, z.Key), Style: "id"}
}

// ChangesIn leads to the list of changes on this page, narrowed to a zone.
func ChangesIn(s *scope.Scope, zone string) string {
	return s.Here("zone", zone, "change", "", "tab", "", Changes.Position(), "") + "#changes"
}

// ZoneSums gives those of the URL's breakdown, or of all.
func ZoneSums(s *scope.Scope, comparison compare.Comparison) ([]diff.ZoneSum, error) {
	name := s.Param("breakdown")
	if name == "" || s.Param("of") != "" {
		return comparison.Summary.Zones, nil
	}
	var sums []diff.ZoneSum
	for _, sum := range comparison.Summary.Zones {
		if name == sum.Breakdown || name == cmp.Or(sum.Later.Breakdown, sum.Earlier.Breakdown) {
			sums = append(sums, sum)
		}
	}
	if sums == nil {
		return nil, route.NotFound("%.200q is not the current version of a breakdown of zones in either revision", name)
	}
	return sums, nil
}

// ChangedZone finds the URL's zone on either side.
func ChangedZone(s *scope.Scope, comparison compare.Comparison) (diff.ZoneSum, error) {
	sums, err := ZoneSums(s, comparison)
	if err != nil {
		return diff.ZoneSum{}, err
	}
	name := s.Param("zone")
	for _, fits := range []func(diff.ZoneSum) bool{
		func(sum diff.ZoneSum) bool { return name == compare.KeyOf(sum) || name == sum.Earlier.Zone },
		func(sum diff.ZoneSum) bool { return name == sum.ID },
		func(sum diff.ZoneSum) bool { return strings.EqualFold(name, sum.ID) },
	} {
		if i := slices.IndexFunc(sums, fits); i >= 0 {
			return sums[i], nil
		}
	}
	var ids []string
	for _, sum := range sums {
		ids = append(ids, sum.ID)
	}
	return diff.ZoneSum{}, route.NotFound("neither side has a zone %.200q%s", name, phrase.Nearest(ids, name))
}

// ChangedZones gives those in which anything has changed, the outermost first.
func ChangedZones(s *scope.Scope, comparison compare.Comparison) ([]compare.Zone, error) {
	sums, err := ZoneSums(s, comparison)
	if err != nil {
		return nil, err
	}
	zones, err := comparison.Weigh(s.Context(), sums)
	zones = slices.DeleteFunc(zones, compare.Zone.IsQuiet)
	slices.SortStableFunc(zones, func(a, b compare.Zone) int { return a.Depth - b.Depth })
	return zones, err
}

func fetchZoneChanges(s *scope.Scope, _ url.Values) ([]compare.Zone, error) {
	comparison, err := s.Comparison()
	if err != nil {
		return nil, err
	}
	return ChangedZones(s, comparison)
}
