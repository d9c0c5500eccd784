package local

import (
	"os"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestFurtherSettingsOutrankOurs(t *testing.T) {
	t.Setenv("ZONEGRAPH_NEO4J_SETTINGS", " a.b=1  c.d=2h db.tx_log.preallocate=true")
	h := Home{Dir: t.TempDir()}
	testkit.Check(t, h.configure(7687))
	written, err := os.ReadFile(h.path("conf", "neo4j.conf"))
	testkit.Check(t, err)
	testkit.Contains(t, string(written), "listen_address=127.0.0.1:7687\n", "\na.b=1\nc.d=2h\ndb.tx_log.preallocate=true\n")
	testkit.Equal(t, strings.Count(string(written), "\ndb.tx_log.preallocate="), 1)
}
