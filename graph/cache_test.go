package graph

import (
	"context"
	"errors"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestACacheKeepsTheLastUsedWithinItsBytes(t *testing.T) {
	c := newCache(3000, func(bytes int) int { return bytes })
	var made string
	for _, key := range "abacab--" {
		_, err := c.get(t.Context(), string(key), func(context.Context) (int, error) {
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

func TestACacheKeepsNoFailureAndEndsWorkThatNobodyAwaits(t *testing.T) {
	c := newCache(3000, func(bytes int) int { return bytes })
	_, err := c.get(t.Context(), "a", func(context.Context) (int, error) { panic("broken") })
	testkit.Contains(t, err.Error(), "broken")

	leaving, leave := context.WithCancel(t.Context())
	ended := make(chan struct{})
	_, err = c.get(leaving, "a", func(ctx context.Context) (int, error) {
		defer close(ended)
		leave()
		<-ctx.Done()
		return 0, ctx.Err()
	})
	<-ended
	testkit.Equal(t, errors.Is(err, context.Canceled), true)

	value, err := c.get(t.Context(), "a", func(context.Context) (int, error) { return 7, nil })
	testkit.Check(t, err)
	testkit.Equal(t, value, 7)
}
