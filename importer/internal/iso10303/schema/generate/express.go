package main

import (
	"regexp"
	"slices"
	"strings"
)

// express holds the declarations of one schema, in lower case.
type express struct {
	entities map[string]*entity
	// types maps a name to the text that defines it.
	types map[string]string
}

type entity struct {
	supertypes []string
	own        []attribute
	redeclared []attribute
}

type attribute struct {
	owner, name string
	// base is the named type that is left when aggregates are peeled off.
	base string
}

var (
	noise       = regexp.MustCompile(`(?s)\(\*.*?\*\)|--[^\n]*|'[^']*'`)
	typeDecl    = regexp.MustCompile(`(?s)\btype\s+(\w+)\s*=\s*(.*?);`)
	entityDecl  = regexp.MustCompile(`(?s)\bentity\s+(\w+)(.*?)\bend_entity\b`)
	subtypeOf   = regexp.MustCompile(`subtype\s+of\s*\(([^)]*)\)`)
	laterClause = regexp.MustCompile(`^\s*(derive|inverse|unique|where)\b`)
	inherited   = regexp.MustCompile(`self\s*\\\s*(\w+)\s*\.\s*(\w+)`)
	word        = regexp.MustCompile(`[a-z]\w*`)
	selectList  = regexp.MustCompile(`(?s)\bselect\b.*?\((.*)\)`)
)

// add reads declarations; one that is already there stays.
func (x *express) add(source string) {
	source = strings.ToLower(noise.ReplaceAllString(source, " "))
	for _, match := range typeDecl.FindAllStringSubmatch(source, -1) {
		if _, known := x.types[match[1]]; !known {
			x.types[match[1]] = match[2]
		}
	}
	for _, match := range entityDecl.FindAllStringSubmatch(source, -1) {
		if x.entities[match[1]] == nil {
			x.entities[match[1]] = parseEntity(match[1], match[2])
		}
	}
}

func parseEntity(name, body string) *entity {
	statements := strings.Split(body, ";")
	e := &entity{}
	if match := subtypeOf.FindStringSubmatch(statements[0]); match != nil {
		e.supertypes = word.FindAllString(match[1], -1)
	}
	for _, statement := range statements[1:] {
		names, declared, ok := strings.Cut(statement, ":")
		if !ok || laterClause.MatchString(statement) {
			break
		}
		for attributeName := range strings.SplitSeq(names, ",") {
			if match := inherited.FindStringSubmatch(attributeName); match != nil {
				e.redeclared = append(e.redeclared, attribute{match[1], match[2], lastWord(declared)})
			} else {
				e.own = append(e.own, attribute{name, strings.TrimSpace(attributeName), lastWord(declared)})
			}
		}
	}
	return e
}

func lastWord(text string) string {
	words := word.FindAllString(text, -1)
	return words[len(words)-1]
}

// lineage lists an entity's ancestors and then itself, in the order their attributes are written.
func (x *express) lineage(name string, before []string) []string {
	if slices.Contains(before, name) || x.entities[name] == nil {
		return before
	}
	for _, supertype := range x.entities[name].supertypes {
		before = x.lineage(supertype, before)
	}
	return append(before, name)
}

// layout lists the attributes of a simple instance.
func (x *express) layout(name string) (all []attribute) {
	for _, ancestor := range x.lineage(name, nil) {
		all = append(all, x.entities[ancestor].own...)
		for _, narrowed := range x.entities[ancestor].redeclared {
			owners := x.lineage(narrowed.owner, nil)
			if i := slices.IndexFunc(all, func(a attribute) bool { return a.name == narrowed.name && slices.Contains(owners, a.owner) }); i >= 0 {
				all[i].base = narrowed.base
			}
		}
	}
	return all
}

// target resolves a type to the entity or select that a reference must fit, or to "" if it takes none.
func (x *express) target(name string) string {
	definition, isType := x.types[name]
	switch {
	case x.entities[name] != nil, isType && strings.Contains(definition, "select") && selectList.MatchString(definition):
		return name
	case !isType || strings.Contains(definition, "enumeration"):
		return ""
	}
	return x.target(lastWord(definition))
}

func (x *express) members(name string) (members []string) {
	if match := selectList.FindStringSubmatch(x.types[name]); match != nil {
		for _, member := range word.FindAllString(match[1], -1) {
			if target := x.target(member); target != "" {
				members = append(members, target)
			}
		}
	}
	return members
}
