package step

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// readTop reads one file, and those that it refers to, into a draft.
func readTop(t *testing.T, path string) *draft.Draft {
	t.Helper()
	files := input.NewSet(input.Options{Limits: input.Limits{FileBytes: 1 << 24, UnpackedBytes: 1 << 24, UnpackRatio: 100}})
	testkit.Check(t, files.Load(path))
	in := &reader.Import{Options: reader.Options{CheckOnly: true, MaxNesting: 20, MaxDepth: 20}, Files: files, Draft: draft.New()}
	var rests []reader.Rest
	for i := 0; i < len(files.Documents); i++ {
		rest, err := Format.Open(files.Documents[i], in)
		testkit.Check(t, err)
		rests = append(rests, rest)
	}
	for _, rest := range rests {
		testkit.Check(t, rest(t.Context()))
	}
	return in.Draft
}

func readText(t *testing.T, content string) *draft.Draft {
	t.Helper()
	return readTop(t, testkit.Write(t, t.TempDir(), "a.stp", content))
}

func read(t *testing.T, text ...string) *draft.Draft {
	t.Helper()
	return readText(t, testkit.Step(text...))
}

// rulesOf lists the rules of all findings, notes too.
func rulesOf(d *draft.Draft) string {
	rules := map[string]bool{}
	for _, f := range d.Findings.List() {
		rules[f.Rule] = true
	}
	return strings.Join(slices.Sorted(maps.Keys(rules)), " ")
}

// checkFindings holds each text, added to a base, to just the rules given for it.
func checkFindings(t *testing.T, base string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		d := read(t, base, c[0])
		if got := rulesOf(d); got != c[1] {
			t.Errorf("%s:\ngot %q, want %q\n%v", c[0], got, c[1], d.Findings.List())
		}
	}
}

func part(t *testing.T, d *draft.Draft, id string) *model.Definition {
	t.Helper()
	i := slices.IndexFunc(d.Definitions, func(d *model.Definition) bool { return d.ID == id })
	if i < 0 {
		t.Fatalf("there is no definition %s", id)
	}
	return d.Definitions[i]
}
