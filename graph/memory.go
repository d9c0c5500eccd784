package graph

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/cache"
)

const (
	// packBytes is enough for the packs and lists of three million occurrences.
	packBytes = 512 << 20
	// answerBytes is for the answers of queries, of which none above largestAnswer is kept.
	answerBytes   = 96 << 20
	largestAnswer = 16 << 20
)

// memory keeps what was read from revisions. A revision never changes, and its id is never used again, so nothing goes stale.
// What is read while one is being removed may be partial, but Verify then fails for good.
type memory struct {
	packs   *cache.Cache[heldPack]
	answers *cache.Cache[[]*neo4j.Record]
}

func newMemory() *memory {
	return &memory{packs: cache.New(packBytes, heldPack.bytes), answers: cache.New(answerBytes, bytesToKeep)}
}

// beyondRevision has the words of a query about what may change: a model, its other revisions, its edits and comparisons.
var beyondRevision = []string{":Model", ":REVISION", ":CURRENT", ":ZonegraphEdit", ":ZONEGRAPH_EDIT", ":ZonegraphComparison"}

// recall is read for a query about revisions that its parameters name. The rows are the caller's own, since each call decodes them anew.
func recall[T any](ctx context.Context, s *Store, text string, params cypher.Params) ([]T, error) {
	if slices.ContainsFunc(beyondRevision, func(word string) bool { return strings.Contains(text, word) }) {
		return read[T](ctx, s, text, params)
	}
	key := sha256.Sum256(fmt.Appendf(nil, "%#v%s", params, text))
	records, err := s.memory.answers.Get(ctx, string(key[:]), func(ctx context.Context) ([]*neo4j.Record, error) {
		return s.readRecords(ctx, text, params)
	})
	if err != nil {
		return nil, err
	}
	return decodeRecords[T](records)
}

func bytesToKeep(records []*neo4j.Record) (bytes int) {
	const recordBytes = 64
	for _, record := range records {
		bytes += recordBytes + bytesOf(record.Values)
		if bytes > largestAnswer {
			return -1
		}
	}
	return bytes
}

// bytesOf is about how much memory a value of the driver takes.
func bytesOf(value any) int {
	bytes := 32
	switch v := value.(type) {
	case string:
		bytes += len(v)
	case []byte:
		// Decoding does not copy a mesh, so it must not be shared.
		bytes += largestAnswer
	case []any:
		for _, item := range v {
			bytes += bytesOf(item)
		}
	case props:
		for name, member := range v {
			bytes += bytesOf(name) + bytesOf(member)
		}
	case neo4j.Node:
		bytes += bytesOf(v.Props)
	}
	return bytes
}
