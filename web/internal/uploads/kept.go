package uploads

import (
	"errors"
	"net/http"
	"strings"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/views"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// keptInputs gives what an upload to the URL's model could be added to. It is empty for a new model.
func keptInputs(r *route.Request) (ui.KeptInputs, error) {
	current, err := r.Store.Revision(r.Context(), strings.TrimSpace(r.Param("model")), 0)
	if errors.Is(err, graph.ErrNotFound) {
		return ui.KeptInputs{}, nil
	}
	if err != nil {
		return ui.KeptInputs{}, err
	}
	kept := ui.KeptInputs{Revision: current.Number}
	files, _, err := current.KeptFiles(r.Context())
	if errors.Is(err, graph.ErrNotFound) {
		return kept, nil
	}
	for _, f := range files {
		kept.Files = append(kept.Files, f.Name)
		kept.Bytes += f.Bytes
	}
	return kept, err
}

// showKept follows the form's model as it is typed.
func showKept(r *route.Request) error {
	kept, err := keptInputs(r)
	if err != nil {
		return err
	}
	return r.Show(http.StatusOK, views.KeptInputs(kept))
}
