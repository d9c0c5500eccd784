package graph

import (
	"context"
	"time"

	"github.com/zonegraph/zonegraph/cypher"
)

// EndSession notes, for every web process, that a login has ended. The note goes once the login would have expired anyway.
func (s *Store) EndSession(ctx context.Context, digest string, expires time.Time) error {
	return s.execute(ctx, `
		CALL () { MATCH (old:ZonegraphLogout) WHERE old.expires < $now DELETE old }
		MERGE (l:ZonegraphLogout {digest: $digest}) SET l.expires = $expires`,
		cypher.Params{"digest": digest, "expires": expires.Unix(), "now": time.Now().Unix()})
}

// SessionEnded reports whether EndSession was called for a login.
func (s *Store) SessionEnded(ctx context.Context, digest string) (bool, error) {
	rows, err := read[counted](ctx, s, "MATCH (l:ZonegraphLogout {digest: $digest}) RETURN count(l) AS total", cypher.Params{"digest": digest})
	return err == nil && rows[0].Total > 0, err
}
