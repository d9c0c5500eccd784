// Package local runs a private Neo4j Community server as a child JVM.
//
// Commands share one server through two file locks, which the system drops when a process dies. The
// control lock is held while the server is started or stopped. Each command holds the users
// lock shared, so the one that can take it exclusively is the last, and stops the server.
package local

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/gofrs/flock"
)

// Home is a folder with one server's data.
type Home struct {
	Dir string
	// Notify, if set, hears one-line messages for the user.
	Notify func(string)
}

// DefaultDir is ZONEGRAPH_HOME, or a folder in the user's data folder.
func DefaultDir() (string, error) {
	if dir := os.Getenv("ZONEGRAPH_HOME"); dir != "" {
		return filepath.Abs(dir)
	}
	base, err := os.UserConfigDir()
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" {
		base, err = os.UserHomeDir()
		base = filepath.Join(base, ".local", "share")
	}
	if shared := cmp.Or(os.Getenv("XDG_DATA_HOME"), os.Getenv("LOCALAPPDATA")); shared != "" {
		return filepath.Join(shared, "zonegraph"), nil
	}
	if err != nil {
		return "", fmt.Errorf("there is no folder for the database (%w); set ZONEGRAPH_HOME", err)
	}
	return filepath.Join(base, "zonegraph"), nil
}

func (h Home) path(names ...string) string {
	return filepath.Join(append([]string{h.Dir, "neo4j"}, names...)...)
}

func (h Home) notify(format string, args ...any) {
	if h.Notify != nil {
		h.Notify(fmt.Sprintf(format, args...))
	}
}

// state outlives the server, so that the next one has the same port if it is free.
type state struct {
	PID  int32 `json:"pid"`
	Port int   `json:"port"`
	// Keep is set by Start. Halted is set by a forced Stop, so that no supervisor undoes it.
	Keep   bool `json:"keep"`
	Halted bool `json:"halted"`
}

// readState takes a file that is missing or damaged for a server that is not running; start checks that.
func (h Home) readState() (s state) {
	data, err := os.ReadFile(h.path("server.json"))
	if err != nil || json.Unmarshal(data, &s) != nil {
		return state{}
	}
	return s
}

func (h Home) writeState(s state) error {
	data, err := json.Marshal(s)
	if err == nil {
		err = os.WriteFile(h.path("server.json.new"), data, 0o600)
	}
	if err != nil {
		return err
	}
	return os.Rename(h.path("server.json.new"), h.path("server.json"))
}

// controlled runs work under the control lock.
func (h Home) controlled(ctx context.Context, work func() error) error {
	if err := os.MkdirAll(h.path(), 0o700); err != nil {
		return fmt.Errorf("the database's folder cannot be made (%w); set ZONEGRAPH_HOME to another", err)
	}
	lock := flock.New(h.path("control.lock"))
	patient, cancel := context.WithTimeout(ctx, 15*time.Minute)
	defer cancel()
	slow := time.AfterFunc(time.Second, func() {
		h.notify("Waiting for another command that is starting or stopping the private Neo4j. `zonegraph db start` keeps it running.")
	})
	_, err := lock.TryLockContext(patient, 50*time.Millisecond)
	slow.Stop()
	if err != nil {
		return cmp.Or(ctx.Err(), fmt.Errorf("the lock %s cannot be taken (%w); end the zonegraph command that holds it", lock.Path(), err))
	}
	return errors.Join(work(), lock.Close())
}

// Server is one command's use of the server.
type Server struct {
	URI, Password string
	home          Home
	users         *flock.Flock
}

// Username is the private server's only user.
const Username = "neo4j"

// Acquire starts the server unless it is running, and keeps it running until Release.
func (h Home) Acquire(ctx context.Context) (*Server, error) { return h.acquire(ctx, false) }

// Start is Acquire for a server that goes on running until Stop.
func (h Home) Start(ctx context.Context) (*Server, error) { return h.acquire(ctx, true) }

func (h Home) acquire(ctx context.Context, keep bool) (*Server, error) {
	server := &Server{home: h, users: flock.New(h.path("users.lock"))}
	return server, h.controlled(ctx, func() error {
		s, err := h.ensureRunning(ctx, keep)
		if err != nil {
			return err
		}
		server.URI = s.uri()
		server.Password, err = h.password()
		if err != nil {
			return err
		}
		return server.users.RLock()
	})
}

func (s state) uri() string { return fmt.Sprintf("bolt://127.0.0.1:%d", s.Port) }

// Release stops the server if no other command uses it and Start did not start it.
func (s *Server) Release() error {
	return s.home.controlled(context.Background(), func() error {
		if err := s.users.Close(); err != nil {
			return err
		}
		if s.home.inUse() || s.home.readState().Keep {
			return nil
		}
		return s.home.stop(false)
	})
}

func (h Home) inUse() bool {
	lock := flock.New(h.path("users.lock"))
	defer lock.Close()
	free, err := lock.TryLock()
	return err == nil && !free
}

// Supervise starts the server again whenever it dies, until the context ends.
func (s *Server) Supervise(ctx context.Context) {
	for pause := time.Second; ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(pause):
		}
		err := s.home.controlled(ctx, func() (err error) {
			if last := s.home.readState(); !last.Halted && !s.home.isServer(last.PID) {
				_, err = s.home.ensureRunning(ctx, last.Keep)
			}
			return err
		})
		pause = time.Second
		if err != nil && ctx.Err() == nil {
			s.home.notify("%v", err)
			pause = 30 * time.Second
		}
	}
}

// ErrInUse means that other commands are using the server.
var ErrInUse = errors.New("the private Neo4j is in use by another zonegraph command")

// Stop ends the server. Unless forced, it leaves one that is in use to stop when its last command ends.
func (h Home) Stop(ctx context.Context, force bool) error {
	return h.controlled(ctx, func() error {
		if force || !h.inUse() {
			return h.stop(force)
		}
		s := h.readState()
		s.Keep = false
		return cmp.Or(h.writeState(s), fmt.Errorf("%w, and will stop when that ends; --force stops it now", ErrInUse))
	})
}

// Status describes the server.
type Status struct {
	Running bool `json:"running"`
	// Kept is true if it was started by Start.
	Kept         bool   `json:"kept"`
	PID          int32  `json:"pid"`
	URI          string `json:"uri"`
	Username     string `json:"username"`
	PasswordFile string `json:"password_file"`
	Home         string `json:"home"`
	// HasData is false until it has first been started.
	HasData bool `json:"has_data"`
}

// Status does not start or wait for anything.
func (h Home) Status() Status {
	_, err := os.Stat(h.path("data", "databases", "neo4j"))
	status := Status{Username: Username, PasswordFile: h.path("password"), Home: h.Dir, HasData: err == nil}
	if s := h.readState(); h.isServer(s.PID) {
		status.Running = true
		status.Kept = s.Keep
		status.PID = s.PID
		status.URI = s.uri()
	}
	return status
}
