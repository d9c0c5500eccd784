package build

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// usageSegments tells apart the usages of each assembly. A list runs parallel to Uses.
type usageSegments map[*model.Definition][]digest

// segmentUsages digests each usage from the ids of the usage and its child, never from a version.
func segmentUsages(definitions []*model.Definition, contents *contentDigests) usageSegments {
	byIDs := make([][]digest, len(definitions))
	parallel.Runs(len(definitions), func(from, to int) {
		seen := map[digest]bool{}
		var text []byte
		for i := from; i < to; i++ {
			uses := definitions[i].Uses
			clear(seen)
			segments := make([]digest, len(uses))
			for n, u := range uses {
				text = appendUsageIDs(text[:0], u)
				segments[n] = digestOf(text)
				seen[segments[n]] = true
			}
			if len(seen) == len(uses) {
				byIDs[i] = segments
			}
		}
	})
	segments := usageSegments{}
	for i, d := range definitions {
		switch {
		case len(d.Uses) == 0:
		case byIDs[i] != nil:
			segments[d] = byIDs[i]
		default:
			segments[d] = segmentTwins(d.Uses, contents)
		}
	}
	return segments
}

func appendUsageIDs(text []byte, u *model.Usage) []byte {
	text = append(text, u.Child.ID...)
	text = append(text, 0)
	return append(text, u.ID...)
}

// segmentTwins is for an assembly in which ids do not tell the usages apart. It also settles their order.
func segmentTwins(uses []*model.Usage, contents *contentDigests) (segments []digest) {
	keys := distinctKeys(uses, func(u *model.Usage) string { return string(appendUsageIDs(nil, u)) },
		suffixing(func(u *model.Usage) string { return "\x00" + u.Tag }),
		suffixing(func(u *model.Usage) string { return "\x00" + u.Name + "\x00" + u.Child.Name }),
		suffixing(contents.ofUsage))
	keyOf := make(map[*model.Usage]string, len(keys))
	for n, u := range uses {
		keyOf[u] = keys[n]
	}
	slices.SortFunc(uses, func(a, b *model.Usage) int {
		return cmp.Or(draft.CompareUsages(a, b), strings.Compare(keyOf[a], keyOf[b]))
	})
	for _, u := range uses {
		segments = append(segments, digestOf([]byte(keyOf[u])))
	}
	return segments
}

// contentDigests tells definitions apart by what they are. Each is worked out only where keys collide.
type contentDigests struct {
	files map[string]*draft.File
	known map[*model.Definition]string
}

func newContentDigests(files []*draft.File) *contentDigests {
	return &contentDigests{files: filesByName(files), known: map[*model.Definition]string{}}
}

// of digests a definition's names, its geometry and its components.
func (c *contentDigests) of(d *model.Definition) string {
	if known, ok := c.known[d]; ok {
		return known
	}
	var parts []string
	for _, u := range d.Uses {
		parts = append(parts, u.ID+c.ofUsage(u))
	}
	if file := c.files[d.File]; file != nil && file.Geometry != nil {
		parts = append(parts, file.Geometry.Fingerprints(d)...)
	}
	slices.Sort(parts)
	parts = append(parts, d.ID, d.Name, d.Description, d.View, d.Version.ID)
	c.known[d] = shortHash(strings.Join(parts, "\x00"))
	return c.known[d]
}

func (c *contentDigests) ofUsage(u *model.Usage) string {
	placement := model.NoMove()
	if u.Placement != nil {
		placement = *u.Placement
	}
	text := make([]byte, 0, 128)
	for _, number := range slices.Concat(placement.X[:], placement.Y[:], placement.Z[:], placement.Origin[:], []float64{u.Quantity}) {
		rounded := math.Round(min(max(number, -1e14), 1e14) * 1e4)
		text = strconv.AppendInt(text, int64(rounded), 10)
		text = append(text, ' ')
	}
	return string(text) + c.of(u.Child)
}

// placeDigests tells twins apart by where they are used, in an assembly or a breakdown. All are worked out when the first is needed.
type placeDigests struct {
	draft    *draft.Draft
	segments usageSegments
	maxDepth int

	usedBy map[*model.Definition][]use
	known  map[*model.Definition]digest
}

type use struct {
	parent  *model.Definition
	segment digest
}

func (p *placeDigests) of(d *model.Definition) string {
	if p.known == nil {
		p.findAll()
	}
	place := p.known[d]
	return hex.EncodeToString(place[:5])
}

func (p *placeDigests) findAll() {
	p.usedBy = map[*model.Definition][]use{}
	p.known = map[*model.Definition]digest{}
	for _, parent := range p.draft.Definitions {
		for i, u := range parent.Uses {
			p.usedBy[u.Child] = append(p.usedBy[u.Child], use{parent, p.segments[parent][i]})
		}
	}
	for _, u := range p.draft.ElementUsages {
		p.usedBy[u.Child] = append(p.usedBy[u.Child], use{u.Parent, digestOf([]byte(u.ID))})
	}
	for _, d := range p.draft.Definitions {
		p.find(d, 0)
	}
}

// find takes the least digest of the paths that lead to a definition.
func (p *placeDigests) find(d *model.Definition, depth int) digest {
	if known, ok := p.known[d]; ok {
		return known
	}
	p.known[d] = digestOf([]byte(d.ID + "\x00" + d.Name))
	if depth > p.maxDepth {
		return p.known[d]
	}
	for i, u := range p.usedBy[d] {
		above := p.find(u.parent, depth+1)
		here := digestOf(append(above[:], u.segment[:]...))
		least := p.known[d]
		if i == 0 || bytes.Compare(here[:], least[:]) < 0 {
			p.known[d] = here
		}
	}
	return p.known[d]
}
