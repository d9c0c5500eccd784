package importer

import (
	"slices"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

// replacements maps definitions to those that stand for them.
type replacements map[*model.Definition]*model.Definition

func (r replacements) of(d *model.Definition) *model.Definition {
	for r[d] != nil {
		d = r[d]
	}
	return d
}

func (r replacements) add(old, replacement *model.Definition) {
	if old, replacement = r.of(old), r.of(replacement); old != replacement {
		r[old] = replacement
	}
}

// mergeFiles makes one tree of the files: by external references, and by product id for a file of zones.
func (j *job) mergeFiles() error {
	if len(j.sources) == 1 && len(j.sources[0].references) == 0 {
		return nil
	}
	merged := replacements{}
	for _, s := range j.sources {
		for _, x := range s.references {
			j.resolveExternal(x, merged)
		}
	}
	j.joinZoneFiles(merged)
	j.replace(merged)
	for _, s := range j.sources {
		s.reconnect(merged)
	}
	return nil
}

func (j *job) resolveExternal(x external, merged replacements) {
	if len(x.stub.Uses) > 0 {
		return
	}
	if x.target == nil || x.target.source == nil {
		x.stub.MissingFile = x.name
		j.Findings.Add(model.Error, "external.missing", x.at,
			"Part %s is in the file %s, which is neither among the files given nor in the top file's folder. It is shown as a leaf.", x.stub.ID, x.name)
		return
	}
	other := x.target.source
	other.Referenced = true
	roots := other.roots()
	for _, fits := range []func(d *model.Definition) bool{
		func(d *model.Definition) bool { return d.ID == x.stub.ID },
		func(d *model.Definition) bool { return d.Name == x.stub.Name },
		func(d *model.Definition) bool {
			return len(d.Uses) > 0 || other.shapeIndex().HasGeometry(other.records[d])
		},
		func(*model.Definition) bool { return true },
	} {
		if found := slices.DeleteFunc(slices.Clone(roots), func(d *model.Definition) bool { return !fits(d) }); len(found) == 1 {
			merged.add(x.stub, found[0])
			return
		}
	}
	x.stub.MissingFile = x.name
	j.Findings.Add(model.Error, "external.ambiguous", x.at, "Part %s is in the file %s, but none of its %d top products is clearly that part. It is shown as a leaf.", x.stub.ID, x.name, len(roots))
}

func (s *source) roots() (roots []*model.Definition) {
	used := map[*model.Definition]bool{}
	for _, usage := range s.usages {
		used[usage.Child] = true
	}
	for _, d := range s.ownDefinitions {
		if d.Role == model.RolePart && !used[d] {
			roots = append(roots, d)
		}
	}
	return roots
}

// joinZoneFiles lets the shapeless parts of a file of breakdowns stand for the parts with the same id in the
// other files. Zones, elements and breakdowns with the same id and version in two files are one.
func (j *job) joinZoneFiles(merged replacements) {
	byID, stubs := map[string][]*model.Definition{}, []*model.Definition(nil)
	type element struct {
		role        model.Role
		id, version string
	}
	versions, owners := map[element]*model.Version{}, map[element]*source{}
	for _, s := range j.sources {
		isZoneFile := slices.ContainsFunc(s.ownDefinitions, func(d *model.Definition) bool { return d.Role != model.RolePart }) &&
			!slices.ContainsFunc(s.ownDefinitions, func(d *model.Definition) bool {
				return d.Role == model.RolePart && s.shapeIndex().HasGeometry(s.records[d])
			})
		for _, d := range s.ownDefinitions {
			switch key := (element{d.Role, d.ID, d.Version.ID}); {
			case d.ID == "" || merged[d] != nil:
			case d.Role != model.RolePart && owners[key] == nil:
				versions[key], owners[key] = d.Version, s
			case d.Role != model.RolePart && owners[key] != s:
				d.Version = versions[key]
			case d.Role != model.RolePart:
			case isZoneFile:
				stubs = append(stubs, d)
			default:
				byID[d.ID] = append(byID[d.ID], d)
			}
		}
	}
	if len(byID) == 0 {
		// No file has parts of its own, so the first to name a part supplies it.
		for _, stub := range stubs {
			if first := byID[stub.ID]; first == nil {
				byID[stub.ID] = []*model.Definition{stub}
			} else if first[0].File != stub.File {
				merged.add(stub, first[0])
			}
		}
		return
	}
	ids := suggester{ids: keysOf(byID)}
	for _, stub := range stubs {
		found := byID[stub.ID]
		if sameVersion := slices.DeleteFunc(slices.Clone(found), func(d *model.Definition) bool { return d.Version.ID != stub.Version.ID }); len(sameVersion) > 0 {
			found = sameVersion
		}
		switch len(found) {
		case 1:
			merged.add(stub, found[0])
		case 0:
			j.Findings.Add(model.Warning, "join.unknown", stub.Source, "No other file has a part %q%s. It stays a part of its own.", stub.ID, ids.nearest(stub.ID))
		default:
			j.Findings.Add(model.Error, "join.ambiguous", stub.Source, "%d parts in the other files have the id %q, so this one was joined to none.", len(found), stub.ID)
		}
	}
}

// reconnect moves a file's usages onto the definitions that stand for their ends. One that a file of zones only repeats becomes the original.
func (s *source) reconnect(merged replacements) {
	type link struct {
		parent, child *model.Definition
		id            string
	}
	originals, indexed := map[link][]*model.Usage{}, map[*model.Definition]bool{}
	for i, usage := range s.usages {
		usage.Child = merged.of(usage.Child)
		parent := merged.of(usage.Parent)
		if parent == usage.Parent {
			continue
		}
		for _, original := range parent.Uses {
			if key := (link{parent, merged.of(original.Child), original.ID}); !indexed[parent] {
				originals[key] = append(originals[key], original)
			}
		}
		indexed[parent] = true
		key := link{parent, usage.Child, usage.ID}
		if found := originals[key]; len(found) > 0 {
			pick := max(0, slices.IndexFunc(found, func(u *model.Usage) bool { return u.Tag == usage.Tag && u.Name == usage.Name }))
			s.usages[i] = found[pick]
			originals[key] = slices.Delete(found, pick, pick+1)
			continue
		}
		usage.Parent, parent.Uses = parent, append(parent.Uses, usage)
		s.job.Findings.Add(model.Warning, "join.usage", usage.Source, "The assembly %s has no usage %q of %s in its own file; this one was added to it.", parent.ID, usage.ID, usage.Child.ID)
	}
}

// replace drops the replaced definitions, and the versions and products that they leave without one.
func (j *job) replace(merged replacements) {
	hadVersion, hasVersion := map[*model.Version]bool{}, map[*model.Version]bool{}
	for _, s := range j.sources {
		for e, d := range s.definitions {
			hadVersion[s.versions[s.versionRecord(e)]] = true
			s.definitions[e] = merged.of(d)
		}
	}
	j.Definitions = slices.DeleteFunc(j.Definitions, func(d *model.Definition) bool { return merged[d] != nil })
	for _, d := range j.Definitions {
		hasVersion[d.Version] = true
		for i, stock := range d.MadeFrom {
			d.MadeFrom[i] = merged.of(stock)
		}
	}
	keeps := map[*model.Product]bool{}
	j.Versions = slices.DeleteFunc(j.Versions, func(v *model.Version) bool {
		emptied := hadVersion[v] && !hasVersion[v]
		keeps[v.Product] = keeps[v.Product] || !emptied
		return emptied
	})
	j.Products = slices.DeleteFunc(j.Products, func(p *model.Product) bool {
		kept, hadVersions := keeps[p]
		return hadVersions && !kept
	})
}

func (s *source) versionRecord(definition step.Entity) step.Entity {
	if definition.Is("breakdown_version") {
		return definition
	}
	return definition.Ref("formation", "defined_version")
}
