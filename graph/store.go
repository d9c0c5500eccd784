// Package graph keeps models in Neo4j and answers questions about them. It is the only package that talks to Neo4j.
package graph

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"time"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/config"

	"github.com/zonegraph/zonegraph/cypher"
)

// Config names a server.
type Config struct {
	URI, Username, Password string
	// Database is the server's default if empty.
	Database string
}

// Store is a connection pool. It is safe for concurrent use.
type Store struct {
	config Config
	driver neo4j.DriverWithContext
	// bookmarks make each read on a cluster see what this process has written or read before.
	bookmarks neo4j.BookmarkManager
	memory    *memory
}

// retryFor is how long a transaction is retried; a page should not hang much longer on a lost database.
const retryFor = 3 * time.Second

// Open connects, and brings the graph up to this program's format.
func Open(ctx context.Context, c Config) (*Store, error) {
	return open(ctx, c, pool{size: 100, wait: 20 * time.Second})
}

// pool is how many connections there may be, and how long work waits for one.
type pool struct {
	size int
	wait time.Duration
}

func open(ctx context.Context, c Config, connections pool) (*Store, error) {
	parsed, err := url.Parse(c.URI)
	if err == nil && parsed.User != nil {
		return nil, mark(ErrUnreachable, "NEO4J_URI must not hold a user or password; set NEO4J_USERNAME and NEO4J_PASSWORD")
	}
	c.Username = cmp.Or(c.Username, "neo4j")
	auth := neo4j.BasicAuth(c.Username, c.Password, "")
	if c.Password == "" {
		auth = neo4j.NoAuth()
	}
	driver, err := neo4j.NewDriverWithContext(c.URI, auth, func(settings *config.Config) {
		settings.TelemetryDisabled = true
		settings.MaxTransactionRetryTime = retryFor
		settings.MaxConnectionPoolSize = connections.size
		settings.ConnectionAcquisitionTimeout = connections.wait
		settings.ConnectionLivenessCheckTimeout = 30 * time.Second
		settings.NotificationsMinSeverity = "OFF"
		settings.FetchSize = 5000
	})
	if err != nil {
		return nil, mark(ErrUnreachable, "NEO4J_URI is not usable (%v); it should look like bolt://host:7687 or neo4j://host", err)
	}
	s := &Store{config: c, driver: driver, bookmarks: neo4j.NewBookmarkManager(neo4j.BookmarkManagerConfig{})}
	s.memory = newMemory()
	err = s.explain(ctx, driver.VerifyConnectivity(ctx))
	if err == nil {
		err = s.migrate(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Config gives what it was opened with, so that another process can open the same.
func (s *Store) Config() Config { return s.config }

// Close ends all connections.
func (s *Store) Close() error { return s.driver.Close(context.Background()) }

// Ping fails unless the database answers and has a format that this program reads.
func (s *Store) Ping(ctx context.Context) error {
	_, err := s.formatVersion(ctx)
	return err
}

type bookmarksKey struct{}

// WithBookmarks makes reads wait for the writes that another process's Bookmarks stand for.
func WithBookmarks(ctx context.Context, bookmarks []string) context.Context {
	return context.WithValue(ctx, bookmarksKey{}, bookmarks)
}

// Bookmarks stand for all that this process has written or seen.
func (s *Store) Bookmarks(ctx context.Context) []string {
	bookmarks, _ := s.bookmarks.GetBookmarks(ctx) // it has no supplier that could fail
	return bookmarks
}

func (s *Store) session(ctx context.Context, mode neo4j.AccessMode) neo4j.SessionWithContext {
	carried, _ := ctx.Value(bookmarksKey{}).([]string)
	return s.driver.NewSession(ctx, neo4j.SessionConfig{
		AccessMode: mode, DatabaseName: s.config.Database, BookmarkManager: s.bookmarks, Bookmarks: carried,
	})
}

// transaction runs a statement and returns all its records.
type transaction func(text string, params cypher.Params) ([]*neo4j.Record, error)

type txOption = func(*neo4j.TransactionConfig)

// transact may run work more than once.
func (s *Store) transact(ctx context.Context, mode neo4j.AccessMode, work func(transaction) error, options ...txOption) error {
	began := time.Now()
	for {
		err := s.attempt(ctx, mode, work, options)
		if !isPatient(ctx) || !mayPass(err) || time.Since(began) > importPatience || ctx.Err() != nil {
			return s.explain(ctx, err)
		}
		time.Sleep(100 * time.Millisecond)
	}
}

func (s *Store) attempt(ctx context.Context, mode neo4j.AccessMode, work func(transaction) error, options []txOption) error {
	ctx, cancel := bounded(ctx)
	defer cancel()
	session := s.session(ctx, mode)
	defer session.Close(ctx)
	execute := session.ExecuteWrite
	if mode == neo4j.AccessModeRead {
		execute = session.ExecuteRead
	}
	_, err := execute(ctx, func(tx neo4j.ManagedTransaction) (any, error) {
		return nil, work(func(text string, params cypher.Params) ([]*neo4j.Record, error) {
			result, err := tx.Run(ctx, text, params)
			return neo4j.CollectWithContext(ctx, result, err)
		})
	}, append([]txOption{timeLimit(ctx)}, options...)...)
	return err
}

// run is a transaction of one statement.
func (s *Store) run(
	ctx context.Context, mode neo4j.AccessMode, text string, params cypher.Params, options ...txOption,
) (records []*neo4j.Record, err error) {
	err = s.transact(ctx, mode, func(tx transaction) (err error) {
		records, err = tx(text, params)
		return err
	}, options...)
	return records, err
}

// readRecords first sends its statement alone. That is one round trip where a transaction takes three, and on a busy machine each
// waits for a processor. Only a transaction is retried.
func (s *Store) readRecords(ctx context.Context, text string, params cypher.Params) ([]*neo4j.Record, error) {
	began := time.Now()
	records, err := s.readAlone(ctx, text, params)
	mayRetry := time.Since(began) < retryFor || isPatient(ctx)
	if err != nil && mayPass(err) && mayRetry && ctx.Err() == nil {
		return s.run(ctx, neo4j.AccessModeRead, text, params)
	}
	return records, s.explain(ctx, err)
}

func (s *Store) readAlone(ctx context.Context, text string, params cypher.Params) ([]*neo4j.Record, error) {
	ctx, cancel := bounded(ctx)
	defer cancel()
	session := s.session(ctx, neo4j.AccessModeRead)
	defer session.Close(ctx)
	result, err := session.Run(ctx, text, params, timeLimit(ctx))
	return neo4j.CollectWithContext(ctx, result, err)
}

// read makes a value of T of each row, as write does.
func read[T any](ctx context.Context, s *Store, text string, params cypher.Params) ([]T, error) {
	records, err := s.readRecords(ctx, text, params)
	if err != nil {
		return nil, err
	}
	return decodeRecords[T](records)
}

func write[T any](ctx context.Context, s *Store, text string, params cypher.Params, options ...txOption) ([]T, error) {
	records, err := s.run(ctx, neo4j.AccessModeWrite, text, params, options...)
	if err != nil {
		return nil, err
	}
	return decodeRecords[T](records)
}

// counted is the row of a statement that returns a count.
type counted struct {
	Total int `json:"total"`
}

func (s *Store) execute(ctx context.Context, text string, params cypher.Params) error {
	_, err := write[counted](ctx, s, text, params)
	return err
}
