package importer

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
)

func (j *job) unpack(d document, depth int) error {
	const maxArchiveDepth = 3
	isGzip := bytes.HasPrefix(d.data, []byte{0x1F, 0x8B})
	isZip := bytes.HasPrefix(d.data, []byte("PK\x03\x04")) && !isWorkbook(d.data)
	switch {
	case !isGzip && !isZip:
		if j.unpacked += int64(len(d.data)); j.unpacked > j.Limits.UnpackedBytes {
			return j.tooLargeUnpacked(d.name)
		}
		// The same file may be named twice, or be both named and in a named folder.
		if !slices.ContainsFunc(j.documents, func(other *document) bool { return other.name == d.name && bytes.Equal(other.data, d.data) }) {
			j.documents = append(j.documents, &d)
		}
		return nil
	case depth == maxArchiveDepth:
		return fmt.Errorf("%s: archives are nested more than %d deep", d.name, maxArchiveDepth)
	case isZip:
		return j.unzip(d, depth)
	}
	stream, err := gzip.NewReader(bytes.NewReader(d.data))
	if err != nil {
		return fmt.Errorf("%s cannot be unpacked: %w", d.name, err)
	}
	// The trailer's size is only a hint: it wraps at 4 GB, and a cut-off file has none.
	tail := d.data[len(d.data)-4:]
	hint := int64(tail[0]) | int64(tail[1])<<8 | int64(tail[2])<<16 | int64(tail[3])<<24
	packed := int64(len(d.data))
	if hint > 20*packed || hint < packed {
		hint = 0
		if err := j.measure(d); err != nil {
			return err
		}
	}
	if d.data, err = j.inflate(d.name, stream, min(hint, 20*packed), packed); err != nil {
		return err
	}
	return j.unpack(d, depth+1)
}

// measure unpacks a suspect gzip stream without keeping it, and stops as soon as it proves too dense or too large.
func (j *job) measure(d document) error {
	packed := bytes.NewReader(d.data)
	stream, err := gzip.NewReader(packed)
	for total := int64(0); err == nil; {
		var n int64
		n, err = io.CopyN(io.Discard, stream, 1<<20)
		if limit, tooLarge := j.unpackLimit(d.name, int64(len(d.data)-packed.Len())); total+n > limit {
			return tooLarge
		}
		total += n
	}
	return nil // inflate reports a damaged stream
}

// isWorkbook looks at the archive's own list, since a workbook stored inside it would show its names too.
func isWorkbook(data []byte) bool {
	if !table.IsWorkbook(data) {
		return false
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err != nil || slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasPrefix(f.Name, "xl/workbook.") })
}

func (j *job) tooLargeUnpacked(name string) error {
	return fmt.Errorf("with %s the input is larger than the limit of %d bytes unpacked; raise it with --max-unpacked-size", name, j.Limits.UnpackedBytes)
}

// unpackLimit is the most that packed bytes may grow to. Small files may grow more than the ratio.
func (j *job) unpackLimit(name string, packed int64) (limit int64, tooLarge error) {
	const always = 16 << 20
	if byRatio := max(always, packed*min(j.Limits.UnpackRatio, 1<<20)); byRatio < j.Limits.UnpackedBytes-j.unpacked {
		return byRatio, fmt.Errorf("%s unpacks to more than %d times its size; raise the limit with --max-unpack-ratio", name, j.Limits.UnpackRatio)
	}
	return j.Limits.UnpackedBytes - j.unpacked, j.tooLargeUnpacked(name)
}

func (j *job) inflate(name string, stream io.Reader, expected, packed int64) ([]byte, error) {
	limit, tooLarge := j.unpackLimit(name, packed)
	data, err := readAtMost(stream, expected, limit, tooLarge)
	if err != nil && !errors.Is(err, tooLarge) {
		return nil, fmt.Errorf("%s is cut off or damaged, and cannot be unpacked: %w", name, err)
	}
	return data, err
}

func (j *job) unzip(d document, depth int) error {
	archive, err := zip.NewReader(bytes.NewReader(d.data), int64(len(d.data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return fmt.Errorf("%s is cut off or damaged, and cannot be unpacked: %w", d.name, err)
	}
	members := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool { return f.FileInfo().IsDir() || isLitter(f.Name) })
	limit, tooLarge := j.unpackLimit(d.name, int64(len(d.data)))
	for _, member := range members {
		if limit -= int64(min(member.UncompressedSize64, 1<<60)); limit < 0 {
			return tooLarge
		}
	}
	for _, member := range members {
		inner := document{name: path.Clean("/" + strings.ReplaceAll(strings.ToValidUTF8(member.Name, "\uFFFD"), `\`, "/"))[1:], optional: len(members) > 1, reached: d.reached}
		if len(members) == 1 && isStepName(d.name) {
			inner.name, inner.folder = d.name, d.folder
		} else if len(members) > 1 && !isStepName(inner.name) && !isTableName(inner.name) && !hasExtension(inner.name, ".zip") {
			j.leaveOut(inner.name)
			continue
		}
		stream, err := member.Open()
		if err != nil {
			return fmt.Errorf("%s in %s cannot be unpacked: %w", inner.name, d.name, err)
		}
		if inner.data, err = j.inflate(inner.name, stream, int64(member.UncompressedSize64), int64(len(d.data))); err != nil {
			return err
		}
		if err := j.unpack(inner, depth+1); err != nil {
			return err
		}
	}
	return nil
}
