package quick

import (
	"bytes"
	"math"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"github.com/zonegraph/zonegraph/internal/derive/pack"
	"github.com/zonegraph/zonegraph/model"
)

// test tells whether a row passes. It may keep state, so it serves one goroutine.
type test func(row int32) bool

func all(tests []test) test {
	return func(row int32) bool {
		for _, passes := range tests {
			if !passes(row) {
				return false
			}
		}
		return true
	}
}

// appendLower does as Cypher's toLower, which unlike strings.ToLower heeds a final sigma and a dotted I.
func appendLower(to []byte, text string) []byte {
	before := len(to)
	for i := range len(text) {
		c := text[i]
		if c >= utf8.RuneSelf {
			return append(to[:before], cases.Lower(language.Und).String(text)...)
		}
		if 'A' <= c && c <= 'Z' {
			c += 'a' - 'A'
		}
		to = append(to, c)
	}
	return to
}

func lower(text string) string { return string(appendLower(nil, text)) }

// byPart asks once for each part, since its rows lie together.
func byPart(p *pack.Items, passes func(pack.Definition) bool) test {
	last := int32(-1)
	var passed bool
	return func(row int32) bool {
		if p.PartRank(row) != last {
			last = p.PartRank(row)
			passed = passes(p.Part(row))
		}
		return passed
	}
}

// finder looks for a text in any letter case.
type finder struct{ wanted, scratch []byte }

func newFinder(text string) *finder { return &finder{wanted: appendLower(nil, text)} }

func (f *finder) isIn(text string) bool {
	f.scratch = appendLower(f.scratch[:0], text)
	return bytes.Contains(f.scratch, f.wanted)
}

// hasText is the fragment has-text.
func hasText(p *pack.Items, text string) test {
	f := newFinder(text)
	inPart := byPart(p, func(part pack.Definition) bool { return f.isIn(part.ID) || f.isIn(part.Name) })
	return func(row int32) bool { return inPart(row) || f.isIn(p.Tag(row)) || f.isIn(p.UsageName(row)) }
}

func isOfPart(p *pack.Items, name string) test {
	return byPart(p, func(part pack.Definition) bool { return part.ID == name || part.Key == name })
}

// reaches is true of what reaches into a stretch of x by more than a margin, or has its middle there. An end that is NaN is open.
func reaches(p *pack.Items, from, to, margin float64) test {
	return func(row int32) bool {
		least, greatest := p.Reach(row, 0)
		middle := (least + greatest) / 2
		return (math.IsNaN(from) || greatest > from+margin || middle > from) && (math.IsNaN(to) || least < to-margin || middle < to)
	}
}

// marked has some members of some breakdowns.
type marked []struct {
	breakdown *pack.Breakdown
	members   []bool
}

func mark(p *pack.Items, wanted func(*pack.Breakdown, pack.Definition) bool) marked {
	m := make(marked, len(p.Breakdowns))
	for i, b := range p.Breakdowns {
		m[i].breakdown = b
		m[i].members = make([]bool, b.Members())
		for member := range b.Members() {
			m[i].members[member] = wanted(b, b.Element(member))
		}
	}
	kept := m[:0]
	for _, each := range m {
		if slices.Contains(each.members, true) {
			kept = append(kept, each)
		}
	}
	return kept
}

func (m marked) holds(row int32) bool {
	for _, each := range m {
		for _, member := range each.breakdown.MembersOf(row) {
			if each.members[member] {
				return true
			}
		}
	}
	return false
}

func (m marked) lacks(row int32) bool { return !m.holds(row) }

// isOfSystem counts a system that only a superseded version has, if it is asked for by name.
func isOfSystem(p *pack.Items, name string) test {
	if name == "none" {
		return mark(p, func(b *pack.Breakdown, d pack.Definition) bool { return b.Current && d.Kind == model.KindSystem }).lacks
	}
	isCurrent := func(key string) bool {
		return slices.ContainsFunc(p.Breakdowns, func(b *pack.Breakdown) bool {
			_, has := b.Member(key)
			return has && b.Current
		})
	}
	return mark(p, func(b *pack.Breakdown, d pack.Definition) bool {
		return d.Role != model.RoleZone && (d.ID == name || d.Key == name) && (b.Current || !isCurrent(d.Key))
	}).holds
}

// isInNoZone is about one breakdown or, without a key, all the current ones.
func isInNoZone(p *pack.Items, breakdown string) test {
	return mark(p, func(b *pack.Breakdown, d pack.Definition) bool {
		return d.Role == model.RoleZone && (b.Key == breakdown || breakdown == "" && b.Current)
	}).lacks
}

func isNotAside(p *pack.Items) test {
	return byPart(p, func(part pack.Definition) bool { return part.Aside == "" })
}

// filters gives the tests of the filters that are set, but for the basis.
func (q Question) filters(p *pack.Items) (tests []test) {
	if q.Part != "" {
		tests = append(tests, isOfPart(p, q.Part))
	}
	if !math.IsNaN(q.FromMM) || !math.IsNaN(q.ToMM) {
		tests = append(tests, reaches(p, q.FromMM, q.ToMM, q.Margin))
	}
	if q.System != "" {
		tests = append(tests, isOfSystem(p, q.System))
	}
	if q.Filter != "" {
		tests = append(tests, hasText(p, q.Filter))
	}
	return tests
}

// contents is the fragment filtered-contents.
func (q Question) contents(p *pack.Items) []int32 {
	b := p.Breakdown(q.Places[0].Breakdown)
	passes := all(q.filters(p))
	rows := b.Rows(q.Places[0].Element, q.Subzones)
	if q.Basis == "" {
		return keep(rows, passes)
	}
	inside := b.Inside(q.Places[0].Element, q.Subzones)
	return keep(rows, func(row int32) bool {
		for n, member := range b.MembersOf(row) {
			if inside[member] && b.Basis(row, n).String() == q.Basis {
				return passes(row)
			}
		}
		return false
	})
}
