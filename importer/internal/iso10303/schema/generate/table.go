package main

import (
	"maps"
	"slices"
	"strings"
)

// table is the union of several schemas: what any of them allows, it allows.
type table map[string]*row

type row struct {
	isEntity            bool
	supertypes, members []string
	simple, own         layouts
}

type layouts [][]slot

type slot struct {
	name    string
	targets []string
}

func (t table) row(name string) *row {
	if t[name] == nil {
		t[name] = &row{}
	}
	return t[name]
}

func (t table) merge(x *express) {
	for name, e := range x.entities {
		r := t.row(name)
		r.isEntity = true
		r.supertypes = union(r.supertypes, e.supertypes...)
		r.simple.merge(x.layout(name), x.target)
		r.own.merge(e.own, x.target)
	}
	for name := range x.types {
		if members := x.members(name); len(members) > 0 {
			t.row(name).members = union(t.row(name).members, members...)
		}
	}
}

func (l *layouts) merge(attributes []attribute, target func(string) string) {
	layout := make([]slot, len(attributes))
	for i, a := range attributes {
		layout[i].name = a.name
		if slices.ContainsFunc(attributes[:i], func(b attribute) bool { return b.name == a.name }) {
			layout[i].name = a.owner + "." + a.name
		}
	}
	i := slices.IndexFunc(*l, func(known []slot) bool {
		return slices.EqualFunc(known, layout, func(a, b slot) bool { return a.name == b.name })
	})
	if i < 0 {
		i = len(*l)
		*l = append(*l, layout)
	}
	for j, a := range attributes {
		if name := target(a.base); name != "" {
			(*l)[i][j].targets = union((*l)[i][j].targets, name)
		}
	}
}

func union(list []string, more ...string) []string {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

func (l layouts) String() string {
	variants := make([]string, len(l))
	for i, layout := range l {
		slots := make([]string, len(layout))
		for j, s := range layout {
			slots[j] = strings.TrimSuffix(s.name+":"+strings.Join(s.targets, ","), ":")
		}
		variants[i] = strings.Join(slots, " ")
	}
	return strings.Join(variants, "|")
}

// lines gives the rows in the form that package schema reads.
func (t table) lines() (lines []string) {
	for _, name := range slices.Sorted(maps.Keys(t)) {
		r := t[name]
		fields := []string{name, strings.Join(r.members, " ")}
		if r.isEntity {
			fields = append(fields, strings.Join(r.supertypes, " "), r.simple.String(), r.own.String())
		}
		lines = append(lines, strings.Join(fields, "\t"))
	}
	return lines
}
