package step

import (
	"path"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// foreignExtensions are those of the native and neutral formats in which an assembly's export may leave its parts.
var foreignExtensions = strings.Fields(
	".jt .catpart .catproduct .model .cgr .3dxml .sldprt .sldasm .prt .asm .par .ipt .iam .igs .iges .x_t .x_b .sat .3dm .stl .stpx")

func isModelName(name string) bool {
	return isStepName(name) || input.HasExtension(name, foreignExtensions...)
}

// reportForeignFiles names the parts whose only content is in a format that is not followed.
func (s *source) reportForeignFiles() {
	hasStep := map[*model.Definition]bool{}
	for i := 0; i < len(s.draft.References) && len(s.foreignFiles) > 0; i++ {
		hasStep[s.draft.References[i].Stub] = true
	}
	for _, reference := range s.foreignFiles {
		stub := reference.Stub
		if hasStep[stub] || len(stub.Uses) > 0 || stub.MissingFile != "" || s.shapeIndex().HasGeometry(s.records[stub]) {
			continue
		}
		stub.MissingFile = reference.Name
		s.draft.Findings.Add(model.Warning, "external.format", reference.Source,
			"Part %s is in the file %s, which is not STEP, so it is shown as a leaf with no shape. Export the parts as STEP too.",
			stub.ID, reference.Name)
	}
}

// findExternals loads the files that parts name as their documents.
func (s *source) findExternals(from *input.Document, files *input.Set) error {
	for _, reference := range s.externals() {
		if !isStepName(reference.Name) {
			s.foreignFiles = append(s.foreignFiles, reference)
			continue
		}
		target, err := files.Referenced(from, reference.Name)
		if err != nil {
			return err
		}
		if target == from {
			continue
		}
		if target != nil {
			reference.File = target.Label
		}
		s.draft.References = append(s.draft.References, reference)
	}
	return nil
}

func (s *source) externals() (found []draft.Reference) {
	names := s.fileNames()
	if len(names) == 0 {
		return nil
	}
	add := func(part record.Entity, files ...record.Entity) {
		stub := s.definitions[part]
		for _, file := range files {
			name := strings.TrimSpace(names[file])
			if stub != nil && stub.Role == model.RolePart && isModelName(name) && !s.inCategory(part, "document") {
				found = append(found, draft.Reference{Stub: stub, Name: name, Source: file.Source()})
			}
		}
	}
	// A managed document is a product whose definition lists its files.
	filesOf := map[record.Entity][]record.Entity{}
	for e := range s.All("product_definition_with_associated_documents") {
		files := e.Refs("documentation_ids")
		filesOf[e] = files
		filesOf[e.Ref("formation")] = files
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

// fileNames gives each document file's name: its external identification, or else its id.
func (s *source) fileNames() map[record.Entity]string {
	names := map[record.Entity]string{}
	for e := range s.All("document_file") {
		names[e] = e.Text("id")
	}
	if len(names) == 0 {
		return nil
	}
	for e := range s.All("applied_external_identification_assignment") {
		folder := strings.TrimSpace(e.Ref("source").Text("source_id"))
		assigned := strings.TrimSpace(e.Text("assigned_id"))
		for _, file := range e.Refs("items") {
			switch {
			case isStepName(assigned):
				names[file] = path.Join(folder, assigned)
			case isStepName(folder):
				names[file] = folder
			case isModelName(assigned) && !isStepName(names[file]):
				names[file] = assigned
			}
		}
	}
	return names
}
