package main

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

//go:generate go test -run TestTheCommandReferenceIsCurrent -update

var update = flag.Bool("update", false, "write docs/commands.md")

const referenceHead = `# Commands

<!-- Made from the flags by "go generate ./cmd/zonegraph". Change them, not this page. -->

Data goes to standard output, and messages to standard error. Any command takes ` + "`--help`" + `.
[Operations](operations.md) has the environment variables and the exit codes.
`

// machineDefaults stand for the defaults that differ between machines.
var machineDefaults = map[string]string{"import-memory": "a third of the memory"}

func TestTheCommandReferenceIsCurrent(t *testing.T) {
	const path = "../../docs/commands.md"
	page := reference(new(app{format: "table"}))
	if *update {
		testkit.Check(t, os.WriteFile(path, []byte(page), 0o600))
	}
	stored, err := os.ReadFile(path)
	testkit.Check(t, err)
	if string(stored) != page {
		t.Error("docs/commands.md is stale; run go generate ./cmd/zonegraph")
	}
}

func reference(a *app) string {
	root := a.rootCommand()
	commands := runnable(root)
	var page strings.Builder
	page.WriteString(referenceHead + "\n| Command | |\n|---|---|\n")
	for _, command := range commands {
		fmt.Fprintf(&page, "| [`%s`](#%s) | %s |\n", shortPath(command), strings.ReplaceAll(shortPath(command), " ", "-"), command.Short)
	}
	page.WriteString("\n## Flags of every command\n" + flagTable(root.PersistentFlags(), nil))
	reading := &cobra.Command{}
	a.readFlags(reading)
	page.WriteString("\n## Flags for reading files\n" + flagTable(reading.Flags(), nil))
	for _, command := range commands {
		page.WriteString(commandSection(command, reading.Flags()))
	}
	return page.String()
}

// runnable leaves out the commands that only hold others.
func runnable(command *cobra.Command) (commands []*cobra.Command) {
	if command.Hidden {
		return nil
	}
	if !command.HasSubCommands() {
		return []*cobra.Command{command}
	}
	for _, child := range command.Commands() {
		commands = append(commands, runnable(child)...)
	}
	return commands
}

func shortPath(command *cobra.Command) string {
	return strings.TrimPrefix(command.CommandPath(), "zonegraph ")
}

func commandSection(command *cobra.Command, reading *pflag.FlagSet) string {
	usage := command.Parent().CommandPath() + " " + command.Use
	summary := strings.TrimSpace(command.Short + ". " + command.Long)
	section := fmt.Sprintf("\n## %s\n\n    %s\n\n%s\n", shortPath(command), usage, markdown(summary))
	own := command.LocalFlags()
	if command.Parent().HasParent() {
		own.AddFlagSet(command.Parent().PersistentFlags())
	}
	if own.Lookup("no-geometry") == nil {
		return section + flagTable(own, nil)
	}
	return section + "It also takes the [flags for reading files](#flags-for-reading-files).\n" + flagTable(own, reading)
}

func flagTable(flags, except *pflag.FlagSet) string {
	var rows strings.Builder
	flags.VisitAll(func(f *pflag.Flag) {
		if f.Hidden || except != nil && except.Lookup(f.Name) != nil {
			return
		}
		kind, usage := pflag.UnquoteUsage(f)
		name := strings.TrimSpace("--" + f.Name + " " + strings.ToUpper(strings.TrimSuffix(kind, "Array")))
		if f.Shorthand != "" {
			name = "-" + f.Shorthand + ", " + name
		}
		fmt.Fprintf(&rows, "| `%s` | %s | %s |\n", name, defaultOf(f), strings.ReplaceAll(markdown(usage), "|", `\|`))
	})
	if rows.Len() == 0 {
		return ""
	}
	return "\n| Flag | Default | |\n|---|---|---|\n" + rows.String()
}

func defaultOf(f *pflag.Flag) string {
	if f.Annotations[cobra.BashCompOneRequiredFlag] != nil {
		return "required"
	}
	switch f.DefValue {
	case "", "0", "0s", "false", "[]":
		return ""
	}
	return cmp.Or(machineDefaults[f.Name], "`"+f.DefValue+"`")
}

var flagOrVariable = regexp.MustCompile(`--[a-z][a-z-]*|\$\w+`)

func markdown(help string) string { return flagOrVariable.ReplaceAllString(help, "`$0`") }
