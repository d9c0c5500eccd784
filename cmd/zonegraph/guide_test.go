package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// The guide's table is saved, its commands are run, and what it says they print is compared.
func TestTheGuide(t *testing.T) {
	assembly, err := os.ReadFile(filepath.Join(testkit.Corpus(t), "as1-oc-214.stp"))
	testkit.Check(t, err)
	guide, err := os.ReadFile("../../docs/guide.md")
	testkit.Check(t, err)
	s := shared(t)
	printed := ""
	commands := 0
	s.write("as1-oc-214.stp", string(assembly))
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(string(guide), -1) {
		switch line := strings.TrimSpace(strings.TrimPrefix(block[2], "zonegraph")); {
		case block[1] == "csv":
			s.write("zones.csv", block[2])
		case block[1] == "text":
			testkit.Contains(t, printed, block[2])
		case line == "serve":
			_, address := s.serve(line)
			testkit.Contains(t, get(t, address+"/model?model=as1")+get(t, address+"/zone?model=as1&key=zone:U1"),
				"Leaf occurrences</dt><dd>18<", "Deck plan", `data-key="zone:U3"`, "l-bracket")
		default:
			printed = s.expect(0, line).stdout
			commands++
		}
	}
	if commands < 5 {
		t.Errorf("the guide has only %d commands", commands)
	}
	exported := filepath.Join(s.dir, "as1-zones.stp")
	testkit.CheckAgainstSchema(t, exported)
	t.Run("Open CASCADE reads the export", func(t *testing.T) {
		python := os.Getenv("ZONEGRAPH_OCCT_PYTHON")
		if python == "" {
			t.Skip("ZONEGRAPH_OCCT_PYTHON is not set")
		}
		tree := func(file string) string {
			out, err := exec.CommandContext(t.Context(), python, "../../bench/peers/occt.py", "tree", file).Output()
			testkit.Check(t, err)
			return string(out)
		}
		testkit.Equal(t, tree(exported), tree(filepath.Join(s.dir, "as1-oc-214.stp")))
		testkit.Equal(t, strings.Count(tree(exported), "leaf "), 18)
	})
}
