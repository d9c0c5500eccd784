package step

import (
	"maps"
	"net/url"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/model"
)

// address is where an entry of an edition 3 REFERENCE section leads.
type address struct {
	file, anchor string
	// document is nil if the file was not found.
	document *input.Document
}

// parseURI keeps only the path of a web address, so that it is looked for like any other file.
func parseURI(uri string) address {
	file, anchor, _ := strings.Cut(strings.TrimSpace(uri), "#")
	if parsed, err := url.Parse(file); err == nil && parsed.Path != "" {
		file = parsed.Path
	}
	return address{file: file, anchor: anchor}
}

// findLinked loads the files that the REFERENCE section names.
func (s *source) findLinked(from *input.Document, files *input.Set) error {
	s.addresses = map[*record.Link]address{}
	found := map[string]*input.Document{"": from}
	for _, link := range s.Links {
		to := parseURI(link.URI)
		if _, known := found[to.file]; !known && isStepName(to.file) {
			document, err := files.Referenced(from, to.file)
			if err != nil {
				return err
			}
			found[to.file] = document
		}
		to.document = found[to.file]
		s.addresses[link] = to
	}
	return nil
}

func sourceOf(in *reader.Import, document *input.Document) *source {
	s, _ := in.Opened[document].(*source)
	return s
}

// linkAll ties the STEP files of an import together. It is done for all at once, since a record of one may lead through any other.
func linkAll(in *reader.Import) {
	for _, document := range in.Files.Documents {
		s := sourceOf(in, document)
		if s == nil || s.isLinked {
			continue
		}
		s.isLinked = true
		for _, link := range s.Links {
			s.resolve(link, in)
		}
	}
}

// follow goes on through anchors that name a further link, and gives the address at which it ended.
func (s *source) follow(link *record.Link, in *reader.Import) (owner *source, target record.Entity, last address) {
	const mostHops = 16
	owner = s
	for hop := 0; link != nil && hop < mostHops; hop++ {
		last = owner.addresses[link]
		owner = sourceOf(in, last.document)
		if owner == nil {
			break
		}
		target, link = owner.Anchored(last.anchor)
	}
	return owner, target, last
}

func (s *source) resolve(link *record.Link, in *reader.Import) {
	owner, target, last := s.follow(link, in)
	switch {
	case owner == nil:
		s.draft.Findings.Add(model.Error, "external.missing", link.Source,
			"Record #%d is in %s, which is no STEP file among those given or in the top file's folder. Put it there; nothing is downloaded.",
			link.Source.StepID, last.file)
	case !target.Exists():
		s.draft.Findings.Add(model.Error, "external.anchor", link.Source,
			"Record #%d stands for %q in %s, which has no such anchor. Export both files again.", link.Source.StepID, last.anchor, owner.Name)
	case target.Is("topological_representation_item") && owner != s:
		s.draft.Findings.Add(model.Error, "external.anchor", link.Source,
			"Record #%d stands for %s in %s, but a body that is spread over files is not read. Export it as one file.",
			link.Source.StepID, target, owner.Name)
	default:
		link.Target = target
	}
	if owner == nil || owner == s || s.linked[owner.File] != nil {
		return
	}
	s.linked[owner.File] = owner
	s.suppliers = append(s.suppliers, owner)
	owner.isSupplier = true
	// A file of zones may refer to the ship's, which is then still a top file.
	hasComponents := s.Has("assembly_component_usage", "assembly_component_relationship")
	if last.document.Reached || hasComponents && owner.linked[s.File] == nil {
		owner.Referenced = true
	}
}

// borrow lets what the linked files' records have become be found as this file's own is.
func (s *source) borrow(from *source) {
	maps.Copy(s.products, from.products)
	maps.Copy(s.versions, from.versions)
	maps.Copy(s.definitions, from.definitions)
	maps.Copy(s.definitionsOf, from.definitionsOf)
	maps.Copy(s.linked, from.linked)
}

// standIn makes a marked leaf for a component that a broken link should have supplied, or gives nil if there is no link.
func (s *source) standIn(component record.Value) *model.Definition {
	link := component.Link()
	if link == nil || link.Target.Exists() {
		return nil
	}
	if s.standIns[link] == nil {
		file := s.addresses[link].file
		d := s.define(input.Stem(file), link.Source)
		d.MissingFile = file
		s.standIns[link] = d
	}
	return s.standIns[link]
}

// define adds a part that has no records of its own.
func (s *source) define(name string, at model.Source) *model.Definition {
	d := s.draft.Define(model.RolePart, model.Identity{ID: name, Source: at}, "", nil)
	d.Version.Product.StatedName = name
	s.ownDefinitions = append(s.ownDefinitions, d)
	return d
}
