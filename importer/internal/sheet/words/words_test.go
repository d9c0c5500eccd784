package words

import (
	"slices"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestTheTableIsSound(t *testing.T) {
	termOf := map[string]string{}
	for _, e := range entries() {
		if _, known := termNames[e.term]; !known || e.word == "" || !slices.Contains([]string{"en", "ru", "de", "no", "ko", "zh"}, e.language) {
			t.Errorf("%+v has no term, word or language", e)
		}
		if other, twice := termOf[e.word]; twice && other != e.term {
			t.Errorf("%q means both %s and %s", e.word, other, e.term)
		}
		termOf[e.word] = e.term
	}
}

func TestHeadersAreDividedIntoWords(t *testing.T) {
	for text, want := range map[string]Term{
		"Compartment No.": Room | ID, "RAUMNUMMER": Room | ID, "№ помещения": Room | ID, "Romnr": Room | ID,
		"구획 번호": Room | ID, "舱室编号": Room | ID,
		"Part of": Parent, "Part no": Part | ID, "X_MAX": X | Max, "x1": X | Min, "Xt ox": 0,
		"Объём": Volume, "Compartment list": 0, "": 0,
	} {
		if got := Of(text); got != want {
			t.Errorf("%q has the terms %b, want %b", text, got, want)
		}
	}
}

func TestWordsAmongOthers(t *testing.T) {
	testkit.Equal(t, Among("GrainBulkheads of hull 7"), Boundary|Shell)
	testkit.Equal(t, Among("全船舱室一览"), Room)
	for text, want := range map[string]bool{
		"Total fuel oil": true, "Sub-total": true, "燃油合计": true, "Sump tank": false, "Summer tank": false,
	} {
		testkit.Equal(t, AtAnEnd(text, Total), want)
	}
}
