package ocx

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/model"
)

// plane is a reference plane that is square to x.
type plane struct {
	*element
	x float64
}

var (
	frameName    = regexp.MustCompile(`(?i)^_?(?:FRAME|FRM|FR|F|SPANT|SPT|SP|#)[ _.#]?(-?\d+(?:\.\d+)?)$`)
	numberedName = regexp.MustCompile(`^(.*?)(-?\d+(?:\.\d+)?)$`)
)

// addFrames also notes all reference planes, since panels lie on them.
func (s *ship) addFrames(r *reading) {
	var planes []plane
	var spaced model.Frames
	var first *element
	for _, system := range r.vessel.all("CoordinateSystem") {
		place, isPlaced := r.placement(system.child("LocalCartesian"))
		if !isPlaced {
			place = model.NoMove()
		}
		isMoved := place.Origin.Len()+place.X.Sub(vec{1, 0, 0}).Len()+place.Y.Sub(vec{0, 1, 0}).Len() > 1e-6
		if isMoved && system.attribute("isGlobal") != "false" {
			r.report(model.Warning, "ocx.frames", system.line,
				"The vessel's coordinate system has a placement, which is not applied: items and frames are where their coordinates say.")
			place = model.NoMove()
			isMoved = false
		}
		found := r.referencePlanes(cmp.Or(system.child("FrameTables"), system), place)
		if !isMoved {
			first = cmp.Or(first, system)
			planes = append(planes, found...)
			spaced = append(spaced, r.spacedFrames(system.child("VesselGrid").child("XGrid"))...)
		}
		system.settle()
	}
	frames := namedFrames(planes)
	if len(frames) < 2 {
		frames = spaced
	}
	if len(frames) < 2 {
		frames = r.longestSeries(planes)
	}
	if len(frames) >= 2 {
		s.takeFrames(r, frames, first.line)
	} else if len(planes) > 0 {
		r.report(model.Note, "ocx.frames", planes[0].line,
			"None of the %d planes along x is numbered as a frame. To have frames, add a table with the headers frame and position.", len(planes))
	}
}

// takeFrames adds to those of the earlier files, if they agree.
func (s *ship) takeFrames(r *reading, frames model.Frames, line int) {
	all := slices.Concat(s.Draft.ModelFrames.Frames, frames)
	slices.SortStableFunc(all, func(a, b model.Frame) int { return cmp.Compare(a.Number, b.Number) })
	all = slices.CompactFunc(all, func(a, b model.Frame) bool { return a.Number == b.Number && math.Abs(a.X-b.X) < 1 })
	switch earlier := s.Draft.ModelFrames.Source; {
	case maths.EveryFrame(slices.Clone(all)) != nil:
		s.Draft.ModelFrames = draft.FrameList{Source: cmp.Or(earlier, r.at(line)), Frames: all}
	case earlier.File != "":
		r.report(model.Warning, "ocx.frames", line, "The frames do not agree with those of %s, which stand.", earlier.File)
	default:
		r.report(model.Error, "ocx.frames", line,
			"The frames are left out: each must be there once, with positions that rise or fall throughout. Add a table of frames.")
	}
}

func (r *reading) referencePlanes(lists *element, place model.Transform) (alongX []plane) {
	for axis, name := range [3]string{"XRefPlanes", "YRefPlanes", "ZRefPlanes"} {
		var normal vec
		normal[axis] = 1
		for _, list := range lists.all(name) {
			for _, e := range list.all("RefPlane") {
				at, ok := r.quantity(e.child("ReferenceLocation"), ofLength)
				if !ok {
					continue
				}
				r.surfaces.enter(e, planeSupport(place.Point(normal.Scale(at)), place.Direction(normal)))
				if axis == 0 {
					alongX = append(alongX, plane{e, at})
				}
			}
		}
	}
	return alongX
}

// namedFrames takes the planes that are called frames, as FR12 and F12 are, by their name or else their id.
func namedFrames(planes []plane) (frames model.Frames) {
	for _, p := range planes {
		for _, label := range []string{p.attribute("name"), p.attribute("id")} {
			if match := frameName.FindStringSubmatch(label); match != nil {
				number, _ := parseNumber(match[1])
				frames = append(frames, model.Frame{Number: number, X: p.x})
				break
			}
		}
	}
	return frames
}

// spacedFrames reads the grid of schema 2.8: runs of frames at one spacing.
func (r *reading) spacedFrames(grid *element) (frames model.Frames) {
	for _, group := range grid.all("XSpacingGroup") {
		first, okFirst := parseNumber(group.attribute("firstGridNumber"))
		count, err := strconv.Atoi(group.attribute("count"))
		start, spacing := r.length(group, "GridPosition"), r.length(group, "Spacing")
		if !okFirst || err != nil || count < 1 || spacing == 0 {
			r.report(model.Error, "ocx.frames", group.line, "A run of frames is left out: it has no usable first number, count or spacing.")
			continue
		}
		if isTrue(grid.attribute("isReversed")) {
			spacing = -math.Abs(spacing)
		}
		last := float64(count - 1)
		frames = append(frames, model.Frame{Number: first, X: start}, model.Frame{Number: first + last, X: start + last*spacing})
	}
	return frames
}

// longestSeries takes the planes whose names count up, where none is called a frame. Names such as X7.5 only give a position.
func (r *reading) longestSeries(planes []plane) model.Frames {
	series := map[string]model.Frames{}
	var prefixes []string
	for _, p := range planes {
		match := numberedName.FindStringSubmatch(p.attribute("name"))
		if match == nil || p.attribute("displayGrid") == "false" {
			continue
		}
		if series[match[1]] == nil {
			prefixes = append(prefixes, match[1])
		}
		number, _ := parseNumber(match[2])
		series[match[1]] = append(series[match[1]], model.Frame{Number: number, X: p.x})
	}
	prefixes = slices.DeleteFunc(prefixes, func(prefix string) bool { return !countsUp(series[prefix]) })
	if len(prefixes) == 0 {
		return nil
	}
	best := slices.MaxFunc(prefixes, func(a, b string) int { return cmp.Compare(len(series[a]), len(series[b])) })
	r.report(model.Note, "ocx.frames", planes[0].line,
		"No plane is called a frame. The %d planes named %q and a number are taken for the frames, as the longest of %d such series. "+
			"If that is wrong, add a table with the headers frame and position.", len(series[best]), best, len(prefixes))
	return series[best]
}

func countsUp(series model.Frames) bool {
	const fewest = 5
	isCount := slices.ContainsFunc(series, func(f model.Frame) bool {
		return math.Abs(f.Number-f.X) > 1 && math.Abs(f.Number*1000-f.X) > 1
	})
	every := maths.EveryFrame(slices.Clone(series))
	return isCount && len(series) >= fewest && every != nil && len(every) < 2*len(series)
}
