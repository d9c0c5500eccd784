package scope

import (
	"path"
	"slices"

	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// Input gives the kept file that the URL names.
func Input(s *Scope) (route.File, error) {
	name := s.Param("name")
	if name == "" {
		return route.File{}, route.Refused("name a file with the parameter name")
	}
	kept, _, err := s.Revision.KeptFiles(s.Context())
	if err != nil {
		return route.File{}, err
	}
	names := ingest.SavedNames(kept)
	i := slices.Index(names, name)
	if i < 0 {
		return route.File{}, route.NotFound("revision %d keeps no file %.200q%s", s.Revision.Number, name, phrase.Nearest(names, name))
	}
	files, err := ingest.Unpack(s.Context(), s.Revision, kept[i])
	if err != nil {
		return route.File{}, err
	}
	return route.File{Name: path.Base(name), Content: files[0].Data}, nil
}
