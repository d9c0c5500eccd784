package build

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"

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

func numbering[T any](colliding []T) (suffixes []string) {
	for n := range colliding {
		suffixes = append(suffixes, "~"+strconv.Itoa(n+1))
	}
	return suffixes
}

// distinctKeys adds to a key only what is needed to tell its thing from the others. Things
// that nothing tells apart are numbered; which gets which number then changes no answer.
func distinctKeys[T any](things []T, base func(T) string, refinements ...refinement[T]) []string {
	keys := make([]string, len(things))
	for i, thing := range things {
		keys[i] = base(thing)
	}
	for round := 0; ; round++ {
		groups := collisions(keys)
		if len(groups) == 0 {
			return keys
		}
		refine := numbering[T]
		if round < len(refinements) {
			refine = refinements[round]
		}
		for _, members := range groups {
			var colliding []T
			for _, i := range members {
				colliding = append(colliding, things[i])
			}
			suffixes := refine(colliding)
			if slices.Min(suffixes) == slices.Max(suffixes) {
				continue
			}
			for n, i := range members {
				keys[i] += suffixes[n]
			}
		}
	}
}

// collisions groups the indexes of the keys that stand more than once, by the first of each.
func collisions(keys []string) map[int][]int {
	first := make(map[string]int, len(keys))
	groups := map[int][]int{}
	for i, key := range keys {
		leader, taken := first[key]
		switch {
		case !taken:
			first[key] = i
		case groups[leader] == nil:
			groups[leader] = []int{leader, i}
		default:
			groups[leader] = append(groups[leader], i)
		}
	}
	return groups
}

// claim asks for a key. If another has the same, they are told apart by name, then by some content.
type claim struct {
	identity *model.Identity
	key      string
	content  func() string
}

func constant(text string) func() string { return func() string { return text } }

// giveKeys settles the claim of each thing.
func giveKeys[T any](things []T, claimOf func(T) claim) {
	claims := make([]claim, len(things))
	for i, thing := range things {
		claims[i] = claimOf(thing)
	}
	keys := distinctKeys(claims, func(c claim) string { return c.key },
		suffixing(func(c claim) string { return "~" + keyPart(c.identity.Name) }),
		suffixing(func(c claim) string { return "~" + shortHash(c.identity.Description+"\x00"+c.content()) }))
	for i, c := range claims {
		c.identity.Key = keys[i]
	}
}
