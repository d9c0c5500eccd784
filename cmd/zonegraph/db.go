package main

import (
	"context"
	"fmt"
	"os"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/graph/local"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
)

func (a *app) dbCommand() *cobra.Command {
	return group("db", "Start, stop, dump and load the private Neo4j",
		a.homeCommand("start", "Start the private Neo4j, and leave it running", cobra.NoArgs, a.startDatabase),
		a.stopCommand(),
		a.homeCommand("status", "Say whether the private Neo4j is running, and how to connect", cobra.NoArgs, a.printStatus),
		a.dumpCommand(),
		a.loadCommand())
}

// homeWork is what a command does to the private server.
type homeWork func(ctx context.Context, home local.Home, args []string) error

func (a *app) homeCommand(use, summary string, args cobra.PositionalArgs, work homeWork) *cobra.Command {
	command := &cobra.Command{Use: use, Short: summary, Args: args}
	command.RunE = func(command *cobra.Command, args []string) error {
		home, err := a.home()
		if err != nil {
			return err
		}
		if os.Getenv("NEO4J_URI") != "" {
			if command.Name() == "dump" || command.Name() == "load" {
				return fmt.Errorf("db %s is for the private Neo4j, but NEO4J_URI names a server; use that server's neo4j-admin", command.Name())
			}
			a.say("NEO4J_URI is set, so other commands do not use the private Neo4j.")
		}
		return work(command.Context(), home, args)
	}
	return command
}

func (a *app) stopCommand() *cobra.Command {
	var force bool
	stop := func(ctx context.Context, home local.Home, _ []string) error { return home.Stop(ctx, force) }
	command := a.homeCommand("stop", "Stop the private Neo4j", cobra.NoArgs, stop)
	command.Flags().BoolVar(&force, "force", false, "stop it even if commands are using it")
	return command
}

func (a *app) dumpCommand() *cobra.Command {
	var file string
	dump := func(ctx context.Context, home local.Home, args []string) error {
		if len(args) > 0 {
			file = args[0]
		}
		if file == "" {
			return usagef("name the file to write")
		}
		return home.Dump(ctx, file)
	}
	command := a.homeCommand("dump FILE", "Write all models to a file", cobra.MaximumNArgs(1), dump)
	command.Flags().StringVarP(&file, "output", "o", "", "the file")
	return command
}

func (a *app) loadCommand() *cobra.Command {
	var force bool
	load := func(ctx context.Context, home local.Home, args []string) error {
		return a.loadDump(ctx, home, args[0], force)
	}
	command := a.homeCommand("load FILE", "Replace all models with those of a dump", cobra.ExactArgs(1), load)
	command.Flags().BoolVar(&force, "force", false, "replace models that are there")
	return command
}

func (a *app) startDatabase(ctx context.Context, home local.Home, _ []string) error {
	server, err := home.Start(ctx)
	if err == nil {
		err = server.Release()
	}
	if err != nil {
		return unreachable{err}
	}
	return a.printStatus(ctx, home, nil)
}

func (a *app) printStatus(_ context.Context, home local.Home, _ []string) error {
	s := home.Status()
	return show(a, s, tabular.Sheet{
		Header: []string{"running", "kept", "uri", "username", "password_file"},
		Rows:   [][]tabular.Cell{tabular.Texts(strconv.FormatBool(s.Running), strconv.FormatBool(s.Kept), s.URI, s.Username, s.PasswordFile)},
	})
}

func (a *app) loadDump(ctx context.Context, home local.Home, file string, force bool) error {
	if _, err := os.Stat(file); err != nil {
		return err
	}
	if !force && home.Status().HasData {
		err := a.withStore(ctx, func(store *graph.Store) error {
			models, err := store.Models(ctx)
			if len(models) > 0 {
				return fmt.Errorf("the database has models (%d), which the dump would replace; use --force, or another ZONEGRAPH_HOME", len(models))
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return home.Load(ctx, file)
}
