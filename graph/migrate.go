package graph

import (
	"context"
	"embed"
	"fmt"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
)

// Migration n brings format n-1 to n. Each must be safe to run again, since it may be cut
// short, and two processes may run it at once. A released one never changes.
//
//go:embed migrations/*.cypher
var migrations embed.FS

func latestFormat() int {
	files, _ := migrations.ReadDir("migrations")
	return len(files)
}

func (s *Store) formatVersion(ctx context.Context) (int, error) {
	rows, err := read[counted](ctx, s, "OPTIONAL MATCH (f:ZonegraphFormat) RETURN max(f.version) AS total", nil)
	if err != nil {
		return 0, err
	}
	if rows[0].Total > latestFormat() {
		return 0, fmt.Errorf("the graph has format %d, but this zonegraph reads only up to %d; upgrade zonegraph",
			rows[0].Total, latestFormat())
	}
	return rows[0].Total, nil
}

func (s *Store) migrate(ctx context.Context) error {
	version, err := s.formatVersion(ctx)
	if err != nil || version == latestFormat() {
		return err
	}
	if err := s.checkExclusive(ctx); err != nil {
		return err
	}
	if version == 0 {
		if err := s.checkConstraints(ctx); err != nil {
			return err
		}
	}
	files, _ := migrations.ReadDir("migrations")
	for ; version < len(files); version++ {
		text, _ := migrations.ReadFile("migrations/" + files[version].Name())
		const tries = 4 // another process may be making the same indexes
		for range tries {
			err = s.applyMigration(ctx, string(text))
			if err == nil {
				break
			}
		}
		if err == nil {
			err = s.execute(ctx, `
				MERGE (f:ZonegraphFormat {name: 'graph'})
				SET f.version = CASE WHEN f.version > $version THEN f.version ELSE $version END`, cypher.Params{"version": version + 1})
		}
		if err != nil {
			return fmt.Errorf("migration %s: %w", files[version].Name(), err)
		}
	}
	return nil
}

// applyMigration runs a file in one transaction, so a file changes either the schema or data.
func (s *Store) applyMigration(ctx context.Context, text string) error {
	err := s.transact(ctx, neo4j.AccessModeWrite, func(tx transaction) error {
		for statement := range strings.SplitSeq(strings.TrimSuffix(strings.TrimSpace(text), ";"), ";\n") {
			if _, err := tx(statement, nil); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	return s.execute(ctx, "CALL db.awaitIndexes(3600)", nil)
}
