// Package cypher holds the questions that zonegraph asks of the graph, one in each file.
//
// The files at the top are the saved queries, which analysts run by name and the pages run too.
// Those in pages/ serve the product alone. A line "// include NAME" stands for fragments/NAME.cypher,
// which is one or more whole clauses under a comment that says what variables they take and give.
// A file's first comment lines give its purpose; each parameter is declared as
//
//	// $name: type = default  What it means.
//
// and one without a default must be given.
package cypher

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"slices"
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

// read gives a file's text without its header, and with its fragments in place.
// It panics on a fragment that is missing, which is a fault of the build and fails every test.
func (q *Query) read(file string) string {
	data, err := files.ReadFile(file)
	if err != nil {
		panic(err)
	}
	var text strings.Builder
	for line := range strings.Lines(strings.ReplaceAll(string(data), "\r", "")) {
		comment, isComment := strings.CutPrefix(strings.TrimSpace(line), "// ")
		switch {
		case !isComment:
			text.WriteString(line)
		case strings.HasPrefix(comment, "include "):
			fragment := q.read("fragments/" + strings.TrimPrefix(comment, "include ") + ".cypher")
			indent, _, _ := strings.Cut(line, "//")
			for included := range strings.Lines(fragment) {
				text.WriteString(indent + included)
			}
		case strings.HasPrefix(comment, "$"):
			q.declare(comment[1:])
		case text.Len() > 0:
			text.WriteString(line)
		case path.Dir(file) != "fragments":
			q.Purpose = strings.TrimSpace(q.Purpose + " " + comment)
		}
	}
	return text.String()
}

func (q *Query) declare(line string) {
	declaration, meaning, _ := strings.Cut(line, "  ")
	p := Param{Meaning: strings.TrimSpace(meaning)}
	p.Name, declaration, _ = strings.Cut(declaration, ": ")
	p.Type, p.Default, _ = strings.Cut(declaration, " = ")
	p.Required = p.Default == ""
	if !slices.ContainsFunc(q.Params, func(other Param) bool { return other.Name == p.Name }) {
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
		declaration, isDeclaration := strings.CutPrefix(strings.TrimSpace(line), "// $")
		if isDeclaration && strings.Contains(declaration, ": ") {
			q.declare(declaration)
		}
	}
	return q
}
