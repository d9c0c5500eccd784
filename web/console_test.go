package web

import (
	"net/url"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

const (
	editorRoot  = `document.querySelector(".query .text").shadowRoot`
	completions = `[...` + editorRoot + `.querySelectorAll(".cm-completionLabel")].map((label) => label.textContent).join(" ")`
	// coveredNames says whether some texts of the graph view overlap those of another node or relationship, or none.
	coveredNames = `[...document.querySelectorAll(".network :is(.named, .nodes) text")].some((name) =>
		[...document.querySelectorAll(".network :is(.named, .nodes) text")].some((other) => {
			const [a, b] = [name, other].map((text) => text.getBoundingClientRect());
			return name.parentNode !== other.parentNode && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
		})) ? "some" : "none"`
)

func TestTheConsoleCompletesDrawsAndRemembers(t *testing.T) {
	store := neotest.Store(t)
	name := neotest.Name()
	neotest.Import(t, store, name, testkit.Step(testkit.Tug))
	c := browse(serve(t, store, Options{}))
	ask := func(query string) { c.open("/console?" + url.Values{"model": {name}, "q": {query}}.Encode()) }

	c.open("/console?model=" + name)
	c.await(`document.querySelector(".query").dataset.state`, "ready")
	c.choose(`[name="params"]`, "place=HOLD")
	c.choose(`textarea[name="q"]`, "")
	c.script(editorRoot + `.querySelector(".cm-content").focus()`)
	c.press("[:")
	c.await(completions, "ADJOINS")
	c.audit("the completions")
	c.choose(`textarea[name="q"]`, "")
	for _, step := range []struct{ typed, offered, rest string }{
		{"MATCH p = (:Occur", "Occurrence", "rence)-"},
		{"[:LOCA", "LOCATED_IN", "TED_IN]->(:Zone {rev: $rev, id: "},
		{"$pl", "place", "ace}) RETURN p"},
	} {
		c.press(step.typed)
		c.await(completions+`.split(" ")[0]`, step.offered)
		c.press(step.rest)
	}
	c.await(editorRoot+`.querySelectorAll(".cm-line span").length > 5`, "true")
	c.click("main button.primary")

	// The hold has a motor, a pump and a pipe, of which the first two are joined and the last runs on into other zones.
	c.see(".network .range", "4 nodes, 5 relationships")
	c.await(`[...document.querySelectorAll(".implied text")].map((name) => name.textContent).sort().join(" ")`, "JOINED_TO PASSES_THROUGH")
	c.script(`[...document.querySelectorAll(".network .nodes g")].find((node) => node.querySelector("text").textContent === "HOLD")
		.dispatchEvent(new MouseEvent("click", {bubbles: true}))`)
	c.see(".network .about", "← LOCATED_IN: 3")
	c.see(".network .nodes", "AFT")
	c.audit("the graph view")
	c.await(coveredNames, "none")

	c.click(`[id="tab-Plan and 3D"]`)
	c.await(`document.querySelectorAll('.stage svg [data-item^="occ:"]').length > 0`, "true")
	c.await(`JSON.parse(document.querySelector(".viewer").dataset.keys).length`, "4")

	ask("MATCH (z:Zone {rev: $rev, id: 'FORE'}) RETURN z")
	c.click(".history summary")
	c.click(".history button")
	c.await(`document.querySelector('textarea[name="q"]').value.endsWith("id: $place}) RETURN p")`, "true")
	c.click("#tab-Graph")
	c.click(".network circle")
	c.see(".network .about", "← HAS_SUBZONE: 1") // it is drawn again when the neighbours have come
	c.click(".network .about a")
	c.see("h1", "FORE")
}

func TestAPathInTheTableNamesItsSteps(t *testing.T) {
	query := "MATCH p = (:Occurrence {rev: $rev, tag: 'SG-1'})-[:LOCATED_IN]->(:Zone) RETURN p, [1, 2] AS pair"
	page := serve(t, neotest.Store(t), Options{}).get("/console?tab=table&" + ferry(t) + "&q=" + url.QueryEscape(query))
	testkit.Contains(t, page, ">(SG-1 Steering gear, rotary vane) [LOCATED_IN] (2-0-P Steering gear room)<", ">[1,2]<")
}

func TestOnlyItemsAndZonesAreOfferedInTheShip(t *testing.T) {
	s := serve(t, neotest.Store(t), Options{})
	for query, want := range map[string]string{
		"RETURN 1 AS key": "Table",
		"MATCH (p:Part {rev: $rev}) RETURN {parts: [p]} LIMIT 1":             "Table Graph",
		"MATCH (z:Zone {rev: $rev}) RETURN collect(z.key)[..2] AS zone_keys": "Table Plan",
	} {
		page := s.get("/console?" + ferry(t) + "&q=" + url.QueryEscape(query))
		var tabs []string
		for _, tab := range []string{"Table", "Graph", "Plan"} {
			if strings.Contains(page, `id="tab-`+tab) {
				tabs = append(tabs, tab)
			}
		}
		testkit.Equal(t, strings.Join(tabs, " "), want)
	}
}
