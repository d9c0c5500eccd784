package measure

import (
	"fmt"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
)

func show(p Place, err error) string {
	text := fmt.Sprintf("%.8g", p.MM)
	switch {
	case err != nil:
		return "error"
	case p.Open:
		return fmt.Sprint("open ", p.End)
	case p.Frame != nil && p.Frame.Name != "":
		text = p.Frame.Name + " " + text
	case p.Frame != nil:
		text = fmt.Sprint("#", p.Frame.Number, " ", text)
	}
	if p.Doubts != 0 {
		text += "?"
	}
	return text
}

func TestPlaces(t *testing.T) {
	for scale, cases := range map[Scale]map[string]string{
		{Unit: "m"}: {
			"12,5": "12500", "(4)": "-4000", "1 200 mm": "1200", "12.500": "12500?", "AP": "0", "CL": "error", "bow": "open 1", "12 kg": "error",
			"FR35+200": "#35 200", "#20+0.35": "#20 350", "Fr.20 - 0,25": "#20 -250", "20 шп.": "#20 0", "Fr. B+100": "B 100", "FR20+2": "#20 2000?",
			`12'-6 1/2"`: "3822.7", "-3 ft 6 in": "-1066.8", `1/2"`: "12.7", "12'500": "12500000", "12 to 14": "error", "5 m aft": "error",
		},
		{InFrames: true}: {"20": "#20 0", "-5": "#-5 0", "20½": "#20.5 0", "114a": "114A 0", "F": "F 0", "20+350": "#20 350", "20 m": "error"},
		{}:               {"12": "12?", "0": "0", "12m": "12000"},
		{Axis: 1, Unit: "m from CL"}: {
			"CL": "0", "2.5 P": "2500", "2,5 (S)": "-2500", "SB 2.5": "-2500", "2500 mm stbd": "-2500",
			"PS": "open 1", "shell": "open 0", "FR20": "error",
		},
		{Axis: 2, Unit: "mm"}: {"BL": "0", "BL + 1200": "1200", "1.2 m above BL": "1200", "1200 AB": "1200", "Main deck": "error"},
	} {
		for text, want := range cases {
			if got := show(scale.Place(grid.Cell{Text: text})); got != want {
				t.Errorf("%q under %+v is %s, want %s", text, scale, got, want)
			}
		}
	}
}

func TestRanges(t *testing.T) {
	for text, want := range map[string]string{
		"40-60": "#40 0, #60 0", "-5--1": "#-5 0, #-1 0", "20+200-40": "#20 200, #40 0", "FR20-100 - FR40-100": "#20 -100, #40 -100",
		"от 20 до 40": "#20 0, #40 0", "114-C": "#114 0, C 0", "20 bis Bug": "#20 0, open 1", "20-40-100": "error, error", "20": "error, error",
	} {
		ends, err := Scale{InFrames: true}.Range(grid.Cell{Text: text})
		if got := show(ends[0], err) + ", " + show(ends[1], err); got != want {
			t.Errorf("%q is %s, want %s", text, got, want)
		}
	}
}

func TestClearNumbersDecideForTheOthers(t *testing.T) {
	for other, want := range map[string]Number{"3,5": {Value: 12.5}, "3.5": {Value: 12500}, "3": {Value: 12.5, Guessed: true}} {
		if got, _ := NotationOf([]grid.Cell{{Text: other}}, ';').Number(grid.Cell{Text: "12,500"}); got != want {
			t.Errorf("beside %s, 12,500 is %+v, want %+v", other, got, want)
		}
	}
}
