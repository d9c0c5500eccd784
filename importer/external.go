package importer

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

// external is a part whose content is in another file.
type external struct {
	stub *model.Definition
	name string
	at   model.Source
	// target is nil if the file was not found.
	target *document
}

// externals lists the STEP files that parts name as their documents.
func (s *source) externals() (found []external) {
	names := map[step.Entity]string{}
	for e := range s.All("document_file") {
		names[e] = e.Text("id")
	}
	if len(names) == 0 {
		return nil
	}
	for e := range s.All("applied_external_identification_assignment") {
		folder := strings.TrimSpace(e.Ref("source").Text("source_id"))
		for _, file := range e.Refs("items") {
			if assigned := strings.TrimSpace(e.Text("assigned_id")); isStepName(assigned) {
				names[file] = path.Join(folder, assigned)
			} else if isStepName(folder) {
				names[file] = folder
			}
		}
	}
	// A managed document is a product whose definition lists its files.
	filesOf := map[step.Entity][]step.Entity{}
	add := func(part step.Entity, files ...step.Entity) {
		for _, file := range files {
			stub, name := s.definitions[part], strings.TrimSpace(names[file])
			if stub != nil && stub.Role == model.RolePart && isStepName(name) && !s.inCategory(part, "document") {
				found = append(found, external{stub: stub, name: name, at: file.Source()})
			}
		}
	}
	for e := range s.All("product_definition_with_associated_documents") {
		files := e.Refs("documentation_ids")
		filesOf[e], filesOf[e.Ref("formation")] = files, files
		add(e, files...)
	}
	for e := range s.All("document_product_equivalence") {
		filesOf[e.Ref("relating_document")] = filesOf[e.Ref("related_product")]
	}
	for e := range s.All("applied_document_reference") {
		for _, part := range e.Refs("items") {
			add(part, e.Ref("assigned_document"))
			add(part, filesOf[e.Ref("assigned_document")]...)
		}
	}
	return found
}

func (j *job) findExternals(from *document) error {
	for _, x := range from.source.externals() {
		wanted := path.Clean(strings.ReplaceAll(x.name, `\`, "/"))
		for _, candidate := range []string{path.Join(path.Dir(from.name), wanted), path.Join(path.Dir(from.name), path.Base(wanted)), path.Base(wanted)} {
			if x.target = j.supplied(candidate, path.Clean); x.target != nil {
				break
			}
			if name, ok := findInFolder(from.folder, candidate); ok {
				if err := j.loadWithin(document{name: name, folder: from.folder, reached: true}); err != nil {
					return err
				}
				x.target = j.supplied(name, path.Clean)
				break
			}
		}
		if x.target = cmp.Or(x.target, j.supplied(wanted, path.Base)); x.target != from {
			from.source.references = append(from.source.references, x)
		}
	}
	return nil
}

func sameFileName(a, b string) bool {
	plain := func(name string) string {
		name = strings.TrimSuffix(strings.ToLower(name), ".gz")
		if strings.HasSuffix(name, ".stpz") {
			return name[:len(name)-1]
		}
		return name
	}
	return plain(a) == plain(b)
}

// supplied looks among the loaded documents, comparing the given part of the names.
func (j *job) supplied(name string, part func(string) string) *document {
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, sameFileName} {
		if i := slices.IndexFunc(j.documents, func(d *document) bool { return same(part(d.name), part(name)) }); i >= 0 {
			return j.documents[i]
		}
	}
	return nil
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
			i := slices.IndexFunc(entries, func(entry fs.DirEntry) bool { return sameFileName(entry.Name(), segment) })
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
