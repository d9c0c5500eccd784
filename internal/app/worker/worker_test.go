package worker

import (
	"errors"
	"fmt"
	"log/slog"
	"os"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// A child of this test dies as the variable says, before it reads its order.
func TestMain(m *testing.M) {
	if os.Getenv("ZONEGRAPH_TEST_CHILD") == "panic" {
		go panic("out of range")
		time.Sleep(time.Minute)
	}
	ServeIfChild()
	os.Exit(m.Run())
}

func TestAChildThatPanicsIsExplained(t *testing.T) {
	t.Setenv("ZONEGRAPH_TEST_CHILD", "panic")
	c, err := startChild(t.Context(), t.TempDir())
	testkit.Check(t, err)
	testkit.Equal(t, c.follow(listener{}).Result == nil, true)
	ended := c.Wait()
	err = causeOfDeath(Store, c.complaints.String(), ended)
	testkit.Equal(t, errors.Is(err, ErrCutShort), true)
	testkit.Contains(t, err.Error(), "fault in zonegraph", "panic: out of range")
}

func TestAPanicInTheServersOwnProcessIsAnError(t *testing.T) {
	defer slog.SetDefault(slog.Default())
	slog.SetDefault(slog.New(slog.DiscardHandler))
	for _, kind := range []Kind{Store, ReadTables, TryDraft} {
		// With no store, the first query panics.
		_, err := Task{Kind: kind, Amends: true}.do(t.Context(), nil, listener{})
		testkit.Contains(t, err.Error(), "fault in zonegraph")
	}
}

func TestAnErrorKeepsItsKindOnTheWay(t *testing.T) {
	arrived := failureOf(fmt.Errorf("writing: %w", graph.ErrBusy)).asError()
	testkit.Equal(t, []bool{errors.Is(arrived, graph.ErrBusy), errors.Is(arrived, graph.ErrRefused)}, []bool{true, false})
	testkit.Equal(t, failureOf(errors.New("cut off")).asError().Error(), "cut off")
}
