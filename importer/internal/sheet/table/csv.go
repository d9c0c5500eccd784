package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/model"
)

func readCSV(name string, data []byte, options Options, findings *model.Findings) ([]sheet, error) {
	data, err := toUTF8(name, data, options.Encoding, findings)
	if err != nil {
		return nil, err
	}
	data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\r\n"), []byte("\n")), []byte("\r\n"), []byte("\n"))
	data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	// The separator is the one under which the header makes most sense.
	separator, best := ',', 0
	for _, candidate := range ",;\t|" {
		start, _ := parseCSV(name, data[:min(len(data), 1<<16)], candidate)
		if index, score := start.header(); score > 0 && score*1000+len(start.rows[index].Cells) > best {
			separator, best = candidate, score*1000+len(start.rows[index].Cells)
		}
	}
	if best == 0 {
		return nil, nil
	}
	s, err := parseCSV(name, data, separator)
	return []sheet{s}, err
}

func toUTF8(name string, data []byte, encoding string, findings *model.Findings) ([]byte, error) {
	data, certain := charset.FromUnicode(data)
	if encoding != "" && !certain {
		named, err := charset.Named(encoding)
		if err != nil {
			return nil, err
		}
		return named.Decode(data), nil
	}
	if utf8.Valid(data) {
		return data, nil
	}
	lines := bytes.Split(data, []byte("\n"))
	guess := charset.Guess(lines)
	// A line pasted into a UTF-8 file from elsewhere should not spoil the others.
	valid := bytes.ToValidUTF8(data, nil)
	mixed := len(valid)-utf8.RuneCount(valid) >= len(data)-len(valid)
	for i, line := range lines {
		if !utf8.Valid(line) {
			findings.Add(model.Warning, "table.encoding", model.Source{File: name, Line: i + 1},
				"The text is not UTF-8. It was read as %s, as in %.60q; if that is wrong, name the encoding with --encoding.", guess.Name, guess.Decode(line))
			break
		}
	}
	for i, line := range lines {
		if mixed && guess.Name == "CP1252" {
			lines[i] = decodeStrays(line, guess)
		} else if !mixed || !utf8.Valid(line) {
			lines[i] = guess.Decode(line)
		}
	}
	return bytes.Join(lines, []byte("\n")), nil
}

func decodeStrays(text []byte, singleByte charset.Charset) (decoded []byte) {
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		character := text[:size]
		if r == utf8.RuneError && size == 1 {
			character = singleByte.Decode(character)
		}
		decoded, text = append(decoded, character...), text[size:]
	}
	return decoded
}

func parseCSV(name string, data []byte, separator rune) (sheet, error) {
	s := sheet{name: name, separator: separator}
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	for start := int64(0); ; start = reader.InputOffset() {
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return s, nil
		}
		if err != nil {
			return s, fmt.Errorf("%s: %w", name, err)
		}
		row := Row{Cells: make([]Cell, len(fields))}
		row.Number, _ = reader.FieldPos(0)
		// Lazy quotes admit 2" pipe, but would let an unclosed quote swallow the rows after it.
		if raw := bytes.TrimSpace(data[start:reader.InputOffset()]); bytes.Contains(raw, []byte("\n")) && !quotesClose(raw, separator) {
			return s, fmt.Errorf("%s, line %d: a quotation mark opens a cell and is not closed", name, row.Number)
		}
		for i, field := range fields {
			row.Cells[i].Text = clean(field)
		}
		if !row.blank() && (len(s.rows) > 0 || !strings.HasPrefix(strings.ToLower(fields[0]), "sep=")) {
			s.rows = append(s.rows, row)
		}
	}
}

func quotesClose(record []byte, separator rune) bool {
	strict := csv.NewReader(bytes.NewReader(record))
	strict.Comma, strict.TrimLeadingSpace = separator, separator != '\t'
	_, err := strict.Read()
	return err == nil
}
