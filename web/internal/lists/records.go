package lists

import (
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
)

// Records lists what the input states of a zone, an element or a breakdown.
var Records = &List[answer.Record]{
	name: "records", title: "As the input states it", query: "pages/records", empty: "The input states nothing of it.",
	columns: []column[answer.Record]{
		wholeColumn("Record", func(r answer.Record) string { return r.Kind }),
		linkColumn("Of", func(r answer.Record) (string, string) { return r.Other, r.OtherKey }),
		textColumn("Id", func(r answer.Record) string { return r.ID }),
		textColumn("Name", func(r answer.Record) string { return r.Name }),
		textColumn("Description", func(r answer.Record) string { return r.Description }).ifAny(),
		textColumn("Type or stage", func(r answer.Record) string { return r.Detail }).ifAny(),
		listColumn("In breakdowns", func(r answer.Record) []string { return r.Breakdowns }).ifAny(),
		wholeColumn("From", func(r answer.Record) string { return phrase.Source(r.Source) }),
	},
}
