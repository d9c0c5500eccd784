package importer

import (
	"github.com/zonegraph/zonegraph/importer/internal/build"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/sheet"
	"github.com/zonegraph/zonegraph/model"
)

// Correct lets edits outrank the files, each later one the earlier. One that does not fit becomes a finding. Call it before Model.
func (in *Input) Correct(edits []model.Edit) {
	d := in.opened.draft
	d.Edits = nil
	for _, edit := range model.InForce(edits) {
		box, fault := sheet.TypedLimits(edit.Limits)
		d.Edits = append(d.Edits, draft.Edit{Edit: edit, Box: box, Fault: fault})
	}
}

// CheckLimits fails unless an edit's limits can be read with a model's frames, and leave some room between them.
func CheckLimits(typed []string, frames model.Frames) error {
	box, err := sheet.TypedLimits(typed)
	if err != nil {
		return err
	}
	return build.CheckLimits(box, frames)
}
