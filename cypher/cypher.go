// Package cypher holds the questions that zonegraph asks of the graph, one in each file.
//
// The files at the top are the saved queries, which analysts run by name and the pages run too.
// Those in pages/ serve the product alone. A line "// include NAME" stands for fragments/NAME.cypher.
// A file's first comment lines give its purpose; each parameter is declared as
//
//	// $name: type = default  What it means.
//
// and one without a default must be given.
package cypher

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
)

//go:embed *.cypher fragments/*.cypher pages/*.cypher
var files embed.FS

// Query is a question. Its text also needs $rev.
type Query struct {
	Name    string  `json:"name"`
	Purpose string  `json:"purpose"`
	Params  []Param `json:"params"`
	Text    string  `json:"text"`
}

// Param is a declared parameter.
type Param struct {
	Name string `json:"name"`
	// Type is text, list, int, number or bool.
	Type     string `json:"type"`
	Required bool   `json:"required"`
	// Default is JSON.
	Default string `json:"default"`
	Meaning string `json:"meaning"`
}

// Params are values for the driver.
type Params map[string]any

var all = sync.OnceValue(func() map[string]Query {
	queries := map[string]Query{}
	for _, pattern := range []string{"*.cypher", "pages/*.cypher"} {
		names, _ := fs.Glob(files, pattern)
		for _, file := range names {
			q := Query{Name: strings.TrimSuffix(file, ".cypher")}
			q.Text = strings.TrimSpace(q.read(file))
			queries[q.Name] = q
		}
	}
	return queries
})

// read panics on a fragment that is missing, which is a fault of the build and fails every test.
func (q *Query) read(file string) string {
	data, err := files.ReadFile(file)
	if err != nil {
		panic(err)
	}
	var text strings.Builder
	for line := range strings.Lines(strings.ReplaceAll(string(data), "\r", "")) {
		comment, isComment := strings.CutPrefix(strings.TrimSpace(line), "// ")
		if fragment, isInclude := strings.CutPrefix(comment, "include "); isComment && isInclude {
			indent := line[:len(line)-len(strings.TrimLeft(line, " "))]
			for included := range strings.Lines(q.read("fragments/" + fragment + ".cypher")) {
				text.WriteString(indent + included)
			}
			continue
		}
		switch {
		case isComment && strings.HasPrefix(comment, "$"):
			q.declare(comment[1:])
		case isComment && text.Len() == 0 && path.Dir(file) != "fragments":
			q.Purpose = strings.TrimSpace(q.Purpose + " " + comment)
		default:
			text.WriteString(line)
		}
	}
	return text.String()
}

func (q *Query) declare(line string) {
	declaration, meaning, _ := strings.Cut(line, "  ")
	p := Param{Meaning: strings.TrimSpace(meaning)}
	p.Name, declaration, _ = strings.Cut(declaration, ": ")
	p.Type, p.Default, _ = strings.Cut(declaration, " = ")
	if p.Required = p.Default == ""; !slices.ContainsFunc(q.Params, func(other Param) bool { return other.Name == p.Name }) {
		q.Params = append(q.Params, p)
	}
}

// Saved lists the saved queries by name.
func Saved() (saved []Query) {
	for name, q := range all() {
		if !strings.Contains(name, "/") {
			saved = append(saved, q)
		}
	}
	slices.SortFunc(saved, func(a, b Query) int { return strings.Compare(a.Name, b.Name) })
	return saved
}

// Named finds a query. The names that start with pages/ may change from one release to the next.
func Named(name string) (q Query, found bool) {
	q, found = all()[name]
	return q, found
}

// Bind adds the defaults, and reads text given for a parameter as that parameter's type.
func (q Query) Bind(given Params) (Params, error) {
	bound := Params{}
	for name, value := range given {
		bound[name] = value
	}
	for _, p := range q.Params {
		value, isGiven := given[p.Name]
		text, isText := value.(string)
		var err error
		switch {
		case p.Required && (!isGiven || isText && text == ""):
			return nil, fmt.Errorf("%s needs the parameter %s: %s", q.Name, p.Name, p.Meaning)
		case !isGiven || isText && text == "":
			bound[p.Name], err = FromJSON(p.Default)
		case isText:
			bound[p.Name], err = p.parse(text)
		}
		if err != nil {
			return nil, fmt.Errorf("the parameter %s of %s must be of type %s, not %q", p.Name, q.Name, p.Type, text)
		}
	}
	return bound, nil
}

func (p Param) parse(text string) (any, error) {
	switch p.Type {
	case "int":
		return strconv.ParseInt(text, 10, 64)
	case "number":
		return strconv.ParseFloat(text, 64)
	case "bool":
		return strconv.ParseBool(text)
	case "list":
		items := strings.Split(text, ",")
		for i := range items {
			items[i] = strings.TrimSpace(items[i])
		}
		return items, nil
	}
	return text, nil
}

// FromJSON reads a parameter's value. Whole numbers stay integers, as LIMIT and list indexes need.
func FromJSON(text string) (any, error) {
	if !json.Valid([]byte(text)) {
		return nil, fmt.Errorf("%q is not JSON", text)
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	var value any
	err := decoder.Decode(&value)
	return withNumbers(value), err
}

func withNumbers(value any) any {
	switch v := value.(type) {
	case json.Number:
		if whole, err := v.Int64(); err == nil {
			return whole
		}
		number, _ := v.Float64()
		return number
	case []any:
		for i := range v {
			v[i] = withNumbers(v[i])
		}
	case map[string]any:
		for name := range v {
			v[name] = withNumbers(v[name])
		}
	}
	return value
}

// Assign reads "name=text" or "name:=JSON". Text stays text, since deck 01 is not deck 1.
func (p Params) Assign(assignment string) (err error) {
	name, text, ok := strings.Cut(assignment, "=")
	name = strings.TrimPrefix(strings.TrimSpace(name), "$")
	typed, isJSON := strings.CutSuffix(name, ":")
	switch {
	case !ok || typed == "":
		return fmt.Errorf("%q is neither name=text nor name:=JSON", assignment)
	case isJSON:
		p[typed], err = FromJSON(text)
	default:
		p[name] = text
	}
	return err
}

// Source is the query with its header, ready to be edited and run as typed Cypher.
func (q Query) Source() string {
	var header strings.Builder
	header.WriteString("// " + q.Purpose + "\n")
	for _, p := range q.Params {
		fmt.Fprintf(&header, "// $%s: %s  %s\n", p.Name, strings.TrimSuffix(p.Type+" = "+p.Default, " = "), p.Meaning)
	}
	return header.String() + q.Text
}

// Declared reads the parameters that typed Cypher declares in the same way as a saved query.
func Declared(text string) Query {
	q := Query{Name: "the query", Text: text}
	for line := range strings.Lines(text) {
		if declaration, ok := strings.CutPrefix(strings.TrimSpace(line), "// $"); ok && strings.Contains(declaration, ": ") {
			q.declare(declaration)
		}
	}
	return q
}
