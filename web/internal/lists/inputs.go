package lists

import (
	"net/url"
	"strconv"

	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

type input struct {
	Name   string `json:"name"`
	Bytes  int64  `json:"bytes"`
	SHA256 string `json:"sha256"`
}

// Inputs lists the files that a revision keeps.
var Inputs = &List[input]{
	name: "inputs", title: "Kept inputs", fetch: fetchInputs,
	columns: []column[input]{
		{title: "Download", cell: func(s *scope.Scope, f input) ui.Cell {
			return ui.Cell{Text: f.Name, URL: s.Link("/input", "revision", strconv.Itoa(s.Revision.Number), "breakdown", "", "name", f.Name)}
		}},
		countColumn("Bytes", func(f input) int { return int(f.Bytes) }),
		textColumn("SHA-256", func(f input) string { return f.SHA256 }).inDownloads(),
	},
}

func fetchInputs(s *scope.Scope, _ url.Values) (inputs []input, err error) {
	kept, _, err := s.Revision.KeptFiles(s.Context())
	for i, name := range ingest.SavedNames(kept) {
		inputs = append(inputs, input{Name: name, Bytes: kept[i].Bytes, SHA256: kept[i].Digest})
	}
	return inputs, err
}
