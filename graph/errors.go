package graph

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

// Errors that callers tell apart.
var (
	ErrUnreachable = errors.New("the database cannot be reached")
	// ErrCredentials is also an ErrUnreachable.
	ErrCredentials = fmt.Errorf("%w with this user and password", ErrUnreachable)
	// ErrBusy is an ErrUnreachable of a database that runs, but has no room for more work just now.
	ErrBusy     = fmt.Errorf("%w just now", ErrUnreachable)
	ErrNotFound = errors.New("not found")
	// ErrRefused marks a request that is wrong in itself, such as a query that would write.
	ErrRefused = errors.New("refused")
	// ErrSuperseded marks a revision that was made from one that is no longer the current one.
	ErrSuperseded = errors.New("another revision became the current one meanwhile, so nothing was stored; try again")
)

// marked is an error of one of those kinds, with a message of its own.
type marked struct {
	kind    error
	message string
}

func (e marked) Error() string { return e.message }
func (e marked) Unwrap() error { return e.kind }

func mark(kind error, format string, args ...any) error {
	return marked{kind, fmt.Sprintf(format, args...)}
}

// serverError is nil unless the server itself reported the error.
func serverError(err error) *neo4j.Neo4jError {
	server, _ := errors.AsType[*neo4j.Neo4jError](err)
	return server
}

// explain turns the driver's errors into one line that says what to do.
func (s *Store) explain(ctx context.Context, err error) error {
	if err == nil {
		return nil
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	err = lastTry(err)
	server := cmp.Or(serverError(err), &neo4j.Neo4jError{})
	var lost *neo4j.ConnectivityError
	switch {
	case strings.HasPrefix(server.Code, "Neo.ClientError.Security.") && !strings.HasSuffix(server.Code, "Forbidden"):
		return mark(ErrCredentials, "Neo4j at %s refused the user %s (%s); check NEO4J_USERNAME and NEO4J_PASSWORD",
			s.config.URI, s.config.Username, server.Title())
	case strings.HasSuffix(server.Code, "DatabaseNotFound"):
		return mark(ErrUnreachable, "Neo4j at %s has no database %q; check NEO4J_DATABASE", s.config.URI, s.config.Database)
	case failedToWrite(server):
		return mark(ErrUnreachable, "Neo4j at %s failed to write (%s); if its disk is full, free some space, "+
			"and then restart it (the private one with `zonegraph db stop --force`)", s.config.URI, server.Title())
	case strings.Contains(server.Code, "Bookmark"):
		return mark(ErrRefused, "the bookmarks that were sent are not this database's (%s); send them as they came, or none", server.Title())
	case strings.Contains(server.Code, "TransactionTimedOut"):
		return mark(context.DeadlineExceeded, "Neo4j ended a query that took longer than its limit")
	case strings.HasSuffix(server.Code, "MemoryPoolOutOfMemoryError"):
		return mark(ErrBusy, "Neo4j has too little memory for this beside its other work; try again, or give it a larger heap")
	case errors.As(err, &lost) && isPoolFull(lost):
		return mark(ErrBusy, "all connections to Neo4j are in use by other work; try again in a moment")
	case errors.As(err, &lost), strings.HasSuffix(server.Code, "DatabaseUnavailable"):
		return mark(ErrUnreachable, "Neo4j at %s does not answer (%s); start it, or check NEO4J_URI", s.config.URI, firstLine(err.Error()))
	}
	return err
}

// lastTry gives the last cause, if the driver has given up retrying.
func lastTry(err error) error {
	if retried, ok := errors.AsType[*neo4j.TransactionExecutionLimit](err); ok && len(retried.Errors) > 0 {
		return retried.Errors[len(retried.Errors)-1]
	}
	return err
}

// isPoolFull goes by the text, since the driver keeps the type to itself. A connection that could not be made ends in another cause.
func isPoolFull(lost *neo4j.ConnectivityError) bool {
	text := lost.Inner.Error()
	waited := strings.HasPrefix(text, "Timeout while waiting for connection") && strings.HasSuffix(text, "]: context deadline exceeded")
	return waited || strings.HasPrefix(text, "No idle connections")
}

func failedToWrite(server *neo4j.Neo4jError) bool {
	return strings.HasSuffix(server.Code, "TransactionLogError") ||
		strings.Contains(server.Msg, "needs to be restarted") ||
		strings.Contains(server.Msg, "No space left")
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(strings.TrimPrefix(text, "ConnectivityError: "), "\n")
	return line
}
