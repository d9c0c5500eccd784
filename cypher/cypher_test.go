package cypher

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestEveryParameterIsDeclared(t *testing.T) {
	for name, q := range all() {
		// A count is run with the parameters of the query it counts.
		declared := q.Params
		if counted, isCount := strings.CutSuffix(name, ".total"); isCount {
			declared = slices.Concat(all()[counted].Params, all()[strings.TrimPrefix(counted, "pages/")].Params)
		}
		for _, use := range regexp.MustCompile(`\$(\w+)`).FindAllStringSubmatch(q.Text, -1) {
			if use[1] != "rev" && !slices.ContainsFunc(declared, func(p Param) bool { return p.Name == use[1] && p.Meaning != "" }) {
				t.Errorf("%s does not declare %s", name, use[0])
			}
		}
	}
}

func TestBindingReadsTextAsTheDeclaredType(t *testing.T) {
	q := Declared("// $id: text  An id.\n// $n: int = 5  A count.\n// $ids: list = []  Ids.\nRETURN 1")
	given := Params{}
	for _, assignment := range []string{"id=01", "ids=1, 02", `other:={"a": [1, 2.5]}`} {
		testkit.Check(t, given.Assign(assignment))
	}
	bound, err := q.Bind(given)
	testkit.Check(t, err)
	testkit.Equal(t, bound, Params{"id": "01", "n": int64(5), "ids": []string{"1", "02"}, "other": map[string]any{"a": []any{int64(1), 2.5}}})
	for _, wrong := range []Params{{}, {"id": "1", "n": "many"}} {
		if _, err := q.Bind(wrong); err == nil {
			t.Errorf("%v was accepted", wrong)
		}
	}
}
