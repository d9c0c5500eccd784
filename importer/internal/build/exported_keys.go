package build

import (
	"fmt"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/exported"
	"github.com/zonegraph/zonegraph/model"
)

// rowFinder finds the occurrence that a row of an export means. In another model, or after an import by an earlier release,
// its key may be unknown or another item's.
type rowFinder struct {
	tree *model.Model
	// Each index is made when it is first needed. A clue that fits several occurrences has the value several.
	byKey  map[string]int32
	byClue map[clue]int32
}

const several = -1

// clue is a tag or, for an item without one, a part; alone, or with one more thing that is known of it.
type clue struct{ tag, part, origin, path string }

// doubt says why the key did not decide. It is zero if it did.
type doubt struct {
	severity model.Severity
	text     string
}

// find gives a negative occurrence if there is none.
func (f *rowFinder) find(key string, row *draft.ExportedRow) (occurrence int32, why doubt) {
	keyed, isKnown := f.withKey(key)
	if !isKnown {
		return f.findAnother(row, doubt{model.Note, "no item has that key here"})
	}
	o := &f.tree.Occurrences[keyed]
	isInPlace := row.Origin != "" && exported.OriginOf(f.tree, keyed) == row.Origin
	// An item may have been given a tag since.
	sameTag := !row.HasTag || o.Tag() == row.Tag || row.Tag == "" && isInPlace
	if !sameTag || row.Part != "" && row.Part != o.Part.ID {
		owner := o.Part.ID
		if o.Tag() != "" {
			owner = fmt.Sprintf("%s (%s)", o.Tag(), o.Part.ID)
		}
		return f.findAnother(row, doubt{model.Warning, "that key now belongs to " + owner})
	}
	if !isInPlace && row.Origin != "" {
		if other := f.withClue(row, clue{origin: row.Origin}); other >= 0 {
			return other, doubt{model.Warning, "that key now belongs to its like at another place, so its own place decided"}
		}
	}
	return keyed, doubt{}
}

func (f *rowFinder) findAnother(row *draft.ExportedRow, why doubt) (int32, doubt) {
	name := "tag"
	if row.Tag == "" {
		name = "part"
	}
	for _, attempt := range []struct {
		more clue
		by   string
	}{{clue{}, name}, {clue{origin: row.Origin}, name + " and its place"}, {clue{path: row.Path}, "path"}} {
		if occurrence := f.withClue(row, attempt.more); occurrence >= 0 {
			return occurrence, doubt{why.severity, why.text + ", so its " + attempt.by + " decided"}
		}
	}
	why.text += fmt.Sprintf(", and %q fits no single item", labelOf(row))
	return several, why
}

func (f *rowFinder) withKey(key string) (occurrence int32, isKnown bool) {
	if f.byKey == nil {
		f.byKey = make(map[string]int32, len(f.tree.Occurrences))
		for i := range f.tree.Occurrences {
			f.byKey[f.tree.Occurrences[i].Key()] = int32(i)
		}
	}
	occurrence, isKnown = f.byKey[key]
	return occurrence, isKnown
}

// withClue gives a negative occurrence unless just one fits.
func (f *rowFinder) withClue(row *draft.ExportedRow, more clue) int32 {
	if f.byClue == nil {
		f.indexClues()
	}
	occurrence, found := f.byClue[more.of(row.Tag, row.Part)]
	if !found {
		return several
	}
	return occurrence
}

func (c clue) of(tag, part string) clue {
	c.tag = tag
	if tag == "" {
		c.part = part
	}
	return c
}

func (f *rowFinder) indexClues() {
	f.byClue = map[clue]int32{}
	for i, path := range exported.Paths(f.tree) {
		o := &f.tree.Occurrences[i]
		for _, more := range []clue{{}, {origin: exported.OriginOf(f.tree, int32(i))}, {path: path}} {
			c := more.of(o.Tag(), o.Part.ID)
			if other, taken := f.byClue[c]; taken && other != int32(i) {
				f.byClue[c] = several
			} else {
				f.byClue[c] = int32(i)
			}
		}
	}
}
