package input

import (
	"cmp"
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
		if found := among(s.Documents, candidate, path.Clean); found != nil {
			return found, nil
		}
		actual, ok := findInFolder(from.Folder, candidate)
		if !ok {
			continue
		}
		if err := s.loadWithin(Document{Name: actual, Folder: from.Folder, Reached: true}); err != nil {
			return nil, err
		}
		if found := among(s.Documents, actual, path.Clean); found != nil {
			return found, nil
		}
		break
	}
	spare := among(s.spare, path.Join(beside, wanted), path.Clean)
	if found := among(s.Documents, wanted, path.Base); found != nil && spare == nil {
		return found, nil
	}
	spare = cmp.Or(spare, among(s.spare, wanted, path.Base))
	if spare == nil {
		return nil, nil
	}
	err := s.add(*spare)
	return among(s.Documents, spare.Name, path.Clean), err
}

// among looks for a document, comparing the given part of the names. The very name comes first.
func among(documents []*Document, name string, part func(string) string) *Document {
	var alike *Document
	wanted := part(name)
	plainWanted := plainName(wanted)
	for _, d := range documents {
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
	if strings.HasSuffix(name, ".ifczip") {
		return strings.TrimSuffix(name, "zip")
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
