package input

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

func (s *Set) unpack(d Document, depth int) error {
	const maxArchiveDepth = 3
	isGzip := bytes.HasPrefix(d.Data, []byte{0x1F, 0x8B})
	isZip := bytes.HasPrefix(d.Data, []byte("PK\x03\x04")) && !s.options.IsDocument(d.Data)
	switch {
	case !isGzip && !isZip:
		return s.add(d)
	case depth == maxArchiveDepth:
		return fmt.Errorf("%s: archives are nested more than %d deep", d.Name, maxArchiveDepth)
	case isZip:
		return s.unzip(d, depth)
	}
	return s.gunzip(d, depth)
}

func (s *Set) gunzip(d Document, depth int) error {
	stream, err := gzip.NewReader(bytes.NewReader(d.Data))
	if err != nil {
		return fmt.Errorf("%s cannot be unpacked: %w", d.Name, err)
	}
	// The trailer's size is only a hint: it wraps at 4 GB, and a cut-off file has none.
	hint := int64(binary.LittleEndian.Uint32(d.Data[len(d.Data)-4:]))
	packed := int64(len(d.Data))
	if hint > 20*packed || hint < packed {
		hint = 0
		if err := s.measure(d); err != nil {
			return err
		}
	}
	d.Data, err = s.inflate(d.Name, stream, hint, packed)
	if err != nil {
		return err
	}
	return s.unpack(d, depth+1)
}

// measure unpacks a suspect gzip stream without keeping it, and stops as soon as it proves too dense or too large.
func (s *Set) measure(d Document) error {
	packed := bytes.NewReader(d.Data)
	stream, err := gzip.NewReader(packed)
	total := int64(0)
	for err == nil {
		var n int64
		n, err = io.CopyN(io.Discard, stream, 1<<20)
		total += n
		limit, tooLarge := s.unpackLimit(d.Name, int64(len(d.Data)-packed.Len()))
		if total > limit {
			return tooLarge
		}
	}
	return nil // inflate reports a damaged stream
}

func (s *Set) tooLargeUnpacked(name string) error {
	return fmt.Errorf("with %s the input is larger than the limit of %d bytes unpacked; raise it with --max-unpacked-size",
		name, s.options.Limits.UnpackedBytes)
}

// MaxUnpacked is the most that a document may grow to, if its reader unpacks it.
func (s *Set) MaxUnpacked(d *Document) int64 {
	limit, _ := s.unpackLimit(d.Name, int64(len(d.Data)))
	return limit
}

// unpackLimit is the most that packed bytes may grow to. Small files may grow more than the ratio.
func (s *Set) unpackLimit(name string, packed int64) (limit int64, tooLarge error) {
	const always = 16 << 20
	ratio := s.options.Limits.UnpackRatio
	byRatio := max(always, packed*min(ratio, 1<<20))
	left := s.options.Limits.UnpackedBytes - s.unpacked
	if byRatio < left {
		return byRatio, fmt.Errorf("%s unpacks to more than %d times its size; raise the limit with --max-unpack-ratio", name, ratio)
	}
	return left, s.tooLargeUnpacked(name)
}

func (s *Set) inflate(name string, stream io.Reader, expected, packed int64) ([]byte, error) {
	limit, tooLarge := s.unpackLimit(name, packed)
	data, err := readAtMost(stream, expected, limit, tooLarge)
	if err != nil && !errors.Is(err, tooLarge) {
		return nil, fmt.Errorf("%s is cut off or damaged, and cannot be unpacked: %w", name, err)
	}
	return data, err
}

func (s *Set) unzip(d Document, depth int) error {
	members, err := s.listArchive(d)
	if err != nil {
		return err
	}
	for _, member := range members {
		inner := Document{Name: memberName(member), Optional: len(members) > 1, Reached: d.Reached}
		if len(members) > 1 && !isWanted(inner.Name, s.options.Extensions) {
			s.LeftOut = append(s.LeftOut, inner.Name)
			continue
		}
		// A packed form of a format, such as .stpZ, is known by its own name.
		if len(members) == 1 && HasExtension(d.Name, s.options.Extensions...) {
			inner.Name = d.Name
			inner.Folder = d.Folder
		}
		stream, err := member.Open()
		if err != nil {
			return fmt.Errorf("%s in %s cannot be unpacked: %w", inner.Name, d.Name, err)
		}
		inner.Data, err = s.inflate(inner.Name, stream, int64(member.UncompressedSize64), int64(len(d.Data)))
		if err != nil {
			return err
		}
		if err := s.unpack(inner, depth+1); err != nil {
			return err
		}
	}
	return nil
}

// listArchive refuses an archive by the sizes it states, before any member is unpacked.
func (s *Set) listArchive(d Document) (members []*zip.File, err error) {
	archive, err := zip.NewReader(bytes.NewReader(d.Data), int64(len(d.Data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, fmt.Errorf("%s is cut off or damaged, and cannot be unpacked: %w", d.Name, err)
	}
	left, tooLarge := s.unpackLimit(d.Name, int64(len(d.Data)))
	for _, member := range archive.File {
		if member.FileInfo().IsDir() || isLitter(memberName(member)) {
			continue
		}
		left -= int64(min(member.UncompressedSize64, 1<<60))
		if left < 0 {
			return nil, tooLarge
		}
		members = append(members, member)
	}
	return members, nil
}

func memberName(member *zip.File) string {
	name := strings.ReplaceAll(strings.ToValidUTF8(member.Name, "\uFFFD"), `\`, "/")
	return path.Clean("/" + name)[1:]
}
