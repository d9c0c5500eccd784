package diff_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestAReportHasTheChangesAcrossItsBlocks(t *testing.T) {
	var bolts strings.Builder
	for n := range 2100 {
		fmt.Fprintf(&bolts, "; use b%d SHIP BOLT", n)
	}
	file := func(text string) string { return testkit.Write(t, t.TempDir(), "tug.stp", testkit.Step(text)) }
	before := read(t, nil, file(testkit.Tug))
	after := read(t, before, file(strings.Replace(testkit.Tug, "UNIT BOLT 4", "UNIT BOLT 6"+bolts.String(), 1)))
	pairs := match.ByKey(before, after)
	made, err := diff.ReportRevisions(t.Context(), tree.Of(before), tree.Of(after), pairs)
	testkit.Check(t, err)
	var stored bytes.Buffer
	testkit.Check(t, made.Encode(&stored))
	_, err = diff.DecodeReport(bytes.NewReader(stored.Bytes()[:stored.Len()-1]))
	testkit.Equal(t, err != nil, true)
	report, err := diff.DecodeReport(&stored)
	testkit.Check(t, err)
	stretch := func(filter diff.Filter, skip, limit int) (keys []string) {
		testkit.Check(t, report.Each(filter, skip, limit, func(c diff.Change) error {
			keys = append(keys, c.Change+c.Key)
			return nil
		}))
		return keys
	}
	var want []string
	for _, c := range diff.Revisions(before, after, pairs).Changes {
		want = append(want, c.Change+c.Key)
	}
	testkit.Equal(t, stretch(diff.Filter{}, 0, math.MaxInt), want)
	testkit.Equal(t, stretch(diff.Filter{}, 1000, 50), want[1000:1050])
	outside := &report.Summary.Zones[len(report.Summary.Zones)-1]
	counts := []int{report.Count(diff.Filter{Kind: "quantity"}), report.Count(diff.Filter{Zone: outside}), report.Summary.Added.Count}
	testkit.Equal(t, counts, []int{2, 2100, 2100})

	givenUp, giveUp := context.WithCancel(t.Context())
	giveUp()
	_, err = diff.ReportRevisions(givenUp, tree.Of(before), tree.Of(after), pairs)
	testkit.Equal(t, errors.Is(err, context.Canceled), true)
}
