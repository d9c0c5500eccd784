// Package version says which zonegraph this is, from what the Go tools wrote into the program.
package version

import (
	"runtime/debug"
	"sync"
)

const module = "github.com/zonegraph/zonegraph"

// stated is for a build that has no history to go by, as in Docker. Set it with -ldflags -X.
var stated string

// String is a tag, or Go's name for an untagged commit, with +dirty if files were changed. It is "devel" if the build does not say.
var String = sync.OnceValue(func() string {
	if stated != "" {
		return stated
	}
	info, _ := debug.ReadBuildInfo()
	return of(info)
})

// of also finds this module in a program that embeds it.
func of(info *debug.BuildInfo) string {
	if info == nil {
		return "devel"
	}
	for _, m := range append([]*debug.Module{&info.Main}, info.Deps...) {
		if m.Path != module {
			continue
		}
		if m.Replace != nil {
			m = m.Replace
		}
		if m.Version != "" && m.Version != "(devel)" {
			return m.Version
		}
	}
	return "devel"
}
