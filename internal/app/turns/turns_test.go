package turns

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
)

func TestWorkWaitsForAPlaceAndTooManyAreTurnedAway(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		places := New(1, 1)
		leave, err := places.Take(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		waited := make(chan error, 1)
		wait := func(ctx context.Context) {
			_, err := places.Take(ctx)
			waited <- err
		}
		impatient, giveUp := context.WithCancel(t.Context())
		go wait(impatient)
		synctest.Wait()
		if _, err := places.Take(t.Context()); !errors.Is(err, ErrBusy) {
			t.Fatalf("with one working and one waiting, a third got %v", err)
		}
		giveUp()
		if err := <-waited; !errors.Is(err, context.Canceled) {
			t.Fatalf("one that gave up got %v", err)
		}
		go wait(t.Context())
		synctest.Wait()
		if len(waited) > 0 {
			t.Fatalf("the next did not wait, but got %v", <-waited)
		}
		leave()
		leave()
		if err := <-waited; err != nil {
			t.Fatalf("the place was left, and the next got %v", err)
		}
	})
}
