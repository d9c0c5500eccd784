package suggest

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestTheNearestNameIsSuggested(t *testing.T) {
	list := List{Names: []string{"HOLD-1", "HOLD-2", "ER"}}
	testkit.Equal(t, list.Clause("er1"), `; the nearest is "ER"`)
	testkit.Equal(t, list.Clause("hold-3"), `; the nearest is "HOLD-1"`)
	testkit.Equal(t, new(List).Clause("ER"), "")
}
