package derive

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// Stated is what the properties of a part, a usage or a path say. Zero and empty mean that they say nothing.
type Stated struct {
	MassKg, DensityKgM3 float64
	Material            string
	// Overruled has the indexes of the masses and densities that others contradict and outrank.
	Overruled []int
}

// Reader picks masses, densities and materials out of properties.
type Reader struct {
	findings *model.Findings
	// kilograms has the size of the units that files define for themselves.
	kilograms map[string]float64
	meanings  map[meaningKey]meaning
}

// NewReader reports to findings. Kilograms has the size of each unit of mass that a file defines, by its symbol.
func NewReader(kilograms map[string]float64, findings *model.Findings) *Reader {
	return &Reader{findings: findings, kilograms: kilograms, meanings: map[meaningKey]meaning{}}
}

// CompareRanks is negative if a outranks b: an edit a table, and a table a CAD file. Of tables the first stands, and of edits the last.
func CompareRanks(a, b *model.Property) int {
	if a.Origin == model.FromEdit && b.Origin == model.FromEdit {
		return cmp.Compare(b.Sequence, a.Sequence)
	}
	return cmp.Or(cmp.Compare(b.Origin, a.Origin), cmp.Compare(a.Sequence, b.Sequence))
}

// claim is a property that was understood, in kilograms or in kilograms per cubic metre.
type claim struct {
	*model.Property
	index, level int
	value        float64
}

func compareClaims(a, b claim) int {
	return cmp.Or(CompareRanks(a.Property, b.Property), a.level-b.level)
}

// Read decides between the properties of a part, or of the occurrences of it that have a tag.
func (r *Reader) Read(part *model.Definition, tag string, properties []model.Property) (stated Stated) {
	owner := itemName{part, tag}
	var masses, densities, materials []claim
	var passedOver *model.Property
	for i := range properties {
		p := &properties[i]
		m := r.meaningOf(p, part)
		c := claim{Property: p, index: i, level: m.level}
		switch m.role {
		case statesMass:
			c.value = r.mass(p, m, owner)
			masses = appendIfPositive(masses, c)
		case statesDensity:
			c.value = r.density(p, m, owner)
			densities = appendIfPositive(densities, c)
		case statesMaterial:
			if p.Text != "" {
				materials = append(materials, c)
			}
		case statesAnotherMass, statesNothing:
			// A name that we do not know may be the mass in another language.
			if p.Unit != "" && r.massUnit(p.Unit) > 0 && (m.role == statesAnotherMass || !m.isLimit) {
				passedOver = cmp.Or(passedOver, p)
			}
		}
	}
	stated.MassKg = r.decide(masses, "mass", "kg", owner, &stated)
	stated.DensityKgM3 = r.decide(densities, "density", "kg/m³", owner, &stated)
	if len(materials) > 0 {
		stated.Material = slices.MinFunc(materials, compareClaims).Text
	}
	if passedOver != nil && stated.MassKg == 0 && part.MassKg == 0 {
		r.findings.Add(model.Note, "mass.not-the-mass", passedOver.Source,
			"%q of %s is not taken as its mass. If it is the mass of one piece, call it \"mass\".", passedOver.Name, owner)
	}
	return stated
}

func appendIfPositive(claims []claim, c claim) []claim {
	if c.value > 0 {
		return append(claims, c)
	}
	return claims
}

// agreement is how far two statements of one figure may differ, for rounding in another unit.
const agreement = 0.001

func differ(a, b, tolerance float64) bool {
	return math.Abs(a-b) > tolerance*max(math.Abs(a), math.Abs(b))
}

