package worker

import (
	"context"
	"errors"
	"slices"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
)

// order goes to the child's standard input, where no other process can read the password. It is a gob, since a file's name need not
// be Unicode. The input then stays open for as long as the server lives.
type order struct {
	Task        Task
	Database    graph.Config
	Bookmarks   []string
	MemoryBytes int64
	// Temp is the child's temporary folder.
	Temp string
}

// report is a line of JSON on the child's standard output. The last has a Result or a Failure.
type report struct {
	Begins  string   `json:",omitempty"`
	Done    int      `json:",omitempty"`
	Total   int      `json:",omitempty"`
	Result  *Result  `json:",omitempty"`
	Failure *failure `json:",omitempty"`
}

// kinds are the errors that callers tell apart, each before any that it wraps.
var kinds = []error{
	graph.ErrBusy, graph.ErrUnreachable, graph.ErrNotFound, graph.ErrRefused, graph.ErrSuperseded, tabular.ErrUnfit, context.DeadlineExceeded,
}

// failure is an error on its way. Kind indexes kinds, or is negative.
type failure struct {
	Kind    int
	Message string
}

func failureOf(err error) *failure {
	return &failure{slices.IndexFunc(kinds, func(kind error) bool { return errors.Is(err, kind) }), err.Error()}
}

func (f failure) asError() error {
	if f.Kind < 0 {
		return errors.New(f.Message)
	}
	return relayed{kinds[f.Kind], f.Message}
}

// relayed is an error of some kind, with a message of its own.
type relayed struct {
	kind    error
	message string
}

func (e relayed) Error() string { return e.message }
func (e relayed) Unwrap() error { return e.kind }
