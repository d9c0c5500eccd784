package picture

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

func member(name string, aft, fore, low, high float64, parents ...string) answer.Member {
	return answer.Member{Ref: answer.Ref{Key: name, Name: name}, BBoxMM: []float64{aft, 0, low, fore, 10, high}, Parents: parents}
}

func deckName(z float64, all ...answer.Member) string {
	if deck, found := DeckAt(answer.LinkMembers(all), z); found {
		return deck.Name
	}
	return ""
}

func TestAPlanIsNamedForItsDeck(t *testing.T) {
	// Storeys are known by being stacked, though a hall rises through both.
	house := []answer.Member{
		member("House", 0, 20, 0, 6), member("EG", 0, 20, 0, 6, "House"), member("OG", 0, 15, 3, 6, "House"),
		member("Hall", 15, 20, 0, 6, "EG"), member("Kitchen", 0, 15, 0, 3, "EG"), member("Attic", 0, 15, 3, 6, "OG"),
	}
	testkit.Equal(t, []string{deckName(1, house...), deckName(4, house...)}, []string{"EG", "OG"})
	tanks := []answer.Member{member("Hold", 10, 90, 0, 9), member("Deck store", 90, 100, 0, 9)}
	testkit.Equal(t, deckName(5, tanks...), "")
	testkit.Equal(t, deckName(5, append(tanks, member("Below the main deck", 0, 100, 0, 9), member("Палуба 2", 0, 100, 4, 7))...), "Палуба 2")
}

func TestCutsWithNoDeckAreToldApartByTheirZones(t *testing.T) {
	members := answer.LinkMembers([]answer.Member{
		member("Ballast", 0, 100, 0, 2), member("Small tank", 0, 10, 0, 2, "Ballast"), member("Large tank", 10, 40, 0, 2, "Ballast"),
		member("Hold", 40, 100, 0, 9), member("Day tank", 0, 2, 5, 7), {Ref: answer.Ref{Key: "Shapeless"}},
	})
	var names [3][]string
	for i, zones := range Landmarks(members, []float64{1, 6, 20}, 2) {
		for _, zone := range zones {
			names[i] = append(names[i], zone.Name)
		}
	}
	testkit.Equal(t, names, [3][]string{{"Large tank", "Small tank"}, {"Day tank", "Hold"}, nil})
}
