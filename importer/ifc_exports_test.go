package importer

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// ifcExport is what IfcOpenShell finds in a file.
type ifcExport struct {
	Items      int
	ItemCounts map[string]int `json:"item_counts"`
	InItems    int            `json:"items_part_of_an_item"`
	InNoZone   int            `json:"items_in_no_zone"`
	TypesUsed  int            `json:"types_used"`
	Zones      []struct {
		GUID, Parent                 string
		Contained, Total, Referenced int
		BoundedBy                    int `json:"bounded_by"`
	}
	ZoneGroups []ifcGroup `json:"zone_groups"`
	Systems    []ifcGroup
	Joints     struct {
		PortPairs    int `json:"port_pairs"`
		ElementPairs int `json:"element_pairs"`
	}
	PortPairSample [][2]string `json:"port_pair_sample"`
	ItemSample     []struct {
		GUID   string
		Zones  []string
		PartOf string `json:"part_of"`
	} `json:"item_sample"`
}

type ifcGroup struct {
	GUID         string
	Items, Zones int
}

type ifcRevisions struct {
	From, To             string
	Kept, Added, Removed int
	ZoneChanged          int `json:"zone_changed"`
	ZonesAdded           int `json:"zones_added"`
	ZonesRemoved         int `json:"zones_removed"`
}

func TestIFCExportsAgreeWithIfcOpenShell(t *testing.T) {
	folder := testkit.Shared(t, "ifc")
	data, err := os.ReadFile(filepath.Join(folder, "expected.json"))
	testkit.Check(t, err)
	var expected struct {
		Files     map[string]ifcExport
		Revisions []ifcRevisions
	}
	testkit.Check(t, json.Unmarshal(data, &expected))
	models := map[string]*model.Model{}
	for name, want := range expected.Files {
		// Without geometry, all locations are as stated.
		m := readPaths(t, Options{NoGeometry: true}, filepath.Join(folder, name))
		models[name] = m
		t.Run(name, func(t *testing.T) {
			testkit.Equal(t, m.Findings.Count(model.Error), 0)
			want.checkItems(t, m)
			want.checkZones(t, m)
			want.checkGroups(t, m)
			want.checkJoints(t, m)
		})
	}
	for _, want := range expected.Revisions {
		testkit.Equal(t, want.found(models[want.From], models[want.To]), want)
	}
}

func propertyText(d *model.Definition, name string) string {
	for _, p := range d.Properties {
		if p.Group == "IFC" && p.Name == name {
			return p.Text
		}
	}
	return ""
}

// zonesByItem gives the GUIDs of the places that each item is directly in.
func zonesByItem(m *model.Model) map[string][]string {
	zones := map[string][]string{}
	for _, l := range m.Breakdowns[0].Locations {
		guid := m.Occurrences[l.Occurrence].GUID()
		zones[guid] = append(zones[guid], m.Breakdowns[0].Members[l.Member].Element.GUID)
	}
	return zones
}

func (want ifcExport) checkItems(t *testing.T, m *model.Model) {
	counts, types, wholes := map[string]int{}, map[string]bool{}, map[string]string{}
	for _, o := range m.Occurrences[min(1, len(m.Occurrences)):] {
		counts[propertyText(o.Part, "class")]++
		if propertyText(o.Part, "type GlobalId") != "" {
			types[o.Part.Version.Key] = true
		}
		if o.Depth > 1 {
			wholes[o.GUID()] = m.Occurrences[o.Parent].GUID()
		}
	}
	zones := zonesByItem(m)
	testkit.Equal(t, counts, want.ItemCounts)
	testkit.Equal(t, []int{len(types), len(wholes), want.Items - len(zones)}, []int{want.TypesUsed, want.InItems, want.InNoZone})
	for _, item := range want.ItemSample {
		if wholes[item.GUID] != item.PartOf || !slices.Equal(zones[item.GUID], item.Zones) {
			t.Errorf("%+v is part of %q, in %q", item, wholes[item.GUID], zones[item.GUID])
		}
	}
}

