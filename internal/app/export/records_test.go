package export_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// value is a parameter as it is written: a list or a typed value has members.
type value struct {
	text    string
	members []value
}

func (v value) number() float64 {
	x, _ := strconv.ParseFloat(v.text, 64)
	return x
}

// refs lists the references in it, at any depth.
func (v value) refs() (all []string) {
	if strings.HasPrefix(v.text, "#") {
		return []string{v.text}
	}
	for _, member := range v.members {
		all = append(all, member.refs()...)
	}
	return all
}

// record has the parameters of each of its types. A simple instance has one.
type record struct {
	id    string
	parts []value
}

func (r record) is(pattern *regexp.Regexp) bool {
	return slices.ContainsFunc(r.parts, func(part value) bool { return pattern.MatchString(part.text) })
}

func (r record) keyword() string { return r.parts[0].text }

func (r record) at(i int) value { return r.parts[0].members[i] }

// part gives the parameters of one type, or nil.
func (r record) part(keyword string) []value {
	for _, part := range r.parts {
		if part.text == keyword {
			return part.members
		}
	}
	return nil
}

func (r record) refs() []string { return value{members: r.parts}.refs() }

// file is read without our own reader. It relies on one record to a line.
type file struct {
	records []record
	byID    map[string]record
	usedBy  map[string][]record
}

var token = regexp.MustCompile(`'(?:[^']|'')*'|[()]|[^(),';]+`)

func readRecords(text string) *file {
	f := &file{byID: map[string]record{}, usedBy: map[string][]record{}}
	for line := range strings.Lines(text) {
		id, body, _ := strings.Cut(strings.TrimSpace(line), "=")
		if !strings.HasPrefix(id, "#") {
			continue
		}
		parts, _ := readValues(token.FindAllString(body, -1))
		if parts[0].text == "" {
			parts = parts[0].members
		}
		r := record{id, parts}
		f.records = append(f.records, r)
		f.byID[id] = r
		for _, ref := range r.refs() {
			f.usedBy[ref] = append(f.usedBy[ref], r)
		}
	}
	return f
}

// readValues reads up to a closing parenthesis.
func readValues(tokens []string) (values []value, rest []string) {
	for len(tokens) > 0 && tokens[0] != ")" {
		var v value
		isKeyword := tokens[0][0] >= 'A' && tokens[0][0] <= 'Z'
		opens := isKeyword || tokens[0] == "("
		if tokens[0] != "(" {
			v.text = tokens[0]
			tokens = tokens[1:]
		}
		if opens {
			v.members, tokens = readValues(tokens[1:])
			tokens = tokens[1:]
		}
		values = append(values, v)
	}
	return values, tokens
}

func (f *file) follow(v value) record { return f.byID[v.text] }

func (f *file) usersOf(id, keyword string) (users []record) {
	for _, user := range f.usedBy[id] {
		if user.part(keyword) != nil {
			users = append(users, user)
		}
	}
	return users
}
