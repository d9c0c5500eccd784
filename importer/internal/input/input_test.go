package input

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func newSet() *Set {
	return NewSet(Options{
		Limits:     Limits{FileBytes: 1 << 20, UnpackedBytes: 1 << 20, UnpackRatio: 200},
		Extensions: []string{".a"},
		IsDocument: func(archive []byte) bool { return bytes.Contains(archive, []byte("manifest")) },
	})
}

func load(t *testing.T, paths ...string) *Set {
	t.Helper()
	s := newSet()
	for _, path := range paths {
		testkit.Check(t, s.Load(path))
	}
	return s
}

func labels(s *Set) (all []string) {
	for _, d := range s.Documents {
		all = append(all, d.Label)
	}
	return all
}

func TestAFolderGivesItsWantedFilesUnpacked(t *testing.T) {
	folder := t.TempDir()
	testkit.Write(t, folder, "deck/one.A.gz", testkit.Gzip(t, "first"))
	testkit.Write(t, folder, "more.zip", testkit.Zip(t, `..\up.a`, "second", "notes.txt", "x"))
	testkit.Write(t, folder, "book.a", testkit.Zip(t, "manifest", "x", "sheet", "x"))
	testkit.Write(t, folder, "~$book.a", "a lock file")
	testkit.Write(t, folder, "photo.jpg", "x")
	s := load(t, folder)
	testkit.Equal(t, labels(s), []string{"book.a", "deck/one.A.gz", "up.a"})
	testkit.Equal(t, string(s.Documents[1].Data)+" "+string(s.Documents[2].Data), "first second")
	testkit.Equal(t, s.LeftOut, []string{"photo.jpg", "notes.txt"})
}

func TestNamesakesAreToldApartAndCopiesAreOne(t *testing.T) {
	first := testkit.Write(t, t.TempDir(), "x.a", "1")
	second := testkit.Write(t, t.TempDir(), "x.a", "2")
	testkit.Equal(t, labels(load(t, first, second, filepath.Dir(first))), []string{"x.a", "x.a (2)"})
}

func TestTheDigestCountsContentOrderAndSettings(t *testing.T) {
	a := testkit.Write(t, t.TempDir(), "a.a", "1")
	b := testkit.Write(t, t.TempDir(), "b.a", "2")
	digest := load(t, a, b).Digest("")
	testkit.Equal(t, load(t, testkit.Write(t, t.TempDir(), "a.a", "1"), b).Digest(""), digest)
	for name, other := range map[string]string{
		"content":  load(t, testkit.Write(t, t.TempDir(), "a.a", "3"), b).Digest(""),
		"order":    load(t, b, a).Digest(""),
		"settings": load(t, a, b).Digest("other"),
	} {
		if other == digest {
			t.Errorf("the digest ignores the %s", name)
		}
	}
}

func TestAReferenceLoadsOnlyWhatIsInTheFolder(t *testing.T) {
	outer := t.TempDir()
	testkit.Write(t, outer, "secret.a", "x")
	testkit.Write(t, outer, "ship/Parts/Pump.a", "pump")
	s := load(t, testkit.Write(t, outer, "ship/top.a", "top"))
	pump, err := s.Referenced(s.Documents[0], `parts\PUMP.A`)
	testkit.Check(t, err)
	testkit.Equal(t, fmt.Sprint(pump.Name, " ", pump.Reached), "Parts/Pump.a true")
	secret, err := s.Referenced(s.Documents[0], "../secret.a")
	testkit.Check(t, err)
	testkit.Equal(t, secret, nil)
}

func TestAllFilesTogetherAreLimited(t *testing.T) {
	s := newSet()
	half := strings.Repeat("x", 600_000)
	testkit.Check(t, s.Load(testkit.Write(t, t.TempDir(), "a.a", half)))
	testkit.Contains(t, fmt.Sprint(s.Load(testkit.Write(t, t.TempDir(), "b.a", half))), "with b.a", "--max-unpacked-size")
}
