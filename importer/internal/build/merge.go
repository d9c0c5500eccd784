package build

import (
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// Merge makes one tree of the files: by external references, and by product id for a file of zones.
func Merge(d *draft.Draft) draft.Joins {
	structured := slices.DeleteFunc(slices.Clone(d.Files), func(f *draft.File) bool { return len(f.OwnDefinitions) == 0 })
	if len(structured) < 2 && len(d.References) == 0 {
		return draft.Joins{}
	}
	usedBefore := versionsInUse(d.Definitions)
	merged := replacements{}
	byName := filesByName(d.Files)
	for _, reference := range d.References {
		resolveReference(reference, byName[reference.File], merged, &d.Findings)
	}
	joinElements(structured, merged)
	joinZoneFiles(structured, merged, &d.Findings)
	merged.apply(d)
	originals := map[*model.Usage]*model.Usage{}
	for _, file := range structured {
		reconnect(file.OwnUsages, merged, originals, &d.Findings)
	}
	replaceUsages(d, originals)
	dropEmptied(d, usedBefore)
	for stub := range merged {
		merged[stub] = merged.of(stub)
	}
	return draft.Joins{Definitions: merged, Usages: originals}
}

func filesByName(files []*draft.File) map[string]*draft.File {
	byName := make(map[string]*draft.File, len(files))
	for _, file := range files {
		byName[file.Name] = file
	}
	return byName
}

func hasGeometry(file *draft.File, d *model.Definition) bool {
	return file.Geometry != nil && file.Geometry.Has(d)
}

func resolveReference(reference draft.Reference, other *draft.File, merged replacements, findings *model.Findings) {
	stub := reference.Stub
	if len(stub.Uses) > 0 {
		return
	}
	if other == nil {
		stub.MissingFile = reference.Name
		findings.Add(model.Error, "external.missing", reference.Source,
			"Part %s is in the file %s, which is neither among the files given nor in the top file's folder. It is shown as a leaf.",
			stub.ID, reference.Name)
		return
	}
	other.Referenced = true
	roots := rootsOf(other.OwnDefinitions)
	for _, fits := range []func(d *model.Definition) bool{
		func(d *model.Definition) bool { return d.ID == stub.ID },
		func(d *model.Definition) bool { return d.Name == stub.Name },
		func(d *model.Definition) bool { return len(d.Uses) > 0 || hasGeometry(other, d) },
		func(*model.Definition) bool { return true },
	} {
		if found := those(roots, fits); len(found) == 1 {
			merged.add(stub, found[0])
			return
		}
	}
	stub.MissingFile = reference.Name
	findings.Add(model.Error, "external.ambiguous", reference.Source,
		"Part %s is in the file %s, but none of its %d top products is clearly that part. It is shown as a leaf.",
		stub.ID, reference.Name, len(roots))
}

// those lists the definitions that pass a test.
func those(definitions []*model.Definition, passes func(*model.Definition) bool) (found []*model.Definition) {
	for _, d := range definitions {
		if passes(d) {
			found = append(found, d)
		}
	}
	return found
}

func isPart(d *model.Definition) bool { return d.Role == model.RolePart }

// joinElements makes views of one version of the zones, elements and breakdowns that have the same id and version in two files.
func joinElements(files []*draft.File, merged replacements) {
	type name struct {
		role        model.Role
		id, version string
	}
	firsts := map[name]*model.Definition{}
	for _, file := range files {
		for _, d := range file.OwnDefinitions {
			if isPart(d) || d.ID == "" || merged[d] != nil {
				continue
			}
			key := name{d.Role, d.ID, d.Version.ID}
			if first := firsts[key]; first == nil {
				firsts[key] = d
			} else if first.File != d.File {
				d.Version = first.Version
			}
		}
	}
}

// isZoneFile reports whether a file has breakdowns, and parts only to name them.
func isZoneFile(file *draft.File) bool {
	hasElements := false
	for _, d := range file.OwnDefinitions {
		if isPart(d) && hasGeometry(file, d) {
			return false
		}
		hasElements = hasElements || !isPart(d)
	}
	return hasElements
}

// joinZoneFiles lets the parts of a file of zones stand for the parts with the same id in the other files.
func joinZoneFiles(files []*draft.File, merged replacements, findings *model.Findings) {
	byID := map[string][]*model.Definition{}
	var stubs []*model.Definition
	for _, file := range files {
		parts := those(file.OwnDefinitions, func(d *model.Definition) bool { return isPart(d) && d.ID != "" && merged[d] == nil })
		if isZoneFile(file) {
			stubs = append(stubs, parts...)
			continue
		}
		for _, part := range parts {
			byID[part.ID] = append(byID[part.ID], part)
		}
	}
	if len(byID) == 0 {
		joinStubs(stubs, merged)
		return
	}
	ids := suggest.List{Names: slices.Sorted(maps.Keys(byID))}
	for _, stub := range stubs {
		found := byID[stub.ID]
		sameVersion := those(found, func(d *model.Definition) bool { return d.Version.ID == stub.Version.ID })
		if len(sameVersion) > 0 {
			found = sameVersion
		}
		switch len(found) {
		case 1:
			merged.add(stub, found[0])
		case 0:
			findings.Add(model.Warning, "join.unknown", stub.Source,
				"No other file has a part %q%s. It stays a part of its own.", stub.ID, ids.Clause(stub.ID))
		default:
			findings.Add(model.Error, "join.ambiguous", stub.Source,
				"%d parts in the other files have the id %q, so this one was joined to none.", len(found), stub.ID)
		}
	}
}

// joinStubs is for input in which no file has parts of its own: the first to name a part supplies it.
func joinStubs(stubs []*model.Definition, merged replacements) {
	firsts := map[string]*model.Definition{}
	for _, stub := range stubs {
		if first := firsts[stub.ID]; first == nil {
			firsts[stub.ID] = stub
		} else if first.File != stub.File {
			merged.add(stub, first)
		}
	}
}

// reconnect moves a file's usages onto the definitions that stand for their ends. It notes the original of each usage
// that a file of zones only repeats.
func reconnect(usages []*model.Usage, merged replacements, originals map[*model.Usage]*model.Usage, findings *model.Findings) {
	type link struct {
		parent, child *model.Definition
		id            string
	}
	unclaimed := map[link][]*model.Usage{}
	indexed := map[*model.Definition]bool{}
	for _, usage := range usages {
		usage.Child = merged.of(usage.Child)
		parent := merged.of(usage.Parent)
		if parent == usage.Parent {
			continue
		}
		if !indexed[parent] {
			indexed[parent] = true
			for _, original := range parent.Uses {
				key := link{parent, merged.of(original.Child), original.ID}
				unclaimed[key] = append(unclaimed[key], original)
			}
		}
		key := link{parent, usage.Child, usage.ID}
		if found := unclaimed[key]; len(found) > 0 {
			pick := max(0, slices.IndexFunc(found, func(u *model.Usage) bool { return u.Tag == usage.Tag && u.Name == usage.Name }))
			originals[usage] = found[pick]
			found[pick].Properties = append(found[pick].Properties, usage.Properties...)
			unclaimed[key] = slices.Delete(found, pick, pick+1)
			continue
		}
		usage.Parent = parent
		parent.Uses = append(parent.Uses, usage)
		findings.Add(model.Warning, "join.usage", usage.Source,
			"The assembly %s has no usage %q of %s in its own file; this one was added to it.", parent.ID, usage.ID, usage.Child.ID)
	}
}

func versionsInUse(definitions []*model.Definition) map[*model.Version]bool {
	used := make(map[*model.Version]bool, len(definitions))
	for _, d := range definitions {
		used[d.Version] = true
	}
	return used
}

// dropEmptied drops the versions that merging left without a definition, and the products that it left without a version.
func dropEmptied(d *draft.Draft, usedBefore map[*model.Version]bool) {
	usedNow := versionsInUse(d.Definitions)
	isEmptied := func(v *model.Version) bool { return usedBefore[v] && !usedNow[v] }
	keeps := map[*model.Product]bool{}
	for _, v := range d.Versions {
		keeps[v.Product] = keeps[v.Product] || !isEmptied(v)
	}
	d.Versions = slices.DeleteFunc(d.Versions, isEmptied)
	d.Products = slices.DeleteFunc(d.Products, func(p *model.Product) bool {
		kept, hadVersions := keeps[p]
		return hadVersions && !kept
	})
}
