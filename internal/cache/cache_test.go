package cache

import (
	"context"
	"errors"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestItKeepsTheLastUsedWithinItsBytes(t *testing.T) {
	c := New(3000, func(bytes int) int { return bytes })
	var made string
	for _, key := range "abacab--" {
		_, err := c.Get(t.Context(), string(key), func(context.Context) (int, error) {
			made += string(key)
			if key == '-' {
				return -1, nil
			}
			return 1000, nil
		})
		testkit.Check(t, err)
	}
	testkit.Equal(t, made, "abcb--")
}

func TestItKeepsNoFailureAndEndsWorkThatNobodyAwaits(t *testing.T) {
	c := New(3000, func(bytes int) int { return bytes })
	_, err := c.Get(t.Context(), "a", func(context.Context) (int, error) { panic("broken") })
	testkit.Contains(t, err.Error(), "broken")

	leaving, leave := context.WithCancel(t.Context())
	ended := make(chan struct{})
	_, err = c.Get(leaving, "a", func(ctx context.Context) (int, error) {
		defer close(ended)
		leave()
		<-ctx.Done()
		return 0, ctx.Err()
	})
	<-ended
	testkit.Equal(t, errors.Is(err, context.Canceled), true)

	value, err := c.Get(t.Context(), "a", func(context.Context) (int, error) { return 7, nil })
	testkit.Check(t, err)
	testkit.Equal(t, value, 7)
}
