package cypher

import (
	"io/fs"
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
	other := map[string]any{"a": []any{int64(1), 2.5}}
	testkit.Equal(t, bound, Params{"id": "01", "n": int64(5), "ids": []string{"1", "02"}, "other": other})
	for _, wrong := range []Params{{}, {"id": "1", "n": "many"}} {
		if _, err := q.Bind(wrong); err == nil {
			t.Errorf("%v was accepted", wrong)
		}
	}
}

func TestEachFragmentIsWholeClausesAndSaysWhatItTakesAndGives(t *testing.T) {
	header := regexp.MustCompile(`^// Takes .+\r?\n// Gives.+`)
	clause := regexp.MustCompile(`^(MATCH|OPTIONAL|WITH|UNWIND|CALL|RETURN|$)`)
	names, err := fs.Glob(files, "fragments/*.cypher")
	testkit.Check(t, err)
	if len(names) == 0 {
		t.Fatal("there are no fragments")
	}
	for _, name := range names {
		source, err := files.ReadFile(name)
		testkit.Check(t, err)
		if !header.Match(source) {
			t.Errorf("%s does not say what it takes and gives", name)
		}
		if !clause.MatchString(new(Query).read(name)) {
			t.Errorf("%s does not begin with a clause", name)
		}
	}
}
