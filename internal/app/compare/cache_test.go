package compare

import (
	"errors"
	"strconv"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestTheCacheKeepsTheLastFewReports(t *testing.T) {
	var cache Cache
	isBuilt := func(key string, changes int) (built bool) {
		report, err := cache.report(key, func() (*Report, error) {
			built = true
			return &Report{Changes: make([]Change, changes)}, nil
		})
		testkit.Check(t, err)
		testkit.Equal(t, len(report.Changes), changes)
		return built
	}
	for i := range mostReports {
		testkit.Equal(t, isBuilt(strconv.Itoa(i), i), true)
	}
	testkit.Equal(t, []bool{isBuilt("0", 0), isBuilt("one more", 0), isBuilt("0", 0), isBuilt("1", 1)}, []bool{false, true, false, true})

	const large = mostRows + 1
	testkit.Equal(t, []bool{isBuilt("large", large), isBuilt("large", large)}, []bool{true, false})
	testkit.Equal(t, []bool{isBuilt("next", 0), isBuilt("large", large)}, []bool{true, true})

	_, err := cache.report("failing", func() (*Report, error) { return nil, errors.ErrUnsupported })
	testkit.Equal(t, errors.Is(err, errors.ErrUnsupported), true)
	testkit.Equal(t, isBuilt("failing", 0), true)
}
