package derive

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

type role uint8

const (
	statesNothing role = iota
	statesMass
	statesDensity
	statesMaterial
	// statesAnotherMass is the role of a name such as "max lifting weight".
	statesAnotherMass
)

// meaning is what a property's name says of it.
type meaning struct {
	role  role
	level int
	// unit is one that the name holds, as "Gewicht in kg" does.
	unit string
	// isLimit is true of a name such as "SWL", which nobody would take for the mass.
	isLimit bool
}

type meaningKey struct{ group, name string }

// meaningOf remembers each name, since a large model repeats a few.
func (r *Reader) meaningOf(p *model.Property, part *model.Definition) meaning {
	key := meaningKey{p.Group, withoutOwner(p.Name, part)}
	m, known := r.meanings[key]
	if !known {
		m = meaningInGroup(key.group, key.name)
		r.meanings[key] = m
	}
	// Without a unit of mass, WT is "watertight" or a wall thickness.
	if strings.EqualFold(strings.TrimSuffix(p.Name, "."), "wt") && r.massUnit(p.Unit) > 0 {
		return meaning{role: statesMass}
	}
	return m
}

// meaningInGroup heeds the set that a property is in: "dry" in "mass" is a dry mass, and "mass" in "lifting capacity" is none.
func meaningInGroup(group, name string) meaning {
	m := meaningOfName(name)
	if m.role == statesNothing && NamesMass(group) {
		m = meaningOfName(name + " " + group)
	}
	if m.role == statesMass && isOfALoad(group) {
		m.role = statesAnotherMass
	}
	m.isLimit = NamesLimit(name) || isOfALoad(group)
	return m
}

// NameAlone gives a name that means the same without the property's group, for a file that has no groups.
func NameAlone(p model.Property) string {
	if p.Group != "" && meaningInGroup(p.Group, p.Name).role != meaningOfName(p.Name).role {
		return p.Name + " " + p.Group
	}
	return p.Name
}

// withoutOwner shortens "density of part" and "mass of PUMP", but not "mass of fuel".
func withoutOwner(name string, part *model.Definition) string {
	term, owner, found := strings.Cut(name, " of ")
	if found && (strings.EqualFold(owner, "part") || strings.EqualFold(owner, part.ID) || strings.EqualFold(owner, part.Name)) {
		return term
	}
	return name
}

func meaningOfTerm(name string) meaning {
	term := squeezed(name)
	if level, found := massTerms[term]; found {
		return meaning{role: statesMass, level: level}
	}
	if level, found := densityTerms[term]; found {
		return meaning{role: statesDensity, level: level}
	}
	if _, found := materialTerms[term]; found {
		return meaning{role: statesMaterial}
	}
	return meaning{}
}

// longestName bounds the work for one name; no term with its unit is as long.
const longestName = 100

// meaningOfName also reads a term that is followed by its unit.
func meaningOfName(name string) meaning {
	if len(name) > longestName {
		return meaning{}
	}
	name = norm.NFKC.String(name)
	whole := meaningOfTerm(name)
	if whole.role != statesNothing {
		return whole
	}
	for i, r := range name {
		if !strings.ContainsRune(" _,/([\n", r) {
			continue
		}
		m := meaningOfTerm(name[:i])
		m.unit = strings.Trim(name[i:], " _,/()[]\n")
		for _, word := range []string{"in ", "in_", "en ", "i ", "в "} {
			m.unit = strings.TrimPrefix(m.unit, word)
		}
		if m.role == statesMass && unit.Kilograms(m.unit) > 0 || m.role == statesDensity && unit.KilogramsPerCubicMetre(m.unit) > 0 {
			return m
		}
	}
	if mentionsMass(name) && !containsAny(name, "centre", "center", "moment", "inertia", "重心", "중심") {
		return meaning{role: statesAnotherMass}
	}
	return meaning{}
}

var (
	leadingNumber = regexp.MustCompile(`^([-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*(\pL.*|\p{So}.*)?$`)
	groupingSpace = regexp.MustCompile(`(\d)[ \x{a0}\x{202f}](\d{3})\b`)
	// A comma before three digits may be decimal, or may group thousands.
	unclearComma = regexp.MustCompile(`^[-+]?[1-9]\d{0,2},\d{3}$`)
)

// measureOf gives a property's number and unit. CAD programs often write both as text, as in "12.5 kg".
func measureOf(p *model.Property, m meaning) (number float64, symbol string, ok bool) {
	if p.Number != nil {
		return *p.Number, cmp.Or(p.Unit, m.unit), !math.IsNaN(*p.Number)
	}
	parts := leadingNumber.FindStringSubmatch(groupingSpace.ReplaceAllString(strings.TrimSpace(p.Text), "$1$2"))
	if parts == nil || unclearComma.MatchString(parts[1]) {
		return 0, "", false
	}
	number, err := strconv.ParseFloat(strings.Replace(parts[1], ",", ".", 1), 64)
	return number, cmp.Or(parts[2], p.Unit, m.unit), err == nil
}

// isBlank is true of what people write for "not known".
func isBlank(text string) bool {
	return slices.Contains([]string{"", "na", "tbd", "tba", "unknown"}, squeezed(text))
}

// statedCentre finds a point in the part's coordinates, and the level of its term.
func statedCentre(part *model.Definition) (centre model.Vec, level int, found bool) {
	for i := range part.Properties {
		p := &part.Properties[i]
		point, isPoint := pointIn(p)
		if !isPoint {
			continue
		}
		own, isCentre := centreTerms[squeezed(nameOfPoint(p))]
		if isCentre && (!found || own < level) {
			centre = point
			level = own
			found = true
		}
	}
	return centre, level, found
}

// NamesMass reports whether a property of that name is the mass.
func NamesMass(name string) bool { return meaningOfName(name).role == statesMass }
