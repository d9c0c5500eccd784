package web

import (
	"encoding/csv"
	"net/url"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

// twins has two engines side by side, and two fans with names of their own, on a skid whose own body is a cube of 9 mm.
const twins = `part SKID; part ENGINE; part FAN; part LABEL; box SKID 0 0 0 9 9 9; box ENGINE 0 0 0 1000 1000 1000; box FAN 0 0 0 100 100 100
	place e1 SKID ENGINE 2000 1000 0; place e2 SKID ENGINE 2000 3000 0; place f1 SKID FAN 0 0 0; place f2 SKID FAN 0 0 0; use l SKID LABEL
	note e1 power 1.2+MW; note e2 power 900+kW; note FAN power 2+kW
	breakdown WT SKID; zone ER; member WT ER; in ER SKID`

func TestListsOfItems(t *testing.T) {
	store := neotest.Store(t)
	m := neotest.Read(t, testkit.Step(twins))
	for _, o := range m.Occurrences {
		if o.Part.ID == "FAN" {
			o.Usage.Name = "Fan " + o.Usage.ID
		}
	}
	r, err := store.Write(t.Context(), neotest.Name(), m, graph.WriteOptions{})
	testkit.Check(t, err)
	s := serve(t, store, Options{})
	zone := "?key=zone:ER&model=" + r.Model
	refined := zone + "&column=power&sort=property:power&descending=true&where=" + url.QueryEscape("power > 0.5 MW")

	items := decoded[graph.Page[answer.Item]](t, s.get("/api/v1/zone-items"+refined))
	testkit.Equal(t, items.Total, 2)
	testkit.Equal(t, items.Rows[0].Properties, []answer.Value{{Name: "power", Text: "1.2 MW", Number: new(1200.0), Unit: "kW"}})

	testkit.Contains(t, s.get("/zone"+zone), "Fan f1", "Fan f2", "1,500; 500", "3,500; 500", `<tr data-item="`+items.Rows[0].Key)
	testkit.Contains(t, s.get("/item?model="+r.Model), `<span class="note">Fan f1</span>`, `<span class="note">Fan f2</span>`)
	fans := url.QueryEscape("MATCH (fan:Occurrence {rev: $rev, id: 'FAN'}) RETURN fan")
	testkit.Contains(t, s.get("/console?model="+r.Model+"&q="+fans), "· Fan f1", "· Fan f2")
	page := s.get("/zone" + zone + "&property=POWER&condition=" + url.QueryEscape(">1 MW"))
	testkit.Contains(t, page, "power [kW]", "1,200", "/download/zone-items?breakdown=breakdown%3AWT&amp;column=power", "where=power+%3E+1+MW")
	testkit.Equal(t, strings.Count(page, "<tr data-item"), 1)

	lines, err := csv.NewReader(strings.NewReader(s.get("/download/zone-items" + refined))).ReadAll()
	testkit.Check(t, err)
	columns := map[string]string{}
	for _, line := range lines[1:] {
		for i, title := range lines[0] {
			columns[title] += line[i] + ";"
		}
	}
	testkit.Equal(t, columns["power [kW]"], "1200;900;")
	testkit.Equal(t, columns["Least y [mm]"]+columns["Greatest x [mm]"], "1000;3000;3000;3000;")

	testkit.Contains(t, s.get("/part?key=part:SKID&model="+r.Model), "2.002 m³, and 1 item with no solid", "729 mm³")

	c := browse(s)
	c.open("/zone" + zone)
	c.choose("#zone-items-property", "power")
	c.choose(".chooser [name=condition]", "> 500 kW")
	c.click("#zone-items-add")
	c.await("document.querySelector('#zone-items .range').textContent + ' rows'", "2 rows")
	c.click(`[id="zone-items-sort-power [kW]"]`)
	c.see("#zone-items tbody tr", "900")
	c.choose("[name=filter]", "fan")
	c.see("#zone-items .empty", "Nothing here fits")
	c.click(`[aria-label="Remove power > 500 kW"]`)
	c.see("#zone-items tbody", "Fan f2")
	c.await("location.search", "column=power")
	c.script(`[...document.querySelectorAll('#zone-items td')].find((cell) => cell.textContent === 'Fan f2').click()`)
	c.see("#selection a", "FAN Fan f2")

	c.open("/console?tab=graph&model=" + r.Model + "&q=" + url.QueryEscape("MATCH (o:Occurrence {rev: $rev}) RETURN o"))
	for _, caption := range []string{"Fan f1", "Fan f2", "at 2.5; 1.5; 0.5 m", "at 2.5; 3.5; 0.5 m"} {
		c.await(`[...document.querySelectorAll(".network .nodes text")].map((line) => line.textContent)`, caption)
	}
}

func TestAContradictionNamesTheTagOfItsUnit(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(testkit.Tug, "in FORE pump"))
	s := serve(t, store, Options{})
	var got []string
	for _, c := range decoded[graph.Page[answer.Contradiction]](t, s.get("/api/v1/contradictions?model="+name)).Rows {
		got = append(got, c.ID+" "+c.TagAbove)
	}
	testkit.Equal(t, got, []string{"PUMP P-1", "PUMP P-2"})
	testkit.Contains(t, s.get("/edits?tab=contradictions&model="+name), ">P-1<", ">P-2<")
}
