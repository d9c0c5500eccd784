package compare

import (
	"errors"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestTheSidesDefaultToTheNewestAndTheOneBefore(t *testing.T) {
	newestFirst := []string{"7", "4", "1"}
	for request, want := range map[Request]string{
		{}: "4 to 7", {To: "4"}: "1 to 4", {From: "1"}: "1 to 7", {From: "7", To: "1"}: "7 to 1",
	} {
		from, to, err := pick(newestFirst, strings.Clone, request, "revision", "model tug")
		testkit.Check(t, err)
		testkit.Equal(t, from+" to "+to, want)
	}
	for request, want := range map[Request]string{{To: "5"}: `no revision "5"`, {From: "2"}: `no revision "2"`, {To: "1"}: "before 1"} {
		_, _, err := pick(newestFirst, strings.Clone, request, "revision", "model tug")
		if !errors.Is(err, graph.ErrNotFound) {
			t.Fatalf("%+v gave %v", request, err)
		}
		testkit.Contains(t, err.Error(), want)
	}
}
