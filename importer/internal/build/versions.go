package build

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// versionOrder counts the versions that the input puts before each.
type versionOrder map[*model.Version]int

func newVersionOrder(successions []draft.Succession) versionOrder {
	earlier := map[*model.Version][]*model.Version{}
	for _, s := range successions {
		earlier[s.Later] = append(earlier[s.Later], s.Earlier)
	}
	order := versionOrder{}
	var count func(v *model.Version) int
	count = func(v *model.Version) int {
		if _, counted := order[v]; !counted {
			order[v] = 0 // ends a loop
			for _, before := range earlier[v] {
				order[v] = max(order[v], count(before)+1)
			}
		}
		return order[v]
	}
	for _, s := range successions {
		count(s.Later)
	}
	return order
}

// compare orders versions as the input does, or else naturally.
func (o versionOrder) compare(a, b *model.Version) int {
	return cmp.Or(o[a]-o[b], natural.Compare(afterZ(a.ID), afterZ(b.ID)))
}

// doubleLetter matches a revision such as AA or "rev AB". In drawing practice those follow Z.
var doubleLetter = regexp.MustCompile(`(^|[^\pL\d])([A-Z]{2})$`)

func afterZ(id string) string {
	if len(id) < 2 || id[len(id)-1] < 'A' {
		return id
	}
	return doubleLetter.ReplaceAllString(id, "${1}ZZ$2")
}

// counters matches what counts up in a version's id: a number, or a letter by itself.
var counters = regexp.MustCompile(`\d+(\.\d+)*|\b[A-Za-z]\b`)

// schemeOf is the same for ids whose order anyone would read the same way.
func schemeOf(id string) string {
	return counters.ReplaceAllStringFunc(strings.ToLower(id), func(counter string) string {
		if counter[0] > '9' {
			return "a"
		}
		return "1"
	})
}

// isNumbered reports whether an id is another with a number added, as A2 is to A.
func isNumbered(id, base string) bool {
	number, hasBase := strings.CutPrefix(id, base)
	return hasBase && number != "" && strings.Trim(number, ".-0123456789") == ""
}

// dayFirst matches a date whose year is last, which does not sort as text.
var dayFirst = regexp.MustCompile(`\b\d\d?[./-]\d\d?[./-]\d{4}\b`)

// reportGuessedOrder speaks up where neither the input nor the ids say which version of a breakdown is current. Plans are latest first.
func reportGuessedOrder(plans []*plan, order versionOrder, findings *model.Findings) {
	for i, p := range plans {
		latest := p.Definition.Version
		for _, other := range plans[i+1:] {
			earlier := other.Definition.Version
			if !p.Current || earlier.Product != latest.Product {
				break
			}
			isPlain := (schemeOf(latest.ID) == schemeOf(earlier.ID) || isNumbered(latest.ID, earlier.ID)) && !dayFirst.MatchString(latest.ID)
			if order[latest] == order[earlier] && !isPlain {
				findings.Add(model.Warning, "1217.version-order", p.Definition.Source,
					"Nothing says whether version %q or %q of breakdown %s is the later. %[1]q is taken for the current one; "+
						"if that is wrong, relate the versions or number them in order.", latest.ID, earlier.ID, p.Definition.ID)
				break
			}
		}
	}
}

func (o versionOrder) latestFirst(a, b *model.Definition) int { return o.compare(b.Version, a.Version) }
