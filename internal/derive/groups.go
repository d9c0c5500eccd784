package derive

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// OwnProperties gives those that an occurrence has from its path and its usage, the path's first.
func OwnProperties(o *model.Occurrence) (properties []model.Property) {
	if o.Extra != nil {
		properties = append(properties, o.Extra.Properties...)
	}
	if o.Usage != nil {
		properties = append(properties, o.Usage.Properties...)
	}
	return properties
}

// Group is a redundancy group: units that stand in for each other.
type Group struct {
	// Name is spelt as its first member spells it. Case does not tell groups apart.
	Name    string
	Members []int32
}

// Groups puts each occurrence in the group that it names, or else in the one that its part names.
func Groups(m *model.Model) (groups []Group) {
	ofPart := map[*model.Definition]string{}
	for _, d := range m.Definitions {
		name := groupName(d.Properties)
		if name != "" {
			ofPart[d] = name
		}
	}
	numbers := map[string]int{}
	for i := range m.Occurrences {
		o := &m.Occurrences[i]
		name := cmp.Or(groupName(OwnProperties(o)), ofPart[o.Part])
		if name == "" {
			continue
		}
		folded := strings.ToLower(name)
		if _, known := numbers[folded]; !known {
			numbers[folded] = len(groups)
			groups = append(groups, Group{Name: name})
		}
		group := &groups[numbers[folded]]
		group.Members = append(group.Members, int32(i))
	}
	return groups
}

var withoutSeparators = strings.NewReplacer(" ", "", "_", "", "-", "")

// groupName lets a table outrank a CAD file, as for a mass.
func groupName(properties []model.Property) (name string) {
	var origin model.Origin
	for _, p := range properties {
		outranks := name == "" || p.Origin > origin
		if outranks && strings.EqualFold(withoutSeparators.Replace(p.Name), "redundancygroup") {
			name = p.Text
			origin = p.Origin
		}
	}
	return name
}
