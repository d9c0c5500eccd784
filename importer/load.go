package importer

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// document is a file's content, unpacked.
type document struct {
	// name is its path within the folder or archive it came from, with forward slashes.
	name string
	data []byte
	// folder is where on disk the files it refers to may be, if anywhere.
	folder string
	// optional is true if nobody named it, so that it may be left out where it proves to be no input.
	optional bool
	// reached is true if it was loaded only because another file refers to it.
	reached bool
	source  *source
}

func hasExtension(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(path.Ext(name)))
}

func isStepName(name string) bool {
	if hasExtension(name, ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	return hasExtension(name, ".stp", ".step", ".p21", ".stpz", ".ste")
}

func isTableName(name string) bool { return hasExtension(name, ".csv", ".tsv", ".xlsx", ".xlsm") }

// isLitter knows the files that operating systems and Excel leave beside real ones.
func isLitter(name string) bool {
	base := path.Base(name)
	return strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$") || strings.Contains(name, "__MACOSX/")
}

func (j *job) loadPath(name string) error {
	if name == "-" {
		if j.Stdin == nil {
			return errors.New("there is no standard input to read")
		}
		return j.load(document{name: "stdin"}, j.Stdin, 0)
	}
	info, err := os.Stat(name)
	if err != nil {
		return err
	}
	if !info.IsDir() {
		return j.loadFile(document{name: filepath.Base(name), folder: filepath.Dir(name)}, func() (*os.File, error) { return os.Open(name) })
	}
	members, others, err := listFolder(name)
	for _, other := range others {
		j.leaveOut(other)
	}
	for i := 0; i < len(members) && err == nil; i++ {
		err = j.loadWithin(document{name: members[i], folder: name, optional: true})
	}
	return err
}

func listFolder(folder string) (members, others []string, err error) {
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && isLitter(name):
			return fs.SkipDir
		case entry.IsDir() || isLitter(name):
		case isStepName(name) || isTableName(name) || hasExtension(name, ".zip"):
			members = append(members, name)
		default:
			others = append(others, name)
		}
		return nil
	})
	return members, others, err
}

func (j *job) leaveOut(name string) {
	j.Findings.Add(model.Note, "input.left-out", model.Source{}, "%s is neither a STEP file nor a zone table, and was left out.", name)
}

// loadWithin does not follow links out of the document's folder.
func (j *job) loadWithin(d document) error {
	return j.loadFile(d, func() (*os.File, error) { return os.OpenInRoot(d.folder, filepath.FromSlash(d.name)) })
}

func (j *job) loadFile(d document, open func() (*os.File, error)) error {
	file, err := open()
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	return j.load(d, file, info.Size())
}

func (j *job) load(d document, from io.Reader, size int64) (err error) {
	tooLarge := fmt.Errorf("%s is larger than the limit of %d bytes; raise it with --max-file-size", d.name, j.Limits.FileBytes)
	if d.data, err = readAtMost(from, size, j.Limits.FileBytes, tooLarge); err != nil {
		return err
	}
	return j.unpack(d, 0)
}