// decide gives the value that stands, and notes in stated those that it overrules.
func (r *Reader) decide(claims []claim, what, symbol string, owner itemName, stated *Stated) float64 {
	if len(claims) == 0 {
		return 0
	}
	best := slices.MinFunc(claims, compareClaims)
	for _, c := range claims {
		// A mass and a dry mass, side by side, are two facts.
		sideBySide := c.level != best.level && CompareRanks(c.Property, best.Property) == 0
		if sideBySide || !differ(c.value, best.value, agreement) {
			continue
		}
		stated.Overruled = append(stated.Overruled, c.index)
		r.findings.Add(model.Warning, "mass.disagreement", best.Source,
			"The %s of %s is %.6g %s here, but %.6g %[4]s in %[6]s, line %[7]d. This one stands; correct the one that is wrong.",
			what, owner, best.value, symbol, c.value, c.File, c.Line)
	}
	return best.value
}

// massUnit gives the size of a unit of mass, also one such as "kg/pc", or zero.
func (r *Reader) massUnit(symbol string) float64 {
	mass, per, isRatio := strings.Cut(symbol, "/")
	if isRatio && unit.Named(per).Quantity == unit.Count {
		return unit.Kilograms(mass)
	}
	return cmp.Or(r.kilograms[symbol], unit.Kilograms(symbol))
}

// mass is zero if the property gives none. A zero is how many programs say that they do not know.
func (r *Reader) mass(p *model.Property, m meaning, owner itemName) float64 {
	number, symbol, isNumber := measureOf(p, m)
	switch {
	case isBlank(p.Text) && !isNumber, isNumber && number == 0:
	case !isNumber || number < 0 || number > 1e15:
		r.findings.Add(model.Warning, "mass.unreadable", p.Source,
			"The %s of %s is %q, which is not a clear positive number, so it is left out of totals.", p.Name, owner, p.Text)
	case symbol == "":
		r.findings.Add(model.Warning, "property.mass-unit", p.Source,
			"The %s of %s has no unit, so it is left out of totals. Name one, as in \"mass [kg]\".", p.Name, owner)
	case r.massUnit(symbol) == 0:
		r.findings.Add(model.Warning, "property.mass-unit", p.Source,
			"The %s of %s is in %q, which is not a clear unit of mass, so it is left out of totals. Use kg, t, g or lb.", p.Name, owner, symbol)
	default:
		if m.unit != "" && differ(r.massUnit(m.unit), r.massUnit(symbol), agreement) {
			r.findings.Add(model.Warning, "property.mass-unit", p.Source,
				"The %s of %s is given in %s, against its name. It is taken in %[3]s; correct the one that is wrong.", p.Name, owner, symbol)
		}
		return number * r.massUnit(symbol)
	}
	return 0
}

// The densities of air and of osmium lie just within these, in kg/m³. One beyond them has the wrong unit.
const leastDensity, greatestDensity = 1, 23000

func (r *Reader) density(p *model.Property, m meaning, owner itemName) float64 {
	number, symbol, isNumber := measureOf(p, m)
	size := unit.KilogramsPerCubicMetre(symbol)
	if symbol == "" && m.level == relativeDensity {
		size = 1000
	}
	density := number * size
	switch {
	case isBlank(p.Text) && !isNumber, isNumber && number == 0:
	case !isNumber || number < 0:
		r.findings.Add(model.Warning, "mass.unreadable", p.Source,
			"The %s of %s is %q, which is not a clear positive number, so no mass follows from it.", p.Name, owner, p.Text)
	case size == 0:
		r.findings.Add(model.Warning, "mass.density-unit", p.Source,
			"The %s of %s, %s, has no unit of density, so no mass follows from it. Name one, as in \"density [kg/m3]\".",
			p.Name, owner, strings.TrimSpace(p.Text+" "+p.Unit))
	case density < leastDensity || density > greatestDensity:
		r.findings.Add(model.Warning, "mass.density-unit", p.Source,
			"The %s of %s comes to %.6g kg/m³, which no material has, so no mass follows from it. Check its unit.", p.Name, owner, density)
	default:
		return density
	}
	return 0
}

// itemName makes its text only for the findings that are kept.
type itemName struct {
	part *model.Definition
	tag  string
}

func (n itemName) String() string {
	return strings.TrimSpace(cmp.Or(n.part.ID, n.part.Name) + " " + n.tag)
}
