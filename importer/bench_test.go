package importer

import (
	"flag"
	"os"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

var profiled = flag.String("file", "", "the file that BenchmarkCheck reads")

// BenchmarkCheck is for profiling; the command in bench/ makes the comparisons.
func BenchmarkCheck(b *testing.B) {
	info, err := os.Stat(*profiled)
	if err != nil {
		b.Skip("name a file with -file")
	}
	for name, noGeometry := range map[string]bool{"structure": true, "geometry": false} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(info.Size())
			for b.Loop() {
				input, err := Open([]string{*profiled}, Options{NoGeometry: noGeometry, CheckOnly: true})
				testkit.Check(b, err)
				_, err = input.Model(b.Context())
				testkit.Check(b, err)
			}
		})
	}
}
