package web

import (
	"fmt"
	"net/http"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// unknownSheet has Finnish headers, and limits in metres without saying so.
const unknownSheet = "Tunnus,Selite,Alku,Loppu\nPERA,Aft body,0,5\nKEULA,Fore body,5,10\n"

// crateShip has a crate at x = 7 m.
var crateShip = testkit.Step("part SHIP; part CRATE; frame SHIP; box CRATE 0 0 0 900 900 900; place u SHIP CRATE 7000 0 0 C-1")

// drop takes names and contents in turn.
func (c chromium) drop(files ...string) {
	c.Helper()
	script := "const data = new DataTransfer();"
	for i := 0; i < len(files); i += 2 {
		script += fmt.Sprintf("data.items.add(new File([%q], %q));", files[i+1], files[i])
	}
	c.script(script + `document.dispatchEvent(new DragEvent("drop", {dataTransfer: data, cancelable: true}));`)
}

// chooseColumn changes a field of the first sheet, and waits for the reading that follows.
func (c chromium) chooseColumn(field, value string) {
	c.Helper()
	c.script(first(".reading") + ".dataset.old = true")
	c.choose("#sheet-0-"+field, value)
	c.await(first(".reading:not([data-old]) #sheet-0-"+field)+".value", value)
}

func TestAnUnknownSheetIsMappedByHand(t *testing.T) {
	name := neotest.Name()
	c := browse(serve(t, neotest.Store(t), Options{}))
	c.open("/upload?model=" + name)
	c.drop("ship.stp", crateShip, "tilat 51.csv", unknownSheet)
	c.see("#reading .warning", "A table was not understood")
	c.see("#sheet-0 tbody", "Fore body")
	c.chooseColumn("kind", "ignore")
	c.click("#undo")
	c.see("#reading .warning", "A table was not understood")
	c.chooseColumn("A-role", "zone")
	c.chooseColumn("B-role", "name")
	c.chooseColumn("C-role", "x min")
	c.chooseColumn("D-role", "x max")
	c.chooseColumn("C-unit", "m")
	c.script(first(".reading") + ".dataset.old = true")
	c.click("#sheet-0-D-unit")
	c.press("m" + kb.Enter)
	c.see(".reading:not([data-old]) #sheet-0", "Taken for zones, from row 1: 2 rows used, 0 left out.")
	c.audit("the reading")
	testkit.Equal(t, c.do(http.MethodGet, "/api/v1/model?model="+name, "").status, http.StatusNotFound)
	c.click("#submit")
	c.see("#import", "Imported as revision 1, with 0 errors")
	c.open("/zone?key=zone:KEULA&model=" + name)
	c.see("h1", "Fore body")
	c.see("#zone-items", "C-1")

	// Next week's file has another name, another order of columns and a new row.
	c.open("/upload?model=" + name)
	c.drop("ship.stp", crateShip, "uudet.csv", "Selite,Tunnus,Alku,Loppu\nAft body,PERA,0,5\nMid body,KESKI,5,9\nFore body,KEULA,9,10\n")
	c.see("#beside", "tilat 51.csv will still be read too")
	c.click(`[name=drop][value="tilat 51.csv"]`)
	c.see("#sheet-0", "Taken for zones, from row 1: 3 rows used")
	c.click("#forget")
	c.see("#reading .warning", "A table was not understood")
	c.click("#forget")
	c.see("#sheet-0", "Taken for zones")
	c.click("#submit")
	c.see("#import", "Imported as revision 2")
	c.click("#import a")
	c.click(".sheet summary")
	c.see(".sheet .roles", "x min m (chosen)")
	c.audit("the stored reading")
	c.open("/zone?key=zone:KESKI&model=" + name)
	c.see("#zone-items", "C-1")
}

func TestTheAPITakesChoicesAndAReadingLeavesNothing(t *testing.T) {
	s, name := serve(t, neotest.Store(t), Options{}), neotest.Name()
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	type preview struct{ Sheets []model.SheetReading }
	read := func(query string) model.SheetReading {
		return decoded[preview](t, s.upload("/api/v1/readings?"+query, "tilat.csv", unknownSheet).body).Sheets[0]
	}
	choices := url.Values{"model": {name}, "column": {"zone=Tunnus", "name=@B"}}.Encode()
	testkit.Equal(t, read("model="+name).Kind, "unknown")
	testkit.Equal(t, read(choices).Columns[1], model.ColumnReading{Letter: "B", Header: "Selite", Role: "name", Chosen: true})
	testkit.Equal(t, s.do(http.MethodGet, "/api/v1/model?model="+name, "").status, http.StatusNotFound)

	for path, cause := range map[string]string{
		"/api/v1/readings":                  `empty.csv, line 1: the file is empty`,
		"/api/v1/readings?column=room%3DA":  `is no role`,
		"/api/v1/imports?column=zone":       `it must be ROLE=HEADER`,
		"/api/v1/imports?axes=x,x":          `two different axes`,
		"/api/v1/imports?mesh_unit=fathoms": `must be mm, cm, m, in or ft`,
	} {
		r := s.upload(path, "empty.csv", "")
		if r.status != http.StatusBadRequest || !strings.Contains(r.body, cause) || strings.Contains(r.body, folder) {
			t.Errorf("%s: %d %s", path, r.status, r.body)
		}
	}

	job := decoded[graph.Job](t, s.upload("/api/v1/imports?wait=true&"+choices, "tilat.csv", unknownSheet).body)
	testkit.Equal(t, job.State, "done")
	testkit.Equal(t, read("model="+name).Kind, "zones")
	testkit.Equal(t, read("forget_columns=true&model="+name).Kind, "unknown")
	left, err := filepath.Glob(filepath.Join(folder, "*"))
	testkit.Check(t, err)
	testkit.Equal(t, len(left), 0)
}
