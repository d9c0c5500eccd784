package brep

import (
	"errors"
	"math"

	"github.com/zonegraph/zonegraph/internal/geom/solid"
)

// The reasons why a solid has no volume. Each goes on from its name.
var (
	errOpen     = errors.New("has faces that do not close up")
	errNoVolume = errors.New("encloses no volume")
	errUnsure   = errors.New("has a volume whose estimates do not settle")
)

// eachUse visits the edges of a sheet, and says for each whether it runs forward round the triangles.
func (s *sheet) eachUse(visit func(edge int32, forward bool)) {
	for i, l := range s.loops {
		for _, u := range l {
			visit(u.edge, u.reversed == (s.turned[i] != s.opposed))
		}
	}
}

// orient flips the sheets that disagree with their neighbours, as exporters get senses wrong. In each connected set, most area wins.
func (m *mesher) orient() {
	type sides struct {
		sheets  [2]int32
		forward [2]bool
		count   int
	}
	byEdge := make([]sides, len(m.edges))
	for i := range m.sheets {
		m.sheets[i].eachUse(func(edge int32, forward bool) {
			s := &byEdge[edge]
			if s.count < 2 {
				s.sheets[s.count], s.forward[s.count] = int32(i), forward
			}
			s.count++
		})
	}
	reached := make([]bool, len(m.sheets))
	var connected []int32
	for start := range m.sheets {
		if reached[start] {
			continue
		}
		reached[start] = true
		connected = append(connected[:0], int32(start))
		support := m.sheets[start].area
		for next := 0; next < len(connected); next++ {
			here := &m.sheets[connected[next]]
			here.eachUse(func(edge int32, _ bool) {
				s := &byEdge[edge]
				other := s.sheets[0] + s.sheets[1] - connected[next]
				if s.count != 2 || reached[other] || m.sheets[other].shell != here.shell {
					return
				}
				reached[other] = true
				connected = append(connected, other)
				there := &m.sheets[other]
				if flipped := here.flipped != (s.forward[0] == s.forward[1]); flipped == there.flipped {
					support += there.area
				} else {
					support -= there.area
					there.flipped = flipped
				}
			})
		}
		for i := 0; support < 0 && i < len(connected); i++ {
			m.sheets[connected[i]].flipped = !m.sheets[connected[i]].flipped
		}
	}
}

func (s *sheet) sign() float64 {
	if s.flipped {
		return -1
	}
	return 1
}

// turnOutwards makes the outer shell of a solid enclose a volume, and the others voids.
func (m *mesher) turnOutwards() {
	volumes := make([]float64, m.shells)
	for i := range m.sheets {
		s := &m.sheets[i]
		volumes[s.shell] += s.sign() * s.volume
	}
	for i := range m.sheets {
		if s := &m.sheets[i]; (volumes[s.shell] < 0) == (s.shell == 0) {
			s.flipped = !s.flipped
		}
	}
}

// finish orients the sheets and their triangles, and sums their measures.
func (m *mesher) finish(isSolid bool) (total measures) {
	m.orient()
	if isSolid {
		m.turnOutwards()
	}
	for i := range m.sheets {
		s := &m.sheets[i]
		total.add(&s.measures, s.sign())
		for j := s.first; s.flipped && j < s.end; j++ {
			triangle := &m.mesh.Triangles[j]
			triangle[1], triangle[2] = triangle[2], triangle[1]
		}
	}
	return total
}

// rim is a piece of an edge that has more faces on one side than on the other.
type rim struct{ from, mid, to vec }

// closes reports whether every edge has a face on each side.
func (m *mesher) closes() bool {
	balance := make([]int, len(m.edges))
	for i := range m.sheets {
		s := &m.sheets[i]
		s.eachUse(func(edge int32, forward bool) {
			if forward != s.flipped {
				balance[edge]++
			} else {
				balance[edge]--
			}
		})
	}
	var rims []rim
	for edge, excess := range balance {
		for i := 0; excess != 0 && i < len(m.chords[edge]); i++ {
			c := &m.chords[edge][i]
			r := rim{m.mesh.Vertices[c.from], c.mid, m.mesh.Vertices[c.to]}
			if excess < 0 {
				r.from, r.to = r.to, r.from
			}
			rims = append(rims, r)
		}
	}
	return meetUp(rims, 1e-4*m.size)
}

func rimsOf(mesh *solid.Mesh) (rims []rim) {
	for _, side := range freeSides(mesh.Triangles) {
		from, to := mesh.Vertices[side[0]], mesh.Vertices[side[1]]
		rims = append(rims, rim{from, between(from, to, 0.5), to})
	}
	return rims
}

// Encloses reports whether the triangles of a mesh close up, but for gaps of a width.
func Encloses(mesh *solid.Mesh, gap float64) bool { return meetUp(rimsOf(mesh), gap) }

// meetUp reports whether each rim has another running back along it, as where faces meet without sharing their edges.
func meetUp(rims []rim, gap float64) bool {
	const maxSearch = 5000
	unmatched := map[[2]vec][]rim{}
	for _, r := range rims {
		back := [2]vec{r.to, r.from}
		others := unmatched[back]
		if len(others) > 0 && distance(others[0].mid, r.mid) <= gap {
			unmatched[back] = others[1:]
		} else {
			unmatched[[2]vec{r.from, r.to}] = append(unmatched[[2]vec{r.from, r.to}], r)
		}
	}
	var rest []rim
	for _, some := range unmatched {
		rest = append(rest, some...)
	}
	if len(rest) > maxSearch {
		return false
	}
	for i := range rest {
		if distance(rest[i].from, rest[i].to) > gap && !rest[i].isMet(rest, gap) {
			return false
		}
	}
	return true
}

func (r *rim) isMet(others []rim, gap float64) bool {
	for i := range others {
		o := &others[i]
		if o.to.Sub(o.from).Dot(r.to.Sub(r.from)) >= 0 {
			continue
		}
		if math.Min(offChord(r.mid, o.from, o.mid), offChord(r.mid, o.mid, o.to)) <= gap+offChord(o.mid, o.from, o.to)/2 {
			return true
		}
	}
	return false
}

// sound reports whether the volume is the same wherever it is measured from, which it is not if there are cracks that matter.
func (m *measures) sound(size float64) bool { return m.net.Len()*size/6 <= 2e-3*math.Abs(m.volume) }
