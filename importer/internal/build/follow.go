package build

import (
	"context"

	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// Predecessor is the revision whose items are to keep their keys.
type Predecessor struct {
	// Number names it in findings. Salt is any text that no other revision has.
	Number int
	Salt   string
	Load   func(context.Context) (tree.Tree, error)
}

// followKeys gives each occurrence the key that it had before. A new one gets a key that no earlier revision can have had,
// since the key that its path gives may have been another item's.
func followKeys(ctx context.Context, m *model.Model, predecessor *Predecessor, findings *model.Findings) error {
	if predecessor == nil {
		return nil
	}
	before, err := predecessor.Load(ctx)
	if err != nil {
		return err
	}
	defer before.Close()
	pairs, err := match.Trees(ctx, before, tree.Of(m))
	if err != nil {
		return err
	}
	keptLeaves := 0
	for i, earlier := range pairs {
		o := &m.Occurrences[i]
		if earlier == match.None {
			o.PathHash = digestOf(append([]byte(predecessor.Salt), o.PathHash[:]...))
			continue
		}
		o.PathHash = before.Key(earlier)
		if tree.IsLeaf(before, earlier) {
			keptLeaves++
		}
	}
	leaves := 0
	for i := range before.Len() {
		if tree.IsLeaf(before, i) {
			leaves++
		}
	}
	if 2*keptLeaves < leaves {
		findings.Add(model.Warning, "revision.loss", model.Source{},
			"Only %d of the %d items of revision %d are in this one. To keep the earlier files and add to them, use --add. "+
				"If a file was the wrong one, remove this revision before the next import, so that the items keep their keys.",
			keptLeaves, leaves, predecessor.Number)
	}
	return before.Err()
}
