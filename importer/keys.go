package importer

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"math"
	"slices"
	"strconv"
	"strings"

	step "github.com/zonegraph/zonegraph/importer/internal/step/record"
	"github.com/zonegraph/zonegraph/model"
)

type digest = [12]byte

func digestOf(data []byte) digest {
	sum := sha256.Sum256(data)
	return digest(sum[:])
}

func shortHash(text string) string {
	sum := digestOf([]byte(text))
	return hex.EncodeToString(sum[:5])
}

// keyPart keeps keys short enough for an index and a URL.
func keyPart(text string) string {
	const longest = 120
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest-20], "") + "~" + shortHash(text)
}

// refinement gives a suffix for each of some things whose keys collide.
type refinement[T any] func(colliding []T) []string

func suffixing[T any](suffix func(T) string) refinement[T] {
	return func(colliding []T) (suffixes []string) {
		for _, thing := range colliding {
			suffixes = append(suffixes, suffix(thing))
		}
		return suffixes
	}
}

// distinctKeys adds to a key only what is needed to tell its thing from the others. Things
// that nothing tells apart are numbered; which gets which number then changes no answer.
func distinctKeys[T any](things []T, base func(T) string, refinements ...refinement[T]) []string {
	keys := make([]string, len(things))
	for i, thing := range things {
		keys[i] = base(thing)
	}
	for round := 0; ; round++ {
		first, groups := make(map[string]int, len(keys)), map[int][]int{}
		for i, key := range keys {
			if leader, taken := first[key]; taken {
				groups[leader] = append(groups[leader], i)
			} else {
				first[key] = i
			}
		}
		if len(groups) == 0 {
			return keys
		}
		for leader, others := range groups {
			members, colliding, suffixes := append([]int{leader}, others...), []T(nil), []string(nil)
			for n, i := range members {
				colliding, suffixes = append(colliding, things[i]), append(suffixes, "~"+strconv.Itoa(n+1))
			}
			if round < len(refinements) {
				suffixes = refinements[round](colliding)
			}
			if slices.ContainsFunc(suffixes, func(suffix string) bool { return suffix != suffixes[0] }) {
				for n, i := range members {
					keys[i] += suffixes[n]
				}
			}
		}
	}
}

// keyed gives keys to things that are told apart by name, then by some content.
func keyed[T any](things []T, identity func(T) *model.Identity, base, content func(T) string) {
	keys := distinctKeys(things, base,
		suffixing(func(thing T) string { return "~" + keyPart(identity(thing).Name) }),
		suffixing(func(thing T) string { return "~" + shortHash(identity(thing).Description+"\x00"+content(thing)) }))
	for i, thing := range things {
		identity(thing).Key = keys[i]
	}
}

var keyPrefixes = [...]string{model.RolePart: "part:", model.RoleZone: "zone:", model.RoleBreakdown: "breakdown:", model.RoleElement: "element:"}

// keyer holds the digests that are worked out only where keys collide.
type keyer struct {
	*job
	contents map[*model.Definition]string
	places   map[*model.Definition]digest
}

func (j *job) assignKeys() error {
	k := &keyer{job: j, contents: map[*model.Definition]string{}}
	k.segmentUsages()
	keys := distinctKeys(j.Definitions, func(d *model.Definition) string { return keyPrefixes[d.Role] + keyPart(d.ID) },
		k.byVersion,
		suffixing(func(d *model.Definition) string { return "~" + keyPart(d.Name) }),
		suffixing(func(d *model.Definition) string { return "~" + k.content(d) }),
		suffixing(k.place))
	keyOfVersion, keyOfProduct := map[*model.Version]string{}, map[*model.Product]string{}
	for i, d := range j.Definitions {
		d.Key = keys[i]
		keyOfVersion[d.Version] = min(d.Key, cmp.Or(keyOfVersion[d.Version], d.Key))
		keyOfProduct[d.Version.Product] = min(d.Key, cmp.Or(keyOfProduct[d.Version.Product], d.Key))
	}
	slices.SortFunc(j.Definitions, compareDefinitions)
	keyed(j.Products, func(p *model.Product) *model.Identity { return &p.Identity },
		func(p *model.Product) string { return "product:" + keyPart(p.ID) }, func(p *model.Product) string { return keyOfProduct[p] })
	keyed(j.Versions, func(v *model.Version) *model.Identity { return &v.Identity },
		func(v *model.Version) string {
			return "version:" + strings.TrimPrefix(v.Product.Key, "product:") + "@" + keyPart(v.ID)
		},
		func(v *model.Version) string { return keyOfVersion[v] })
	keyed(j.ElementUsages, func(u *model.ElementUsage) *model.Identity { return &u.Identity },
		func(u *model.ElementUsage) string { return "usage:" + u.Parent.Key + ">" + u.Child.Key }, func(u *model.ElementUsage) string { return u.ID })
	j.reportRepeatedIDs()
	return nil
}

func (k *keyer) byVersion(colliding []*model.Definition) []string {
	latest := slices.MaxFunc(colliding, func(a, b *model.Definition) int { return k.compareVersions(a.Version, b.Version) })
	return suffixing(func(d *model.Definition) string {
		if d.Version.ID == latest.Version.ID {
			return ""
		}
		return "@" + keyPart(d.Version.ID)
	})(colliding)
}

