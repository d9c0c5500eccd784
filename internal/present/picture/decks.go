package picture

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

// deckWords are those for a deck or a storey, in the languages that tables are read in.
var deckWords = regexp.MustCompile(`(?i)deck|\bdk ?\d|stor(e?y|ies)|floor|level|tank ?top|double bottom|geschoss|etage|étage|ebene|` +
	`\bdekk?\b|däck|dæk|\bponte?\b|cubierta|convés|kansi|pokład|güverte|verdieping|палуба|этаж|甲板|갑판|デッキ`)

// Deck is a zone that is a deck or a storey. Its name may say so, or its place in a stack of zones, or both.
type Deck struct {
	*answer.Member
	IsNamed, IsStacked bool
}

func floorArea(box model.Box) float64 { return (box.Max[0] - box.Min[0]) * (box.Max[1] - box.Min[1]) }

func height(m *answer.Member) float64 { return m.BBoxMM[5] - m.BBoxMM[2] }

// DeckAt finds the deck that a level cut goes through. It must cover much of what is there, so that a deck store names no plan.
// Of several, one that is called a deck is preferred, and then the lowest from floor to ceiling.
func DeckAt(members *answer.Members, z float64) (deck Deck, found bool) {
	var there []*answer.Member
	var all model.Box
	for i := range members.All {
		m := &members.All[i]
		if box := answer.BoxOf(m.BBoxMM); box.Known && box.Min[2] < z && z <= box.Max[2] {
			there = append(there, m)
			if !slices.ContainsFunc(members.Children[m.Key], hasBox) {
				all = all.Union(box)
			}
		}
	}
	var decks []Deck
	for _, m := range there {
		if floorArea(answer.BoxOf(m.BBoxMM)) < floorArea(all)*0.6 {
			continue
		}
		if deck := (Deck{m, deckWords.MatchString(m.ID + " " + m.Name), isStacked(members, m)}); deck.IsNamed || deck.IsStacked {
			decks = append(decks, deck)
		}
	}
	if len(decks) == 0 {
		return deck, false
	}
	return slices.MinFunc(decks, CompareDecks), true
}

// CompareDecks puts first the one that better names a cut through both.
func CompareDecks(a, b Deck) int {
	switch {
	case a.IsNamed == b.IsNamed:
		return cmp.Compare(height(a.Member), height(b.Member))
	case a.IsNamed:
		return -1
	}
	return 1
}

func hasBox(m *answer.Member) bool { return len(m.BBoxMM) == 6 }

// isStacked is true of a divided zone whose siblings all begin at other heights, as storeys do whatever they are called.
func isStacked(members *answer.Members, m *answer.Member) bool {
	parent := ""
	if len(m.Parents) > 0 {
		parent = m.Parents[0]
	}
	others := 0
	for _, other := range members.Children[parent] {
		if other == m || !hasBox(other) {
			continue
		}
		apart := max(other.BBoxMM[2]-m.BBoxMM[2], m.BBoxMM[2]-other.BBoxMM[2])
		if apart < min(height(m), height(other))/4 {
			return false
		}
		others++
	}
	return others > 0 && len(members.Children[m.Key]) > 0
}

// Landmarks gives, for each of some heights, up to so many innermost zones that a level cut there goes through. Those come first that
// the fewest of the other cuts meet, and then the largest, so that they tell the cuts apart.
func Landmarks(members *answer.Members, heights []float64, most int) [][]*answer.Member {
	there := make([][]*answer.Member, len(heights))
	cuts := map[*answer.Member]int{}
	for i := range members.All {
		m := &members.All[i]
		if !hasBox(m) || slices.ContainsFunc(members.Children[m.Key], hasBox) {
			continue
		}
		for n, z := range heights {
			if m.BBoxMM[2] < z && z < m.BBoxMM[5] {
				there[n] = append(there[n], m)
				cuts[m]++
			}
		}
	}
	area := func(m *answer.Member) float64 { return floorArea(answer.BoxOf(m.BBoxMM)) }
	for n, zones := range there {
		slices.SortStableFunc(zones, func(a, b *answer.Member) int { return cmp.Or(cuts[a]-cuts[b], cmp.Compare(area(b), area(a))) })
		there[n] = zones[:min(len(zones), most)]
	}
	return there
}
