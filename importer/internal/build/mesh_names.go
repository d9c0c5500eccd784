package build

import (
	"slices"
	"strings"
	"unicode"

	"github.com/zonegraph/zonegraph/importer/internal/build/selector"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// meshNames finds the zones that the names of meshes stand for.
type meshNames struct {
	zones *definitionCatalogue
	// byWords has each zone under the words of its id, and of its name.
	byWords map[string][]*model.Definition
	// byBoth has it under the words of the two together, in either order.
	byBoth map[string][]*model.Definition
}

func newMeshNames(definitions []*model.Definition, zones *definitionCatalogue) *meshNames {
	n := &meshNames{zones: zones, byWords: map[string][]*model.Definition{}, byBoth: map[string][]*model.Definition{}}
	for _, zone := range definitions {
		if !draft.IsZone(zone) {
			continue
		}
		id := strings.Join(wordsOf(zone.ID), " ")
		name := strings.Join(wordsOf(zone.Name), " ")
		n.byWords[id] = append(n.byWords[id], zone)
		if name != "" && name != id {
			n.byWords[name] = append(n.byWords[name], zone)
			n.byBoth[id+" "+name] = append(n.byBoth[id+" "+name], zone)
			n.byBoth[name+" "+id] = append(n.byBoth[name+" "+id], zone)
		}
	}
	return n
}

// wordsOf parts letters from digits, and drops marks and leading zeros, which file names do not keep.
func wordsOf(name string) (words []string) {
	isMark := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for _, rest := range strings.FieldsFunc(draft.Loose(name), isMark) {
		for rest != "" {
			after := strings.TrimLeftFunc(rest, unicode.IsDigit)
			if after == rest {
				after = strings.TrimLeftFunc(rest, unicode.IsLetter)
			}
			word := rest[:len(rest)-len(after)]
			words = append(words, strings.TrimLeft(word[:len(word)-1], "0")+word[len(word)-1:])
			rest = after
		}
	}
	return words
}

// owners gives every version of the zone that has the mesh's name for its id, its name, or both.
func (n *meshNames) owners(mesh draft.Mesh, findings *model.Findings) []*model.Definition {
	found := n.zones.Find(mesh.Name)
	if found == nil {
		found = n.byBoth[strings.Join(wordsOf(mesh.Name), " ")]
	}
	if found == nil || selector.OneProduct(found) {
		return slices.Clone(found)
	}
	findings.Add(model.Error, "mesh.zone", mesh.Source,
		"The mesh %q could be zone %s or %s, so it is taken for a part. Name the file by the zone's id.",
		mesh.Name, found[0].ID, found[len(found)-1].ID)
	return nil
}

// mentioned lists the zones whose id or name stands within a name, the longest match first.
func (n *meshNames) mentioned(name string) (zones []*model.Definition) {
	const mostWords = 12
	words := wordsOf(name)
	for count := min(len(words), mostWords); count > 0; count-- {
		for start := range len(words) - count + 1 {
			zones = append(zones, n.byWords[strings.Join(words[start:start+count], " ")]...)
		}
	}
	return zones
}

// meshUse is what became of a mesh.
type meshUse struct {
	name   string
	source model.Source
	// owners are the zones that it was the first mesh of, and mentioned those that a part's name mentions.
	owners, mentioned []*model.Definition
}

// checkMeshUses needs the zones' final shapes. It warns of a zone's mesh that has a rival,
// and of a part's mesh that may be meant for a zone that is left without a shape of its own.
func checkMeshUses(uses []meshUse, plans *planSet, findings *model.Findings) {
	lacksShape := func(zone *model.Definition) bool { return zone.Shape == nil || zone.Shape.StandIn != "" }
	for _, use := range uses {
		for _, zone := range use.owners {
			reportRival(zone, plans.views.anyShape(zone), use.source, findings)
		}
		if i := slices.IndexFunc(use.mentioned, lacksShape); i >= 0 {
			findings.Add(model.Warning, "mesh.zone", use.source,
				"The mesh %q is taken for a part. If it is the shape of zone %s, name the file by that id, or name it in a shape column.",
				use.name, use.mentioned[i].ID)
		}
	}
}

// reportRival says which stands, if a zone has a shape besides its mesh. fromCAD may be nil.
func reportRival(zone *model.Definition, fromCAD *draft.Shape, mesh model.Source, findings *model.Findings) {
	const advice = "Leave out the one that is out of date."
	switch {
	case zone.Shape != nil && zone.Shape.Source.File != mesh.File:
		findings.Add(model.Warning, "mesh.repeated", mesh,
			"Zone %s keeps its shape from %s, not this mesh. %s", zone.ID, zone.Shape.Source.File, advice)
	case fromCAD != nil:
		findings.Add(model.Warning, "mesh.repeated", mesh,
			"Zone %s takes this mesh in place of its shape from %s. %s", zone.ID, fromCAD.Source.File, advice)
	}
}
