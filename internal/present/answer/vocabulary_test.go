package answer

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestTheVocabularyIsThatOfTheManual(t *testing.T) {
	page, err := os.ReadFile("../../../docs/graph.md")
	testkit.Check(t, err)
	promised, _, found := strings.Cut(string(page), "\n## Internal nodes and properties")
	testkit.Equal(t, found, true)
	known := slices.Concat(Labels(), RelationshipTypes())
	for _, match := range regexp.MustCompile(`[(\[]:([A-Z]\w+)`).FindAllStringSubmatch(promised, -1) {
		if !slices.Contains(known, match[1]) {
			t.Errorf("the console does not complete %s", match[1])
		}
	}
	for _, word := range slices.Concat(known, PropertyNames()) {
		if !regexp.MustCompile(`\b` + word + `\b`).Match(page) {
			t.Errorf("the manual does not describe %s", word)
		}
	}
}
