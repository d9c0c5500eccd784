package sample

import (
	"fmt"
	"math"
	"slices"
	"strings"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

var (
	// frameTable has the frames where the spacing changes: 600 mm at the ends, 700 mm between.
	frameTable = model.Frames{{Number: 0, X: 0}, {Number: 20, X: 12_000}, {Number: 140, X: 96_000}, {Number: 180, X: 120_000}}
	bulkheads  = []int{0, 10, 22, 35, 55, 75, 100, 124, 144, 164, 180}
	deckLevels = []float64{0, 1500, 5500, 8500, 13_500, 16_500, 19_500, 22_500}
	deckNames  = []string{"Double bottom", "Tank top", "Tween deck", "Car deck", "Saloon deck", "Cabin deck", "Bridge deck"}
)

const carDeck = 3

// arrangement names each deck's rooms from aft, between the bulkheads, and within a section from port.
var arrangement = [][]string{
	{
		"Aft peak tank", "Void|Void", "Sludge tank|Bilge holding tank", "Lube oil tank|Cofferdam|Lube oil tank",
		"Fuel tank|Pipe duct|Fuel tank", "Heeling tank|Pipe duct|Heeling tank", "Ballast tank|Pipe duct|Ballast tank",
		"Fresh water tank|Fresh water tank", "Ballast tank", "Fore peak tank",
	},
	{
		"Stern tube space", "Shaft tunnel|Shaft tunnel", "Gearbox room", "Main engine room", "Generator room|Generator room",
		"Purifier room|Pump room", "Stabilizer room|Stabilizer room", "Sewage plant|Forward pump room", "Bow thruster room",
		"Lower chain locker",
	},
	{
		"Steering gear room|Steering gear room", "Hydraulic room|Paint store", "Workshop|Spare parts store",
		"Engine casing|Engine control room", "Main switchboard|Transformer room", "Provision store|Cold room",
		"Crew cabins|Corridor|Crew cabins", "Laundry|Crew mess", "Bosun's store", "Chain locker",
	},
	{
		"Stern ramp bay", "Aft car lanes", "Fan room|Car lanes|Stairs", "Engine casing|Car lanes|Engine casing", "Midship car lanes",
		"Stairs|Car lanes|Lift", "Forward car lanes", "Fan room|Car lanes|Stairs", "Bow ramp bay", "Bow door space",
	},
	{
		"", "Aft mooring deck", "Galley|Cafeteria", "Engine casing|Restaurant", "Shop|Arcade|Play room", "Reception|Main stairs",
		"Seating lounge|Seating lounge", "Panorama lounge", "Forward mooring deck",
	},
	{
		"", "", "Emergency generator room|Air conditioning room", "Engine casing|Sick bay", "Cabins|Corridor|Cabins",
		"Cabins|Corridor|Cabins", "Officers' cabins|Officers' mess",
	},
	{"", "", "", "Funnel", "", "Battery room|Radio room", "Wheelhouse"},
}

func frameX(frame int) float64 {
	x, _ := frameTable.X(float64(frame))
	return x
}

type room struct {
	zone          *model.Definition
	deck, section int
	// limits are the room's before the hull cuts them.
	limits model.Box
	// clear is a box that is wholly inside the room, hull and all.
	clear model.Box
	// bays divide the room in a large ship.
	bays []*room
}

// floor is a point on the deck, given as shares of the room's clear length and breadth.
func (r *room) floor(alongShare, acrossShare float64) model.Transform {
	size := r.clear.Max.Sub(r.clear.Min)
	return at(math.Round(r.clear.Min[0]+alongShare*size[0]), math.Round(r.clear.Min[1]+acrossShare*size[1]), r.clear.Min[2])
}

func (f *ferry) layOutRooms(occurrences int) {
	for deck, sections := range arrangement {
		for section, names := range sections {
			rooms := strings.FieldsFunc(names, func(r rune) bool { return r == '|' })
			for i, name := range rooms {
				side := [][]string{{""}, {"-P", "-S"}, {"-P", "-C", "-S"}}[len(rooms)-1][i]
				walls := [][]float64{{10_000, -10_000}, {10_000, 0, -10_000}, {10_000, 1500, -1500, -10_000}}[len(rooms)-1]
				if deck == carDeck && len(rooms) == 3 {
					walls = []float64{10_000, 6000, -6000, -10_000}
				}
				aftPort := vec{frameX(bulkheads[section]), walls[i], deckLevels[deck]}
				foreStarboard := vec{frameX(bulkheads[section+1]), walls[i+1], deckLevels[deck+1]}
				box := model.Box{}.With(aftPort).With(foreStarboard)
				f.addRoom(fmt.Sprintf("%d-%d%s", deck, bulkheads[section], side), name, deck, section, box)
			}
		}
	}
	const occurrencesPerBay = 200
	if bays := occurrences / occurrencesPerBay / len(f.rooms); bays > 1 {
		for _, r := range f.rooms {
			f.addBays(r, bays)
		}
	}
}

func (f *ferry) addRoom(id, name string, deck, section int, box model.Box) {
	r := &room{zone: f.define(model.RoleZone, model.KindZone, id, name), deck: deck, section: section, limits: box, clear: insideHull(box)}
	f.shapes[r.zone] = func() p.Ref {
		if r.clear == box {
			return f.block(box.Min, box.Max)
		}
		return f.combine("INTERSECTION", f.block(box.Min, box.Max), f.envelope(model.NoMove()))
	}
	f.rooms = append(f.rooms, r)
	f.roomOf[id] = r
}

func (f *ferry) addBays(r *room, bays int) {
	size := r.clear.Max.Sub(r.clear.Min)
	columns := min(bays, max(1, int(math.Round(math.Sqrt(float64(bays)*size[0]/size[1])))))
	rows := (bays + columns - 1) / columns
	for i := range bays {
		corner := func(step int) vec {
			return r.floor(float64(i%columns+step)/float64(columns), float64(i/columns+step)/float64(rows)).Origin
		}
		id := fmt.Sprintf("%s.%d", r.zone.ID, i+1)
		name := fmt.Sprintf("%s, bay %d", r.zone.Name, i+1)
		bay := &room{zone: f.define(model.RoleZone, model.KindZone, id, name)}
		bay.clear = model.Box{}.With(corner(0)).With(corner(1).Add(vec{0, 0, size[2]}))
		f.shapes[bay.zone] = func() p.Ref { return f.block(bay.clear.Min, bay.clear.Max) }
		r.bays = append(r.bays, bay)
	}
}

// divide makes the breakdowns. They share the rooms, and version B of the fire zones moves a boundary forward.
func (f *ferry) divide() {
	groups := map[string]*model.Definition{}
	add := func(d *model.Definition, above func(r *room) [][2]string) {
		b := &model.Breakdown{Definition: d, Kind: model.KindZone, Of: []*model.Definition{f.ship}}
		index := map[*model.Definition]int32{}
		place := func(zone, parent *model.Definition) *model.Definition {
			if _, placed := index[zone]; !placed {
				index[zone] = int32(len(b.Members))
				b.Members = append(b.Members, model.Member{Element: zone})
				if parent != nil {
					b.Members[index[zone]].Parents = []int32{index[parent]}
				}
			}
			return zone
		}
		for _, r := range f.rooms {
			var parent *model.Definition
			for _, group := range above(r) {
				if groups[group[0]] == nil {
					groups[group[0]] = f.define(model.RoleZone, model.KindZone, group[0], group[1])
				}
				parent = place(groups[group[0]], parent)
			}
			place(r.zone, parent)
			for _, bay := range r.bays {
				place(bay.zone, r.zone)
			}
		}
		f.Breakdowns = append(f.Breakdowns, b)
	}
	breakdown := func(id, name string) *model.Definition {
		return f.define(model.RoleBreakdown, model.KindZone, id, name)
	}
	add(breakdown("ARRANGEMENT", "Decks and compartments"), func(r *room) [][2]string {
		name := fmt.Sprintf("Deck %d, %s", r.deck, strings.ToLower(deckNames[r.deck]))
		return [][2]string{{"SHIP", "Whole ship"}, {fmt.Sprint("DK", r.deck), name}}
	})
	add(breakdown("BLOCKS", "Build blocks"), buildBlock)
	fireA, fireB := breakdown("FIRE", "Fire zones"), breakdown("FIRE", "Fire zones")
	fireB.Version.ID = "B"
	fireB.Version.Product = fireA.Version.Product
	add(fireB, func(r *room) [][2]string { return fireZone(r, 75) })
	add(fireA, func(r *room) [][2]string { return fireZone(r, 55) })
	add(breakdown("WATERTIGHT", "Watertight subdivision"), func(r *room) [][2]string {
		if r.deck >= carDeck {
			return [][2]string{{"ABOVE", "Above the bulkhead deck"}}
		}
		return [][2]string{
			{"BELOW", "Below the bulkhead deck"},
			{fmt.Sprint("WT", r.section+1), fmt.Sprintf("Frames %d to %d", bulkheads[r.section], bulkheads[r.section+1])},
		}
	})
}

func fireZone(r *room, aftBoundary int) [][2]string {
	if r.deck == carDeck {
		return [][2]string{{"HZ1", "Horizontal zone, car deck"}}
	}
	zone, _ := slices.BinarySearch([]int{aftBoundary, 124}, bulkheads[r.section]+1)
	return [][2]string{{fmt.Sprint("MVZ", zone+1), "Main vertical zone " + []string{"aft", "midships", "forward"}[zone]}}
}

func buildBlock(r *room) [][2]string {
	tier := min(r.deck/2, 2)
	pair := r.section / 2
	return [][2]string{
		{fmt.Sprint("GB", tier+1), []string{"Lower hull", "Upper hull", "Superstructure"}[tier]},
		{fmt.Sprintf("B%d%02d", tier+1, pair+1), fmt.Sprintf("Block, frames %d to %d", bulkheads[2*pair], bulkheads[2*pair+2])},
	}
}

func (f *ferry) addSystems() {
	definition := f.define(model.RoleBreakdown, model.KindSystem, "SYSTEMS", "Ship systems")
	b := &model.Breakdown{Definition: definition, Kind: model.KindSystem, Of: []*model.Definition{f.ship}}
	for _, names := range [][]string{
		{"Machinery", "Propulsion", "Steering", "Cooling water"},
		{"Electrical", "Power generation", "Lighting", "Monitoring"},
		{"Safety", "Fire main", "Bilge"},
	} {
		head := int32(len(b.Members))
		for i, name := range names {
			f.systems[name] = f.define(model.RoleElement, model.KindSystem, fmt.Sprintf("S%d%d0", head/4+1, i), name)
			member := model.Member{Element: f.systems[name]}
			if i > 0 {
				member.Parents = []int32{head}
			}
			b.Members = append(b.Members, member)
		}
	}
	f.Breakdowns = append(f.Breakdowns, b)
	f.Links = append(f.Links, &model.Link{
		Identity: model.Identity{Name: "protected by"}, Element: f.roomOf["1-35"].zone, Item: model.Item{Definition: f.systems["Fire main"]},
	})
}
