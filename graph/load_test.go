package graph_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/app/handover"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func zoneAnswers(m *model.Model, withBasis bool) (all []string) {
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		text := fmt.Sprintf("%s %s %s %g %g %.3f", o.Key(), o.Part.Key, o.Tag(), o.Quantity, o.Part.MassKg, m.World(int32(i)))
		all = append(all, strings.ReplaceAll(text, "-0.000", "0.000"))
	}
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			for _, parent := range member.Parents {
				all = append(all, fmt.Sprint(b.Key(), b.Current, b.Members[parent].Element.Key, member.Element.Key))
			}
		}
		for _, l := range b.Locations {
			text := fmt.Sprint(b.Key(), m.Occurrences[l.Occurrence].Key(), b.Members[l.Member].Element.Key)
			if withBasis {
				text += " " + l.Basis.String()
			}
			all = append(all, text)
		}
	}
	slices.Sort(all)
	return all
}

func exported(t *testing.T, r *graph.Revision, geometry bool) string {
	t.Helper()
	var out bytes.Buffer
	_, err := handover.Write(t.Context(), &out, r, "out.stp", geometry)
	testkit.Check(t, err)
	testkit.CheckAgainstSchema(t, testkit.Write(t, t.TempDir(), "out.stp", out.String()))
	return out.String()
}

func TestAnExportGivesTheSameZoneAnswers(t *testing.T) {
	store := neotest.Store(t)
	const stated = `part SHIP; part UNIT; part PUMP; use u1 SHIP UNIT; use u2 SHIP UNIT; many pump UNIT PUMP 2
		path p u2 pump SHIP PUMP it''s+\X2\753261F8\X0\
		breakdown F SHIP; version F2 F 9 breakdown; BREAKDOWN_OF('','',$,#F2,#SHIP)
		PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','',$,#F_v,#F2_v)
		zone A; zone B; zone ROOM; zone LOST; #MOVED=PRODUCT_DEFINITION('2',$,#ROOM_v,#zoneview)
		in A PUMP; in B pump; in ROOM p; in LOST u1; note p paint red
		member F A; member F B; member F ROOM; sub A ROOM; member F2 A; member F2 B; member F2 MOVED; sub B MOVED`
	for text, geometry := range map[string]bool{testkit.Step(stated): false, tug: true, neotest.Ferry(t, 500): true} {
		original := neotest.Read(t, text)
		r := neotest.Import(t, store, neotest.Name(), text)
		loaded, err := r.Load(t.Context())
		testkit.Check(t, err)
		testkit.Equal(t, zoneAnswers(loaded, true), zoneAnswers(original, true))
		again := neotest.Read(t, exported(t, r, geometry))
		testkit.Equal(t, zoneAnswers(again, !geometry), zoneAnswers(original, !geometry))
		testkit.Equal(t, again.Findings.Count(model.Warning)+again.Findings.Count(model.Error), original.Findings.Count(model.Warning))
	}
}

func TestWhatChanged(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	changes := func(text string) (all []string) {
		neotest.Import(t, store, name, text)
		comparison, err := compare.Stored(t.Context(), store, compare.Request{Model: name, From: "1"})
		testkit.Check(t, err)
		for _, c := range listed(t, comparison.Report, diff.Filter{}) {
			text := fmt.Sprintf("%s %s %s %s: %s > %s", c.Kind, c.Change, c.ID, c.Tag, c.Before, c.After)
			all = append(all, strings.Join(strings.Fields(text), " "))
		}
		return all
	}
	neotest.Import(t, store, name, tug)
	testkit.Equal(t, changes(strings.NewReplacer("#", "#70", "'u1'", "'u2'", "'u2'", "'u9'").Replace(tug)), nil)
	edited := strings.NewReplacer("sub AFT HOLD", "sub HULL HOLD; zone NEW; sub AFT NEW", "in AFT u2", "in HOLD u2",
		"UNIT BOLT 4", "UNIT BOLT 6",
		"place u4 SHIP FLAG 0 0 9000", "use u5 SHIP BOLT; use u6 PIPE FLAG",
		"FORE", "BOW").Replace(testkit.Tug)
	testkit.Equal(t, changes(strings.Replace(testkit.Step(edited), "ENGINE name", "Engine room", 1)), []string{
		"zone added BOW : > HULL", "zone renamed ENGINE : ENGINE name > Engine room", "zone moved HOLD : AFT > HULL",
		"zone added NEW : > AFT", "zone removed FORE : HULL >",
		"item added BOLT : > 1",
		"item displaced FLAG : 50, 50, 9050 mm > 8050, 3050, 1050 mm", "item regrouped FLAG : SHIP (SHIP name) > PIPE (PIPE name)",
		"item quantity BOLT : 4 > 6", "item quantity BOLT : 4 > 6",
		"item moved PIPE : ENGINE, FORE, HOLD > BOW, ENGINE, HOLD", "item moved FLAG : > ENGINE", "item moved UNIT P-2: AFT > HOLD",
		"item system FLAG : > BILGE",
	})
}
