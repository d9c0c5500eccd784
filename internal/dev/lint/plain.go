//go:build ruleguard

// Package gorules holds the rules of plain Go that no stock linter has. golangci-lint reads it; nothing compiles it.
package gorules

import "github.com/quasilyte/go-ruleguard/dsl"

// effectInCondition lets only a declaration, whose names end with the statement, stand before a condition.
func effectInCondition(m dsl.Matcher) {
	m.Match(
		`if $init; $_ { $*_ }`,
		`if $init; $_ { $*_ } else { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ } else if $*_ { $*_ }`,
		`if $init; $_ { $*_ } else if $*_ { $*_ } else if $*_ { $*_ } else { $*_ }`,
		`switch $init; { $*_ }`,
		`switch $init; $_ { $*_ }`,
		`switch $init; $_.(type) { $*_ }`,
		`switch $init; $_ := $_.(type) { $*_ }`,
	).
		Where(!m["init"].Text.Matches(`^[\pL\d_]+(,\s*[\pL\d_]+)* :=`)).
		At(m["init"]).
		Report(`give this statement a line of its own, before the condition`)
}

func mapTernary(m dsl.Matcher) {
	m.Match(`map[bool]$_{$*_}[$_]`).Report(`write an if, not a map[bool]`)
}
