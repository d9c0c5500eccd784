package main

import (
	"crypto/rand"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

var (
	// guideStep is a block of commands or of output, or the sentence that corrects a workbook.
	guideStep = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```|Open `(\\S+)`, and on the sheet `(\\w+)` set cell (\\w+) to `(\\S+)`")
	// readmeCommand is one that a fresh clone can run.
	readmeCommand = regexp.MustCompile(`(?m)^go run \./cmd/zonegraph ([^#\n]+)`)
)

func manualPage(t *testing.T, path string) string {
	t.Helper()
	page, err := os.ReadFile(filepath.Join("../..", path))
	testkit.Check(t, err)
	return string(page)
}

// The guide's commands are run, its correction is made, and what it says they print is compared.
func TestTheGuide(t *testing.T) {
	s := shared(t)
	model := s.newModel()
	printed := ""
	outputs := 0
	for _, step := range guideStep.FindAllStringSubmatch(manualPage(t, "docs/guide.md"), -1) {
		switch language, block := step[1], step[2]; language {
		case "":
			setCell(t, filepath.Join(s.dir, step[3]), step[4], step[5], step[6])
		case "text":
			containsLines(t, printed, block)
			outputs++
		default:
			printed = ""
			for line := range strings.Lines(strings.ReplaceAll(block, "--model ferry", "--model "+model)) {
				printed += strings.ReplaceAll(s.follow(strings.TrimPrefix(line, "zonegraph "), model), model, "ferry")
			}
		}
	}
	if outputs < 6 {
		t.Errorf("the guide shows only %d outputs", outputs)
	}
	testkit.CheckAgainstSchema(t, filepath.Join(s.dir, "yard", "later", "ferry.stp"))
	testkit.CheckAgainstSchema(t, filepath.Join(s.dir, "ferry-zones.stp"))
}

// newModel gives a name that the database has never had, since the manual counts revisions from 1.
func (s shell) newModel() string {
	name := "manual-" + strings.ToLower(rand.Text()[:8])
	s.Cleanup(func() { s.run("rm", name) })
	return name
}

// follow runs a command of the manual and gives all that it printed. A server must show the model's engine room, and is then ended.
func (s shell) follow(line, model string) string {
	s.Helper()
	args := strings.Fields(line)
	if args[0] != "serve" {
		o := s.expect(0, line)
		return o.stderr + o.stdout
	}
	server, address := s.serve(args...)
	testkit.Contains(s, get(s.T, address+"/zone?key=zone:1-35&model="+model), "Main engine room", "Deck plan", "MAIN-ENGINE")
	testkit.Check(s, server.Process.Kill())
	return server.wait().stderr
}

// containsLines takes any run of spaces for one, and "…" for any text within a line.
func containsLines(t *testing.T, printed, lines string) {
	t.Helper()
	for line := range strings.Lines(lines) {
		pattern := regexp.QuoteMeta(strings.Join(strings.Fields(line), " "))
		pattern = strings.NewReplacer(" ", " +", "…", ".*").Replace(pattern)
		if !regexp.MustCompile(pattern).MatchString(printed) {
			t.Errorf("the manual shows\n%sbut the command printed\n%s", line, printed)
		}
	}
}

func setCell(t *testing.T, path, sheet, cell, text string) {
	t.Helper()
	book, err := excelize.OpenFile(path)
	testkit.Check(t, err)
	defer book.Close()
	testkit.Check(t, book.SetCellStr(sheet, cell, text))
	testkit.Check(t, book.Save())
}

// The README's other command, demo, has a test of its own.
func TestTheReadmeServesAYardsFiles(t *testing.T) {
	s := shared(t)
	model := s.newModel()
	served := ""
	for _, command := range readmeCommand.FindAllStringSubmatch(manualPage(t, "README.md"), -1) {
		switch line := command[1]; strings.Fields(line)[0] {
		case "sample":
			s.follow(line, model)
		case "serve":
			served = s.follow(line+" --model "+model, model)
		}
	}
	testkit.Contains(t, served, "ferry.xlsx[Compartments]:1: zones", "Serving at")
}

func TestOpenCASCADEReadsAnExport(t *testing.T) {
	python := os.Getenv("ZONEGRAPH_OCCT_PYTHON")
	if python == "" {
		t.Skip("ZONEGRAPH_OCCT_PYTHON is not set")
	}
	assembly := filepath.Join(testkit.Corpus(t), "as1-oc-214.stp")
	s := shared(t)
	s.write("zones.csv", "zone,x min [mm],x max [mm]\nU1,-10,60\nU2,60,190\n")
	testkit.Equal(t, s.run("import", "--model", "as1", assembly, "zones.csv").code, 0)
	s.expect(0, "export --model as1 --with-geometry -o as1-zones.stp")
	tree := func(file string) string {
		out, err := exec.CommandContext(t.Context(), python, "../../bench/peers/occt.py", "tree", file).Output()
		testkit.Check(t, err)
		return string(out)
	}
	exported := tree(filepath.Join(s.dir, "as1-zones.stp"))
	testkit.Equal(t, exported, tree(assembly))
	testkit.Equal(t, strings.Count(exported, "leaf "), 18)
}
