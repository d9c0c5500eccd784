package importer

import (
	"fmt"
	"path/filepath"

	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
)

// File is an input as it was read, unpacked, so that it can be kept and read again.
type File struct {
	Name string
	Data []byte
	// Optional is true if it came in a folder or an archive, and Reached if only another file named it.
	Optional, Reached bool
}

// Files lists all that was read, in order. Call it before Model.
func (in *Input) Files() (files []File) {
	for _, d := range in.opened.files.Documents {
		files = append(files, File{Name: d.Name, Data: d.Data, Optional: d.Optional, Reached: d.Reached})
	}
	return files
}

// Options gives those that it was opened with. Call it before Model.
func (in *Input) Options() Options { return in.opened.options }

// Reopen reads the files of an earlier import, without those named in drop, and with the paths. A file of the same name is replaced.
func Reopen(kept []File, drop, paths []string, options Options) (*Input, error) {
	documents, err := without(kept, drop)
	if err != nil {
		return nil, err
	}
	return open(documents, paths, options)
}

func without(files []File, drop []string) (documents []input.Document, err error) {
	var names []string
	for _, f := range files {
		names = append(names, f.Name)
	}
	index := input.NewNames(names)
	dropped := map[int]bool{}
	for _, name := range drop {
		found := index.Find(filepath.ToSlash(name))
		if found == nil {
			nearest := suggest.List{Names: names}
			return nil, fmt.Errorf("no one kept file is called %q%s", name, nearest.Clause(name))
		}
		for _, i := range found {
			dropped[i] = true
		}
	}
	for i, f := range files {
		if !dropped[i] {
			documents = append(documents, input.Document{Name: f.Name, Data: f.Data, Optional: f.Optional, Reached: f.Reached})
		}
	}
	return documents, nil
}
