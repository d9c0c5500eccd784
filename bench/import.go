//go:build unix

package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
)

func (b *bench) importShips(ctx context.Context) error {
	err := cmp.Or(b.zonegraph(ctx, "db", "stop", "--force").err, os.RemoveAll(b.path("home")), b.zonegraph(ctx, "db", "start").err)
	if err != nil {
		return err
	}
	// A server that has just started writes at half its rate, which would flatter the larger ship's ratio.
	warming := cmp.Or(
		b.zonegraph(ctx, "import", b.path("default.stp")).err,
		b.zonegraph(ctx, "import", "--model", "warming", b.path("tenth.stp")).err)
	tenth := b.zonegraph(ctx, "import", b.path("tenth.stp"))
	large := b.zonegraph(ctx, "import", b.path("large.stp"))
	if err := cmp.Or(warming, tenth.err, large.err, b.zonegraph(ctx, "db", "stop").err); err != nil {
		return err
	}
	offline := b.importOffline(ctx)
	if offline.err != nil {
		return offline.err
	}
	size := megabytes(b.path("large.stp"))
	heading("Import", "Measured", "Yardstick", "Ratio")
	const times, sizes = "| %s | %.1f s | %.1f s | %.2f |\n", "| %s | %.0f MB | %.0f MB | %.2f |\n"
	row := func(format, name string, ours, yardstick float64) {
		fmt.Printf(format, name, ours, yardstick, ours/yardstick)
	}
	row(times, "Time, against the offline importer", large.seconds, offline.seconds)
	row(sizes, "Peak memory, against the file", large.peakMB, size)
	row(times, "Time, against a tenth of the ship", large.seconds, tenth.seconds)
	row(sizes, "Peak memory, against a tenth of the ship", large.peakMB, tenth.peakMB)
	return nil
}

// importOffline has neo4j-admin load as many occurrences, each with nine properties, three edges and a usage.
func (b *bench) importOffline(ctx context.Context) measured {
	home := b.path("offline")
	defer os.RemoveAll(home)
	args, err := b.writeOfflineTables(home)
	cache, cacheErr := os.UserCacheDir()
	jars, globErr := filepath.Glob(filepath.Join(cache, "zonegraph", "neo4j-*[0-9]"))
	err = cmp.Or(err, cacheErr, globErr, os.WriteFile(filepath.Join(home, "neo4j.conf"), nil, 0o644))
	if err != nil || len(jars) == 0 {
		return measured{err: cmp.Or(err, errors.New("the jars of Neo4j are not in the cache"))}
	}
	classPath := filepath.Join(jars[len(jars)-1], "*")
	tool := []string{"-XX:+UseParallelGC", "-cp", classPath, "org.neo4j.cli.AdminTool", "database", "import", "full", "neo4j"}
	command := exec.CommandContext(ctx, "java", append(tool, args...)...)
	command.Dir = home
	command.Env = append(os.Environ(), "NEO4J_HOME="+home, "NEO4J_CONF="+home)
	return measure(command)
}

func (b *bench) writeOfflineTables(folder string) (args []string, err error) {
	const perAssembly = 40
	n := b.occurrences
	random := rand.New(rand.NewPCG(1, 1))
	parts := n/perAssembly + 1
	zones := n/200 + 1
	err = os.MkdirAll(folder, 0o755)
	write := func(option, header string, rows int, row func(int) string) {
		name := fmt.Sprint(len(args), ".csv")
		args = append(args, option+"="+name)
		file, createErr := os.Create(filepath.Join(folder, name))
		out := bufio.NewWriter(file)
		fmt.Fprintln(out, header)
		for i := range rows {
			fmt.Fprintln(out, row(i))
		}
		err = cmp.Or(err, createErr, out.Flush(), file.Close())
	}
	write("--nodes=Part", "key:ID,name", parts, func(i int) string { return fmt.Sprintf("p%d,Part %[1]d", i) })
	write("--nodes=Zone", "key:ID,name", zones, func(i int) string { return fmt.Sprintf("z%d,Zone %[1]d", i) })
	const columns = "key:ID,rev,id,name,step_id:long,leaf:boolean,depth:long,quantity:double,bbox_mm:double[]"
	write("--nodes=Occurrence", columns, n, func(i int) string {
		box := fmt.Sprintf("%.1[1]f;%.1[1]f;%.1[1]f;%.1[1]f;%.1[1]f;%.1[1]f", random.Float64()*1e5)
		return fmt.Sprintf("o%d,0123456789ab,PART-%d,Light fitting of size %[2]d,%d,true,5,1,%s", i, i%2000, 10*i, box)
	})
	write("--relationships=PART_OF", ":START_ID,:END_ID", n, func(i int) string { return fmt.Sprintf("o%d,o%d", i, i/perAssembly) })
	write("--relationships=INSTANCE_OF", ":START_ID,:END_ID", n, func(i int) string {
		return fmt.Sprintf("o%d,p%d", i, random.IntN(parts))
	})
	write("--relationships=LOCATED_IN", ":START_ID,:END_ID,basis", n, func(i int) string {
		return fmt.Sprintf("o%d,z%d,geometry", i, i/200)
	})
	write("--relationships=USES", ":START_ID,:END_ID,id,name,quantity:double", n, func(i int) string {
		return fmt.Sprintf("p%d,p%d,%d,usage,1", i/perAssembly, random.IntN(parts), i%perAssembly)
	})
	return args, err
}
