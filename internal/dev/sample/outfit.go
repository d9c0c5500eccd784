package sample

import (
	"fmt"
	"math"
	"strings"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// fitting is a kind of small part. Its shape fits within size of the origin in plan, and twice that in height.
type fitting struct {
	id, name string
	// kilograms is the mass at a size of 100 mm; zero means that the catalogue has none.
	kilograms float64
	shape     func(s *solids, size float64) p.Ref
}

var fittings = []fitting{
	{"LAMP", "Light fitting", 1.8, func(s *solids, d float64) p.Ref { return s.box(2*d, d, d/2) }},
	{"JBOX", "Junction box", 0.9, func(s *solids, d float64) p.Ref { return s.box(d, d, d) }},
	{"BRKT", "Bracket", 1.1, func(s *solids, d float64) p.Ref {
		return s.Add("RIGHT_ANGULAR_WEDGE", blank, s.Origin(), p.Real(d), p.Real(d), p.Real(d/8), p.Real(d/5))
	}},
	{"TRAY", "Cable tray", 2.4, func(s *solids, d float64) p.Ref {
		return s.combine("DIFFERENCE", s.box(2*d, d, d/3), s.box(2*d, d-8, d/3-4))
	}},
	{"VALVE", "Globe valve", 7.5, func(s *solids, d float64) p.Ref { return s.cone(vec{0, 0, 1.5 * d}, upward, 1.5*d, d/5, d/2) }},
	{"HNGR", "Pipe hanger", 0.6, func(s *solids, d float64) p.Ref { return s.combine("UNION", s.box(d, d/4, d/8), s.box(d/8, d/8, 2*d)) }},
	{"DET", "Smoke detector", 0, func(s *solids, d float64) p.Ref { return s.cylinder(vec{}, upward, d/2, d/2) }},
	{"EXT", "Fire extinguisher", 6, func(s *solids, d float64) p.Ref { return s.cylinder(vec{}, upward, 2*d, d/3) }},
}

const largestFitting = 160

// addOutfit fills the rooms with modules. Every module is a definition of its own, so every fitting has
// its own usage and placement. Every other module is stated to be in its room; geometry finds the rest.
func (f *ferry) addOutfit(occurrences int) {
	const perModule = 40
	catalogue := f.catalogue(min(max(6, occurrences/4000), 250))
	outfit := f.group(f.ship, "OUTFIT", "Outfitting")
	decks := make([]*model.Definition, len(deckNames))
	for deck, name := range deckNames {
		decks[deck] = f.group(outfit, fmt.Sprint("OUT-DK", deck), "Outfit, "+strings.ToLower(name))
	}
	modules := 0
	for i, r := range f.rooms {
		places := r.bays
		if places == nil {
			places = []*room{r}
		}
		left := max(2, (occurrences-f.usages)/(len(f.rooms)-i))
		assembly := f.group(decks[r.deck], "OUT-"+r.zone.ID, "Outfit, "+r.zone.Name)
		for n := 0; left > 1; n++ {
			count := min(left-1, perModule)
			kinds := catalogue
			if len(places) == 1 {
				count = min(count, perModule/3)
			}
			module := f.group(assembly, fmt.Sprintf("M-%s-%d", r.zone.ID, n+1), fmt.Sprintf("Module %d, %s", n+1, r.zone.Name))
			modules++
			if modules%2 == 0 {
				f.state(model.Item{Definition: module}, r.zone)
			}
			if modules%5 == 0 {
				f.realize(f.systems["Lighting"], model.Item{Definition: module}, "outfit")
				kinds = catalogue[:2]
			}
			f.fill(module, places[n%len(places)], kinds, count)
			left -= count + 1
		}
	}
}

func (f *ferry) catalogue(sizes int) [][]*model.Definition {
	catalogue := make([][]*model.Definition, len(fittings))
	for i, kind := range fittings {
		for n := range sizes {
			size := 60 + float64((largestFitting-60)*n/(sizes-1))
			id, name := fmt.Sprintf("%s-%03d", kind.id, n+1), fmt.Sprintf("%s, size %g", kind.name, size)
			shape := func() p.Ref { return kind.shape(&f.solids, size) }
			catalogue[i] = append(catalogue[i], f.part(id, name, math.Round(kind.kilograms*size)/100, shape))
		}
	}
	return catalogue
}

func (f *ferry) fill(module *model.Definition, r *room, kinds [][]*model.Definition, count int) {
	const margin = 1.5 * largestFitting
	for range count {
		place := model.NoMove()
		for axis := range 3 {
			low, high := r.clear.Min[axis]+margin, r.clear.Max[axis]-margin*1.5
			place.Origin[axis] = math.Round(min(low, (low+high)/2) + f.random.Float64()*max(0, high-low))
		}
		sin, cos := math.Sincos(float64(f.random.IntN(8)) * math.Pi / 4)
		place.X, place.Y = vec{cos, sin}, vec{-sin, cos}
		sizes := kinds[f.random.IntN(len(kinds))]
		part := sizes[f.random.IntN(len(sizes))]
		tag := ""
		if strings.HasPrefix(part.ID, "VALVE") {
			tag = fmt.Sprintf("V-%d", f.usages)
		}
		f.use(module, part, tag, place)
	}
}
