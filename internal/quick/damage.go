package quick

import (
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

// The grades of a loss, the gravest first.
const (
	inside = iota
	through
	joined
	unharmed
)

var effects = [...]string{"inside", "runs through", "joined"}

// struck is a breakdown that has lost zones.
type struck struct {
	*pack.Breakdown
	// These mark its members.
	lost, isZone []bool
}

// reached appends the members that a row is in or passes through. One may come twice.
func (s *struck) reached(members []int32, row int32) []int32 {
	for _, member := range s.MembersOf(row) {
		if s.isZone[member] {
			members = append(members, member)
		}
	}
	return append(members, s.Crossed(row)...)
}

// harm is what becomes of a row. Of several breakdowns that it is lost in, the first by key gives its zones.
type harm struct {
	grade     uint8
	breakdown uint16
}

// damage is the fragment damaged.
type damage struct {
	items *pack.Items
	// struck is in the order of keys, and harms has one for each row.
	struck []*struck
	harms  []harm
}

func assess(p *pack.Items, places []Place) *damage {
	d := &damage{items: p, struck: strike(p, places), harms: slices.Repeat([]harm{{grade: unharmed}}, int(p.Len()))}
	var hit, members, lost []int32
	for _, s := range d.struck {
		hit = append(hit, s.RowsMeeting(s.lost)...)
	}
	for _, row := range hit {
		h := harm{grade: unharmed}
		lost = lost[:0]
		for n, s := range slices.Backward(d.struck) {
			members = s.reached(members[:0], row)
			for _, member := range members {
				if s.lost[member] {
					lost = append(lost, s.ElementRank(member))
					h = harm{grade: inside, breakdown: uint16(n)}
				}
			}
		}
		if h.grade == inside {
			s := d.struck[h.breakdown]
			members = s.reached(members[:0], row)
			if slices.ContainsFunc(members, func(member int32) bool { return !slices.Contains(lost, s.ElementRank(member)) }) {
				h.grade = through
			}
		}
		d.harms[row] = h
	}
	d.followJoints()
	return d
}

func strike(p *pack.Items, places []Place) []*struck {
	byKey := map[string]*struck{}
	for _, place := range places {
		s := byKey[place.Breakdown]
		if s == nil {
			b := p.Breakdown(place.Breakdown)
			s = &struck{Breakdown: b, lost: make([]bool, b.Members()), isZone: make([]bool, b.Members())}
			for member := range b.Members() {
				s.isZone[member] = b.Element(member).Role == model.RoleZone
			}
			byKey[place.Breakdown] = s
		}
		for member, isInside := range s.Inside(place.Element, true) {
			s.lost[member] = s.lost[member] || isInside
		}
	}
	return slices.SortedFunc(maps.Values(byKey), func(a, b *struck) int { return strings.Compare(a.Key, b.Key) })
}

// followJoints goes one joint from what is hit, and no further.
func (d *damage) followJoints() {
	hits := slices.Clone(d.harms)
	follow := func(from, to int32) {
		h := &d.harms[to]
		switch {
		case hits[from].grade == unharmed:
		case h.grade == unharmed:
			*h = harm{grade: joined, breakdown: hits[from].breakdown}
		default:
			h.breakdown = min(h.breakdown, hits[from].breakdown)
		}
	}
	for a, b := range d.items.Joints {
		follow(a, b)
		follow(b, a)
	}
}

// zonesOf is the fragment zones-of.
func (d *damage) zonesOf(row int32) (*pack.Breakdown, []int32) {
	s := d.struck[d.harms[row].breakdown]
	members := s.reached(nil, row)
	slices.Sort(members)
	return s.Breakdown, slices.Compact(members)
}

// systemLoss has the rows of each grade that a system loses.
type systemLoss struct {
	rank int32
	rows [unharmed][]int32
}

func (d *damage) bySystem() []*systemLoss {
	byRank := map[int32]*systemLoss{}
	var ranks []int32
	for row := range d.items.Len() {
		grade := d.harms[row].grade
		if grade == unharmed {
			continue
		}
		ranks = systemsOrNone(d.items, ranks[:0], row)
		for _, rank := range ranks {
			system := byRank[rank]
			if system == nil {
				system = &systemLoss{rank: rank}
				byRank[rank] = system
			}
			system.rows[grade] = append(system.rows[grade], row)
		}
	}
	return slices.SortedFunc(maps.Values(byRank), func(a, b *systemLoss) int { return int(a.rank - b.rank) })
}

// Losses is damage.
func Losses(p *pack.Items, q Question) (Rows[answer.Loss], error) {
	type loss struct{ row, system int32 }
	d := assess(p, q.Places)
	var losses []loss
	for _, system := range d.bySystem() {
		for _, row := range slices.Concat(system.rows[:]...) {
			losses = append(losses, loss{row, system.rank})
		}
	}
	rows, err := refined(p, q.Refinement, losses, func(l loss) int32 { return l.row }, func(l loss, own answer.Own) answer.Loss {
		row := answer.Loss{
			Ref: refOf(p, l.row), Own: own, Tag: p.Tag(l.row), BBoxMM: boxOf(p, l.row),
			Effect: effects[d.harms[l.row].grade], Zones: idsOf(d.zonesOf(l.row)),
		}
		if l.system < p.Definitions() {
			row.System = p.Definition(l.system).Name
		}
		return row
	})
	rows.bytes += 4 * len(d.harms)
	return rows, err
}

// Harmed has the rows of the pack that damage lists, by effect. Each comes once, and they are in order.
type Harmed struct{ Inside, Through, Joined []int32 }

// Harm is for those who need only the items of damage.
func Harm(p *pack.Items, q Question) Harmed {
	var byGrade [unharmed][]int32
	for row, h := range assess(p, q.Places).harms {
		if h.grade != unharmed {
			byGrade[h.grade] = append(byGrade[h.grade], int32(row))
		}
	}
	return Harmed{Inside: byGrade[inside], Through: byGrade[through], Joined: byGrade[joined]}
}

// LossSummary is pages/damage-summary.
func LossSummary(p *pack.Items, q Question) (Rows[answer.SystemLoss], error) {
	var summary []answer.SystemLoss
	for _, system := range assess(p, q.Places).bySystem() {
		ref := refOrNoSystem(p, system.rank)
		summary = append(summary, answer.SystemLoss{
			Key: ref.Key, Name: ref.Name, Inside: len(system.rows[inside]), Through: len(system.rows[through]), Joined: len(system.rows[joined]),
		})
	}
	return Listed(summary), nil
}

// LossReach is pages/damage-reach.
func LossReach(p *pack.Items, q Question) (Rows[answer.Ref], error) {
	d := assess(p, q.Places)
	keys := map[string]bool{}
	for row := range p.Len() {
		if grade := d.harms[row].grade; grade == through || grade == joined {
			b, members := d.zonesOf(row)
			for _, member := range members {
				keys[b.Element(member).Key] = true
			}
		}
	}
	var zones []answer.Ref
	for _, key := range slices.Sorted(maps.Keys(keys)) {
		zones = append(zones, answer.Ref{Key: key})
	}
	return Listed(zones), nil
}
