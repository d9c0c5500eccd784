package zoning

import (
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// pathEnd stands for a path of usages. Paths are read from their last usage upwards, so those that end alike share their nodes.
type pathEnd struct {
	longer      map[*model.Usage]*pathEnd
	isNamed     bool
	occurrences []int32
}

func (p *pathEnd) extend(path []*model.Usage) *pathEnd {
	for _, usage := range slices.Backward(path) {
		if p.longer == nil {
			p.longer = map[*model.Usage]*pathEnd{}
		}
		if p.longer[usage] == nil {
			p.longer[usage] = &pathEnd{}
		}
		p = p.longer[usage]
	}
	return p
}

// Match lists for each item the occurrences that it names, in order. Equal items share one list, which must not be changed.
func Match(m *model.Model, items []model.Item) [][]int32 {
	if len(items) == 0 {
		return nil
	}
	byDefinition := map[*model.Definition]*pathEnd{}
	paths := &pathEnd{}
	ends := make([]*pathEnd, len(items))
	for i, item := range items {
		if len(item.Path) > 0 {
			ends[i] = paths.extend(item.Path)
			ends[i].isNamed = true
			continue
		}
		if byDefinition[item.Definition] == nil {
			byDefinition[item.Definition] = &pathEnd{}
		}
		ends[i] = byDefinition[item.Definition]
	}
	for i := range int32(len(m.Occurrences)) {
		if end := byDefinition[m.Occurrences[i].Part]; end != nil {
			end.occurrences = append(end.occurrences, i)
		}
		paths.note(m, i)
	}
	matches := make([][]int32, len(items))
	for i, end := range ends {
		matches[i] = slices.Clip(end.occurrences)
	}
	return matches
}

// note adds an occurrence to each named path that leads to it.
func (p *pathEnd) note(m *model.Model, occurrence int32) {
	for at := occurrence; at != model.NoParent; at = m.Occurrences[at].Parent {
		p = p.longer[m.Occurrences[at].Usage]
		if p == nil {
			return
		}
		if p.isNamed {
			p.occurrences = append(p.occurrences, occurrence)
		}
	}
}
