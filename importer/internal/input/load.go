package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
)

// Load adds a file, or what a folder or an archive holds; "-" is standard input.
func (s *Set) Load(name string) error {
	if name == "-" {
		if s.options.Stdin == nil {
			return errors.New("there is no standard input to read")
		}
		return s.load(Document{Name: "stdin"}, s.options.Stdin, 0)
	}
	info, err := os.Stat(name)
	if err != nil {
		return err
	}
	if info.IsDir() {
		return s.loadFolder(name)
	}
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	return s.loadAndClose(Document{Name: filepath.Base(name), Folder: filepath.Dir(name)}, file)
}

func (s *Set) loadFolder(folder string) error {
	members, others, err := ListFolder(folder, s.options.Extensions)
	if err != nil {
		return err
	}
	s.LeftOut = append(s.LeftOut, others...)
	for _, member := range members {
		if err := s.loadWithin(Document{Name: member, Folder: folder, Optional: true}); err != nil {
			return err
		}
	}
	return nil
}

// ListFolder parts the files below a folder into those that are archives or have one of the extensions, and the others.
func ListFolder(folder string, extensions []string) (members, others []string, err error) {
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && isLitter(name):
			return fs.SkipDir
		case entry.IsDir() || isLitter(name):
		case isWanted(name, extensions):
			members = append(members, name)
		default:
			others = append(others, name)
		}
		return nil
	})
	return members, others, err
}

func isWanted(name string, extensions []string) bool {
	return HasExtension(name, extensions...) || HasExtension(name, ".zip")
}

// isLitter knows the files that operating systems and Excel leave beside real ones.
func isLitter(name string) bool {
	base := path.Base(name)
	return strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$") || strings.Contains(name, "__MACOSX/")
}

// loadWithin does not follow links out of the document's folder.
func (s *Set) loadWithin(d Document) error {
	file, err := os.OpenInRoot(d.Folder, filepath.FromSlash(d.Name))
	if err != nil {
		return err
	}
	return s.loadAndClose(d, file)
}

func (s *Set) loadAndClose(d Document, file *os.File) error {
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	return s.load(d, file, info.Size())
}

func (s *Set) load(d Document, from io.Reader, size int64) error {
	limit := s.options.Limits.FileBytes
	tooLarge := fmt.Errorf("%s is larger than the limit of %d bytes; raise it with --max-file-size", d.Name, limit)
	data, err := readAtMost(from, size, limit, tooLarge)
	if err != nil {
		return err
	}
	d.Data = data
	return s.unpack(d, 0)
}
