package importer

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func tryPaths(t testing.TB, options Options, paths ...string) (*model.Model, error) {
	t.Helper()
	input, err := Open(paths, options)
	if err != nil {
		return nil, err
	}
	return input.Model(t.Context())
}

func readPaths(t testing.TB, options Options, paths ...string) *model.Model {
	t.Helper()
	m, err := tryPaths(t, options, paths...)
	testkit.Check(t, err)
	return m
}

// write takes names and contents in turn, and puts them in one folder.
func write(t testing.TB, files ...string) (paths []string) {
	t.Helper()
	folder := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		paths = append(paths, testkit.Write(t, folder, files[i], files[i+1]))
	}
	return paths
}

func readFiles(t testing.TB, files ...string) *model.Model {
	t.Helper()
	return readPaths(t, Options{}, write(t, files...)...)
}

func readStep(t testing.TB, text ...string) *model.Model {
	t.Helper()
	return readFiles(t, "test.stp", testkit.Step(text...))
}

// faults lists the rules of the errors and warnings.
func faults(m *model.Model) []string {
	rules := map[string]bool{}
	for _, f := range m.Findings.List() {
		if f.Severity != model.Note {
			rules[f.Rule] = true
		}
	}
	return slices.Sorted(maps.Keys(rules))
}

func finding(t testing.TB, m *model.Model, rule string) model.Finding {
	t.Helper()
	for _, f := range m.Findings.List() {
		if f.Rule == rule {
			return f
		}
	}
	t.Fatalf("there is no finding %s among %v", rule, m.Findings.List())
	return model.Finding{}
}

// checkRules holds each text, added to a base that is clean, to just the rules given for it.
func checkRules(t *testing.T, base string, cases map[string]string, ignored ...string) {
	t.Helper()
	faults := func(m *model.Model) []string {
		return slices.DeleteFunc(faults(m), func(rule string) bool { return slices.Contains(ignored, rule) })
	}
	testkit.Equal(t, strings.Join(faults(readStep(t, base)), " "), "")
	for text, rules := range cases {
		m := readStep(t, base, text)
		if got := strings.Join(faults(m), " "); got != rules {
			t.Errorf("%s:\ngot %q, want %q\n%v", text, got, rules, m.Findings.List())
		}
		for _, rule := range faults(m) {
			if f := finding(t, m, rule); f.File != "test.stp" || f.Line == 0 || f.StepID == 0 || strings.Contains(f.Message, "%!") {
				t.Errorf("%s: the finding is not whole: %+v", text, f)
			}
		}
	}
}

func definition(t testing.TB, m *model.Model, id string) *model.Definition {
	t.Helper()
	i := slices.IndexFunc(m.Definitions, func(d *model.Definition) bool { return d.ID == id })
	if i < 0 {
		t.Fatalf("there is no definition %s", id)
	}
	return m.Definitions[i]
}

// pathOf names an occurrence by its root and its usages' ids.
func pathOf(m *model.Model, occurrence int32) string {
	o := &m.Occurrences[occurrence]
	if o.Usage == nil {
		return o.Part.ID
	}
	return pathOf(m, o.Parent) + "/" + o.Usage.ID
}

func paths(m *model.Model) (all []string) {
	for i := range m.Occurrences {
		all = append(all, pathOf(m, int32(i)))
	}
	return all
}

// located lists "path zone basis" for one breakdown.
func located(m *model.Model, breakdownKey string) (all []string) {
	for _, b := range m.Breakdowns {
		for _, l := range b.Locations {
			if b.Key() == breakdownKey {
				all = append(all, fmt.Sprint(pathOf(m, l.Occurrence), " ", b.Members[l.Member].Element.ID, " ", l.Basis))
			}
		}
	}
	slices.Sort(all)
	return all
}

// hierarchy lists "breakdown: parent > child", and "breakdown: top" for a zone with no parent.
func hierarchy(m *model.Model) (all []string) {
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			if len(member.Parents) == 0 {
				all = append(all, b.Key()+": "+member.Element.ID)
			}
			for _, parent := range member.Parents {
				all = append(all, b.Key()+": "+b.Members[parent].Element.ID+" > "+member.Element.ID)
			}
		}
	}
	slices.Sort(all)
	return all
}

// answers lists all that a model says, without what depends on where its records stand.
func answers(m *model.Model) []string {
	all := hierarchy(m)
	for _, d := range m.Definitions {
		all = append(all, fmt.Sprint(d.Key, "|", d.Name, "|", d.Version.Key, "|", d.Role, d.Kind, d.MassKg, d.Material))
		if d.Shape != nil {
			all = append(all, fmt.Sprintf("%s %.9g", d.Key, d.Shape.VolumeM3))
		}
	}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		all = append(all, fmt.Sprintf("%s %s %s %g %s %.3f", o.Key(), o.Part.Key, o.Tag(), o.Quantity, o.Unit(), o.Bounds.Numbers()))
	}
	for _, b := range m.Breakdowns {
		all = append(all, fmt.Sprint(b.Key(), b.Kind, b.Current, len(b.Of)))
		for _, l := range b.Locations {
			all = append(all, fmt.Sprint(b.Key(), m.Occurrences[l.Occurrence].Key(), b.Members[l.Member].Element.Key, l.Basis))
		}
	}
	for _, link := range m.Links {
		all = append(all, fmt.Sprint(link.Element.Key, link.Realization, link.Item.Definition.Key, link.ID, link.Name))
	}
	for _, statement := range m.InZones {
		all = append(all, fmt.Sprint(statement.Zone.Key, statement.Item.Definition.Key, statement.ID, statement.Name))
	}
	for _, r := range m.AspectRelationships {
		all = append(all, fmt.Sprint(r.Key, r.Relating.Key, r.Related.Key, len(r.Joints)))
	}
	for _, d := range m.Maths.Distributions {
		all = append(all, fmt.Sprint(d.Key, d.Domain, d.Range, d.Subject))
	}
	slices.Sort(all)
	return all
}

func checkNear(t testing.TB, what string, got, want []float64, tolerance float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= tolerance }) {
		t.Errorf("%s: got %.4f, want %.4f", what, got, want)
	}
}
