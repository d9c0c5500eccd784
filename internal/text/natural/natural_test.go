package natural

import "testing"

func TestOrder(t *testing.T) {
	rising := []string{"", "01", "1", "2", "2-9", "2-35", "10", "99999999999999999999999", "a", "Deck 2", "deck 10", "Палуба 3", "палуба 11"}
	for i, a := range rising {
		for j, b := range rising {
			if got := Compare(a, b); (got < 0) != (i < j) || (got == 0) != (i == j) {
				t.Errorf("Compare(%q, %q) = %d", a, b, got)
			}
		}
	}
}
