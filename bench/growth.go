//go:build unix

package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
)

// growth imports each kind of input at two sizes, one ten times the other.
func (b *bench) growth(ctx context.Context) error {
	warming := cmp.Or(b.zonegraph(ctx, "db", "start").err, b.zonegraph(ctx, "import", "--model", "growth", b.path("default.stp")).err)
	if warming != nil {
		return warming
	}
	heading("Input", "Larger size", "`check`, s", "Time", "Memory", "`import`, s", "Time", "Memory")
	for _, input := range growingInputs {
		var checked, imported [2]measured
		for i, size := range []int{input.size / 10, input.size} {
			f := &folder{path: b.path("growth")}
			if err := cmp.Or(os.RemoveAll(f.path), os.MkdirAll(f.path, 0o755)); err != nil {
				return err
			}
			input.write(f, size)
			checked[i] = b.zonegraph(ctx, "check", f.path)
			imported[i] = b.zonegraph(ctx, "import", "--model", fmt.Sprint(input.name, " ", size), f.path)
			if err := cmp.Or(f.err, checked[i].err, imported[i].err); err != nil {
				return err
			}
		}
		fmt.Printf("| %s | %d | %s | %s |\n", input.name, input.size, grown(checked), grown(imported))
	}
	return nil
}

func grown(runs [2]measured) string {
	return fmt.Sprintf("%.2f | %.1f | %.1f", runs[1].seconds, runs[1].seconds/runs[0].seconds, runs[1].peakMB/runs[0].peakMB)
}
