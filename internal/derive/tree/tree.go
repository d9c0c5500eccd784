// Package tree gives the occurrences of a model one at a time, so that work on all of them need not hold them.
package tree

import (
	"bytes"
	"encoding/hex"
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// Key is an occurrence's PathHash.
type Key = [12]byte

// Tree is the occurrences of a model, by their indexes in preorder.
type Tree interface {
	// Head is the rest of the model. Read neither its occurrences nor its locations, and of its usages only the child.
	Head() *model.Model
	Len() int32
	// At may make the occurrence and its usage anew each time, so their addresses mean nothing. The others cost less.
	At(i int32) *model.Occurrence
	Key(i int32) Key
	Parent(i int32) int32
	End(i int32) int32
	Part(i int32) *model.Definition
	World(i int32) model.Transform
	// In lists an occurrence's locations in a breakdown, by rising member.
	In(b *model.Breakdown, i int32) []model.Location
	// Err says if anything could not be read so far. What was made from the tree is then wrong.
	Err() error
	// Close gives up what it reads from.
	Close()
}

// Of gives the tree of a model that is held whole.
func Of(m *model.Model) Tree { return whole{m} }

type whole struct{ *model.Model }

func (t whole) Head() *model.Model             { return t.Model }
func (t whole) Len() int32                     { return int32(len(t.Occurrences)) }
func (t whole) At(i int32) *model.Occurrence   { return &t.Occurrences[i] }
func (t whole) Key(i int32) Key                { return t.Occurrences[i].PathHash }
func (t whole) Parent(i int32) int32           { return t.Occurrences[i].Parent }
func (t whole) End(i int32) int32              { return t.Occurrences[i].End }
func (t whole) Part(i int32) *model.Definition { return t.Occurrences[i].Part }
func (t whole) Close()                         {}
func (t whole) Err() error                     { return nil }

func (t whole) In(b *model.Breakdown, i int32) []model.Location {
	first := sort.Search(len(b.Locations), func(n int) bool { return b.Locations[n].Occurrence >= i })
	end := first
	for end < len(b.Locations) && b.Locations[end].Occurrence == i {
		end++
	}
	return b.Locations[first:end:end]
}

// IsLeaf reports whether an occurrence has no components.
func IsLeaf(t Tree, i int32) bool { return len(t.Part(i).Uses) == 0 }

// Children gives those of an occurrence, or the roots for model.NoParent.
func Children(t Tree, parent int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		end := t.Len()
		if parent != model.NoParent {
			end = t.End(parent)
		}
		for i := parent + 1; i < end; i = t.End(i) {
			if !yield(i) {
				return
			}
		}
	}
}

// ParseKey reads what model.Occurrence.Key gives.
func ParseKey(text string) (key Key, ok bool) {
	digits, isOccurrence := strings.CutPrefix(text, "occ:")
	if !isOccurrence || len(digits) != 2*len(key) {
		return key, false
	}
	_, err := hex.Decode(key[:], []byte(digits))
	return key, err == nil
}

// Index finds occurrences by key, in half the memory of a map.
type Index []keyed

type keyed struct {
	key        Key
	occurrence int32
}

func compareKeyed(a, b keyed) int { return bytes.Compare(a.key[:], b.key[:]) }

// NewIndex reads every key.
func NewIndex(t Tree) Index {
	index := make(Index, t.Len())
	for i := range t.Len() {
		index[i] = keyed{t.Key(i), i}
	}
	slices.SortFunc(index, compareKeyed)
	return index
}

// Find gives the occurrence that has a key.
func (index Index) Find(key Key) (occurrence int32, found bool) {
	at, found := slices.BinarySearchFunc(index, keyed{key: key}, compareKeyed)
	if !found {
		return 0, false
	}
	return index[at].occurrence, true
}
