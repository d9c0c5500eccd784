// Package sheet reads tables of zones, items and frames from CSV files and workbooks.
//
// A column is judged by its values too, against all else in the input. So Format only sets a file aside, Load reads its cells,
// and Books.AddTo gives them their meaning once the other readers are done.
package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/model"
)

// Format takes tables. It recognizes every document, since any text may be one.
var Format = reader.Format{
	Extensions:  []string{".csv", ".tsv", ".xlsx", ".xlsm", ".ods"},
	Supplements: true,
	OwnsArchive: grid.IsWorkbook,
	Recognizes:  func(*input.Document) bool { return true },
	Open: func(d *input.Document, in *reader.Import) (reader.Rest, error) {
		in.Tables = append(in.Tables, d)
		return nil, nil
	},
}

// Books is the cells of all the tables of an import, and what people chose for their columns.
type Books struct {
	books []*book
	// given has those of the choices that were made for this import.
	given   []model.ColumnChoice
	choices []model.ColumnChoice
}

type book struct {
	file     *draft.File
	document *input.Document
	// optional is true if nobody named it, so that it may be left out where it proves to hold no table.
	optional bool
	sheets   []*grid.Sheet
}

// Load refuses a file that is damaged or has no rows of cells, but none for its headers.
func Load(in *reader.Import) (*Books, error) {
	b := &Books{}
	longText := in.Draft.Trial().LongText
	for _, d := range in.Tables {
		options := grid.Options{Encoding: in.Encoding, MaxUnpacked: in.Files.MaxUnpacked(d), HeaderScore: table.HeaderScore}
		sheets, err := grid.Read(d.Label, d.Data, options, &in.Draft.Findings)
		if err == nil && !slices.ContainsFunc(sheets, mayHoldTable) {
			err = fmt.Errorf("%s, line 1: %s: it has no header with rows below it", d.Label, notATable)
		}
		if err := countText(longText, sheets); err != nil {
			return nil, err
		}
		switch {
		case err == nil:
			file := &draft.File{File: model.File{Name: d.Label, Bytes: int64(len(d.Data))}}
			in.Draft.Files = append(in.Draft.Files, file)
			b.books = append(b.books, &book{file: file, document: d, optional: d.Optional, sheets: sheets})
		case d.Optional:
			leaveOutFile(d.Label, err, &in.Draft.Findings)
		default:
			return nil, err
		}
	}
	in.Draft.TablesToCome = len(b.books) > 0
	return b, nil
}

const notATable = "this is not a STEP file, nor a table that can be used"

func mayHoldTable(s *grid.Sheet) bool {
	return len(s.Rows) > 1 || len(s.Rows) == 1 && (len(s.Rows[0].Cells) > 1 || table.HeaderScore(s.Rows[0]) > 0)
}

func leaveOutFile(name string, why error, findings *model.Findings) {
	findings.Add(model.Warning, "input.left-out", model.Source{File: name}, "The file was left out: %s.", why)
}

// Readings says how every table would be read, and changes nothing.
func (b *Books) Readings(d *draft.Draft) []model.SheetReading {
	scratch := d.Trial()
	b.read(d, scratch)
	return scratch.Sheets
}

// AddTo adds what the tables say to the draft. It refuses a file that was named, but holds no table that is understood.
func (b *Books) AddTo(d *draft.Draft) error {
	d.TablesToCome = false
	d.Columns = b.choices
	for i, tables := range b.read(d, d) {
		book := b.books[i]
		if slices.ContainsFunc(tables, func(t *table.Table) bool { return t.Used() || t.IgnoredByChoice() }) {
			continue
		}
		err := refusal(book.file.Name, tables)
		if !book.optional {
			return err
		}
		leaveOutFile(book.file.Name, err, &d.Findings)
		d.Files = slices.DeleteFunc(d.Files, func(f *draft.File) bool { return f == book.file })
		if len(d.Files) == 0 && len(d.Meshes) == 0 {
			return err
		}
	}
	b.books = nil
	return cmp.Or(d.ListedPairs.Err(), d.LongText.Err())
}

