package model

import (
	"fmt"
	"slices"
)

// Severity ranks a finding.
type Severity string

// The severities. Error: something could not be read, or an answer may be wrong.
// Warning: a rule or the schema is broken but the meaning is clear. Note: anything else.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// Finding is something that a person should know about the input.
type Finding struct {
	Severity Severity `json:"severity"`
	Rule     string   `json:"rule"`
	Source
	Message string `json:"message"`
	// Count is how many cases it stands for, itself included.
	Count int `json:"count"`
	// Repeats has the next cases, up to a limit.
	Repeats []Repeat `json:"repeats,omitempty"`
}

// Repeat is a further case of a finding.
type Repeat struct {
	Source
	Message string `json:"message"`
}

const maxRepeats = 1000

// Findings collects findings and groups repeats. It is not safe for concurrent use.
type Findings struct {
	list   []Finding
	groups map[findingGroup]int
}

type findingGroup struct {
	severity           Severity
	rule, file, format string
}

// Add records a finding. Those with the same rule, file and format string are one group.
func (f *Findings) Add(severity Severity, rule string, at Source, format string, args ...any) {
	group := findingGroup{severity, rule, at.File, format}
	if i, seen := f.groups[group]; seen {
		first := &f.list[i]
		first.Count++
		if len(first.Repeats) < maxRepeats {
			first.Repeats = append(first.Repeats, Repeat{at, fmt.Sprintf(format, args...)})
		}
		return
	}
	if f.groups == nil {
		f.groups = map[findingGroup]int{}
	}
	f.groups[group] = len(f.list)
	f.list = append(f.list, Finding{Severity: severity, Rule: rule, Source: at, Message: fmt.Sprintf(format, args...), Count: 1})
}

// List returns the groups, errors first and otherwise in the order they were met.
func (f *Findings) List() []Finding {
	rank := map[Severity]int{Error: 0, Warning: 1, Note: 2}
	list := append([]Finding{}, f.list...)
	slices.SortStableFunc(list, func(a, b Finding) int { return rank[a.Severity] - rank[b.Severity] })
	return list
}

// Count says how many cases of a severity there are, repeats included.
func (f *Findings) Count(severity Severity) int {
	n := 0
	for i := range f.list {
		if f.list[i].Severity == severity {
			n += f.list[i].Count
		}
	}
	return n
}
