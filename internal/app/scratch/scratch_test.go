package scratch

import (
	"path/filepath"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestASweepTakesOnlyTheFoldersOfTheDead(t *testing.T) {
	temp := t.TempDir()
	t.Setenv("TMPDIR", temp)
	live, err := New()
	testkit.Check(t, err)
	dead, err := New()
	testkit.Check(t, err)
	testkit.Write(t, dead.Path, "ship.stp", "text")
	testkit.Check(t, dead.lock.Unlock())
	other := testkit.Write(t, temp, "other.lock", "")
	testkit.Check(t, Sweep())
	left, _ := filepath.Glob(filepath.Join(temp, "*"))
	testkit.Equal(t, left, []string{other, live.Path, live.Path + lockSuffix})
}
