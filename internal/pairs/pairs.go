// Package pairs counts a product of two sizes before it is built.
package pairs

import (
	"errors"
	"fmt"

	"github.com/zonegraph/zonegraph/model"
)

// Budget counts one product of two sizes, such as items by zones, before it is built.
type Budget struct {
	// What names the two sizes, as "items and the zones or systems that they are in" does.
	What  string
	Limit int
	spent int
}

// Spend counts the pairs that something in the input asks for, and fails once there are too many.
func (b *Budget) Spend(count int, at model.Source) error {
	b.spent += count
	if b.spent <= b.Limit {
		return nil
	}
	cause := fmt.Sprintf("there are more than %d pairs of %s, which is the limit; raise it with --max-pairs", b.Limit, b.What)
	if at.File == "" {
		return errors.New(cause)
	}
	return fmt.Errorf("%s, line %d: with this, %s", at.File, at.Line, cause)
}
