package match

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// piece is a component of a ship. One with no place has no shape either.
type piece struct {
	part, tag, guid string
	at              *model.Vec
}

func at(x, y float64) *model.Vec { return &model.Vec{x, y, 0} }

// ship numbers its usages in order, as a fresh export would. Each part is a cube of 10 mm.
func ship(pieces ...piece) *model.Model {
	root := &model.Definition{Identity: model.Identity{ID: "SHIP"}}
	m := &model.Model{Definitions: []*model.Definition{root}}
	m.Occurrences = []model.Occurrence{{Part: root, Parent: model.NoParent, End: int32(len(pieces) + 1)}}
	parts := map[string]*model.Definition{}
	cube := model.Box{Max: model.Vec{10, 10, 10}, Known: true}
	for i, p := range pieces {
		if parts[p.part] == nil {
			parts[p.part] = &model.Definition{Identity: model.Identity{ID: p.part}}
			m.Definitions = append(m.Definitions, parts[p.part])
		}
		u := &model.Usage{ID: fmt.Sprint("NAUO", i+1), Tag: p.tag, GUID: p.guid, Parent: root, Child: parts[p.part]}
		o := model.Occurrence{Part: u.Child, Usage: u, End: int32(i + 2), Depth: 1}
		if p.at != nil {
			u.Child.Shape = &model.Shape{Bounds: cube}
			u.Placement = new(model.NoMove())
			u.Placement.Origin = *p.at
			o.Bounds = model.Box{Min: *p.at, Max: p.at.Add(cube.Max), Known: true}
		}
		root.Uses = append(root.Uses, u)
		m.Occurrences = append(m.Occurrences, o)
	}
	return m
}

// origins gives for each later piece the index of the earlier one that it is, or -1.
func origins(before, after []piece) (all []int) {
	for _, earlier := range Occurrences(ship(before...), ship(after...))[1:] {
		all = append(all, max(int(earlier)-1, -1))
	}
	return all
}

