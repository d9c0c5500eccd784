package web

import (
	"net/url"
	"strconv"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
)

// fill takes the names and the values of a form's fields in turn, and sends it.
func (c chromium) fill(form string, fields ...string) {
	c.Helper()
	c.await(first(form)+" !== null", "true")
	for i := 0; i < len(fields); i += 2 {
		c.choose(form+` [name="`+fields[i]+`"]`, fields[i+1])
	}
	c.click(form + " button")
}

func (c chromium) importExport(model, content string) {
	c.Helper()
	c.open("/upload?" + model)
	c.await(first("#upload")+" !== null", "true")
	c.script(`const data = new DataTransfer();
		data.items.add(new File([` + strconv.Quote(content) + `], "ship.stp"));
		const field = ` + first(`input[type="file"]`) + `;
		field.files = data.files;
		field.dispatchEvent(new Event("change", {bubbles: true}));`)
	c.await(first("#submit")+".disabled", "false")
	c.click("#submit")
	c.see("#import", "Imported as revision")
}

func (c chromium) publish() {
	c.Helper()
	c.click("#publish button")
	c.see("#import", "Published as revision")
}

func TestAnEditStaysWithItsItemThroughARenumberedExport(t *testing.T) {
	c, model := browse(serve(t, neotest.Store(t), Options{})), "model="+neotest.Name()
	c.importExport(model, cadExport(1000, 4000, 11000))
	key := c.pumpAt(model, 4000)
	oldLink := "/item?key=" + url.QueryEscape(key) + "&" + model

	c.open("/edits?" + model)
	for _, zone := range [][4]string{{"AFT", "Aft body", "0", "10 m"}, {"FORE", "Fore <i>body</i>", "10 m", "20 m"}} {
		c.click(`.heading a[href^="/edits/zone"]`)
		c.see("h1", "Add a zone")
		c.fill("#zone", "id", zone[0], "name", zone[1], "x_min", zone[2], "x_max", zone[3], "reason", "General arrangement, sheet 1")
		c.see("#draft", "Add zone "+zone[0]+" "+zone[1])
	}
	c.click(`.heading a[href^="/edits/items"]`)
	c.click(`input[value="` + key + `"]`)
	c.audit("choosing items")
	c.fill("#put", "to_zone", "FORE", "reason", "Served from the fore body")
	c.see("#draft", "in zone FORE")
	c.audit("the draft")
	c.click(`[id="tab-What will change"]`)
	c.await("document.querySelectorAll('#changes .added').length + ' ' + document.querySelectorAll('#changes .moved').length", "2 3")
	c.publish()

	c.open("/edits?tab=contradictions&" + model)
	c.fill("#settle", "which", "all", "right", "keep-statement", "reason", "It is to be moved")
	c.see("#draft", "against the geometry")
	c.publish()

	// The edited pump's usage number passes to another pump, and the pump itself shifts a little.
	c.importExport(model, cadExport(11000, 1000, 4100))
	c.open(oldLink)
	c.see(".facts", "4,100 to 4,600 mm")
	c.await(first("#item-zones tbody")+".innerText.replace(/\\s+/g, ' ')", "FORE Fore <i>body</i> stated")
	c.see("#edits", "Served from the fore body")
	c.open("/item?key=" + url.QueryEscape(c.pumpAt(model, 1000)) + "&" + model)
	c.await(first("#item-zones tbody")+".innerText.replace(/\\s+/g, ' ')", "AFT Aft body geometry")

	c.open("/zone?key=AFT&" + model)
	c.click(`.heading a[href^="/edits/zone"]`)
	c.see("h1", "Aft body")
	c.audit("a zone's form")
	c.fill("#zone", "name", "Stern", "reason", "The yard's word")
	c.await("document.querySelectorAll('#draft tbody tr').length + "+first("#draft tbody")+".textContent", "15Rename zone AFT to Stern")
	c.click("#tab-Published")
	c.click(`#edits input[value="3"]`)
	c.click(`#edits input[value="4"]`)
	c.fill("#undo", "reason", "It stays aft after all")
	c.see("#draft", "Undo edit 3: Put PUMP")
	c.publish()
	c.open(oldLink)
	c.await(first("#item-zones tbody")+".innerText.replace(/\\s+/g, ' ')", "AFT Stern geometry")
}
