package colours

import (
	"fmt"
	"io/fs"
	"math"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/static"
)

// visions act on linear RGB: normal, and Machado, Oliveira and Fernandes's full protanopia, deuteranopia and tritanopia.
var visions = [][9]float64{
	{1, 0, 0, 0, 1, 0, 0, 0, 1},
	{0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
	{0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
	{1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900},
}

func times(m [9]float64, v [3]float64) (product [3]float64) {
	for i := range product {
		product[i] = max(0, m[3*i]*v[0]+m[3*i+1]*v[1]+m[3*i+2]*v[2])
	}
	return product
}

// lab gives a colour in CIELAB as a kind of vision sees it. None here is dark enough for the linear part of its curve.
func lab(colour string, vision [9]float64) [3]float64 {
	var rgb [3]float64
	for i := range rgb {
		channel, _ := strconv.ParseUint(colour[1+2*i:3+2*i], 16, 8)
		rgb[i] = math.Pow((float64(channel)/255+0.055)/1.055, 2.4)
	}
	xyz := times([9]float64{0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505}, times(vision, rgb))
	x, y, z := math.Cbrt(xyz[0]/0.9505), math.Cbrt(xyz[1]), math.Cbrt(xyz[2]/1.089)
	return [3]float64{116*y - 16, 500 * (x - y), 200 * (y - z)}
}

func distance(first, second string, vision [9]float64) float64 {
	a, b := lab(first, vision), lab(second, vision)
	return math.Hypot(a[0]-b[0], math.Hypot(a[1]-b[1], a[2]-b[2]))
}

func TestColoursDifferForTheColourBlind(t *testing.T) {
	all := append(slices.Clone(distinct), NoValue, Other)
	testkit.Equal(t, len(distinct), MostClasses)
	for n, vision := range visions {
		for i, first := range all {
			for _, second := range all[:i] {
				if apart := distance(first, second, vision); apart < 14 {
					t.Errorf("in vision %d, %s and %s are %.1f apart", n, first, second, apart)
				}
			}
		}
		for i, colour := range rising[1:] {
			if lab(colour, vision)[0] > lab(rising[i], vision)[0]-5 {
				t.Errorf("in vision %d, %s is not clearly darker than %s", n, colour, rising[i])
			}
		}
	}
}

func TestNoColourIsNearTheSelections(t *testing.T) {
	sheet, err := fs.ReadFile(static.Files, "viewer.css")
	testkit.Check(t, err)
	selected := regexp.MustCompile(`--selected: (#\w{6});`).FindStringSubmatch(string(sheet))[1]
	for n, vision := range visions {
		for _, colour := range slices.Concat(distinct, rising, []string{NoValue, Other}) {
			if apart := distance(selected, colour, vision); apart < 20 {
				t.Errorf("in vision %d, %s is %.1f from the selection's colour", n, colour, apart)
			}
		}
	}
}

func legendOf(c Colouring) (lines []string) {
	for _, entry := range c.Legend.Entries {
		lines = append(lines, fmt.Sprint(entry.Text, ": ", entry.Count))
	}
	return lines
}

func TestAValueKeepsItsColourWhateverElseShows(t *testing.T) {
	all := []string{"brass", "steel"}
	alone := ByName("", all, []Value{{Key: "a", Class: "steel"}})
	together := ByName("", all, []Value{{Key: "a", Class: "steel"}, {Key: "b", Class: "brass"}, {Key: "c"}})
	testkit.Equal(t, alone.Paints["a"], together.Paints["a"])
	testkit.Equal(t, together.Paints["c"], Paint{NoValue, "no value"})
	testkit.Equal(t, legendOf(alone), []string{"steel: 1", "no value: 0"})
}

func TestOfTooManyValuesTheCommonestGetColours(t *testing.T) {
	var all []string
	values := []Value{{Key: "again", Class: "V15"}}
	for i := range 15 {
		all = append(all, fmt.Sprint("V", i+1))
		values = append(values, Value{Key: all[i], Class: all[i]})
	}
	c := ByName("", all, values)
	testkit.Equal(t, legendOf(c)[10:], []string{"V11: 1", "V15: 2", "3 others: 3", "no value: 0"})
	testkit.Equal(t, c.Paints["V13"], Paint{Other, "V13"})
}

func TestNumbersGetRoundClasses(t *testing.T) {
	testkit.Equal(t, NewScale(nil, 0.12, 0.58, "m").names,
		[]string{"under 0.2 m", "0.2 to 0.3 m", "0.3 to 0.4 m", "0.4 to 0.5 m", "0.5 m or more"})
	testkit.Equal(t, NewScale(nil, 0.12, 0.58, "m").Class(0.3), "0.3 to 0.4 m")
	testkit.Equal(t, NewScale(nil, 2, 4000, "").names, []string{"under 10", "10 to 100", "100 to 1,000", "1,000 or more"})
	testkit.Equal(t, NewScale([]float64{440, -24}, -24, 440, "V").Class(-24), "-24 V")
	testkit.Equal(t, ItemMasses().Class(1000), "1 to 10 t")
}

func TestANumberInAnotherUnitIsNotPutOnTheScale(t *testing.T) {
	all := []pack.Value{
		{IsNumber: true, Number: 5, Unit: "kW"}, {IsNumber: true, Number: 9, Unit: "kW"}, {IsNumber: true, Number: 5, Unit: "hp"},
	}
	p := NewProperty(all)
	c := p.Paint("", []Value{p.Value("a", all[0]), p.Value("b", all[2]), p.Value("c", pack.Value{})})
	testkit.Equal(t, legendOf(c), []string{"5 kW: 1", "a text, or in another unit: 1", "no value: 1"})
	testkit.Equal(t, c.Paints["b"].Value, "5 hp")
}

func TestARoomTakesTheGroupThatListsItOrThatItLiesIn(t *testing.T) {
	zone := func(key string, aft, fore float64, parents ...string) answer.Member {
		return answer.Member{Ref: answer.Ref{Key: key, ID: key}, BBoxMM: []float64{aft, 0, 0, fore, 1, 1}, Parents: parents}
	}
	fire := answer.LinkMembers([]answer.Member{
		zone("ALL", 0, 30), zone("AFT", 0, 15, "ALL"), zone("FORE", 15, 30, "ALL"), zone("A", 0, 15, "AFT"),
	})
	rooms := answer.LinkMembers([]answer.Member{
		zone("DECK", 0, 30), zone("A", 0, 10, "DECK"), zone("B", 10, 20, "DECK"), zone("C", 20, 30, "DECK"), zone("MAST", 40, 50),
	})
	var got []string
	for _, key := range []string{"A", "B", "C", "DECK", "MAST"} {
		value, byBox := Group(fire, true).OfZone(key, rooms)
		got = append(got, fmt.Sprint(value.Class, " ", byBox))
	}
	testkit.Equal(t, got, []string{"AFT false", "in several true", "FORE true", "in several true", " false"})
}
