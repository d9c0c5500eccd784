//go:build unix

package main

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"strings"
)

// readIFC gives both readers the same unpacked files. The peer's own clock leaves out the start of Python; ours runs for the whole command.
func (b *bench) readIFC(ctx context.Context) error {
	if b.ifc == "" {
		log.Print("there is no -ifc, so no IFC files are read")
		return nil
	}
	packed, err := filepath.Glob(filepath.Join(b.ifc, "*.ifc*"))
	if err != nil {
		return err
	}
	python, err := b.python(ctx, "python-ifc", "bench/peers/requirements-ifc.txt")
	if err != nil {
		return err
	}
	heading("File", "`check`, MB/s", "IfcOpenShell, MB/s", "Ratio")
	var ours, theirs float64
	for _, source := range packed {
		file, err := b.unpackIFC(source)
		if err != nil {
			return fmt.Errorf("%s: %w", source, err)
		}
		if strings.Contains(filepath.Base(file), "4x3rc") {
			continue // the peer has no schema for the release candidates
		}
		check := func() measured { return b.zonegraph(ctx, "check", file) }
		peer := func() measured { return execute(ctx, python, "bench/peers/ifcopenshell_read.py", file).ownClock() }
		best, err := fastest(1, check, peer)
		// Only a short run is much disturbed by noise.
		if err == nil && best[1].seconds < 3 {
			best, err = fastest(3, check, peer)
		}
		if err != nil {
			return err
		}
		fmt.Println(speeds(file, best))
		ours += best[0].seconds
		theirs += best[1].seconds
	}
	fmt.Printf("| All, in seconds | %.2f | %.1f | %.2f |\n", ours, theirs, theirs/ours)
	return nil
}

func (b *bench) unpackIFC(source string) (file string, err error) {
	data, err := os.ReadFile(source)
	if err != nil {
		return "", err
	}
	var content io.Reader = bytes.NewReader(data)
	if archive, notZip := zip.NewReader(bytes.NewReader(data), int64(len(data))); notZip == nil && len(archive.File) > 0 {
		content, err = archive.File[0].Open()
	} else if filepath.Ext(source) == ".gz" {
		content, err = gzip.NewReader(content)
	}
	if err != nil {
		return "", err
	}
	data, err = io.ReadAll(content)
	if err != nil {
		return "", err
	}
	name, _, _ := strings.Cut(filepath.Base(source), ".ifc")
	file = b.path(name + ".ifc")
	return file, os.WriteFile(file, data, 0o644)
}
