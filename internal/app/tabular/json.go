package tabular

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
)

// FromJSON makes a sheet of JSON values. A list or an object becomes its JSON text.
func FromJSON(columns []string, rows [][]any) Sheet {
	sheet := Sheet{Name: "Result", Header: columns}
	for _, row := range rows {
		sheet.Rows = append(sheet.Rows, JSONCells(row))
	}
	return sheet
}

// JSONCells makes one row of FromJSON.
func JSONCells(values []any) []Cell {
	cells := make([]Cell, len(values))
	for i, value := range values {
		switch v := value.(type) {
		case nil:
		case string:
			cells[i] = Text(v)
		case float64:
			cells[i] = Num(v)
		case int64:
			cells[i] = Cell{strconv.FormatInt(v, 10), new(float64(v))}
		default:
			text, _ := json.Marshal(v) // it came from JSON's own types
			cells[i] = Text(string(text))
		}
	}
	return cells
}

// Object gives a row as a JSON object whose members are in the order of the columns.
func Object(columns []string, row []any) json.RawMessage {
	out := []byte{'{'}
	for i, value := range row {
		name, _ := json.Marshal(columns[i])
		text, _ := json.Marshal(value)
		if i > 0 {
			out = append(out, ',')
		}
		out = fmt.Appendf(out, "%s:%s", name, text)
	}
	return append(out, '}')
}

// WriteObjects writes an array with the Object of each row.
func WriteObjects(out io.Writer, columns []string, rows [][]any) error {
	array := NewArray(out, false)
	for _, row := range rows {
		if err := array.Add(Object(columns, row)); err != nil {
			return err
		}
	}
	return array.Close()
}

// Array writes a JSON array one value at a time. Only Close ends it, so one that is cut short is not JSON.
type Array struct {
	out      io.Writer
	indented bool
	encoder  *json.Encoder
	encoded  bytes.Buffer
	count    int
}

// NewArray makes one for programs, or an indented one for people.
func NewArray(out io.Writer, indented bool) *Array {
	a := &Array{out: out, indented: indented}
	a.encoder = json.NewEncoder(&a.encoded)
	if indented {
		a.encoder.SetIndent("  ", "  ")
		a.encoder.SetEscapeHTML(false)
	}
	return a
}

// Add writes a value.
func (a *Array) Add(value any) error {
	a.encoded.Reset()
	if a.count == 0 {
		a.encoded.WriteString("[")
	} else {
		a.encoded.WriteString(",")
	}
	a.count++
	if a.indented {
		a.encoded.WriteString("\n  ")
	}
	if err := a.encoder.Encode(value); err != nil {
		return err
	}
	_, err := a.out.Write(bytes.TrimSuffix(a.encoded.Bytes(), []byte("\n")))
	return err
}

// Close ends the array.
func (a *Array) Close() error {
	end := "]"
	switch {
	case a.count == 0:
		end = "[]"
	case a.indented:
		end = "\n]"
	}
	_, err := io.WriteString(a.out, end)
	return err
}
