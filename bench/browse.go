//go:build unix

package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"
)

// site is the address of a web server.
type site string

func (b *bench) browse(ctx context.Context) error {
	// Neo4j starts afresh, so that it has planned no query.
	_ = b.zonegraph(ctx, "db", "stop", "--force") // it may not be running
	if err := b.zonegraph(ctx, "db", "start").err; err != nil {
		return err
	}
	return cmp.Or(
		b.serving(ctx, firstPages(ctx, "Neo4j has just started")).err,
		b.serving(ctx, func(s site, _ time.Duration) error { return b.browseAll(ctx, s) }).err,
		b.serving(ctx, firstPages(ctx, "Neo4j has been running")).err)
}

func (b *bench) browseAll(ctx context.Context, s site) error {
	small, smallErr := s.pages(ctx, "default")
	large, largeErr := s.pages(ctx, "large")
	smallLate, smallLateErr := s.latePages(ctx, "default")
	largeLate, largeLateErr := s.latePages(ctx, "large")
	if err := cmp.Or(smallErr, largeErr, smallLateErr, largeLateErr); err != nil {
		return err
	}
	return cmp.Or(
		s.compareSizes(ctx, slices.Concat(small, scans("default", 0), smallLate), slices.Concat(large, scans("large", 0), largeLate)),
		s.compareWithTraversal(ctx),
		b.browseDuringImport(ctx, s, large))
}

// firstPages are asked for once each, as soon as the server says that it serves.
func firstPages(ctx context.Context, name string) func(site, time.Duration) error {
	return func(s site, starting time.Duration) error {
		const deck = "/zone?model=large&key=zone:DK1"
		_, first, firstErr := s.fetch(ctx, deck, "")
		_, filtered, err := s.fetch(ctx, deck+"&filter=lamp", "")
		heading("Large ship, as `serve` starts", "Until it serves, ms", "First page, a deck, ms", "Then filtered, ms")
		fmt.Printf("| %s | %d | %.0f | %.0f |\n", name, starting.Milliseconds(), first, filtered)
		return cmp.Or(firstErr, err)
	}
}

// fetch posts the query, if there is one, and otherwise gets the path.
func (s site) fetch(ctx context.Context, path, query string) (body []byte, milliseconds float64, err error) {
	method := http.MethodGet
	content := ""
	if query != "" {
		method = http.MethodPost
		content = fmt.Sprintf(`{"query": %q}`, query)
	}
	request, err := http.NewRequestWithContext(ctx, method, string(s)+path, strings.NewReader(content))
	if err != nil {
		return nil, 0, err
	}
	began := time.Now()
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, 0, err
	}
	defer response.Body.Close()
	body, err = io.ReadAll(response.Body)
	if response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %s: %.300s", path, response.Status, body)
	}
	return body, time.Since(began).Seconds() * 1000, err
}

// median repeats a request for about a second, and at least five times.
func (s site) median(ctx context.Context, path, query string) (float64, error) {
	var times []float64
	for began := time.Now(); len(times) < 5 || time.Since(began) < time.Second; {
		_, took, err := s.fetch(ctx, path, query)
		if err != nil {
			return 0, err
		}
		times = append(times, took)
	}
	return percentile(times, 50), nil
}

func percentile(times []float64, percent int) float64 {
	slices.Sort(times)
	return times[len(times)*percent/100]
}

func (s site) firstRow(ctx context.Context, model, query string) ([]string, error) {
	body, _, err := s.fetch(ctx, "/api/v1/query?model="+model, query)
	var result struct{ Rows [][]string }
	err = cmp.Or(err, json.Unmarshal(body, &result))
	if err != nil || len(result.Rows) == 0 {
		return nil, cmp.Or(err, fmt.Errorf("no row for %s", query))
	}
	return result.Rows[0], nil
}

func (s site) compareSizes(ctx context.Context, small, large []page) error {
	// The JVM compiles a query's code only after many runs.
	for range 15 {
		for _, p := range small {
			if _, _, err := s.fetch(ctx, p.path, ""); err != nil {
				return err
			}
		}
	}
	// The server keeps answers, so only the first time shows all the work.
	heading("Page", "Large ship, first time, ms", "Large ship, ms", "Default sample, ms", "Ratio")
	for i, p := range large {
		_, first, firstErr := s.fetch(ctx, p.path, "")
		ours, err := s.median(ctx, p.path, "")
		yardstick, smallErr := s.median(ctx, small[i].path, "")
		if err := cmp.Or(firstErr, err, smallErr); err != nil {
			return err
		}
		fmt.Printf("| %s | %.0f | %.0f | %.0f | %.1f |\n", p.name, first, ours, yardstick, ours/yardstick)
	}
	return nil
}

func (s site) compareWithTraversal(ctx context.Context) error {
	heading("Top zone of the large ship", "Served, ms", "Plain traversal, ms", "Ratio")
	for _, each := range topZone {
		ours, err := s.median(ctx, each.path+"&model=large", "")
		plain, plainErr := s.median(ctx, "/api/v1/query?model=large", traversal+each.ending)
		if err := cmp.Or(err, plainErr); err != nil {
			return err
		}
		fmt.Printf("| %s | %.0f | %.0f | %.0f |\n", each.name, ours, plain, plain/ours)
	}
	return nil
}

// browseDuringImport has each user ask for a page a second, scans among them, while the model they browse is replaced.
func (b *bench) browseDuringImport(ctx context.Context, s site, pages []page) error {
	const users = 20
	var mutex sync.Mutex
	var times []float64
	var failures []error
	var browsing sync.WaitGroup
	importing, done := context.WithCancel(ctx)
	for user := range users {
		browsing.Go(func() {
			time.Sleep(time.Second * time.Duration(user) / users)
			for n := user; importing.Err() == nil; n++ {
				mix := slices.Concat(pages, scans("large", user+users*n/len(pages)))
				_, took, err := s.fetch(ctx, mix[n%len(mix)].path, "")
				mutex.Lock()
				times = append(times, took)
				if err != nil {
					failures = append(failures, err)
				}
				mutex.Unlock()
				time.Sleep(time.Second)
			}
		})
	}
	imported := b.zonegraph(ctx, "import", "--force", b.path("large.stp"))
	done()
	browsing.Wait()
	heading("Twenty users during an import", "Requests", "Errors", "Median, ms", "p95, ms")
	fmt.Printf("| It took %.0f s | %d | %d | %.0f | %.0f |\n",
		imported.seconds, len(times), len(failures), percentile(times, 50), percentile(times, 95))
	return cmp.Or(append(failures, imported.err)...)
}
