package graph_test

import (
	"fmt"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestALargeGroupIsReportedByZone(t *testing.T) {
	text := []string{`part SHIP; part LAMP; breakdown B SHIP; zone AFT; zone FORE; zone CABIN; zone HOLD
		member B AFT; member B FORE; member B CABIN; member B HOLD; sub AFT CABIN; sub FORE HOLD; note LAMP redundancy_group lights`}
	for i := 10; i < 40; i++ {
		zone := "CABIN"
		switch {
		case i >= 35:
			zone = "HOLD"
		case i >= 33:
			zone = "AFT"
		}
		text = append(text, fmt.Sprintf("use l%d SHIP LAMP L%[1]d; in %s l%[1]d", i, zone))
	}
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(text...))
	// FORE has no more than its hold.
	want := []string{"CABIN 23 L10 L11", "HOLD 5 L35 L36", "AFT 25 L10 L11"}
	testkit.Equal(t, neotest.Rows(t, r, "separation", "zone units unit other"), want)
}
