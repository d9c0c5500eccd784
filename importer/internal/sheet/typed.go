package sheet

import (
	"errors"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/importer/internal/sheet/measure"
)

// TypedLimits reads limits that stand in no table, where plain numbers are millimetres. It refuses what a table would only warn of,
// since the person is there to mend it.
func TypedLimits(typed []string) (limits [6]*draft.Limit, err error) {
	if len(typed) != 0 && len(typed) != len(limits) {
		return limits, errors.New("there must be six limits: " + strings.Join(draft.LimitNames[:], ", "))
	}
	for i, text := range typed {
		if text == "" {
			continue
		}
		place, err := measure.Scale{Axis: i % 3, Unit: "mm"}.Place(grid.Cell{Text: text})
		if err == nil && place.Doubts != 0 {
			err = errors.New("can be read in two ways; give it in whole millimetres, as in 12500 or FR35+200 mm")
		}
		if err == nil && place.Open && place.End != 0 && (place.End < 0) != (i < 3) {
			err = errors.New("is the other end")
		}
		if err != nil {
			return limits, fmt.Errorf("the %s %q %w", draft.LimitNames[i], text, err)
		}
		if !place.Open {
			limits[i] = &place.Limit
		}
	}
	return limits, nil
}
