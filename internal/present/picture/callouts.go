package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// calloutGap is from the ship's edge to the middle of a row of callouts.
const calloutGap = 17.0

// callout is the label of a room that is too small to hold it.
type callout struct {
	text string
	at   [2]float64
	// weight says which are kept if there is no room for all.
	weight int
}

func (c callout) width() float64 { return idWidth(c.text) + 6 }

// addCallouts writes them in a row at a level, each with a line to its room, and reports whether there were any.
func addCallouts(picture *ui.Picture, all []callout, y float64) bool {
	const most, farthest = 60, 110
	slices.SortStableFunc(all, func(a, b callout) int { return cmp.Compare(b.weight, a.weight) })
	var kept []callout
	var xs []float64
	for _, c := range all[:min(len(all), most)] {
		tried := append(slices.Clone(kept), c)
		slices.SortStableFunc(tried, func(a, b callout) int { return cmp.Compare(a.at[0], b.at[0]) })
		if spread, ok := spreadOut(tried, farthest); ok {
			kept = tried
			xs = spread
		}
	}
	for i, c := range kept {
		end := y - math.Copysign(lineHeight/2, y)
		dot := rectangle(c.at[0]-0.5, c.at[1]-0.5, 1, 1)
		picture.Shapes = append(picture.Shapes, ui.Shape{Path: dot + line(c.at[0], c.at[1], xs[i], end), Style: "leader"})
		picture.Texts = append(picture.Texts, ui.Text{X: xs[i], Y: y, Text: c.text, Style: "label"})
	}
	return len(kept) > 0
}

// spreadOut keeps the order of the callouts, and moves them as little as parts them. It fails if one must go too far.
func spreadOut(callouts []callout, farthest float64) (xs []float64, ok bool) {
	// A run is callouts that touch. Wanted sums where each would like the run to begin.
	type run struct {
		count         int
		width, wanted float64
	}
	left := func(r run) float64 { return max(0, min(r.wanted/float64(r.count), planWidth-r.width)) }
	var runs []run
	for _, c := range callouts {
		last := run{1, c.width(), c.at[0] - c.width()/2}
		for len(runs) > 0 {
			before := runs[len(runs)-1]
			if left(before)+before.width <= left(last) {
				break
			}
			last = run{before.count + last.count, before.width + last.width, before.wanted + last.wanted - float64(last.count)*before.width}
			runs = runs[:len(runs)-1]
		}
		runs = append(runs, last)
	}
	for _, r := range runs {
		edge := left(r)
		for range r.count {
			c := callouts[len(xs)]
			x := edge + c.width()/2
			edge += c.width()
			if math.Abs(x-c.at[0]) > farthest || edge > planWidth+1 {
				return nil, false
			}
			xs = append(xs, x)
		}
	}
	return xs, true
}
