package web

import (
	"fmt"
	"html"
	"mime"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/compare"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

const bargeZones = "zone,parent,x min [m],x max [m]\nHULL,,,\nAFT,HULL,0,10\nMID,HULL,10,20\nFORE,HULL,20,30\n"

// bargeWith has a pump of 100 kg, a unit of a motor of 40 kg and a fan of 5, and a lamp with no mass.
func bargeWith(places string) string {
	return testkit.Step(`part BARGE; part UNIT; part PUMP; part MOTOR; part FAN; part LAMP; frame BARGE; frame UNIT
		box PUMP 0 0 0 500 500 500; box MOTOR 0 0 0 400 400 400; box FAN 0 0 0 300 300 100; box LAMP 0 0 0 100 100 200
		mass PUMP 100; mass MOTOR 40; mass FAN 5`, places)
}

const unitInPlace = "place m UNIT MOTOR 0 0 0 M-1; place f UNIT FAN 500 0 0 F-1\n"

// In the second week P-2 goes, P-3 and a lamp come, and the unit moves forward by 10 m. In the third, P-1 moves by 250 mm,
// and the unit by 1 m, which this exporter writes as a move of each of its parts.
var bargeWeeks = []string{
	bargeWith(unitInPlace + `place a BARGE PUMP 1000 0 0 P-1; place b BARGE PUMP 3000 0 0 P-2; place c BARGE UNIT 5000 0 0 U-1
		place d BARGE LAMP 28000 0 0 L-1`),
	bargeWith(unitInPlace + `place a BARGE UNIT 15000 0 0 U-1; place b BARGE PUMP 1000 0 0 P-1; place c BARGE PUMP 25000 0 0 P-3
		place d BARGE LAMP 28000 0 0 L-1; place e BARGE LAMP 29000 0 0 L-2`),
	bargeWith(`place m UNIT MOTOR 1000 0 0 M-1; place f UNIT FAN 1500 0 0 F-1
		place a BARGE UNIT 15000 0 0 U-1; place b BARGE PUMP 1250 0 0 P-1; place c BARGE PUMP 25000 0 0 P-3
		place d BARGE LAMP 28000 0 0 L-1; place e BARGE LAMP 29000 0 0 L-2`),
}

// importing takes names and contents in turn.
func (s site) importing(query string, files ...string) graph.Job {
	s.Helper()
	return decoded[graph.Job](s.T, s.upload("/api/v1/imports?wait=true&"+query, files...).body)
}

func rowsOf[T any](s site, path string) []T {
	s.Helper()
	return decoded[graph.Page[T]](s.T, s.get("/api/v1/"+path)).Rows
}

func TestAModelIsFollowedThroughItsRevisions(t *testing.T) {
	s, model := serve(t, neotest.Store(t), Options{}), "model="+neotest.Name()
	for _, week := range bargeWeeks {
		testkit.Equal(t, s.importing(model, "barge.stp", week, "zones.csv", bargeZones).State, "done")
	}
	// The page of an earlier pair moves to the later of the two, and keeps its bar.
	testkit.Contains(t, s.get("/changes?to=2&"+model), `<span class="choice">2, of `, ">3, current</a>", ">1, of ")
	keyOf := func(tag string) string {
		hits := rowsOf[answer.Hit](s, "search?revision=1&q="+tag+"&"+model)
		return hits[slices.IndexFunc(hits, func(h answer.Hit) bool { return h.Tag == tag })].Key
	}
	first := "from=1&to=2&" + model

	t.Run("sums", func(t *testing.T) {
		var sums []string
		for _, z := range rowsOf[compare.Zone](s, "changes-by-zone?"+first) {
			sums = append(sums, fmt.Sprint(z.ID, " ", z.Counts, *z.MassBeforeKg, *z.MassAfterKg, *z.MassChangeKg,
				z.WithoutMassBefore, z.WithoutMassAfter))
		}
		testkit.Equal(t, sums, []string{
			"Zones {2 1 2 0 0} 245 245 0 1 2", "HULL {2 1 2 0 0} 245 245 0 1 2",
			"AFT {0 1 0 0 2} 245 100 -145 0 0", "FORE {2 0 0 0 0} 0 100 100 1 2", "MID {0 0 0 2 0} 0 45 45 0 0",
		})
		testkit.Contains(t, s.get("/download/changes-by-zone?"+first), "245,100,-145")
		testkit.Contains(t, s.get("/download/changes?change=displaced&"+first), ",10000,0,occ:")
	})

	t.Run("filters", func(t *testing.T) {
		for filter, want := range map[string][]string{
			"zone=aft": {"displaced U-1", "removed P-2", "moved U-1"}, "zone=zone:FORE": {"added P-3", "added L-2"},
			"zone=HULL&change=removed": {"removed P-2"}, "zone=MID&change=added": nil,
		} {
			var got []string
			for _, c := range rowsOf[compare.Change](s, "changes?"+filter+"&"+first) {
				got = append(got, c.Change+" "+c.Tag)
			}
			testkit.Equal(t, slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want)))
		}
	})

	t.Run("pictures", func(t *testing.T) {
		var drawn []string
		for _, part := range decoded[answer.Scene](t, s.get("/api/v1/change-scene?"+first)).Parts {
			for _, tag := range part.Tags {
				drawn = append(drawn, tag+" "+part.Change)
			}
		}
		slices.Sort(drawn)
		testkit.Equal(t, drawn, []string{"F-1 changed", "L-1 unchanged", "L-2 added", "M-1 changed", "P-1 unchanged", "P-2 removed", "P-3 added"})
		testkit.Contains(t, s.get("/changes?"+model), "250 mm")
		testkit.Contains(t, s.get("/item?tab=history&key="+keyOf("P-1")+"&"+model), "250 mm")
	})

	t.Run("history", func(t *testing.T) {
		const unit = " U-1 UNIT (UNIT name)"
		for tag, want := range map[string][]string{
			"P-1": {"1 added", "3 displaced 250 mm"},
			"P-2": {"1 added", "2 removed"},
			"L-1": {"1 added"},
			"U-1": {"1 added", "2 displaced 10000 mm", "2 moved", "3 displaced 1000 mm"},
			"M-1": {"1 added", "2 displaced 10000 mm" + unit, "2 moved" + unit, "3 displaced 1000 mm" + unit},
		} {
			var got []string
			for _, e := range rowsOf[compare.Event](s, "item-history?key="+keyOf(tag)+"&"+model) {
				got = append(got, strings.Join(strings.Fields(fmt.Sprintln(e.Revision, e.Change.Change, e.Detail, e.With)), " "))
			}
			testkit.Equal(t, got, want)
		}
	})

	t.Run("old links", func(t *testing.T) {
		testkit.Contains(t, s.get("/item?key="+keyOf("P-1")+"&"+model), "1,250")
		gone := s.do(http.MethodGet, "/item?key="+keyOf("P-2")+"&"+model, "")
		testkit.Equal(t, gone.status, http.StatusNotFound)
		last := "/item?key=" + url.QueryEscape(keyOf("P-2")) + "&" + model + "&revision=1"
		testkit.Contains(t, html.UnescapeString(gone.body), "P-2 PUMP is gone from revision 3", `href="`+last+`"`)
	})
}