// read judges the tables by one draft, and adds to another. It gives the tables of each book.
func (b *Books) read(by, to *draft.Draft) (byBook [][]*table.Table) {
	choices := make(table.Choices, len(b.choices))
	for i, choice := range b.choices {
		choices[i] = &table.Choice{ColumnChoice: choice}
	}
	given := slices.DeleteFunc(slices.Clone(choices), func(c *table.Choice) bool { return !slices.Contains(b.given, c.ColumnChoice) })
	for _, book := range b.books {
		var tables []*table.Table
		for _, s := range book.sheets {
			if book.isOwnSheet(s) {
				tables = append(tables, table.Find(s, given)...)
			} else {
				tables = append(tables, table.Find(s, choices)...)
			}
		}
		byBook = append(byBook, tables)
	}
	all := slices.Concat(byBook...)
	known := judgeAll(all, by)
	for _, t := range all {
		readTable(t, known.besides(t), to)
		to.Sheets = append(to.Sheets, t.Reading())
	}
	for _, tables := range byBook {
		reportRivals(tables, &to.Findings)
	}
	b.reportUnapplied(choices, &to.Findings)
	return byBook
}

func readTable(t *table.Table, known view, d *draft.Draft) {
	if !t.Used() {
		reportLeftOut(t, &d.Findings)
		return
	}
	t.Report(&d.Findings)
	if len(t.Rows) == 0 {
		d.Findings.Add(model.Note, "table.sheet", t.Source(t.Line), "The table has a header, but no rows.")
	}
	t.Sift(known, &d.Findings)
	r := rows{Table: t, known: known, findings: &d.Findings}
	r.fillGroups(cmp.Or(t.First(table.Item), t.First(table.Zone)))
	// Ditto marks and blanks have now been written out.
	for _, row := range t.Rows {
		if !permitsText(d.LongText, row.Row, t.Sheet) {
			return
		}
	}
	switch t.Kind {
	case table.Zones:
		d.ListedZones = append(d.ListedZones, r.zones()...)
	case table.Frames:
		r.frames(&d.Frames)
	default:
		d.Statements = append(d.Statements, r.statements(d.ListedPairs)...)
	}
}

func reportLeftOut(t *table.Table, findings *model.Findings) {
	const howTo = `To read it, name its kind with --column "SHEET:kind=zones", or its columns with --column ROLE=HEADER.`
	switch at := t.Source(t.Line); {
	case t.IgnoredByChoice():
		findings.Add(model.Note, "table.sheet", at, "The sheet was left out: %s.", t.Reason)
	case t.IsAlone():
		findings.Add(model.Note, "table.sheet", at, "The sheet was left out: %s. Its headers are %s. %s", t.Reason, t.Headers(), howTo)
	default:
		findings.Add(model.Warning, "table.sheet", at,
			"A table on the sheet was left out: %s. Its headers are %s. %s", t.Reason, t.Headers(), howTo)
	}
}

// refusal lists the headers that were seen, and says how to name them.
func refusal(file string, tables []*table.Table) error {
	const shown = 5
	var message strings.Builder
	fmt.Fprintf(&message, "%s, line %d: %s.", file, tables[0].Line, notATable)
	for _, t := range tables[:min(len(tables), shown)] {
		subject := "It"
		if t.Sheet.Title != "" {
			subject = fmt.Sprintf("Sheet %q", t.Sheet.Title)
		}
		fmt.Fprintf(&message, " %s has the headers %s, and was left out: %s.", subject, t.Headers(), t.Reason)
	}
	if len(tables) > shown {
		fmt.Fprintf(&message, " So were %d more.", len(tables)-shown)
	}
	fmt.Fprintf(&message, " Name the columns with --column ROLE=HEADER, as in --column %q.", "zone="+tables[0].Example())
	message.WriteString(" The headers of zones are zone, name and parent; of items, item and zone; of frames, frame and position")
	return errors.New(message.String())
}

// reportRivals warns of two sheets that look like revisions of one list.
func reportRivals(tables []*table.Table, findings *model.Findings) {
	type key struct{ headers, breakdown, version, id string }
	listedBy := map[key]*table.Table{}
	for _, t := range tables {
		role := table.Item
		if t.Kind == table.Zones {
			role = table.Zone
		}
		if !t.Used() || len(tables) == 1 {
			continue
		}
		headers := t.Headers()
		var rival *table.Table
		shared := 0
		for _, row := range t.Rows {
			k := key{headers, t.Text(row, table.Breakdown), t.Text(row, table.Version), t.Text(row, role)}
			if earlier := listedBy[k]; earlier == nil {
				listedBy[k] = t
			} else if earlier != t && k.id != "" {
				rival = earlier
				shared++
			}
		}
		if 2*shared > len(t.Rows) {
			findings.Add(model.Warning, "table.repeated", t.Source(t.Line),
				`This table has the same headers as that in %s, and lists the same %s. Both were read; `+
					`leave an old one out with --column "SHEET:kind=ignore".`,
				rival.Sheet.Name(), t.Kind)
		}
	}
}
