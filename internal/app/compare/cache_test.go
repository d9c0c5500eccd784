package compare

import (
	"context"
	"errors"
	"strconv"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestTheCacheKeepsTheLastFewReports(t *testing.T) {
	var cache Cache
	isBuilt := func(key string, size int) (built bool) {
		report, err := cache.report(t.Context(), key, func(context.Context) (*diff.Report, error) {
			built = true
			return &diff.Report{Summary: diff.Summary{Added: diff.Items{Drawn: make([]byte, size)}}}, nil
		})
		testkit.Check(t, err)
		testkit.Equal(t, report.Bytes(), size)
		return built
	}
	for i := range mostReports {
		testkit.Equal(t, isBuilt(strconv.Itoa(i), i), true)
	}
	testkit.Equal(t, []bool{isBuilt("0", 0), isBuilt("one more", 0), isBuilt("0", 0), isBuilt("1", 1)}, []bool{false, true, false, true})

	const large = mostBytes + 1
	testkit.Equal(t, []bool{isBuilt("large", large), isBuilt("large", large)}, []bool{true, false})
	testkit.Equal(t, []bool{isBuilt("next", 0), isBuilt("large", large)}, []bool{true, true})

	_, err := cache.report(t.Context(), "failing", func(context.Context) (*diff.Report, error) { return nil, errors.ErrUnsupported })
	testkit.Equal(t, errors.Is(err, errors.ErrUnsupported), true)
	testkit.Equal(t, isBuilt("failing", 0), true)
}

func TestAskersShareWorkThatEndsWithTheLastOfThem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var cache Cache
		var begun, ended atomic.Int32
		ask := func() context.CancelFunc {
			ctx, giveUp := context.WithCancel(t.Context())
			go func() {
				_, err := cache.report(ctx, "key", func(shared context.Context) (*diff.Report, error) {
					begun.Add(1)
					<-shared.Done()
					ended.Add(1)
					return nil, shared.Err()
				})
				if !errors.Is(err, context.Canceled) {
					t.Errorf("one who gave up got %v", err)
				}
			}()
			synctest.Wait()
			return giveUp
		}
		after := func(giveUp context.CancelFunc) []int32 {
			giveUp()
			synctest.Wait()
			return []int32{begun.Load(), ended.Load()}
		}
		first, second := ask(), ask()
		testkit.Equal(t, after(first), []int32{1, 0})
		testkit.Equal(t, after(second), []int32{1, 1})
		testkit.Equal(t, after(ask()), []int32{2, 2})
	})
}
