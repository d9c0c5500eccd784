package tabular

import (
	"encoding/json"
	"fmt"
	"strconv"
)

// FromJSON makes a sheet of JSON values. A list or an object becomes its JSON text.
func FromJSON(columns []string, rows [][]any) Sheet {
	sheet := Sheet{Name: "Result", Header: columns}
	for _, row := range rows {
		sheet.Rows = append(sheet.Rows, jsonCells(row))
	}
	return sheet
}

func jsonCells(values []any) []Cell {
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

// Objects gives rows as a JSON array of objects whose members are in the order of the columns.
func Objects(columns []string, rows [][]any) json.RawMessage {
	out := []byte{'['}
	for i, row := range rows {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, '{')
		for j, value := range row {
			name, _ := json.Marshal(columns[j])
			text, _ := json.Marshal(value)
			if j > 0 {
				out = append(out, ',')
			}
			out = fmt.Appendf(out, "%s:%s", name, text)
		}
		out = append(out, '}')
	}
	return append(out, ']')
}