func (want ifcExport) checkZones(t *testing.T, m *model.Model) {
	b := m.Breakdowns[0]
	said := map[[2]string]int{}
	for _, s := range m.InZones {
		said[[2]string{s.Zone.GUID, "contains"}]++
	}
	for _, link := range m.Links {
		said[[2]string{link.Element.GUID, link.Name}]++
	}
	ancestors := b.Ancestors()
	for _, l := range b.Locations {
		for _, member := range append([]int32{l.Member}, ancestors[l.Member]...) {
			said[[2]string{b.Members[member].Element.GUID, "total"}]++
		}
	}
	parents := map[string]string{}
	for _, member := range b.Members {
		for _, parent := range member.Parents {
			parents[member.Element.GUID] += b.Members[parent].Element.GUID
		}
	}
	testkit.Equal(t, len(b.Members), len(want.Zones))
	for _, zone := range want.Zones {
		got := zone
		got.Parent = parents[zone.GUID]
		got.Contained = said[[2]string{zone.GUID, "contains"}]
		got.Total = said[[2]string{zone.GUID, "total"}]
		got.Referenced = said[[2]string{zone.GUID, "references"}]
		got.BoundedBy = said[[2]string{zone.GUID, "bounded by"}]
		testkit.Equal(t, got, zone)
	}
}

func (want ifcExport) checkGroups(t *testing.T, m *model.Model) {
	got := map[string]ifcGroup{}
	for _, b := range m.Breakdowns[1:] {
		items := map[int32]int{}
		for _, l := range b.Locations {
			if l.Basis == model.Stated {
				items[l.Member]++
			}
		}
		for i, member := range b.Members {
			if b.Kind == model.KindSystem || propertyText(member.Element, "class") == "IfcZone" {
				got[member.Element.GUID] = ifcGroup{member.Element.GUID, items[int32(i)], len(member.Children)}
			}
		}
	}
	testkit.Equal(t, len(got), len(want.Systems)+len(want.ZoneGroups))
	for _, group := range slices.Concat(want.Systems, want.ZoneGroups) {
		testkit.Equal(t, got[group.GUID], group)
	}
}

func (want ifcExport) checkJoints(t *testing.T, m *model.Model) {
	byPorts, byElements := map[[2]string]bool{}, map[[2]string]bool{}
	for _, r := range m.AspectRelationships {
		pairs := byPorts
		if strings.Contains(r.Relating.ID, " ") { // a port's is its GlobalId alone
			pairs = byElements
		}
		for _, joint := range r.Joints {
			a, b := m.Occurrences[joint[0]].GUID(), m.Occurrences[joint[1]].GUID()
			pairs[[2]string{min(a, b), max(a, b)}] = true
		}
	}
	testkit.Equal(t, []int{len(byPorts), len(byElements)}, []int{want.Joints.PortPairs, want.Joints.ElementPairs})
	for _, pair := range want.PortPairSample {
		if !byPorts[pair] {
			t.Errorf("%q are not joined", pair)
		}
	}
}

// found counts as kept what is matched to its own GlobalId. Items with new ones may be matched by their place besides.
func (want ifcRevisions) found(before, after *model.Model) ifcRevisions {
	got := ifcRevisions{From: want.From, To: want.To}
	pairs := match.Occurrences(before, after)
	zonesBefore, zonesAfter := zonesByItem(before), zonesByItem(after)
	for i, earlier := range pairs[1:] {
		guid := after.Occurrences[i+1].GUID()
		if earlier != match.None && before.Occurrences[earlier].GUID() == guid {
			got.Kept++
			if !slices.Equal(zonesBefore[guid], zonesAfter[guid]) {
				got.ZoneChanged++
			}
		}
	}
	got.Added = len(after.Occurrences) - 1 - got.Kept
	got.Removed = len(before.Occurrences) - 1 - got.Kept
	for _, c := range diff.Revisions(before, after, pairs).Changes {
		switch c.Breakdown + " " + c.Kind + " " + c.Change {
		case "SPATIAL zone added":
			got.ZonesAdded++
		case "SPATIAL zone removed":
			got.ZonesRemoved++
		}
	}
	return got
}

// The second exporter gave the building and its storey new GlobalIds, and garbled their names.
func TestIFCDuctsOfOneToolAreFoundInTheRoomsOfAnother(t *testing.T) {
	folder := testkit.Shared(t, "ifc")
	m := readPaths(t, Options{}, filepath.Join(folder, "allplan-ifc2x3-rooms.ifc.gz"), filepath.Join(folder, "ddscad-ifc2x3-pipes.ifc.gz"))
	b := m.Breakdowns[0]
	testkit.Equal(t, len(b.Members), 5) // the four of the first file, and the site that only the second has
	found := map[int32]bool{}
	for _, l := range b.Locations {
		isDuct := strings.HasPrefix(m.Occurrences[l.Occurrence].Usage.Source.File, "ddscad")
		if isDuct && l.Basis == model.ByGeometry {
			found[l.Occurrence] = true
		}
	}
	testkit.Equal(t, len(found), 8)
}
