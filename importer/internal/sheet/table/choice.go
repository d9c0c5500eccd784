package table

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

// kindRole stands for the role in a choice that names a sheet's kind.
const kindRole = "kind"

// Choice is a person's word on a column or a sheet.
type Choice struct {
	model.ColumnChoice
	// Applied is set once a table has what it names.
	Applied bool
}

// Choices is in rising order of precedence.
type Choices []*Choice

var roleAliases = map[string]Role{
	"id": Zone, "tag": Item, "part": Item, "qty": Quantity, "lcg": Point[0], "tcg": Point[1], "vcg": Point[2], "frames": Ranges[0],
	"fromframe": Limits[0], "toframe": Limits[3], kindRole: kindRole,
}

// ParseChoice reads SHEET:ROLE [UNIT]=HEADER, in which the sheet and the unit are optional.
func ParseChoice(text string) (choice model.ColumnChoice, err error) {
	left, header, _ := strings.Cut(text, "=")
	choice.Header = strings.TrimSpace(header)
	if choice.Header == "" {
		return choice, errors.New(`it must be ROLE=HEADER, such as "zone=Tank No."`)
	}
	colon := strings.LastIndex(left, ":")
	choice.Sheet = strings.TrimSpace(left[:max(0, colon)])
	typed, symbol, _ := strings.Cut(left[colon+1:], "[")
	choice.Unit = unbracketed(symbol)
	word := words.Squeeze(typed)
	role := roleAliases[word]
	for _, known := range AllRoles() {
		if words.Squeeze(string(known)) == word {
			role = known
		}
	}
	choice.Role = string(role)
	if strings.Contains(word, "frame") && role != Frame {
		choice.Unit = cmp.Or(choice.Unit, "frames")
	}
	switch {
	case role == "":
		return choice, fmt.Errorf("%q is no role; the roles are %s", strings.TrimSpace(typed), joinRoles(AllRoles()))
	case role == kindRole:
		choice.Header = strings.ToLower(choice.Header)
		if choice.Sheet == "" || !slices.Contains([]Kind{Zones, Items, Weights, Frames, Ignored}, Kind(choice.Header)) {
			return choice, errors.New("it must be SHEET:kind=KIND, where the kind is zones, items, weights, frames or ignore")
		}
	case (role == Mass || role == TotalMass) && choice.Unit != "" && unit.Kilograms(choice.Unit) == 0:
		return choice, fmt.Errorf("%q is not a unit of mass; use kg, t, g or lb", choice.Unit)
	case role.isLength() && choice.Unit != "" && measure.Millimetres(choice.Unit) == 0 && !meansFrames(choice.Unit):
		return choice, fmt.Errorf("%q is not a unit of length; use mm, cm, m, in, ft or frames", choice.Unit)
	}
	return choice, nil
}

func joinRoles(roles []Role) string {
	names := make([]string, len(roles))
	for i, role := range roles {
		names[i] = string(role)
	}
	return strings.Join(names, ", ")
}

// Overrules reports whether a newer choice leaves no use for an older one.
func Overrules(newer, older model.ColumnChoice) bool {
	if newer.Sheet != "" && !strings.EqualFold(newer.Sheet, older.Sheet) {
		return false
	}
	if newer.Role == kindRole || older.Role == kindRole {
		return newer.Role == older.Role
	}
	return sameHeader(newer.Header, older.Header)
}

func sameHeader(a, b string) bool {
	if strings.HasPrefix(a, "@") || words.Squeeze(a) == "" {
		return strings.EqualFold(a, b)
	}
	return words.Squeeze(a) == words.Squeeze(b)
}

// on keeps those that hold on a sheet.
func (choices Choices) on(s *grid.Sheet) (kept Choices) {
	file := path.Base(s.File)
	names := []string{s.Title, s.Name(), s.File, file, file + "[" + s.Title + "]", strings.TrimSuffix(file, path.Ext(file))}
	for _, choice := range choices {
		if choice.Sheet == "" || slices.ContainsFunc(names, func(name string) bool { return name != "" && fitsPattern(choice.Sheet, name) }) {
			kept = append(kept, choice)
		}
	}
	return kept
}

// fitsPattern gives only * a meaning, since names have brackets.
func fitsPattern(pattern, name string) bool {
	pieces := strings.Split(strings.ToLower(pattern), "*")
	rest, fits := strings.CutPrefix(strings.ToLower(strings.TrimSpace(name)), pieces[0])
	if len(pieces) == 1 {
		return fits && rest == ""
	}
	for _, piece := range pieces[1 : len(pieces)-1] {
		_, after, found := strings.Cut(rest, piece)
		rest = after
		fits = fits && found
	}
	return fits && strings.HasSuffix(rest, pieces[len(pieces)-1])
}

// name reports whether any choice names a column by its header.
func (choices Choices) name(c *Column) bool {
	return slices.ContainsFunc(choices, func(choice *Choice) bool {
		return choice.Role != kindRole && (sameHeader(choice.Header, c.Header) || sameHeader(choice.Header, c.Title))
	})
}

// named finds the columns that a choice means: by letter, by the whole header, or by the header without its unit.
func (t *Table) named(header string) (found []*Column) {
	for _, fits := range []func(*Column) bool{
		func(c *Column) bool { return strings.EqualFold(header, "@"+grid.Letter(c.Index)) || header == c.Header },
		func(c *Column) bool { return sameHeader(header, c.Header) },
		func(c *Column) bool { return sameHeader(header, c.Title) },
	} {
		found = slices.DeleteFunc(slices.Clone(t.Columns), func(c *Column) bool { return !fits(c) })
		if len(found) > 0 {
			break
		}
	}
	return found
}

// choose applies the choices. A later one takes a role from an earlier one.
func (t *Table) choose(choices Choices) {
	for _, choice := range choices {
		role := Role(choice.Role)
		if role == kindRole {
			t.chosenKind = Kind(choice.Header)
			choice.Applied = true
			continue
		}
		columns := t.named(choice.Header)
		if len(columns) == 0 {
			continue
		}
		choice.Applied = true
		if !role.repeats() {
			columns = columns[:1]
			for _, c := range t.Columns {
				c.Chosen = c.Chosen && c.choice != role
			}
		}
		for _, c := range columns {
			c.Chosen = true
			c.Fixed = false
			c.choice = role
			if role == Mass || role == TotalMass {
				c.understand(words.Of(string(role)))
			}
			if choice.Unit != "" {
				c.Unit = choice.Unit
				c.InFrames = meansFrames(choice.Unit)
			}
		}
	}
}
