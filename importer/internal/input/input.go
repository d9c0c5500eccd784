// Package input loads files, folders and archives within limits. It knows no format: its caller says which files are wanted.
package input

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/text/charset"
)

// Limits refuse input before it can exhaust the machine.
type Limits struct {
	// FileBytes bounds one file as it is stored, and UnpackedBytes all files once unpacked.
	FileBytes, UnpackedBytes int64
	// UnpackRatio bounds how many times larger than its archive a file may be.
	UnpackRatio int64
}

// Options tunes a Set.
type Options struct {
	Limits Limits
	// Stdin is read for the path "-".
	Stdin io.Reader
	// Extensions lists those of the files to take from a folder or an archive, in lower case with their dot.
	Extensions []string
	// IsDocument reports whether a zip archive is one document, as a workbook is, and must stay packed.
	IsDocument func(archive []byte) bool
}

// Document is a file's content, unpacked.
type Document struct {
	// Name is its path within the folder or archive it came from, with forward slashes.
	Name string
	// Label is Name, numbered if an earlier document has the same.
	Label string
	Data  []byte
	// Folder is where on disk the files it refers to may be, if anywhere.
	Folder string
	// Optional is true if nobody named it, so that it may be left out where it proves to be no input.
	Optional bool
	// Reached is true if it was loaded only because another file refers to it.
	Reached bool
}

// Head gives the start of the document as trimmed text in upper case, to recognize it by.
func (d *Document) Head() string {
	head, _ := charset.FromUnicode(d.Data[:min(len(d.Data), 4096)])
	return string(bytes.ToUpper(bytes.TrimSpace(head)))
}

// Set is the documents of one import.
type Set struct {
	// Documents is in the order of loading.
	Documents []*Document
	// LeftOut names the members of folders and archives that have no wanted extension.
	LeftOut []string

	options  Options
	unpacked int64
	byName   map[string][]*Document
	// spare has the kept documents that no file has referred to yet.
	spare []*Document
}

// NewSet starts an empty set.
func NewSet(options Options) *Set {
	return &Set{options: options, byName: map[string][]*Document{}}
}

func (s *Set) add(d Document) error {
	s.unpacked += int64(len(d.Data))
	if s.unpacked > s.options.Limits.UnpackedBytes {
		return s.tooLargeUnpacked(d.Name)
	}
	// The same file may be named twice, or be both named and in a named folder.
	namesakes := s.byName[d.Name]
	if slices.ContainsFunc(namesakes, func(other *Document) bool { return bytes.Equal(other.Data, d.Data) }) {
		return nil
	}
	d.Label = d.Name
	if len(namesakes) > 0 {
		d.Label = fmt.Sprintf("%s (%d)", d.Name, len(namesakes)+1)
	}
	s.byName[d.Name] = append(namesakes, &d)
	s.Documents = append(s.Documents, &d)
	return nil
}

// Digest is the same for the same settings and the same documents in the same order. The order counts, since of two that disagree
// the first stands.
func (s *Set) Digest(settings string) string {
	hash := sha256.New()
	fmt.Fprintln(hash, settings)
	for _, d := range s.Documents {
		fmt.Fprintln(hash, d.Name, len(d.Data))
		hash.Write(d.Data)
	}
	return hex.EncodeToString(hash.Sum(nil))
}

func withoutGzip(name string) string {
	if strings.EqualFold(path.Ext(name), ".gz") {
		return name[:len(name)-len(".gz")]
	}
	return name
}

// HasExtension reports whether a name ends in one of the extensions, in any letter case, with or without .gz after it.
func HasExtension(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(path.Ext(withoutGzip(name))))
}

// Stem is a file's name without its folders and its extension.
func Stem(name string) string {
	name = withoutGzip(path.Base(name))
	return strings.TrimSuffix(name, path.Ext(name))
}