// segmentUsages digests each usage from the ids of the usage and its child, never from a version.
func (k *keyer) segmentUsages() {
	base := func(u *model.Usage) string { return u.Child.ID + "\x00" + u.ID }
	segments := make([][]digest, len(k.Definitions))
	inParallel(len(k.Definitions), func(from, to int) {
		seen := map[digest]bool{}
		var text []byte
		for i := from; i < to; i++ {
			uses := k.Definitions[i].Uses
			clear(seen)
			segments[i] = make([]digest, len(uses))
			for n, u := range uses {
				text = append(append(append(text[:0], u.Child.ID...), 0), u.ID...)
				segments[i][n] = digestOf(text)
				seen[segments[i][n]] = true
			}
			if len(seen) < len(uses) {
				segments[i] = nil
			}
		}
	})
	for i, d := range k.Definitions {
		if segments[i] == nil {
			keys := distinctKeys(d.Uses, base,
				suffixing(func(u *model.Usage) string { return "\x00" + u.Tag }),
				suffixing(func(u *model.Usage) string { return "\x00" + u.Name + "\x00" + u.Child.Name }),
				suffixing(k.usageContent))
			keyOf := make(map[*model.Usage]string, len(keys))
			for n, u := range d.Uses {
				keyOf[u] = keys[n]
			}
			slices.SortFunc(d.Uses, func(a, b *model.Usage) int { return cmp.Or(compareUsages(a, b), strings.Compare(keyOf[a], keyOf[b])) })
			for _, u := range d.Uses {
				segments[i] = append(segments[i], digestOf([]byte(keyOf[u])))
			}
		}
		if len(d.Uses) > 0 {
			k.segments[d] = segments[i]
		}
	}
}

func (k *keyer) usageContent(u *model.Usage) string {
	placement := model.NoMove()
	if u.Placement != nil {
		placement = *u.Placement
	}
	text := make([]byte, 0, 128)
	for _, number := range slices.Concat(placement.X[:], placement.Y[:], placement.Z[:], placement.Origin[:], []float64{u.Quantity}) {
		text = append(strconv.AppendInt(text, int64(math.Round(min(max(number, -1e14), 1e14)*1e4)), 10), ' ')
	}
	return string(text) + k.content(u.Child)
}

// content digests a definition's own records, the start of its geometry, and its components.
func (k *keyer) content(d *model.Definition) string {
	if known, ok := k.contents[d]; ok {
		return known
	}
	var parts []string
	for _, u := range d.Uses {
		parts = append(parts, u.ID+k.usageContent(u))
	}
	for _, s := range k.sources {
		if record, ok := s.records[d]; ok {
			for _, representation := range s.shapeIndex().Representations(record) {
				for _, item := range representation.Refs("items") {
					if !item.Is("placement") {
						parts = append(parts, string(step.Fingerprint(nil, item)))
					}
				}
			}
		}
	}
	slices.Sort(parts)
	k.contents[d] = shortHash(strings.Join(append(parts, d.ID, d.Name, d.Description, d.View, d.Version.ID), "\x00"))
	return k.contents[d]
}

// place tells twins apart by where they are used, in an assembly or a breakdown.
func (k *keyer) place(d *model.Definition) string {
	if k.places == nil {
		type use struct {
			parent  *model.Definition
			segment digest
		}
		usedBy := map[*model.Definition][]use{}
		for _, parent := range k.Definitions {
			for i, u := range parent.Uses {
				usedBy[u.Child] = append(usedBy[u.Child], use{parent, k.segments[parent][i]})
			}
		}
		for _, u := range k.ElementUsages {
			usedBy[u.Child] = append(usedBy[u.Child], use{u.Parent, digestOf([]byte(u.ID))})
		}
		k.places = map[*model.Definition]digest{}
		var find func(d *model.Definition, depth int) digest
		find = func(d *model.Definition, depth int) digest {
			if _, known := k.places[d]; !known {
				k.places[d] = digestOf([]byte(d.ID + "\x00" + d.Name))
				for i := 0; i < len(usedBy[d]) && depth <= k.Limits.Depth; i++ {
					above := find(usedBy[d][i].parent, depth+1)
					if here, least := digestOf(append(above[:], usedBy[d][i].segment[:]...)), k.places[d]; i == 0 || bytes.Compare(here[:], least[:]) < 0 {
						k.places[d] = here
					}
				}
			}
			return k.places[d]
		}
		for _, each := range k.Definitions {
			find(each, 0)
		}
	}
	place := k.places[d]
	return "~" + hex.EncodeToString(place[:5])
}

func (j *job) reportRepeatedIDs() {
	first := map[string]*model.Product{}
	for _, p := range j.Products {
		if earlier := first[p.ID]; earlier == nil {
			first[p.ID] = p
		} else if p.ID != "" {
			j.Findings.Add(model.Warning, "structure.duplicate-id", p.Source, "Product id %q is also that of the product in %s, line %d. Both are kept, with different keys.", p.ID, earlier.File, earlier.Line)
		}
	}
}
