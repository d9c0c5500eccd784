package input

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
)

// Referenced finds the file that a document names, among the documents or else in that document's folder, and loads it.
// It gives nil if there is none.
func (s *Set) Referenced(from *Document, name string) (*Document, error) {
	wanted := path.Clean(strings.ReplaceAll(name, `\`, "/"))
	beside := path.Dir(from.Name)
	for _, candidate := range []string{path.Join(beside, wanted), path.Join(beside, path.Base(wanted)), path.Base(wanted)} {
		if found := s.supplied(candidate, path.Clean); found != nil {
			return found, nil
		}
		actual, ok := findInFolder(from.Folder, candidate)
		if !ok {
			continue
		}
		if err := s.loadWithin(Document{Name: actual, Folder: from.Folder, Reached: true}); err != nil {
			return nil, err
		}
		if found := s.supplied(actual, path.Clean); found != nil {
			return found, nil
		}
		break
	}
	return s.supplied(wanted, path.Base), nil
}

// supplied looks among the loaded documents, comparing the given part of the names. The very name comes first.
func (s *Set) supplied(name string, part func(string) string) *Document {
	var alike *Document
	wanted := part(name)
	plainWanted := plainName(wanted)
	for _, d := range s.Documents {
		own := part(d.Name)
		if own == wanted {
			return d
		}
		if alike == nil && plainName(own) == plainWanted {
			alike = d
		}
	}
	return alike
}

// plainName is the same for a file in any letter case, packed or not.
func plainName(name string) string {
	name = withoutGzip(strings.ToLower(name))
	if strings.HasSuffix(name, ".stpz") {
		return strings.TrimSuffix(name, "z")
	}
	return name
}

// findInFolder matches each step of a path whatever its case. Neither ".." nor a link leads out of the folder.
func findInFolder(folder, name string) (actual string, ok bool) {
	if folder == "" || !fs.ValidPath(name) {
		return "", false
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return "", false
	}
	defer root.Close()
	actual = "."
	for segment := range strings.SplitSeq(name, "/") {
		if _, err := root.Stat(path.Join(actual, segment)); err != nil {
			entries, _ := fs.ReadDir(root.FS(), actual)
			i := slices.IndexFunc(entries, func(entry fs.DirEntry) bool { return plainName(entry.Name()) == plainName(segment) })
			if i < 0 {
				return "", false
			}
			segment = entries[i].Name()
		}
		actual = path.Join(actual, segment)
	}
	info, err := root.Stat(actual)
	return actual, err == nil && info.Mode().IsRegular()
}
