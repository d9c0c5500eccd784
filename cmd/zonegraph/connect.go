package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/graph/local"
)

// unreachable gives an error the exit code of a database that cannot be had.
type unreachable struct{ error }

func (unreachable) Is(target error) bool { return target == graph.ErrUnreachable }

func (a *app) home() (local.Home, error) {
	dir, err := local.DefaultDir()
	return local.Home{Dir: dir, Notify: func(message string) { a.say("%s", message) }}, err
}

// connection is a store, and the private server behind it if there is one.
type connection struct {
	*graph.Store
	private *local.Server
}

func (a *app) connect(ctx context.Context) (connection, error) {
	uri := os.Getenv("NEO4J_URI")
	if uri == "" {
		return a.connectPrivate(ctx)
	}
	store, err := graph.Open(ctx, graph.Config{
		URI:      uri,
		Username: os.Getenv("NEO4J_USERNAME"),
		Password: os.Getenv("NEO4J_PASSWORD"),
		Database: os.Getenv("NEO4J_DATABASE"),
	})
	return connection{Store: store}, err
}

func (a *app) connectPrivate(ctx context.Context) (connection, error) {
	home, err := a.home()
	if err != nil {
		return connection{}, unreachable{err}
	}
	server, err := home.Acquire(ctx)
	if err != nil {
		return connection{}, unreachable{err}
	}
	store, err := graph.Open(ctx, graph.Config{URI: server.URI, Username: local.Username, Password: server.Password, Database: "neo4j"})
	if errors.Is(err, graph.ErrCredentials) {
		err = unreachable{fmt.Errorf("the private Neo4j does not accept the password in %s; "+
			"run `zonegraph db stop --force` and delete that file, and the next command makes a new one", home.Status().PasswordFile)}
	}
	if err != nil {
		return connection{}, errors.Join(err, server.Release())
	}
	return connection{Store: store, private: server}, nil
}

func (c connection) close() (err error) {
	if c.Store != nil {
		err = c.Close()
	}
	if c.private != nil {
		err = errors.Join(err, c.private.Release())
	}
	return err
}

func (a *app) withStore(ctx context.Context, work func(*graph.Store) error) error {
	c, err := a.connect(ctx)
	if err != nil {
		return err
	}
	return cmp.Or(work(c.Store), c.close())
}

// selection is the value of --model and --revision.
type selection struct {
	model    string
	revision int
}

func (s *selection) addFlags(command *cobra.Command) {
	command.Flags().StringVar(&s.model, "model", "", "the model; needed unless there is just one")
	command.Flags().IntVar(&s.revision, "revision", 0, "a revision's number, in place of the current one")
}

func (s *selection) name(ctx context.Context, store *graph.Store) (string, error) {
	if s.model != "" {
		return s.model, nil
	}
	models, err := store.Models(ctx)
	if err != nil {
		return "", err
	}
	if len(models) != 1 {
		return "", usagef("there are %d models, so name one with --model", len(models))
	}
	return models[0].Model, nil
}

func (a *app) withRevision(ctx context.Context, s selection, work func(*graph.Revision) error) error {
	return a.withStore(ctx, func(store *graph.Store) error {
		name, err := s.name(ctx, store)
		if err != nil {
			return err
		}
		revision, err := store.Revision(ctx, name, s.revision)
		if err != nil {
			return err
		}
		return work(revision)
	})
}
