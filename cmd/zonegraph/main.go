// Command zonegraph imports STEP, IFC and OCX files into Neo4j and says what is in each zone of a ship.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/version"
	"github.com/zonegraph/zonegraph/web"
)

const (
	exitFailed      = 1
	exitUsage       = 2
	exitUnreachable = 3
)

// app is one run of the command.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	format         format
	// started is set once a command's flags and arguments have been accepted.
	started bool
}

// usageError is a command line that is wrong in a way only the command can tell.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func main() {
	web.IsolateImports()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second Ctrl-C ends the process at once.
	context.AfterFunc(ctx, stop)
	os.Exit(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr, format: "table"}
	root := a.rootCommand()
	root.SetArgs(shieldNegatives(args))
	root.SetOut(stdout)
	root.SetErr(stderr)
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return 0
	case !a.started || errors.As(err, &usageError{}):
		a.say("zonegraph: %v\nSee `%s --help`.", err, command.CommandPath())
		return exitUsage
	case ctx.Err() != nil:
		a.say("zonegraph: interrupted")
		return exitFailed
	}
	a.say("zonegraph: %v", err)
	if errors.Is(err, graph.ErrUnreachable) {
		return exitUnreachable
	}
	return exitFailed
}

func (a *app) rootCommand() *cobra.Command {
	root := group("zonegraph", "Import STEP, IFC and OCX files into Neo4j, and ask what is in each zone of a ship",
		a.demoCommand(), a.serveCommand(), a.importCommand(), a.checkCommand(), a.queryCommand(), a.evalCommand(), a.exportCommand(),
		a.diffCommand(), a.inputsCommand(), a.modelsCommand(), a.removeCommand(), a.dbCommand(), a.userCommand(),
		a.sampleCommand(), a.templateCommand())
	root.Version = version.String()
	root.SetVersionTemplate("zonegraph {{.Version}}\n")
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.PersistentFlags().Var(&a.format, "format", "how data is printed: table, json or csv")
	root.PersistentPreRunE = func(command *cobra.Command, _ []string) error {
		err := command.ValidateRequiredFlags()
		a.started = err == nil
		return err
	}
	return root
}

// group is a command that only holds others.
func group(name, summary string, commands ...*cobra.Command) *cobra.Command {
	command := &cobra.Command{Use: name, Short: summary, Args: cobra.NoArgs, RunE: func(command *cobra.Command, _ []string) error {
		command.SetOut(command.ErrOrStderr())
		return errors.Join(command.Help(), usagef("name a command"))
	}}
	command.AddCommand(commands...)
	return command
}

// shieldNegatives keeps eval's -40 from being taken for a flag.
func shieldNegatives(args []string) []string {
	args = append([]string{}, args...)
	for i, arg := range args {
		if _, err := strconv.ParseFloat(arg, 64); err == nil && strings.HasPrefix(arg, "-") && slices.Contains(args[:i], "eval") {
			args[i] = " " + arg
		}
	}
	return args
}

// say writes a message for the user, with nothing in it that a terminal would act on.
func (a *app) say(format string, args ...any) {
	lines := strings.Split(fmt.Sprintf(format, args...), "\n")
	for i := range lines {
		lines[i] = printable(lines[i])
	}
	fmt.Fprintln(a.stderr, strings.Join(lines, "\n"))
}
