package picture

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
)

func boxOutline(id, name string, aft, fore float64, within ...string) answer.Outline {
	const low, high = 0, 100
	return answer.Outline{Key: id, ID: id, Name: name, Within: within, Loops: loops{{{aft, low}, {fore, low}, {fore, high}, {aft, high}}}}
}

// drawPlan makes one millimetre one unit of the picture, with x = 0 at the margin.
func drawPlan(p Plan, outlines ...answer.Outline) (ui.Picture, map[string]ui.Text) {
	p.Outlines = outlines
	p.Hull = []float64{0, 0, 0, planWidth - 2*planMargin, 100, 100}
	p.Dress = func(o answer.Outline) ui.Shape { return ui.Shape{Key: o.Key} }
	picture := p.Draw()
	texts := map[string]ui.Text{}
	for _, text := range picture.Texts {
		texts[text.Text] = text
	}
	return picture, texts
}

func TestALabelKeepsToWhatShowsOfItsRoom(t *testing.T) {
	// The middle of the box around this L is outside it.
	corner := answer.Outline{Key: "L", ID: "L", Loops: loops{{{0, 0}, {200, 0}, {200, 20}, {4, 20}, {4, 100}, {0, 100}}}}
	_, texts := drawPlan(Plan{}, corner, boxOutline("TOP", "", 340, 500), boxOutline("UNDER", "", 280, 500))
	if y := 100 - texts["L"].Y; y < 3.5 || y > 16.5 {
		t.Errorf("L is labelled %g above its foot", y)
	}
	if x := texts["UNDER"].X - planMargin; math.Abs(x-310) > 0.5 {
		t.Errorf("UNDER shows from 280 to 340, but is labelled at %g", x)
	}
}

func TestANameIsWrappedOrLeftOut(t *testing.T) {
	_, texts := drawPlan(Plan{}, boxOutline("1", "Steering gear room", 0, 70), boxOutline("2", "Refrigeration", 70, 100))
	testkit.Equal(t, texts["gear room"].Y-texts["Steering"].Y, lineHeight)
	testkit.Equal(t, []string{texts["2"].Text, texts["Refrigeration"].Text}, []string{"2", ""})
}

func TestThinSlicesAreCalledOutSideBySide(t *testing.T) {
	outlines := []answer.Outline{boxOutline("HOLD", "Hold 1", 400, 600)}
	for i := range 4 {
		outlines = append(outlines, boxOutline(fmt.Sprint("P10", i), "", 490+5*float64(i), 495+5*float64(i), "HOLD"))
	}
	picture, texts := drawPlan(Plan{}, outlines...)
	for i := range 3 {
		this, next := texts[fmt.Sprint("P10", i)], texts[fmt.Sprint("P10", i+1)]
		if this.Y >= 0 || next.X-this.X < idWidth("P100") {
			t.Errorf("%+v is in the ship, or touches %+v", this, next)
		}
	}
	if span := texts["HOLD Hold 1"]; span.X != 500+planMargin || span.Y > texts["P100"].Y-lineHeight || span.Y < picture.Top {
		t.Errorf("the hold's label is %+v", span)
	}
}

func TestTheRulerNamesLetteredFrames(t *testing.T) {
	frames := model.Frames{{Number: 0, X: 0}, {Number: 1, X: 300}, {Number: 1.5, X: 600, Name: "A"}, {Number: 2, X: 900}}
	_, texts := drawPlan(Plan{Frames: frames}, boxOutline("", "", 0, 900))
	testkit.Equal(t, slices.Sorted(maps.Keys(texts)), []string{"A", "FR0", "FR1", "FR2"})
	testkit.Equal(t, texts["A"].X, 600+planMargin)
}

func TestAShortRulerHasTwoLabels(t *testing.T) {
	var p ui.Picture
	addRuler(&p, nil, view{along: Range{}.With(-5667).With(-2167), scale: 0.055}, 0)
	if len(p.Texts) < 2 {
		t.Errorf("%+v gives no scale", p.Texts)
	}
}

func TestAZoneThatTheCutMissesIsStillShown(t *testing.T) {
	picture, _ := drawPlan(Plan{FocusKey: "FAR", Focus: []float64{100, 20, 0, 200, 40, 5}}, boxOutline("A", "", 0, 900))
	testkit.Equal(t, picture.Shapes[1], ui.Shape{Path: "M114 80L214 80L214 60L114 60Z", Style: "off-cut"})
}
