package web

import (
	"encoding/csv"
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

const (
	selectedRow = `#tree [aria-selected="true"] > .row`
	focusedRow  = "document.activeElement.dataset.key"
)

// search clears the field after "/", since a simulated key is typed even where a real one is not.
func (c chromium) search(text string) {
	c.Helper()
	c.press("/")
	c.await("document.activeElement.type", "search")
	c.script("document.activeElement.value = ''")
	c.press(text)
}

func TestAnEngineerBrowsesZones(t *testing.T) {
	c := browse(serve(t, neotest.Store(t), Options{}))
	c.open("/model?" + ferry(t))
	c.script(first(`#tree [tabindex="0"]`) + ".focus()")
	c.press(kb.ArrowDown + kb.ArrowDown + kb.ArrowRight)
	c.await(first(`[data-key="zone:DK1"]`)+".ariaExpanded", "true")
	c.press(kb.ArrowRight + kb.ArrowDown + kb.ArrowDown + kb.ArrowDown + kb.Enter)
	c.see("h1", "Gearbox room")
	c.await(focusedRow+" + "+first("path.selected")+".dataset.key", "zone:1-22zone:1-22")
	c.press(kb.ArrowLeft + kb.ArrowLeft)
	c.await(first(`[data-key="zone:DK1"]`)+".ariaExpanded", "false")

	c.click(`[data-view="plan"] path[data-key="zone:1-35"]`)
	c.see(selectedRow, "Main engine room")
	c.click(`input[name="filter"]`)
	c.press("main-eng")
	c.await(first("#zone-items .range")+".textContent === '2' && location.search", "filter=main-eng")
	testkit.Check(t, c.run(chromedp.Reload()))
	c.see("#zone-items tbody", "stated")
	c.choose(`select[name="group"]`, "system")
	c.see("#zone-systems tbody", "Propulsion")
	c.click(`[id="tab-Bill of materials"]`)
	c.see("#zone-bom tbody", "92,000")
	c.script("history.back()")
	c.see("#zone-systems tbody", "Propulsion")

	c.click("#side .switcher summary")
	c.click(`#side .menu a[href*="FIRE"]`)
	c.see(".crumbs", "MVZ1")
	c.search("2-35")
	c.see("#hits", "Engine control room")
	c.press(kb.ArrowDown + kb.ArrowDown + kb.Enter)
	c.see(selectedRow, "2-35-S")
	c.search("fp-1")
	c.see("#hits a", "FP-1")
	c.click("#hits a")
	c.see(selectedRow, "FP-1")
	c.see("#item-zones", "1-75-S")

	c.open("/damage?plan=4000&" + ferry(t))
	c.click(`[data-view="plan"] path[data-key="zone:1-22"]`)
	c.see("#damage-by-system", "Propulsion")
}

func TestAModelOfZonesAloneIsSolidAndLabelled(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(`zone AFT; zone FORE; zone INNER
		box AFT 0 0 0 9000 4000 4000; box FORE 9000 0 0 9000 4000 4000; box INNER 2000 1000 1000 1000 1000 1000`))
	c := browse(serve(t, store, Options{}))
	c.open("/model?model=" + name)
	const labels = "'[' + [...document.querySelectorAll('.labels span')].map((s) => s.textContent.split(' ')[0]).sort() + ']'"
	c.await(labels, "[AFT,FORE]")
	c.choose(`[name="axis"]`, "z")
	c.choose(`[name="cut"]`, "400")
	c.await(labels, "[AFT,FORE,INNER]")
	c.click(`[name="solid"]`)
	c.await(labels, "[]")

	// The far end of a long ship stays in view when the window narrows.
	name = neotest.Name()
	neotest.Import(t, store, name, testkit.Step(`zone AFT; zone BOW
		box AFT 0 0 0 45000 8000 8000; box BOW 45000 0 0 5000 8000 8000`))
	c.open("/model?model=" + name)
	c.await(labels, "[AFT,BOW]")
	c.script("document.querySelector('.labels').replaceChildren()")
	testkit.Check(t, c.run(chromedp.EmulateViewport(420, 1024)))
	c.await(labels, "[AFT,BOW]")
}

func TestAnAnalystUsesTheConsole(t *testing.T) {
	c := browse(serve(t, neotest.Store(t), Options{}))
	c.open("/console?saved=zone-children&" + ferry(t))
	run := func(field, text string) {
		// The editor moves the button as it starts, and a click would miss it.
		c.await(first(".query")+".dataset.state", "ready")
		c.choose(`textarea[name="`+field+`"]`, text)
		c.click("main button.primary")
	}
	run("params", "zone=DK6")
	c.see("#result", "Wheelhouse")
	run("q", "MATCH (n)\nRETURN nope")
	c.see(".code", "line 2, column 8")
	run("q", "UNWIND range(1, 501) AS n RETURN n")
	c.see("#panel .warning", "cut at the limit of 500 rows")
	run("q", "MATCH (z:Zone {rev: $rev, id: $zone}) RETURN z")
	c.see("#result", "DK6 Deck 6")
	c.click("#result tbody a")
	c.see("h1", "bridge deck")
}

