package build

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

var keyPrefixes = [...]string{
	model.RolePart:      "part:",
	model.RoleZone:      "zone:",
	model.RoleBreakdown: "breakdown:",
	model.RoleElement:   "element:",
}

// identify gives everything its key, and returns what the keys of occurrences are made from.
func identify(d *draft.Draft, order versionOrder, maxDepth int) usageSegments {
	contents := newContentDigests(d.Files)
	segments := segmentUsages(d.Definitions, contents)
	places := &placeDigests{draft: d, segments: segments, maxDepth: maxDepth}
	keys := distinctKeys(d.Definitions, func(d *model.Definition) string { return keyPrefixes[d.Role] + keyPart(d.ID) },
		order.suffixes,
		suffixing(func(d *model.Definition) string { return "~" + keyPart(d.Name) }),
		suffixing(func(d *model.Definition) string { return "~" + contents.of(d) }),
		suffixing(func(d *model.Definition) string { return "~" + places.of(d) }))
	for i, definition := range d.Definitions {
		definition.Key = keys[i]
	}
	slices.SortFunc(d.Definitions, draft.CompareDefinitions)
	identifyProducts(d)
	giveKeys(d.ElementUsages, func(u *model.ElementUsage) claim {
		return claim{&u.Identity, "usage:" + u.Parent.Key + ">" + u.Child.Key, constant(u.ID)}
	})
	identifyAspects(d.Aspects, d.AspectRelationships)
	identifyMaths(&d.Maths)
	reportRepeatedIDs(d)
	return segments
}

// suffixes names each version but the latest, so that a new version leaves the keys alone.
func (o versionOrder) suffixes(colliding []*model.Definition) []string {
	latest := slices.MinFunc(colliding, o.latestFirst)
	suffixes := make([]string, len(colliding))
	for i, d := range colliding {
		if d.Version.ID != latest.Version.ID {
			suffixes[i] = "@" + keyPart(d.Version.ID)
		}
	}
	return suffixes
}

// identifyProducts tells products and versions apart by the least key of their definitions.
func identifyProducts(d *draft.Draft) {
	ofVersion := map[*model.Version]string{}
	ofProduct := map[*model.Product]string{}
	for _, definition := range d.Definitions {
		key, version := definition.Key, definition.Version
		ofVersion[version] = min(key, cmp.Or(ofVersion[version], key))
		ofProduct[version.Product] = min(key, cmp.Or(ofProduct[version.Product], key))
	}
	giveKeys(d.Products, func(p *model.Product) claim {
		return claim{&p.Identity, "product:" + keyPart(p.ID), constant(ofProduct[p])}
	})
	giveKeys(d.Versions, func(v *model.Version) claim {
		key := "version:" + strings.TrimPrefix(v.Product.Key, "product:") + "@" + keyPart(v.ID)
		return claim{&v.Identity, key, constant(ofVersion[v])}
	})
}

func identifyAspects(aspects []draft.Aspect, relationships []*model.AspectRelationship) {
	giveKeys(aspects, func(a draft.Aspect) claim {
		return claim{&a.Identity, "aspect:" + cmp.Or(a.Of, &model.Definition{}).Key + "/" + keyPart(a.ID), constant(a.Content)}
	})
	giveKeys(relationships, func(r *model.AspectRelationship) claim {
		key := "relationship:" + keyPart(r.ID) + "~" + shortHash(r.Relating.Key+"\x00"+r.Related.Key)
		return claim{&r.Identity, key, constant(fmt.Sprint(r.IsAssembly, len(r.Constraints)))}
	})
}

func reportRepeatedIDs(d *draft.Draft) {
	isZone := map[*model.Product]bool{}
	for _, zone := range those(d.Definitions, draft.IsZone) {
		isZone[zone.Version.Product] = true
	}
	first := map[string]*model.Product{}
	for _, p := range d.Products {
		earlier := first[p.ID]
		switch {
		case earlier == nil:
			first[p.ID] = p
		case p.ID == "":
		case isZone[p] && !isZone[earlier]:
			d.Findings.Add(model.Warning, "structure.duplicate-id", p.Source,
				"Zone %q has the id of the product in %s, line %d, which is not taken for it. "+
					"If that is the zone's solid and no item, name it in the column shape or use --zones-from.",
				p.ID, earlier.File, earlier.Line)
		default:
			d.Findings.Add(model.Warning, "structure.duplicate-id", p.Source,
				"Product id %q is also that of the product in %s, line %d. Both are kept as parts of their own, "+
					"so in a table name them by a tag or a path, or else give them different ids.",
				p.ID, earlier.File, earlier.Line)
		}
	}
}
