package testkit

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"testing"
)

// Gzip packs a text.
func Gzip(t testing.TB, content string) string {
	t.Helper()
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, err := w.Write([]byte(content))
	Check(t, err)
	Check(t, w.Close())
	return out.String()
}

// Zip packs files, given as names and contents in turn.
func Zip(t testing.TB, files ...string) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for i := 0; i < len(files); i += 2 {
		w, err := archive.Create(files[i])
		Check(t, err)
		_, err = w.Write([]byte(files[i+1]))
		Check(t, err)
	}
	Check(t, archive.Close())
	return out.String()
}
