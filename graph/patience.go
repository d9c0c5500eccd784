package graph

import (
	"context"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

const (
	// longestQuery is the limit of work whose context has no earlier deadline.
	longestQuery = time.Hour
	// importPatience is how long each transaction of an import is retried, since giving up loses all the others.
	importPatience = time.Minute
)

// bounded gives a context a deadline. Without one, the driver does not notice a cancellation while it waits for an answer.
func bounded(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeout(ctx, longestQuery)
}

// timeLimit takes a bounded context. Neo4j itself then ends the transaction once nobody waits for it, even if it never learns
// that the client has gone.
func timeLimit(ctx context.Context) txOption {
	deadline, _ := ctx.Deadline()
	return neo4j.WithTxTimeout(max(time.Until(deadline), 0) + time.Second)
}

type patienceKey struct{}

func withPatience(ctx context.Context) context.Context {
	return context.WithValue(ctx, patienceKey{}, true)
}

func isPatient(ctx context.Context) bool { return ctx.Value(patienceKey{}) != nil }

// mayPass is true of a failure that rolled back and may not come again: a deadlock, a lack of memory, a lost connection.
// A commit that was cut off is not among them, since it may have taken place.
func mayPass(err error) bool {
	err = lastTry(err)
	if server := serverError(err); server != nil && failedToWrite(server) {
		return false
	}
	return neo4j.IsRetryable(err)
}
