package web

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/scene"
)

// farCrate is a blue cube of 9 mm in a hold of 10, at 24,500 km, where float32 has steps of 2 m.
const farCrate = `part SHIP; part CRATE; frame SHIP; shape CRATE; zone HOLD; box HOLD 24500000000 0 0 10 10 10
	#body=CSG_SOLID('',{BLOCK('',#origin,9.,9.,9.)}); #CRATE_r=CSG_SHAPE_REPRESENTATION('',(#origin,#body),#space)
	place u SHIP CRATE 24500000000.5 0.5 0.5 C-1
	#fill=SURFACE_STYLE_FILL_AREA({FILL_AREA_STYLE('',({FILL_AREA_STYLE_COLOUR('',{DRAUGHTING_PRE_DEFINED_COLOUR('blue')})}))})
	STYLED_ITEM('',({PRESENTATION_STYLE_ASSIGNMENT(({SURFACE_STYLE_USAGE(.BOTH.,{SURFACE_SIDE_STYLE('',(#fill))})}))}),#body)`

// middleHue has the view drawn again, since a canvas can be read only then, and names the colour in its middle.
const middleHue = `new Promise((resolve) => {
	document.querySelector('[name=fit]').click();
	requestAnimationFrame(() => {
		const canvas = document.querySelector('.viewer canvas'), copy = new OffscreenCanvas(1, 1).getContext('2d');
		copy.drawImage(canvas, canvas.width / 2, canvas.height / 2, 1, 1, 0, 0, 1, 1);
		const [red, green, blue, opacity] = copy.getImageData(0, 0, 1, 1).data;
		resolve(opacity < 200 ? 'clear' : blue < 2 * green ? 'grey' : red > 1.5 * green ? 'violet' : 'blue');
	});
})`

func TestThe3DView(t *testing.T) {
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(farCrate))
	c := browse(serve(t, store, Options{}))
	c.open("/zone?key=zone:HOLD&model=" + name)
	c.click(`[name="show"][value="3d"]`)
	c.await(first(".viewer")+".dataset.state", "drawn")
	c.see(".viewer .status", "Items drawn: 1. Zones drawn: 1.")
	c.click(`[name="view"][value="side"]`)
	c.await(middleHue, "blue")
	c.click(".viewer canvas")
	c.see("#selection a", "CRATE C-1")
	c.see("#zone-items tr.selected", "C-1")
	c.await(middleHue, "violet")
	c.click(`[name="isolate"]`)
	c.await(middleHue, "blue")
	c.press(kb.Escape)
	c.await(first(`[name="isolate"]`)+".ariaPressed", "false")

	c.choose(`.viewer [name="colour"]`, "mass")
	c.see(".viewer .colours", "no value")
	c.see("#plans", "Mass of items")
	c.await(middleHue, "grey")

	// With all of it cut away there is nothing to pick.
	c.choose(`[name="axis"]`, "z")
	c.choose(`[name="cut"]`, "0")
	c.await(middleHue, "clear")
	c.click(".viewer canvas")
	c.await(first("#selection")+".hidden", "true")
	c.choose(`[name="axis"]`, "")

	c.script(`[...document.querySelectorAll("#zone-items thead a")].at(-1).focus()`)
	c.press(kb.Tab)
	c.await(middleHue, "violet")
	c.click("#selection a")
	c.see(selectedRow, "C-1")
}

// painted lists each drawn thing that has a paint, as its tag or id and what the paint stands for.
func painted(view scene.View) (all []string) {
	for _, shape := range slices.Concat(view.Parts, view.Zones) {
		for i, value := range shape.Values {
			name := shape.ID
			if len(shape.Tags) > 0 {
				name = shape.Tags[i]
			}
			all = append(all, name+": "+value)
		}
	}
	return slices.Sorted(slices.Values(all))
}

func TestScenesOfDamageChangesAndChosenKeys(t *testing.T) {
	const ship = `part SHIP; frame SHIP; part PUMP; box PUMP 0 0 0 500 500 500; part PIPE; box PIPE 0 0 0 3000 100 100
		place p1 SHIP PUMP 100 100 100 P-1; place p2 SHIP PUMP 9000 100 100 P-2; place l1 SHIP PIPE 3000 900 100 L-1
		breakdown ROOMS SHIP; zone ALL; member ROOMS ALL
		zone AFT; member ROOMS AFT; sub ALL AFT; box AFT 0 0 0 4000 2000 2000
		zone MID; member ROOMS MID; sub ALL MID; box MID 4000 0 0 4000 2000 2000
		zone BOW; member ROOMS BOW; sub ALL BOW; box BOW 8000 0 0 4000 2000 2000`
	store, name := neotest.Store(t), neotest.Name()
	neotest.Import(t, store, name, testkit.Step(ship))
	neotest.Import(t, store, name, testkit.Step(ship, "place p3 SHIP PUMP 10000 100 100 P-3"))
	s := serve(t, store, Options{})
	view := func(path string) scene.View { return decoded[scene.View](t, s.get("/api/v1/"+path+"&model="+name)) }
	ids := func(shapes []answer.SceneShape) (all []string) {
		for _, shape := range shapes {
			all = append(all, shape.ID)
		}
		return all
	}

	damage := view("damage-scene?zones=AFT")
	testkit.Equal(t, painted(damage), []string{
		"AFT: lost zone", "L-1: item that runs through", "MID: zone that these reach", "P-1: item inside",
	})
	testkit.Equal(t, ids(damage.Zones), []string{"AFT", "MID", "BOW"})
	testkit.Equal(t, painted(view("change-scene?from=1&to=2")), []string{"BOW: zone with changes", "P-3: added"})

	largest := view("scene?key=zone:ALL&limit=1")
	testkit.Equal(t, ids(largest.Parts), []string{"PIPE"})
	testkit.Contains(t, largest.Subset, "only 1 part, the largest of 4")

	keys := `{"keys": ["` + strings.Join([]string{largest.Parts[0].Keys[0], "zone:BOW", "occ:00", "part:PUMP"}, `", "`) + `"]}`
	chosen := decoded[scene.View](t, s.do(http.MethodPost, "/api/v1/chosen-scene?model="+name, keys).body)
	testkit.Equal(t, ids(slices.Concat(chosen.Parts, chosen.Zones)), []string{"PIPE", "BOW"})
	whole := decoded[scene.View](t, s.do(http.MethodPost, "/api/v1/chosen-scene?model="+name, `{"keys": ["zone:ALL"]}`).body)
	testkit.Equal(t, ids(whole.Zones), []string{"AFT", "BOW", "MID"})
}
