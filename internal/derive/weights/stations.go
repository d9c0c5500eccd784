package weights

import (
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// mostSpaces bounds a curve. Of more frames, only every second or third is a station.
const mostSpaces = 500

// stationsFor gives at least two, which reach from aft to fore. They are the frames, continued at their spacing beyond the ends,
// or else about a hundred round positions.
func stationsFor(frames model.Frames, aft, fore float64) []float64 {
	stations := wholeFrames(frames)
	if len(stations) < 2 {
		return evenStations(aft, fore)
	}
	first, last := stations[0], stations[len(stations)-1]
	aftSpace, foreSpace := stations[1]-first, last-stations[len(stations)-2]
	before, after := math.Ceil((first-aft)/aftSpace), math.Ceil((fore-last)/foreSpace)
	if before > mostSpaces || after > mostSpaces {
		return evenStations(aft, fore)
	}
	for n := 1.0; n <= before; n++ {
		stations = slices.Insert(stations, 0, first-n*aftSpace)
	}
	for n := 1.0; n <= after; n++ {
		stations = append(stations, last+n*foreSpace)
	}
	every := 1 + len(stations)/mostSpaces
	var kept []float64
	for i, x := range stations {
		if i%every == 0 || i == len(stations)-1 {
			kept = append(kept, x)
		}
	}
	return kept
}

// wholeFrames adds those that a table leaves out between the frames where the spacing changes.
func wholeFrames(frames model.Frames) (xs []float64) {
	for i, frame := range frames {
		if i > 0 {
			previous := frames[i-1]
			spaces := min(math.Round(math.Abs(frame.Number-previous.Number)), mostSpaces)
			for n := 1.0; n < spaces; n++ {
				xs = append(xs, previous.X+(frame.X-previous.X)*n/spaces)
			}
		}
		xs = append(xs, frame.X)
	}
	return slices.Compact(xs)
}

func evenStations(aft, fore float64) (xs []float64) {
	// The floor keeps a single point, however far from the origin, between two different numbers.
	rough := max((fore-aft)/150, 1, math.Abs(fore)*1e-9)
	spacing := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{1, 2, 5, 10} {
		if factor*spacing >= rough {
			spacing *= factor
			break
		}
	}
	for n := math.Floor(aft / spacing); len(xs) < 2 || xs[len(xs)-1] < fore; n++ {
		xs = append(xs, n*spacing)
	}
	return xs
}