func TestWhatTellsAnItem(t *testing.T) {
	bolt := func(x float64) piece { return piece{part: "BOLT", at: at(x, 0)} }
	for name, c := range map[string]struct {
		before, after []piece
		want          []int
	}{
		"a tag outranks a usage's number": {
			[]piece{{part: "PUMP", tag: "P-1"}, {part: "PUMP", tag: "P-2"}},
			[]piece{{part: "PUMP", tag: "P-0"}, {part: "PUMP", tag: "P-1"}, {part: "PUMP", tag: "P-2"}}, []int{-1, 0, 1},
		},
		"a tag outranks a place": {
			[]piece{{part: "PUMP", tag: "A", at: at(0, 0)}, {part: "PUMP", tag: "B", at: at(900, 0)}},
			[]piece{{part: "PUMP", tag: "B", at: at(0, 0)}, {part: "PUMP", tag: "A", at: at(900, 0)}}, []int{1, 0},
		},
		"a GUID outranks a tag": {
			[]piece{{part: "PUMP", tag: "A", guid: "1"}, {part: "PUMP", tag: "B", guid: "2"}},
			[]piece{{part: "PUMP", tag: "A", guid: "2"}, {part: "PUMP", tag: "B", guid: "1"}}, []int{1, 0},
		},
		"new GUIDs at the same places": {
			[]piece{{part: "A", guid: "1", at: at(0, 0)}, {part: "A", guid: "2", at: at(50, 0)}},
			[]piece{{part: "A", guid: "3", at: at(50, 0)}, {part: "A", guid: "4", at: at(0, 0)}}, []int{1, 0},
		},
		"another tag and no place is another item": {[]piece{{part: "PUMP", tag: "A"}}, []piece{{part: "PUMP", tag: "B"}}, []int{-1}},
		"the first of three is gone":               {[]piece{bolt(0), bolt(100), bolt(200)}, []piece{bolt(100), bolt(200)}, []int{1, 2}},
		"rounding":                                 {[]piece{bolt(0.024), bolt(100)}, []piece{bolt(99.99), bolt(0.026)}, []int{1, 0}},
		"a row moves by most of its pitch": {[]piece{bolt(0), bolt(100), bolt(200)}, []piece{bolt(70), bolt(170), bolt(270)},
			[]int{0, 1, 2}},
		"each moves a little":             {[]piece{bolt(0), bolt(100), bolt(200)}, []piece{bolt(195), bolt(7)}, []int{2, 0}},
		"half way between two is neither": {[]piece{bolt(0), bolt(100)}, []piece{bolt(50)}, []int{-1}},
		"twins with no place stay":        {[]piece{{part: "A"}, {part: "A"}}, []piece{{part: "A"}, {part: "A"}}, []int{0, 1}},
		"one fewer of them could be any":  {[]piece{{part: "A"}, {part: "A"}}, []piece{{part: "A"}}, []int{-1}},
		"a new name in the same place": {[]piece{bolt(0), bolt(50)},
			[]piece{{part: "B", at: at(50, 0)}, {part: "B", at: at(0, 0)}}, []int{1, 0}},
		"another part in the place of one": {[]piece{bolt(0), bolt(50)}, []piece{bolt(0), {part: "STUD", at: at(50, 0)}}, []int{0, -1}},
		"another GUID elsewhere is another item": {
			[]piece{{part: "A", guid: "1", at: at(0, 0)}, {part: "A", guid: "2", at: at(50, 0)}},
			[]piece{{part: "A", guid: "1", at: at(0, 0)}, {part: "A", guid: "3", at: at(90, 0)}}, []int{0, -1},
		},
		"another GUID and no place is another item": {
			[]piece{{part: "A", guid: "1"}, {part: "A", guid: "2"}}, []piece{{part: "A", guid: "2"}, {part: "A", guid: "3"}}, []int{1, -1},
		},
		"a count of instances is no tag": {
			[]piece{{part: "A", tag: "A:1", at: at(0, 0)}, {part: "A", tag: "A:2", at: at(50, 0)}},
			[]piece{{part: "A", tag: "A:1", at: at(50, 0)}}, []int{1},
		},
		"all moves by the pitch of a row": {
			[]piece{bolt(0), bolt(100), bolt(200), {part: "TANK", at: at(0, 500)}},
			[]piece{bolt(100), bolt(200), bolt(300), {part: "TANK", at: at(100, 500)}}, []int{0, 1, 2, 3},
		},
		"its neighbours move by the pitch of a row": {
			[]piece{bolt(0), bolt(100), {part: "A", at: at(0, 500)}, {part: "B", at: at(0, 900)}},
			[]piece{bolt(0), bolt(100), {part: "A", at: at(100, 500)}, {part: "B", at: at(100, 900)}}, []int{0, 1, 2, 3},
		},
		"a suffix and a move":          {[]piece{bolt(0)}, []piece{{part: "BOLT_1", at: at(900, 0)}}, []int{0}},
		"a new name and a nudge":       {[]piece{bolt(0)}, []piece{{part: "SCREW", at: at(2, 0)}}, []int{0}},
		"a new name far away is other": {[]piece{bolt(0)}, []piece{{part: "SCREW", at: at(900, 0)}}, []int{-1}},
	} {
		t.Run(name, func(t *testing.T) { testkit.Equal(t, origins(c.before, c.after), c.want) })
	}
}

// plate has bolts on a grid. Its next export has them in another order, each a little moved, and every tenth gone.
func plate(seed uint64, bolts int) (before, after []piece, want []int) {
	random := rand.New(rand.NewPCG(seed, 16))
	for i := range bolts {
		before = append(before, piece{part: "BOLT", at: at(float64(i%300)*100, float64(i/300)*100)})
	}
	for _, i := range random.Perm(bolts) {
		if i%10 != 3 {
			after = append(after, piece{part: "BOLT", at: new(before[i].at.Add(*at(20*random.Float64(), 20*random.Float64())))})
			want = append(want, i)
		}
	}
	return before, after, want
}

func TestBoltsAreFoundWhateverTheirOrder(t *testing.T) {
	for seed := range uint64(5) {
		before, after, want := plate(seed, 1000)
		if !slices.Equal(origins(before, after), want) {
			t.Errorf("with seed %d, a bolt was lost or taken for another", seed)
		}
	}
}

func BenchmarkBolts(b *testing.B) {
	for _, bolts := range []int{10_000, 100_000} {
		before, after, _ := plate(1, bolts)
		earlier, later := ship(before...), ship(after...)
		b.Run(fmt.Sprint(bolts), func(b *testing.B) {
			for b.Loop() {
				Occurrences(earlier, later)
			}
		})
	}
}