func TestUploadHostileNamesAndWideLevels(t *testing.T) {
	names := []string{
		`<script>alert(1)</script>`, `"'><img src=x onerror=alert(1)>`, "`}) DETACH DELETE n //",
		`a/../b\c?d=e&f#g%2F`, "甲板 Палуба", strings.Repeat("long", 5000),
	}
	rows := [][]string{{"breakdown", "zone", "name", "parent", names[0]}, {names[1], "TOP", "", "", ""}}
	for _, name := range names {
		rows = append(rows, []string{names[1], name, name, "TOP", name})
	}
	for i := range 250 {
		rows = append(rows, []string{names[1], fmt.Sprint("Z", i), "", "TOP", ""})
	}
	var zones strings.Builder
	testkit.Check(t, csv.NewWriter(&zones).WriteAll(rows))
	ship := strings.ReplaceAll(testkit.Step("part SHIP; part P; use u SHIP P TAG"), "'P name'", "'"+names[0]+names[5]+"'")
	model := neotest.Name() + ` <b>"/..`

	c := browse(serve(t, neotest.Store(t), Options{}))
	c.open("/upload")
	c.choose(`[name="model"]`, model)
	c.script(`const data = new DataTransfer();
		data.items.add(new File([` + strconv.Quote(zones.String()) + `], "<i>.csv"));
		data.items.add(new File([` + strconv.Quote(ship) + `], "ship.stp"));
		document.getElementById("drop").dispatchEvent(new DragEvent("drop", {dataTransfer: data, bubbles: true, cancelable: true}));`)
	c.see("#reading", names[1])
	c.await("document.querySelectorAll('#reading script, #reading img, #reading i, #reading b').length === 0", "true")
	c.click("#submit")
	c.see("#import", "Imported as revision 1, with 0 errors")
	c.click("#import a")
	c.see("h1", model)
	const injected = "document.querySelectorAll('body script, body b, body i, main img, aside img').length"
	for _, name := range names {
		c.open("/search?" + url.Values{"model": {model}, "q": {strings.ToUpper(string([]rune(name)[:min(9, len([]rune(name)))]))}}.Encode())
		c.click(`section#search tbody a[href*="key=zone"]`)
		c.see("h1", name)
		c.see(selectedRow, string([]rune(name)[:5]))
		c.click("#tab-Properties")
		c.see("#properties", names[0])
		c.await(injected+" === 0", "true")
	}
	c.audit("a hostile zone")
	c.open("/part?" + url.Values{"model": {model}, "key": {"part:P"}}.Encode())
	c.see("h1", names[0]+names[5])
	c.await(injected+" === 0", "true")

	c.open("/zone?" + url.Values{"model": {model}, "key": {"zone:Z120"}}.Encode())
	c.see(selectedRow, "Z120")
	c.see("[data-more]", "100 earlier")
	c.click("[data-more]:last-child")
	// Five of the names sort before Z0.
	c.await("document.querySelectorAll('[data-more]').length + ' ' + document.activeElement.dataset.key", "1 zone:Z195")
	c.click("[data-more]:first-child")
	c.await("document.querySelectorAll('#tree [data-key]').length + ' ' + document.querySelectorAll('[data-more]').length", "257 0")
}

func TestALostDatabaseShowsAndHeals(t *testing.T) {
	proxy := neotest.NewProxy(t)
	store, err := graph.Open(t.Context(), proxy.Config)
	testkit.Check(t, err)
	t.Cleanup(func() { _ = store.Close() })
	c := browse(serve(t, store, Options{}))
	lose := func() {
		proxy.Down.Store(true)
		proxy.CutAll()
	}
	c.open("/zone?key=zone:1-35&" + ferry(t))
	lose()
	c.click("#tab-Relations")
	c.see("#trouble", "The database cannot be reached")
	proxy.Down.Store(false)
	c.see("#zone-places", "WATERTIGHT")
	c.await(first("#trouble")+".textContent === ''", "true")
	lose()
	c.open("/zone?key=zone:1-22&" + ferry(t))
	c.see("main", "The database cannot be reached")
	proxy.Down.Store(false)
	c.see("h1", "Gearbox room")
}

func TestSigningIn(t *testing.T) {
	path, _ := withUsers(t)
	c := browse(serve(t, neotest.Store(t), Options{UsersFile: path}))
	c.open("/findings?" + ferry(t))
	c.audit("the login page")
	c.click(`[name="name"]`)
	c.press("viewer" + kb.Tab + password + kb.Enter)
	c.see("h1", "Findings")
	c.click(`[action="/logout"] button`)
	c.see("h1", "Sign in")
}

func TestPagesAreAccessibleInBothThemesAndOnATablet(t *testing.T) {
	c := browse(serve(t, neotest.Store(t), Options{}))
	for i, theme := range []string{"light", "dark"} {
		testkit.Check(t, c.run(chromedp.EmulateViewport([]int64{1400, 768}[i], 1024)))
		for _, path := range []string{
			"/?", "/upload?", "/model?", "/zone?key=zone:1-35&colour=distribution:NOISE&", "/zone?key=zone:3-55&tab=curves&",
			"/zone?key=zone:1-0&tab=3d&", "/item?", "/part?key=part:PUMP&tab=joints&",
			"/findings?", "/weights?", "/damage?zones=zone:1-22&", "/changes?of=FIRE&from=A&",
			"/maths?key=conversion:F-TO-C&x=1&", "/console?q=zone-items&", "/zone/checklist?key=zone:1-0&",
		} {
			c.open(path + ferry(t))
			c.script("document.documentElement.dataset.theme = '" + theme + "'")
			c.audit(theme + " " + path)
		}
	}
}
