package graph_test

import (
	"context"
	"errors"
	"sync"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

const endless = "UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b WITH a WHERE a + b < 0 RETURN count(*) AS total"

func awaitEndless(t *testing.T, running bool) {
	t.Helper()
	testkit.Eventually(t, "the query has begun, or ended", func() bool {
		rows := neotest.Direct(t, "SHOW TRANSACTIONS YIELD currentQuery WHERE currentQuery = '"+endless+"' RETURN 1")
		return (len(rows) > 0) == running
	})
}

func TestAQueryEndsInNeo4jWhenItsClientLeaves(t *testing.T) {
	store := neotest.Store(t)
	r := neotest.Import(t, store, neotest.Name(), tug)
	typed := func(ctx context.Context) error {
		_, err := r.Query(ctx, endless, nil, graph.QueryLimits{Time: time.Hour, Rows: 1, Bytes: 100})
		return err
	}
	for _, ask := range []func(context.Context) error{typed, func(ctx context.Context) error { return store.Count(ctx, endless) }} {
		ctx, leave := context.WithCancel(t.Context())
		ended := make(chan error)
		go func() { ended <- ask(ctx) }()
		awaitEndless(t, true)
		leave()
		testkit.Equal(t, errors.Is(<-ended, context.Canceled), true)
		awaitEndless(t, false)
	}
}

func TestNeo4jItselfEndsAQueryWhoseClientHasVanished(t *testing.T) {
	t.Parallel()
	proxy := neotest.NewProxy(t)
	proxy.Linger.Store(true)
	store, err := graph.Open(t.Context(), proxy.Config)
	testkit.Check(t, err)
	defer store.Close()
	ctx, leave := context.WithTimeout(t.Context(), 4*time.Second)
	defer leave()
	go func() { _ = store.Count(ctx, endless) }()
	awaitEndless(t, true)
	awaitEndless(t, false)
}

func TestAFullPoolSaysSo(t *testing.T) {
	t.Parallel()
	proxy := neotest.NewProxy(t)
	store, err := graph.OpenWithOneConnection(t.Context(), proxy.Config)
	testkit.Check(t, err)
	defer store.Close()
	hold := proxy.HoldAt("RETURN 7")
	go func() { _ = store.Execute(t.Context(), "RETURN 7 AS total") }()
	testkit.Eventually(t, "the connection is taken", func() bool { return !proxy.Waiting() })
	<-hold.Reached
	defer hold.Release()
	err = store.Ping(t.Context())
	testkit.Equal(t, errors.Is(err, graph.ErrBusy), true)
	testkit.Contains(t, err.Error(), "all connections")
}

func TestAReadOutlastsALostConnection(t *testing.T) {
	t.Parallel()
	proxy := neotest.NewProxy(t)
	store, err := graph.Open(t.Context(), proxy.Config)
	testkit.Check(t, err)
	defer store.Close()
	proxy.CutAll()
	testkit.Check(t, store.Ping(t.Context()))
}

func TestAnImportOutlastsALostDatabase(t *testing.T) {
	t.Parallel()
	proxy := neotest.NewProxy(t)
	store, err := graph.Open(t.Context(), proxy.Config)
	testkit.Check(t, err)
	defer store.Close()
	// A page would have given up by the time it is back.
	outage := sync.OnceFunc(func() {
		proxy.Down.Store(true)
		proxy.CutAll()
		time.AfterFunc(8*time.Second, func() { proxy.Down.Store(false) })
	})
	r, err := store.Write(t.Context(), neotest.Name(), neotest.Read(t, tug), graph.WriteOptions{Progress: func(int, int) { outage() }})
	testkit.Check(t, err)
	testkit.Equal(t, neotest.Rows(t, r, "MATCH (o:Occurrence {rev: $rev}) RETURN count(o)", ""), []string{"11"})
}
