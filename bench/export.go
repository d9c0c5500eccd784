//go:build unix

package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"strconv"
	"strings"
	"time"
)

// exports measures work on the whole of the large ship. Each request has a server of its own, whose peak is then that request's.
func (b *bench) exports(ctx context.Context) error {
	if err := b.zonegraph(ctx, "db", "start").err; err != nil {
		return err
	}
	heading("Work on a whole model", "Time", "Peak memory")
	const wholeShip = "/download/zone-items?model=large&key=zone:SHIP&format=csv"
	err := cmp.Or(
		printCost("None: a server that has only started", b.serveOnce(ctx, "/?", io.Discard)),
		printCost("All items of the top zone as csv, by the server", b.serveOnce(ctx, wholeShip, io.Discard)))
	if err != nil {
		return err
	}
	for _, format := range []string{"xlsx", "csv", "stp"} {
		file := b.path("export." + format)
		err := cmp.Or(
			printCost("Export as "+format+", by the command", b.zonegraph(ctx, "export", "--model", "large", "-o", file)),
			printCost("Export as "+format+", by the server", b.serveOnce(ctx, "/api/v1/export?model=large&format="+format, io.Discard)),
			os.Remove(file))
		if err != nil {
			return err
		}
	}
	return b.diffs(ctx)
}

// diffs compares the large ship with one that has a twentieth more, and then removes that revision.
func (b *bench) diffs(ctx context.Context) (err error) {
	revised := b.path("revised.stp")
	if err := b.zonegraph(ctx, "sample", "-o", revised, "--occurrences", strconv.Itoa(b.occurrences+b.occurrences/20)).err; err != nil {
		return err
	}
	if err := printCost("A further import", b.zonegraph(ctx, "import", "--model", "large", revised)); err != nil {
		return err
	}
	var revision struct{ Number int }
	if err := b.askOnce(ctx, "/api/v1/model?model=large", &revision); err != nil {
		return err
	}
	later := strconv.Itoa(revision.Number)
	defer func() { err = cmp.Or(err, b.zonegraph(ctx, "rm", "large", "--revision", later).err) }()
	sides := "?model=large&to=" + later
	var changes struct{ Total int }
	err = cmp.Or(
		printCost("First page of a diff, which makes it", b.serveOnce(ctx, "/changes"+sides, io.Discard)),
		b.askOnce(ctx, "/api/v1/changes"+sides, &changes))
	if err != nil {
		return err
	}
	lastPage := fmt.Sprint("/changes", sides, "&changes-from=", max(0, changes.Total-50))
	return cmp.Or(
		printCost(fmt.Sprintf("Last page of its %d changes, by another server", changes.Total), b.serveOnce(ctx, lastPage, io.Discard)),
		printCost("All its changes as xlsx", b.serveOnce(ctx, "/download/changes"+sides+"&format=xlsx", io.Discard)))
}

func printCost(name string, m measured) error {
	if m.err == nil {
		fmt.Printf("| %s | %.1f s | %.0f MB |\n", name, m.seconds, m.peakMB)
	}
	return m.err
}

func (b *bench) askOnce(ctx context.Context, path string, answer any) error {
	var body strings.Builder
	return cmp.Or(b.serveOnce(ctx, path, &body).err, json.Unmarshal([]byte(body.String()), answer))
}

// serveOnce gives the time of one request, and the peak of a server that answered nothing else.
func (b *bench) serveOnce(ctx context.Context, path string, body io.Writer) measured {
	return b.serving(ctx, func(s site, _ time.Duration) error { return download(ctx, string(s)+path, body) })
}

func download(ctx context.Context, address string, body io.Writer) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %s", address, response.Status)
	}
	_, err = io.Copy(body, response.Body)
	return err
}
