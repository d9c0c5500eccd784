// Command graphdiff compares stored revisions node by node and edge by edge, to show that a change kept behaviour.
//
//	graphdiff [-ignore PROPERTY,…] BEFORE AFTER [BEFORE AFTER …]
//
// Each argument is a model, whose current revision is read from the server that NEO4J_URI names.
// The exit code is 0 if each pair is the same, 1 if any differs, and 2 on trouble.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

func main() {
	ignored := flag.String("ignore", "", "more properties to leave out, with commas between")
	shown := flag.Int("show", 20, "the most differences to print for each pair")
	flag.Parse()
	same, err := comparePairs(context.Background(), flag.Args(), strings.Split(*ignored, ","), *shown)
	if err != nil {
		fmt.Fprintln(os.Stderr, "graphdiff:", err)
		os.Exit(2)
	}
	if !same {
		os.Exit(1)
	}
}

func comparePairs(ctx context.Context, models, ignored []string, shown int) (same bool, err error) {
	if len(models) == 0 || len(models)%2 != 0 {
		return false, errors.New("name models in pairs: BEFORE AFTER")
	}
	auth := neo4j.BasicAuth(cmp.Or(os.Getenv("NEO4J_USERNAME"), "neo4j"), os.Getenv("NEO4J_PASSWORD"), "")
	driver, err := neo4j.NewDriverWithContext(os.Getenv("NEO4J_URI"), auth)
	if err != nil {
		return false, fmt.Errorf("NEO4J_URI: %w", err)
	}
	defer driver.Close(ctx)
	same = true
	for pair := range slices.Chunk(models, 2) {
		before, err := read(ctx, driver, pair[0], ignored)
		if err != nil {
			return false, err
		}
		after, err := read(ctx, driver, pair[1], ignored)
		if err != nil {
			return false, err
		}
		lines := differences(before, after)
		fmt.Printf("%s, %s: %d nodes, %d edges, %d differences\n", pair[0], pair[1], before.nodes, before.edges, len(lines))
		for _, line := range lines[:min(len(lines), shown)] {
			fmt.Println("  " + line)
		}
		same = same && len(lines) == 0
	}
	return same, nil
}
