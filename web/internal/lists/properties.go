package lists

import (
	"errors"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/internal/quick"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

// byProperty begins a value of the parameter sort that names a property.
const byProperty = "property:"

var (
	columnParam = cypher.Param{Name: "column", Type: "list", Meaning: "A property whose value each row gives. Repeat it for more."}
	whereParam  = cypher.Param{Name: "where", Type: "list", Meaning: `A condition on a property, such as "power >= 5 kW" or ` +
		`"material ~ steel". The operators are =, !=, <, <=, >, >=, ~ for contains, and !~. Repeat it for more, which must all hold.`}
)

// propertyUse says what a list can do with the properties of items.
type propertyUse int

const (
	noProperties propertyUse = iota
	// countsByProperty is for a list of counts, which conditions change.
	countsByProperty
	// showsProperties is for a list whose rows are items, and embed answer.Own.
	showsProperties
)

// withPropertyParams adds to those that the list's query declares.
func (l *List[T]) withPropertyParams(params []cypher.Param) []cypher.Param {
	switch l.properties {
	case noProperties:
		return params
	case countsByProperty:
		return append(params, whereParam)
	}
	const meaning = byProperty + "NAME sorts by a property."
	if i := slices.IndexFunc(params, func(p cypher.Param) bool { return p.Name == "sort" }); i >= 0 {
		params[i].Meaning += " Or " + meaning
	} else {
		params = append(params, route.Optional("sort", "text", meaning), route.Optional("descending", "bool", "Whether to sort the other way."))
	}
	return append(params, columnParam, whereParam)
}

// distinct leaves out blanks and repeats.
func distinct(texts []string) (kept []string) {
	seen := map[string]bool{"": true}
	for _, text := range texts {
		text = strings.TrimSpace(text)
		if !seen[strings.ToLower(text)] {
			kept = append(kept, text)
		}
		seen[strings.ToLower(text)] = true
	}
	return kept
}

func (l *List[T]) refinement(args url.Values) (by quick.Refinement) {
	if l.properties == noProperties {
		return by
	}
	by.Where = distinct(args["where"])
	if l.properties == countsByProperty {
		return by
	}
	by.Columns = distinct(args["column"])
	if name, isProperty := strings.CutPrefix(args.Get("sort"), byProperty); isProperty && name != "" {
		by.SortBy = name
		by.Reversed = isDescending(args)
	}
	return by
}

// refine adds to a query's parameters what the URL asks of properties.
func (l *List[T]) refine(s *scope.Scope, params cypher.Params) error {
	const most = 30
	args := l.args(s)
	by := l.refinement(args)
	switch {
	case len(by.Columns) > most || len(by.Where) > most:
		return route.Refused("a list takes up to %d properties as columns, and as many conditions", most)
	case by.SortBy != "":
		delete(params, "sort")
		delete(params, "descending")
	case l.properties == showsProperties && !l.takes("sort") && args.Get("sort") != "":
		return route.Refused("this list is sorted only by a property, as in %smass, not by %.80q", byProperty, args.Get("sort"))
	}
	if by.IsEmpty() {
		return nil
	}
	params[quick.RefinementParam] = by
	return awaitPack(s)
}

// awaitPack takes a turn if the whole revision may have to be read.
func awaitPack(s *scope.Scope) error {
	if s.Revision.HasPack() {
		return nil
	}
	return s.WaitFor(s.Turns.Lists)
}

func propertyOf(s *scope.Scope, name string) (*quick.Column, error) {
	if err := awaitPack(s); err != nil {
		return nil, err
	}
	items, err := s.Revision.Items(s.Context())
	if err != nil {
		return nil, err
	}
	c, err := quick.ColumnOf(items, name)
	if errors.As(err, new(quick.NoPropertyError)) {
		return nil, route.NotFound("%v", err)
	}
	return c, err
}

// allColumns has those of the properties that the URL asks for, after the tag.
// The notes say which of them have values that cannot be compared.
func (l *List[T]) allColumns(s *scope.Scope) (columns []column[T], notes []string, err error) {
	var added []column[T]
	for i, name := range l.refinement(l.args(s)).Columns {
		property, err := propertyOf(s, name)
		if err != nil {
			return nil, nil, err
		}
		added = append(added, propertyColumn[T](property, i))
		if property.IsMixed {
			notes = append(notes, fmt.Sprintf("Some values of %s are not numbers%s: < and > pass over them, and they are sorted after the numbers.",
				property.Name, strings.TrimSuffix(" in "+property.Unit, " in ")))
		}
	}
	afterTag := slices.IndexFunc(l.columns, func(c column[T]) bool { return c.title == "Tag" }) + 1
	return slices.Concat(l.columns[:afterTag], added, l.columns[afterTag:]), notes, nil
}

// owning is a row that embeds answer.Own.
type owning interface{ Owned() answer.Own }

func propertyColumn[T any](property *quick.Column, index int) column[T] {
	c := column[T]{title: property.Name, sort: byProperty + property.Name, numeric: property.HasNumbers}
	if property.Unit != "" {
		c.title += " [" + property.Unit + "]"
	}
	c.cell = func(_ *scope.Scope, row T) ui.Cell {
		owner, isOwner := any(row).(owning)
		// A zone among the items has none.
		if !isOwner || index >= len(owner.Owned().Properties) {
			return ui.Cell{}
		}
		value := owner.Owned().Properties[index]
		if value.Number == nil {
			return ui.Cell{Text: value.Text}
		}
		if value.Unit == "" {
			return ui.Cell{Text: phrase.Stated(value.Text, *value.Number), Number: value.Number}
		}
		return ui.Cell{Text: ui.Number(*value.Number), Number: value.Number}
	}
	return c
}

// SettleProperties turns what the form of properties sends into the parameters that links carry.
func SettleProperties(s *scope.Scope) error {
	name := s.Param("property")
	typed := strings.TrimSpace(s.Param("condition"))
	s.Query.Del("property")
	s.Query.Del("condition")
	if name == "" {
		return nil
	}
	property, err := propertyOf(s, name)
	if err != nil {
		return err
	}
	s.Query["column"] = distinct(append(s.Query["column"], property.Name))
	if typed != "" {
		s.Query["where"] = distinct(append(s.Query["where"], property.Condition(typed)))
	}
	return nil
}

// chooser is nil if there is nothing to choose, and nothing chosen.
func (l *List[T]) chooser(s *scope.Scope) (*ui.Chooser, error) {
	if l.properties == noProperties {
		return nil, nil
	}
	names, err := scope.Ask[answer.Ref](s, "pages/property-names", nil)
	if err != nil || len(names) == 0 {
		return nil, err
	}
	c := &ui.Chooser{Action: s.URL.Path, Chosen: l.chosen(s)}
	if l.isInForm {
		return c, nil
	}
	for _, each := range names {
		c.Names = append(c.Names, each.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(s.Query)) {
		for _, value := range s.Query[name] {
			if name != l.Position() && value != "" {
				c.Carried = append(c.Carried, ui.Hidden(name, value))
			}
		}
	}
	return c, nil
}

// chosen gives a link for each column and condition, which takes it away.
func (l *List[T]) chosen(s *scope.Scope) (links []ui.Link) {
	by := l.refinement(s.Query)
	without := func(param string, all []string, i int, pairs ...string) ui.Link {
		query := maps.Clone(s.Query)
		query[param] = slices.Delete(slices.Clone(all), i, i+1)
		return ui.Link{Text: all[i], URL: route.Address(s.URL.Path, query, append(pairs, l.Position(), "")...)}
	}
	for i, name := range by.Columns {
		if strings.EqualFold(name, by.SortBy) {
			links = append(links, without("column", by.Columns, i, "sort", "", "descending", ""))
		} else {
			links = append(links, without("column", by.Columns, i))
		}
	}
	for i := range by.Where {
		links = append(links, without("where", by.Where, i))
	}
	return links
}

func isDescending(args url.Values) bool {
	descending, _ := strconv.ParseBool(args.Get("descending"))
	return descending
}
