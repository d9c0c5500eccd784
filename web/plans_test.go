package web

import (
	"encoding/xml"
	"html"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/plans"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// fireZones divide the tug at 15 m, in the middle of its hold.
const fireZones = `breakdown FIRE SHIP; zone F1; zone F2; member FIRE F1; member FIRE F2
	box F1 0 0 0 15000 5000 3000; box F2 15000 0 0 15000 5000 3000`

func TestPlansAndWeightsOfTheTug(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	const stated = "mass PIPE 280; mass FLAG 12; note PUMP maker <b>&Co; note HOLD coat epoxy"
	neotest.Import(t, store, name, testkit.Step(testkit.Tug, fireZones, stated))
	s, tug := serve(t, store, Options{}), "&breakdown=WT&model="+name
	for path, fragments := range map[string][]string{
		// 30 m take 972 units from x = 14, so the pump, 500 mm square at 1 m, is 16.2 units from 46.4.
		"/zone?key=ENGINE":                   {"Not drawn: 1 item with no shape.", "46.4 ", "16.2", `class="item" data-item="occ:`, "z = "},
		"/zone?key=ENGINE&subzones=false":    {">P-1<"},
		"/zone?key=AFT&colour=mass":          {"PIPE PIPE name: 280 kg", "100 kg to 1 t", "no value"},
		"/zone?key=AFT&colour=property:COAT": {"HOLD HOLD name: epoxy", "ENGINE ENGINE name: no value"},
		"/model?colour=breakdown:SYSTEMS":    {"PUMP PUMP name, in P-2: BILGE BILGE name"},
		"/model?colour=breakdown:FIRE": {
			`class="area" fill="#56b4e9" data-key="zone:F1"`, `class="area" fill="#e69f00" data-key="zone:F2"`,
		},
		"/zone?key=BILGE": {`data-key="zone:F1"`, "PIPE PIPE name</title>"},
		// The moment is 100 × 12.5 + 50 × 13.5 + 280 × 15 + 12 × 0.05 kg m, of 592 kg.
		"/weights?svg=curve":              {"leave out 8 kg, in 2 items"},
		"/weights?":                       {"600 kg", "LCG 10.347 m", "leave out 8 kg, in 2 items"},
		"/download/zone-weights?levels=1": {",In no zone,0,0.012,2,0.05", "HULL,HULL name,1,0.588,98,"},
	} {
		testkit.Contains(t, html.UnescapeString(s.get(path+tug)), fragments...)
	}
	testkit.Equal(t, strings.Contains(s.get("/zone?key=AFT&equipment=false"+tug), `class="item"`), false)

	sheet := s.do(http.MethodGet, "/zone?key=ENGINE&colour=property:maker&svg=plan"+tug, "")
	testkit.Contains(t, sheet.header.Get("Content-Disposition"), "attachment", "-plan.svg")
	var file struct {
		Texts []string `xml:"text"`
	}
	testkit.Check(t, xml.Unmarshal([]byte(sheet.body), &file))
	testkit.Contains(t, strings.Join(file.Texts, "|"), "Deck plan: z = ", "ENGINE ENGINE name – "+name, "|maker|<b>&Co|no value")
	testkit.Equal(t, regexp.MustCompile(`href|<style|<script|<b>`).FindString(sheet.body), "")

	t.Run("any keys", func(t *testing.T) {
		units := decoded[graph.Page[answer.Item]](t, s.get("/api/v1/part-occurrences?key=part:UNIT&model="+name)).Rows
		in := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/console?model="+name, nil)
		opened, err := scope.Open(route.Site{Store: store, Log: slog.New(slog.DiscardHandler)}.NewRequest(httptest.NewRecorder(), in))
		testkit.Check(t, err)
		body, err := plans.OfKeys(opened, []string{units[0].Key, "zone:FORE", "part:PUMP", "zone:GONE"})
		testkit.Check(t, err)
		drawn, _ := body[0].(ui.Plans)
		plan := drawn.Figures[1]
		var marked []string
		for _, shape := range plan.Picture.Shapes {
			if shape.Item != "" || shape.Style == "zone selected" {
				marked = append(marked, shape.Title)
			}
		}
		testkit.Equal(t, marked, []string{"FORE FORE name", "MOTOR MOTOR name, in P-1", "PUMP PUMP name, in P-1"})
		testkit.Equal(t, plan.Note, "Not drawn: 1 item with no shape. Not drawn: 1 zone with no shape in this breakdown.")
	})
}

func TestAPlanZoomsAndItsItemsAreLinks(t *testing.T) {
	c := browse(serve(t, neotest.Store(t), Options{}))
	c.open("/zone?key=zone:1-35&breakdown=FIRE&" + ferry(t))
	const plan = `[data-view="plan"] `
	c.see(plan+".choice", "DK1 Deck 1, tank top")
	c.see(plan+".hull", "Shell plating")
	view := first(plan+"svg") + ".viewBox.baseVal"
	c.script(first(plan+".scroll") + ".focus()")
	c.press("++")
	c.await("Math.round(1000 / "+view+".width * 100)", "256")
	c.script("window.before = " + view + ".x")
	c.press(kb.ArrowRight)
	c.await(view+".x > before", "true")
	c.press("0")
	c.await("Math.round("+view+".width)", "1000")

	const engine = plan + `a[aria-label*="Main engine"] .item`
	c.click(plan + "[name=subject]")
	c.await(view+".width < 600", "true") // though the room is as broad as the ship
	c.script(first(engine) + ".scrollIntoView({block: 'nearest'})")
	testkit.Check(t, c.run(chromedp.Click(chromedp.CSS(engine))))
	c.await(first(engine)+".classList", "selected")
	c.click(engine)
	c.see("h1", "Main engine, 4,000 kW")

	// The fire pumps stand on deck 1, nearer to the cut through the double bottom than to their own.
	testkit.Contains(t, c.get("/zone?key=S310&"+ferry(t)), `<span class="choice">DK1 `)
}

func TestALightOrUnknownMassNeverReadsAsZero(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(`part KIT; part PIN; part TAPE; part BOX; part LID; mass PIN 2; mass BOX 5
		use pin KIT PIN; use tape KIT TAPE; use box KIT BOX; use lid KIT LID
		breakdown WT KIT; zone A; zone B; member WT A; member WT B; in A pin; in B tape`))
	s := serve(t, store, Options{})
	outside := decoded[graph.Page[answer.WeightLine]](t, s.get("/api/v1/zone-weights?model="+name)).Rows[0]
	testkit.Equal(t, outside.WithoutMass, new(1)) // the lid
	page := s.get("/weights?model=" + name)
	testkit.Contains(t, page, ">0.00200<", ">–<")
	testkit.Equal(t, strings.Contains(page, ">0.000<"), false)
}
