//go:build unix

package main

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/importer/part21"
)

func (b *bench) read(ctx context.Context) error {
	corpus, err := b.largestOfCorpus(5)
	if err != nil {
		return err
	}
	build := execute(ctx, "cargo", "build", "--release", "--manifest-path", "bench/peers/step/Cargo.toml", "--target-dir", b.path("cargo"))
	if build.err != nil {
		return build.err
	}
	peer := b.path("cargo", "release", "step-peer")
	files := append(slices.Clone(corpus), b.path("tenth.stp"), b.path("large.stp"))
	self, err := os.Executable()
	if err != nil {
		return err
	}
	heading("File", "`check --no-geometry`, MB/s", "`openbim-step` parse, MB/s", "Ratio", "Peak memory ÷ file, ours and theirs")
	for _, file := range files {
		size := megabytes(file)
		best, err := fastest(rounds(size),
			func() measured { return b.zonegraph(ctx, "check", "--no-geometry", file) },
			func() measured { return execute(ctx, peer, "parse", file) })
		if err != nil {
			return err
		}
		fmt.Printf("%s %.1f, %.1f |\n", speeds(file, best), best[0].peakMB/size, best[1].peakMB/size)
	}
	heading("File", "Index, MB/s", "`openbim-step` scan, MB/s", "Ratio")
	for _, file := range files {
		best, err := fastest(2,
			func() measured { return execute(ctx, self, "-index", file).ownClock() },
			func() measured { return execute(ctx, peer, "scan", file).ownClock() })
		if err != nil {
			return err
		}
		fmt.Println(speeds(file, best))
	}
	if err := b.readAgainstOpenCascade(ctx, corpus); err != nil {
		return err
	}
	return b.readIFC(ctx)
}

func rounds(megabytes float64) int { return max(2, min(15, int(250/megabytes))) }

func speeds(file string, best [2]measured) string {
	size := megabytes(file)
	return fmt.Sprintf("| %s, %.1f MB | %.0f | %.1f | %.2f |",
		filepath.Base(file), size, size/best[0].seconds, size/best[1].seconds, best[1].seconds/best[0].seconds)
}

// index prints the best of five times, as the peer does. It has a process of its own,
// since a child's peak memory is reported as at least its parent's.
func index(file string) error {
	data, err := os.ReadFile(file)
	best := math.Inf(1)
	for round := 0; round < 5 && err == nil; round++ {
		began := time.Now()
		_, err = part21.Index(data)
		best = min(best, time.Since(began).Seconds())
	}
	fmt.Println(best)
	return err
}

func (b *bench) largestOfCorpus(count int) ([]string, error) {
	if b.corpus == "" {
		log.Print("there is no -corpus, so only the sample ships are read")
		return nil, nil
	}
	files, err := filepath.Glob(filepath.Join(b.corpus, "*.[sS][tT]*[pP]"))
	slices.SortFunc(files, func(a, b string) int { return cmp.Compare(megabytes(b), megabytes(a)) })
	return files[:min(count, len(files))], err
}

func (b *bench) readAgainstOpenCascade(ctx context.Context, files []string) error {
	if len(files) == 0 {
		return nil
	}
	python, err := b.python(ctx, "python", "bench/peers/requirements.txt")
	if err != nil {
		return err
	}
	heading("File", "`check`, MB/s", "Open CASCADE, MB/s", "Ratio")
	for _, file := range files {
		best, err := fastest(3,
			func() measured { return b.zonegraph(ctx, "check", file) },
			func() measured { return execute(ctx, python, "bench/peers/occt.py", "read", file).ownClock() })
		if err != nil {
			return err
		}
		fmt.Println(speeds(file, best))
	}
	return nil
}

// python makes an environment with a peer in it.
func (b *bench) python(ctx context.Context, folder, requirements string) (program string, err error) {
	program = b.path(folder, "bin", "python")
	return program, cmp.Or(
		execute(ctx, "python3", "-m", "venv", b.path(folder)).err,
		execute(ctx, program, "-m", "pip", "install", "-r", requirements).err)
}
