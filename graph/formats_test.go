package graph_test

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/handover"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

func storedFile(t *testing.T, name string) (*model.Model, *graph.Revision) {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	testkit.Check(t, err)
	return neotest.Read(t, string(text)), neotest.Import(t, neotest.Store(t), neotest.Name(), string(text))
}

// byGUID lists a model's frames, and its zones, their contents and its joints by their GUIDs.
func byGUID(m *model.Model) (all []string) {
	for _, frame := range m.Frames {
		all = append(all, fmt.Sprintf("frame %g %.3f", frame.Number, frame.X))
	}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			all = append(all, fmt.Sprintln(b.Key(), member.Element.ID, member.Element.GUID, member.Parents))
		}
		for _, l := range b.Locations {
			all = append(all, fmt.Sprintln(b.Key(), b.Members[l.Member].Element.ID, m.Occurrences[l.Occurrence].GUID()))
		}
	}
	for _, r := range m.AspectRelationships {
		for _, pair := range r.Joints {
			all = append(all, fmt.Sprintln(r.Name, r.Relating.Name, m.Occurrences[pair[0]].GUID(), r.Related.Name, m.Occurrences[pair[1]].GUID()))
		}
	}
	slices.Sort(all)
	return all
}

func TestAnExportOfIFCOrOCXKeepsZonesJointsFramesAndGUIDs(t *testing.T) {
	for name, want := range map[string]struct{ joints, frames int }{"outfit.ifc": {9, 0}, "block.3docx": {1, 23}} {
		original, r := storedFile(t, name)
		var out bytes.Buffer
		notes, err := handover.Write(t.Context(), &out, r, "out.stp", true)
		testkit.Check(t, err)
		testkit.Contains(t, strings.Join(notes, "\n"), "Masses that follow from a volume and a density")
		testkit.CheckAgainstSchema(t, testkit.Write(t, t.TempDir(), "out.stp", out.String()))
		again := neotest.Read(t, out.String())
		testkit.Equal(t, []int{len(again.AspectRelationships), len(again.Frames)}, []int{want.joints, want.frames})
		testkit.Equal(t, byGUID(again), byGUID(original))
	}
}

func TestItemsAndZonesAreFoundByGUIDAndOwnName(t *testing.T) {
	m, r := storedFile(t, "outfit.ifc")
	pump := m.Occurrences[slices.IndexFunc(m.Occurrences, func(o model.Occurrence) bool { return o.Tag() == "T-P1" })]
	for _, name := range []string{pump.GUID(), "P1"} {
		testkit.Equal(t, neotest.Rows(t, r, "item-zones", "tag id", "item="+name, "breakdown=SPATIAL"), []string{"T-P1 101"})
	}
	room := m.Definitions[slices.IndexFunc(m.Definitions, func(d *model.Definition) bool { return d.ID == "201" })]
	testkit.Equal(t, neotest.Rows(t, r, "zone-items", "id", "zone="+room.GUID, "breakdown=SPATIAL"), []string{"Ring"})
	hits, err := graph.Ask[answer.Hit](t.Context(), r, "pages/search", cypher.Params{"text": "b-i"})
	testkit.Check(t, err)
	if len(hits) != 1 || hits[0].ID != "HEA200" {
		t.Errorf("the beam B-I is an HEA200, but got %+v", hits)
	}
}
