package local

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
)

// offline runs work with the server stopped, and starts again one that was kept running.
func (h Home) offline(ctx context.Context, work func() error) error {
	return h.controlled(ctx, func() error {
		if h.inUse() {
			return fmt.Errorf("%w; end that first", ErrInUse)
		}
		s := h.readState()
		kept := s.Keep && h.isServer(s.PID)
		if s.PID != 0 && !h.isServer(s.PID) {
			// Only the server can recover a store that was not closed.
			if _, err := h.ensureRunning(ctx, false); err != nil {
				return err
			}
		}
		if err := cmp.Or(h.stop(false), h.configure(s.Port)); err != nil {
			return err
		}
		err := work()
		if kept {
			_, startErr := h.ensureRunning(ctx, true)
			err = errors.Join(err, startErr)
		}
		return err
	})
}

func (h Home) administer(ctx context.Context, in, out *os.File, args ...string) error {
	command, err := h.java(ctx, append([]string{adminTool, "database"}, args...)...)
	if err != nil {
		return err
	}
	var messages bytes.Buffer
	command.Stdout, command.Stderr = &messages, &messages
	if in != nil {
		command.Stdin = in
	}
	if out != nil {
		command.Stdout = out
	}
	if err := command.Run(); err != nil {
		return fmt.Errorf("the %s failed: %s", args[0], explainExit(messages.String()))
	}
	return nil
}

// Dump writes the whole graph to a file, in Neo4j's own archive format.
func (h Home) Dump(ctx context.Context, file string) error {
	if !h.Status().HasData {
		return fmt.Errorf("there is no database in %s to dump", h.Dir)
	}
	return h.offline(ctx, func() error {
		out, err := os.Create(file + ".partial")
		if err != nil {
			return err
		}
		defer os.Remove(out.Name())
		if err := errors.Join(h.administer(ctx, nil, out, "dump", "neo4j", "--to-stdout"), out.Close()); err != nil {
			return err
		}
		return os.Rename(out.Name(), file)
	})
}

// Load replaces the whole graph with a dump. If that fails, the graph stays as it was.
func (h Home) Load(ctx context.Context, file string) error {
	in, err := os.Open(file)
	if err != nil {
		return err
	}
	defer in.Close()
	return h.offline(ctx, func() error {
		// The dump is unpacked under another name, and takes the graph's place only once it is whole.
		const staged = "loading"
		stores := []string{"databases", "transactions"}
		discard := func(name string) error {
			return errors.Join(os.RemoveAll(h.path("data", stores[0], name)), os.RemoveAll(h.path("data", stores[1], name)))
		}
		if err := cmp.Or(discard(staged), h.administer(ctx, in, nil, "load", staged, "--from-stdin")); err != nil {
			return errors.Join(err, discard(staged))
		}
		err := discard("neo4j")
		for _, store := range stores {
			err = cmp.Or(err, os.Rename(h.path("data", store, staged), h.path("data", store, "neo4j")))
		}
		return err
	})
}
