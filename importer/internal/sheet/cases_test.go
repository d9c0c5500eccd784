package sheet_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// A sheetCase is one block of a file in testdata/cases:
//
//	=== its name
//	with ship.stp zones.csv       files of testdata/faults, which are not described
//	read 02-wrong-id-column.csv   the same, but described
//	column zone=Tank No.
//	--- list.csv                  a file, or a sheet such as book.xlsx[Rooms]
//	--- want                      all the lines of describe, in any order, and any of those of details
type sheetCase struct {
	name    string
	paths   []string
	context []string
	columns []model.ColumnChoice
	want    []string
}

func parseCase(t *testing.T, text string) (c sheetCase) {
	t.Helper()
	sections := strings.Split(text, "\n--- ")
	for line := range strings.SplitSeq(sections[0], "\n") {
		word, rest, _ := strings.Cut(line, " ")
		switch {
		case c.name == "":
			c.name = line
		case word == "column":
			c.columns = append(c.columns, choices(t, rest)...)
		default:
			for name := range strings.FieldsSeq(rest) {
				c.paths = append(c.paths, filepath.Join("testdata", "faults", name))
			}
			if word == "with" {
				c.context = append(c.context, strings.Fields(rest)...)
			}
		}
	}
	folder := t.TempDir()
	var book []bookSheet
	for _, section := range sections[1:] {
		name, content, _ := strings.Cut(section, "\n")
		title, isSheet := strings.CutPrefix(name, "book.xlsx[")
		switch {
		case name == "want":
			c.want = strings.Split(strings.TrimSpace(content), "\n")
		case isSheet:
			title, flags, _ := strings.Cut(title, "]")
			book = append(book, bookSheet{title, strings.Contains(flags, "hidden"), content})
		default:
			c.paths = append(c.paths, testkit.Write(t, folder, name, content+"\n"))
		}
	}
	if book != nil {
		c.paths = append(c.paths, testkit.Write(t, folder, "book.xlsx", workbook(t, book)))
	}
	return c
}

func read(t testing.TB, columns []model.ColumnChoice, paths ...string) (*model.Model, error) {
	t.Helper()
	input, err := importer.Open(paths, importer.Options{})
	if err != nil {
		return nil, err
	}
	input.Choose(nil, columns)
	return input.Model(t.Context())
}

func TestSheetsAsYardsKeepThem(t *testing.T) {
	files, err := filepath.Glob(filepath.Join("testdata", "cases", "*.txt"))
	if err != nil || len(files) == 0 {
		t.Fatalf("there are no cases: %v", err)
	}
	for _, file := range files {
		content, err := os.ReadFile(file)
		testkit.Check(t, err)
		for _, text := range strings.Split("\n"+string(content), "\n=== ")[1:] {
			c := parseCase(t, text)
			t.Run(c.name, c.check)
		}
	}
}

func (c sheetCase) check(t *testing.T) {
	m, err := read(t, c.columns, c.paths...)
	if fragment, isRefused := strings.CutPrefix(c.want[0], "refused "); isRefused && err != nil {
		testkit.Contains(t, err.Error(), fragment)
		return
	}
	testkit.Check(t, err)
	got := describe(m, c.context)
	for _, detail := range details(m) {
		if slices.Contains(c.want, detail) {
			got = append(got, detail)
		}
	}
	lacking := slices.DeleteFunc(slices.Clone(c.want), func(line string) bool { return slices.Contains(got, line) })
	surplus := slices.DeleteFunc(got, func(line string) bool { return slices.Contains(c.want, line) })
	if len(lacking)+len(surplus) == 0 {
		return
	}
	t.Errorf("it lacks %q, and has %q", lacking, surplus)
	for _, f := range m.Findings.List() {
		if strings.HasPrefix(f.Rule, "table.") && f.Rule != "table.open-limits" {
			t.Logf("%s %s: %s", f.Severity, f.Rule, f.Message)
		}
	}
}

