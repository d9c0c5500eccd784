package graph

import (
	"context"

	"github.com/zonegraph/zonegraph/cypher"
)

// Origins gives, by the names of models, what SetOrigin has noted.
func (s *Store) Origins(ctx context.Context) (map[string]string, error) {
	type originRow struct {
		Name   string `json:"name"`
		Origin string `json:"origin"`
	}
	rows, err := read[originRow](ctx, s, `
		MATCH (m:Model) WHERE `+isOurModel("m")+` RETURN m.name AS name, m.origin AS origin`, nil)
	origins := map[string]string{}
	for _, row := range rows {
		origins[row.Name] = row.Origin
	}
	return origins, err
}

// SetOrigin notes the file that a batch job makes a model of.
func (s *Store) SetOrigin(ctx context.Context, name, path string) error {
	if err := s.checkExclusive(ctx); err != nil {
		return err
	}
	return s.execute(ctx, lockModel+", m.origin = $path", cypher.Params{"name": name, "path": path})
}
