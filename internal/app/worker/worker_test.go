package worker

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"strings"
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

// growing is a file that gets one more piece each time that it has been read to its end.
type growing struct {
	pieces []string
	isDry  bool
	atEnd  func()
}

func (g *growing) Read(buffer []byte) (int, error) {
	g.isDry = !g.isDry
	if len(g.pieces) == 0 || !g.isDry {
		return 0, io.EOF
	}
	n := copy(buffer, g.pieces[0])
	g.pieces = g.pieces[1:]
	if len(g.pieces) == 1 {
		g.atEnd()
	}
	return n, nil
}

func TestAFileIsSentWhileItGrows(t *testing.T) {
	var sent strings.Builder
	isMade := make(chan struct{})
	file := &growing{pieces: []string{"a", "b", "c"}, atEnd: func() {
		testkit.Equal(t, sent.String(), "a")
		close(isMade)
	}}
	testkit.Check(t, copyGrowing(t.Context(), &sent, file, isMade))
	testkit.Equal(t, sent.String(), "abc")

	ctx, fail := context.WithCancelCause(t.Context())
	file = &growing{pieces: []string{"a", "b"}, atEnd: func() { fail(ErrCutShort) }}
	testkit.Equal(t, errors.Is(copyGrowing(ctx, &sent, file, nil), ErrCutShort), true)
}