// describe lists the zones, what is stated to be in them, the items that were made, the frames, and the faults.
func describe(m *model.Model, context []string) (lines []string) {
	for _, b := range m.Breakdowns {
		for _, member := range b.Members {
			if b.Kind == model.KindZone && !slices.Contains(context, member.Element.File) {
				lines = append(lines, describeZone(b, member)...)
			}
		}
		for _, l := range b.Locations {
			o := &m.Occurrences[l.Occurrence]
			if l.Basis.String() == "stated" || o.Leaf() && o.Part.File != "ship.stp" {
				lines = append(lines, cmp.Or(o.Tag(), o.Part.ID)+" in "+b.Members[l.Member].Element.ID)
			}
		}
	}
	for i := range m.Occurrences {
		if o := &m.Occurrences[i]; o.Part.File != "ship.stp" && o.Leaf() {
			lines = append(lines, describeItem(o))
		}
	}
	if n := len(m.Frames); n > 0 && !slices.Contains(context, "frames.csv") {
		lines = append(lines, fmt.Sprintf("%d frames %s..%s", n, metres(m.Frames[0].X), metres(m.Frames[n-1].X)))
	}
	for _, f := range m.Findings.List() {
		// The cases try limits, and do not mind if their zones overlap.
		isFault := f.Severity != model.Note && !strings.HasPrefix(f.Rule, "zoning.")
		if isFault || strings.Contains(f.Message, "%!") {
			lines = append(lines, string(f.Severity)+" "+f.Rule)
		}
	}
	return lines
}

func metres(mm float64) string { return fmt.Sprintf("%.7g", mm/1000+0) }

// describeZone writes BREAKDOWN@VERSION: ID "NAME" < PARENT [x y z], with * for a limit that is open.
func describeZone(b *model.Breakdown, member model.Member) (lines []string) {
	line := member.Element.ID
	if b.ID() != "Zones" {
		line = b.ID() + "@" + b.Definition.Version.ID + ": " + line
	}
	if member.Element.Name != member.Element.ID {
		line += fmt.Sprintf(" %q", member.Element.Name)
	}
	box := ""
	if shape := member.Shape; shape != nil {
		var ends [6]string
		for i, mm := range shape.Bounds.Numbers() {
			ends[i] = metres(mm)
			if strings.Contains(shape.StandIn, draft.LimitNames[i]) {
				ends[i] = "*"
			}
		}
		box = fmt.Sprintf(" [%s..%s %s..%s %s..%s]", ends[0], ends[3], ends[1], ends[4], ends[2], ends[5])
		box = strings.Replace(box, " *..* *..*]", "]", 1)
	}
	for _, parent := range member.Parents {
		lines = append(lines, line+" < "+b.Members[parent].Element.ID+box)
	}
	if lines == nil {
		return []string{line + box}
	}
	return lines
}

func describeItem(o *model.Occurrence) string {
	line := "item " + o.Part.ID
	if o.Quantity != 1 {
		line += fmt.Sprintf(" x%g", o.Quantity)
	}
	if o.Bounds.Known {
		at := o.Bounds.Min.Add(o.Bounds.Max).Scale(0.5)
		line += fmt.Sprintf(" at %s %s %s", metres(at[0]), metres(at[1]), metres(at[2]))
	}
	return line
}

// details lists what a case may ask for besides: notes, properties, masses, single frames, where geometry puts things, and readings.
func details(m *model.Model) (lines []string) {
	for _, f := range m.Findings.List() {
		lines = append(lines, string(f.Severity)+" "+f.Rule)
	}
	describeProperties := func(owner string, properties []model.Property) {
		for _, p := range properties {
			lines = append(lines, strings.TrimSpace(fmt.Sprintf("%s has %s = %s %s", owner, p.Name, p.Text, p.Unit)))
		}
	}
	for _, d := range m.Definitions {
		describeProperties(d.ID, d.Properties)
		lines = append(lines, fmt.Sprintf("%s weighs %g", d.ID, d.MassKg))
		for _, u := range d.Uses {
			describeProperties(u.Tag, u.Properties)
		}
	}
	for _, frame := range m.Frames {
		lines = append(lines, fmt.Sprintf("frame %s at %s", cmp.Or(frame.Name, fmt.Sprint(frame.Number)), metres(frame.X)))
	}
	for _, b := range m.Breakdowns {
		for _, l := range b.Locations {
			tag, zone := m.Occurrences[l.Occurrence].Tag(), b.Members[l.Member].Element.ID
			lines = append(lines, fmt.Sprintf("%s lies in %s of %s@%s", tag, zone, b.ID(), b.Definition.Version.ID))
		}
	}
	for _, s := range m.Sheets {
		lines = append(lines, fmt.Sprintf("%s is %s, used %d, left out %d", s.Name, s.Kind, s.RowsUsed, s.RowsLeftOut))
	}
	return lines
}
