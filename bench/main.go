//go:build unix

// Command bench measures zonegraph against its peers and yardsticks, and prints Markdown tables. See docs/benchmarks.md.
package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"
	"strings"
)

// bench is one run.
type bench struct {
	dir, corpus, ifc string
	occurrences      int
}

func main() {
	var b bench
	flag.StringVar(&b.corpus, "corpus", os.Getenv("ZONEGRAPH_CORPUS"), "a folder of real STEP files")
	flag.StringVar(&b.ifc, "ifc", "", "a folder of real IFC files, packed or not")
	flag.StringVar(&b.dir, "dir", "", "a folder to work in and keep, so that peers are built once (default: a temporary one)")
	flag.IntVar(&b.occurrences, "occurrences", 1_000_000, "the size of the large ship; the smaller one is a tenth of it")
	parts := flag.String("parts", "read,import,browse,export,growth",
		"what to measure; ifc is the end of read, and browse and export need an import in the same folder")
	indexed := flag.String("index", "", "only time the indexing of this file")
	flag.Parse()
	work := func() error { return b.run(*parts) }
	if *indexed != "" {
		work = func() error { return index(*indexed) }
	}
	if err := work(); err != nil {
		log.Fatal(err)
	}
}

func (b *bench) run(parts string) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if b.dir == "" {
		b.dir, err = os.MkdirTemp("", "zonegraph-bench-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(b.dir)
	}
	b.dir, err = filepath.Abs(b.dir)
	if err != nil {
		return err
	}
	if err := b.prepare(ctx); err != nil {
		return err
	}
	defer func() { err = cmp.Or(err, b.zonegraph(context.WithoutCancel(ctx), "db", "stop", "--force").err) }()
	known := map[string]func(context.Context) error{
		"read": b.read, "ifc": b.readIFC, "import": b.importShips, "browse": b.browse, "export": b.exports, "growth": b.growth,
	}
	for part := range strings.SplitSeq(parts, ",") {
		if known[part] == nil {
			return fmt.Errorf("there is no part %q", part)
		}
		if err := known[part](ctx); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) path(names ...string) string {
	return filepath.Join(append([]string{b.dir}, names...)...)
}

func (b *bench) prepare(ctx context.Context) error {
	if err := cmp.Or(os.MkdirAll(b.dir, 0o755), os.Setenv("ZONEGRAPH_HOME", b.path("home")), os.Unsetenv("NEO4J_URI")); err != nil {
		return err
	}
	if err := execute(ctx, "go", "build", "-o", b.path("zonegraph"), "./cmd/zonegraph").err; err != nil {
		return err
	}
	return cmp.Or(
		b.zonegraph(ctx, "sample", "-o", b.path("default.stp")).err,
		b.zonegraph(ctx, "sample", "-o", b.path("tenth.stp"), "--occurrences", strconv.Itoa(b.occurrences/10)).err,
		b.zonegraph(ctx, "sample", "-o", b.path("large.stp"), "--occurrences", strconv.Itoa(b.occurrences)).err)
}

func (b *bench) zonegraph(ctx context.Context, args ...string) measured {
	return execute(ctx, b.path("zonegraph"), args...)
}

func heading(columns ...string) {
	fmt.Printf("\n| %s |\n%s|\n", strings.Join(columns, " | "), strings.Repeat("|---", len(columns)))
}
