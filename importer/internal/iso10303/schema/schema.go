// Package schema knows the entities of STEP: supertypes, attribute order, reference types and short names.
//
// A table is the union of the editions and protocols of one family, since no protocol's name
// covers all that a file may hold. Its rows are sorted and are searched in place, so
// that a command pays only for the entities it meets. A row has these fields: name, members
// if it is a select, and for an entity supertypes, layouts of a simple instance, and layouts
// as a part of a complex one.
package schema

//go:generate go run ./generate $ZONEGRAPH_STANDARDS

import (
	_ "embed"
	"strings"
	"sync"
)

var (
	//go:embed mim.tsv
	mimRows string
	//go:embed arm.tsv
	armRows string
	//go:embed short.tsv
	shortRows string
)

// The two families: the interpreted models that CAD systems write, and the application
// reference models of AP239 and AP233.
var (
	MIM = &Family{tables: []string{mimRows}, shortNames: shortRows}
	ARM = &Family{tables: []string{armRows}}
)

// Family is a set of schemas. It is safe for concurrent use.
type Family struct {
	tables     []string
	shortNames string

	mutex    sync.Mutex
	entities map[string]*Entity
}

// NewFamily makes a family of tables. The first that has a name is believed.
func NewFamily(tables ...string) *Family { return &Family{tables: tables} }

func (f *Family) row(name string) []string {
	for _, table := range f.tables {
		if fields := search(table, name); fields != nil {
			return fields
		}
	}
	return nil
}

// Entity is an entity type. Editions differ, so it may have several layouts.
type Entity struct {
	Name string
	// Spelling is the name in the schema's own letter case, if the row ends with it.
	Spelling string
	// Lineage holds the name and those of all ancestors.
	Lineage     map[string]bool
	Simple, Own []Layout
}

// Layout lists attributes in file order.
type Layout []Attribute

// Attribute is one slot. The second to inherit a name is called owner.name.
type Attribute struct {
	Name string
	// Targets lists the entities and selects that a reference here may fit.
	Targets []string
}

// Entity looks up a name or short name in any letter case. It returns nil if there is none.
func (f *Family) Entity(name string) *Entity {
	name = strings.ToLower(name)
	if long := search(f.shortNames, name); long != nil {
		name = long[0]
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if e, known := f.entities[name]; known {
		return e
	}
	fields := f.row(name)
	if len(fields) < 4 {
		return nil
	}
	e := &Entity{Name: name, Lineage: map[string]bool{}, Simple: parseLayouts(fields[2]), Own: parseLayouts(fields[3])}
	if len(fields) > 4 {
		e.Spelling = fields[4]
	}
	f.collect(name, 1, e.Lineage)
	if f.entities == nil {
		f.entities = map[string]*Entity{}
	}
	f.entities[name] = e
	return e
}

// Accepted returns the types that fit an attribute, with selects opened.
func (f *Family) Accepted(attribute Attribute) map[string]bool {
	accepted := map[string]bool{}
	for _, target := range attribute.Targets {
		f.collect(target, 0, accepted)
	}
	return accepted
}

// collect follows the names in one field, from row to row.
func (f *Family) collect(name string, field int, into map[string]bool) {
	if into[name] {
		return
	}
	into[name] = true
	if fields := f.row(name); field < len(fields) {
		for next := range strings.FieldsSeq(fields[field]) {
			f.collect(next, field, into)
		}
	}
}

func parseLayouts(text string) (layouts []Layout) {
	for variant := range strings.SplitSeq(text, "|") {
		var layout Layout
		for slot := range strings.FieldsSeq(variant) {
			name, targets, _ := strings.Cut(slot, ":")
			layout = append(layout, Attribute{name, strings.FieldsFunc(targets, func(r rune) bool { return r == ',' })})
		}
		layouts = append(layouts, layout)
	}
	return layouts
}

// search finds a row by bisection and returns its fields after the name.
func search(rows, name string) []string {
	for rows != "" {
		start := strings.LastIndexByte(rows[:len(rows)/2], '\n') + 1
		line, after, _ := strings.Cut(rows[start:], "\n")
		key, fields, _ := strings.Cut(strings.TrimSuffix(line, "\r"), "\t")
		switch {
		case key == name:
			return strings.Split(fields, "\t")
		case key < name:
			rows = after
		default:
			rows = rows[:start]
		}
	}
	return nil
}
