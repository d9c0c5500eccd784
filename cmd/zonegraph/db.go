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
	var force bool
	var output string
	command := func(use, summary string, args cobra.PositionalArgs, work func(context.Context, local.Home, []string) error) *cobra.Command {
		return &cobra.Command{Use: use, Short: summary, Args: args, RunE: func(command *cobra.Command, args []string) error {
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
		}}
	}
	stop := command("stop", "Stop it", cobra.NoArgs, func(ctx context.Context, home local.Home, _ []string) error { return home.Stop(ctx, force) })
	stop.Flags().BoolVar(&force, "force", false, "stop it even if commands are using it")
	dump := command("dump FILE", "Write all models to a file", cobra.MaximumNArgs(1), func(ctx context.Context, home local.Home, args []string) error {
		if args = append(args, output); args[0] == "" {
			return usagef("name the file to write")
		}
		return home.Dump(ctx, args[0])
	})
	dump.Flags().StringVarP(&output, "output", "o", "", "the file")
	load := command("load FILE", "Replace all models with those of a dump", cobra.ExactArgs(1), func(ctx context.Context, home local.Home, args []string) error {
		return a.loadDump(ctx, home, args[0], force)
	})
	load.Flags().BoolVar(&force, "force", false, "replace models that are there")
	return group("db", "Start, stop, dump and load the private Neo4j",
		command("start", "Start it, and leave it running", cobra.NoArgs, a.startDatabase), stop,
		command("status", "Say whether it is running, and how to connect", cobra.NoArgs, a.printStatus), dump, load)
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