func TestFilesAreAddedDroppedAndDownloaded(t *testing.T) {
	s, model := serve(t, neotest.Store(t), Options{}), "model="+neotest.Name()
	const table = `vyöhykkeet; "a".csv`
	names := func() (names []string) {
		for _, f := range rowsOf[struct{ Name string }](s, "inputs?"+model) {
			names = append(names, f.Name)
		}
		slices.Sort(names)
		return names
	}
	testkit.Contains(t, s.importing("add=true&"+model, table, bargeZones).Message, "there is no model")
	testkit.Equal(t, s.upload("/api/v1/imports?add=true", table, bargeZones).status, http.StatusBadRequest)
	s.importing("no_geometry=true&"+model, "barge.stp", bargeWeeks[0])
	testkit.Contains(t, s.upload("/api/v1/readings?add=true&"+model, "items.csv", "item,mass [kg]\nP-1,7\n").body, `"kind":"items"`)

	added := s.importing("add=true&"+model, table, bargeZones)
	testkit.Equal(t, []string{added.State, added.Warning}, []string{"done", ""})
	revision := decoded[graph.Revision](t, s.get("/api/v1/model?"+model))
	testkit.Equal(t, []int{revision.Leaves, revision.Zones, len(revision.BBoxMM)}, []int{5, 4, 0}) // it is still read without shapes
	testkit.Equal(t, names(), []string{"barge.stp", table})

	file := s.do(http.MethodGet, "/api/v1/input?name="+url.QueryEscape(table)+"&"+model, "")
	_, params, err := mime.ParseMediaType(file.header.Get("Content-Disposition"))
	testkit.Check(t, err)
	testkit.Equal(t, []string{params["filename"], file.body}, []string{table, bargeZones})

	dropped := s.do(http.MethodPost, "/api/v1/imports?wait=true&drop="+url.QueryEscape(table)+"&"+model, "")
	testkit.Equal(t, decoded[graph.Job](t, dropped.body).Warning, "This revision has 0 zones, where revision 2 has 4.")
	testkit.Equal(t, names(), []string{"barge.stp"})
	testkit.Equal(t, s.get("/input?revision=2&name=barge.stp&"+model), bargeWeeks[0])
}

func TestTheImportPageAddsToAModel(t *testing.T) {
	model := "model=" + neotest.Name()
	c := browse(serve(t, neotest.Store(t), Options{}))
	c.importing(model, "week-1.stp", bargeWeeks[0])
	c.open("/upload?" + model)
	c.drop("zones.csv", bargeZones)
	c.see("#sheet-0", "Taken for zones")
	c.audit("adding")
	c.click("#submit")
	c.see("#import", "Imported as revision 2")
	c.see("#kept", "zones.csv")

	c.drop("week-2.stp", bargeWeeks[1])
	c.see("#beside", "week-1.stp is ticked to be dropped")
	c.click("#submit")
	c.see("#import", "Imported as revision 3")
	c.click(`#import a[href^="/changes"]`)
	c.see("#changes-by-zone", "-145")
	c.audit("the changes")
	c.click(`#changes-by-zone a[href*="FORE"]`)
	c.await(first("#changes .range")+".textContent === '2'", "true")

	c.open("/upload?" + model)
	c.click("#replace")
	c.drop("zones.csv", bargeZones)
	c.see("#sheet-0", "Taken for zones")
	c.click("#submit")
	c.see("#import .warning", "Only 0 of the 6 items")
}
