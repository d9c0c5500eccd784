package ingest

import (
	"context"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/derive/diff"
	"github.com/zonegraph/zonegraph/internal/derive/match"
	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// editsFor gives a model's published edits, and then those in the draft of an author, who may be nobody.
func editsFor(ctx context.Context, store *graph.Store, name, author string) ([]model.Edit, error) {
	all, err := store.Edits(ctx, name, "")
	return slices.DeleteFunc(all, func(e model.Edit) bool { return e.Revision == 0 && (author == "" || e.Author != author) }), err
}

// digestOfEdits is their number, since a published edit never changes or goes.
func digestOfEdits(edits []model.Edit) string {
	if len(edits) == 0 {
		return ""
	}
	return fmt.Sprintf("+%d edits", len(edits))
}

// Preview is what publishing a draft would do.
type Preview struct {
	// Revision is the number of the one that it is compared with.
	Revision int           `json:"revision"`
	Changes  []diff.Change `json:"changes"`
	// Findings has those about what the draft says, and the warnings about any edit.
	Findings []model.Finding `json:"findings"`
	// Contradictions counts those that would be left between statements and geometry.
	Contradictions int `json:"contradictions"`
}

// Try makes the revision that publishing an author's draft would, and compares it with the current one. It stores nothing.
func Try(ctx context.Context, store *graph.Store, current *graph.Revision, author string, read importer.Options) (Preview, error) {
	edits, err := editsFor(ctx, store, current.Model, author)
	if err != nil {
		return Preview{}, err
	}
	input, err := Reopen(ctx, current, Amendment{}, read)
	if err != nil {
		return Preview{}, err
	}
	input.Choose(current.Columns(), nil)
	input.Correct(edits)
	if _, err := follow(ctx, store, current.Model, input); err != nil {
		return Preview{}, err
	}
	after, err := input.Model(ctx)
	if err != nil {
		return Preview{}, err
	}
	preview := Preview{Revision: current.Number, Findings: findingsOfEdits(after, edits)}
	preview.Changes, err = changesOfEdits(ctx, current, tree.Of(after))
	if err != nil {
		return Preview{}, err
	}
	for _, b := range after.Breakdowns {
		preview.Contradictions += len(b.Contradictions)
	}
	return preview, nil
}

func changesOfEdits(ctx context.Context, current *graph.Revision, after tree.Tree) ([]diff.Change, error) {
	before, err := current.OpenTree(ctx)
	if err != nil {
		return nil, err
	}
	defer before.Close()
	report, err := diff.ReportRevisions(ctx, before, after, match.TreesByKey(before, after))
	if err != nil {
		return nil, err
	}
	changes := []diff.Change{}
	err = report.Each(diff.Filter{}, 0, report.Len(), func(change diff.Change) error {
		// The files are the same, so nothing else can differ but by what storing rounds.
		if change.Change != "property" && (change.Kind == "zone" || change.Change == "moved" || change.Change == "system") {
			changes = append(changes, change)
		}
		return nil
	})
	return changes, err
}

// findingsOfEdits lists each case by itself.
func findingsOfEdits(m *model.Model, edits []model.Edit) []model.Finding {
	drafted := map[int]bool{}
	for _, edit := range edits {
		drafted[edit.Number] = edit.Revision == 0
	}
	found := []model.Finding{}
	for _, f := range m.Findings.List() {
		for _, each := range append([]model.Repeat{{Source: f.Source, Message: f.Message}}, f.Repeats...) {
			if each.IsEdit() && (drafted[each.Line] || f.Severity != model.Note) {
				found = append(found, model.Finding{Severity: f.Severity, Rule: f.Rule, Source: each.Source, Message: each.Message, Count: 1})
			}
		}
	}
	return found
}
