package version

import (
	"runtime/debug"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestAVersionIsOnlyWhatTheBuildSays(t *testing.T) {
	host := debug.Module{Path: "example.org/host", Version: "v9.0.0"}
	embedded := func(replace *debug.Module) string {
		return of(&debug.BuildInfo{Main: host, Deps: []*debug.Module{{Path: module, Version: "v1.1.0", Replace: replace}}})
	}
	testkit.Equal(t, of(&debug.BuildInfo{Main: debug.Module{Path: module, Version: "v1.2.0+dirty"}}), "v1.2.0+dirty")
	testkit.Equal(t, of(&debug.BuildInfo{Main: debug.Module{Path: module, Version: "(devel)"}}), "devel")
	testkit.Equal(t, of(nil), "devel")
	testkit.Equal(t, embedded(nil), "v1.1.0")
	testkit.Equal(t, embedded(&debug.Module{Path: "../zonegraph"}), "devel")
}
