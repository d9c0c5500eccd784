package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/zonegraph/zonegraph/graph/local"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/app/users"
)

const usersUsage = "the file of users (default: users.json in ZONEGRAPH_HOME)"

func usersPath(given string) (string, error) {
	if given != "" {
		return given, nil
	}
	dir, err := local.DefaultDir()
	return filepath.Join(dir, "users.json"), err
}

func (a *app) userCommand() *cobra.Command {
	var given, role string
	command := func(use, summary string, args int, work func(*users.File, string) error) *cobra.Command {
		return &cobra.Command{Use: use, Short: summary, Args: cobra.ExactArgs(args), RunE: func(_ *cobra.Command, names []string) error {
			path, err := usersPath(given)
			if err != nil {
				return err
			}
			file, err := users.Read(path)
			if err != nil {
				return err
			}
			if err := work(file, strings.Join(names, "")); err != nil || args == 0 {
				return err
			}
			return file.Write(path)
		}}
	}
	add := command("add NAME", "Add a person, or set a password; it is read from standard input", 1, func(file *users.File, name string) error {
		user, err := ensureUser(file, name, users.Role(role))
		if err != nil {
			return err
		}
		password, err := a.readPassword()
		return cmp.Or(err, user.SetPassword(password))
	})
	token := command("token NAME", "Make a token for a job, in place of any it had, and print it once", 1, func(file *users.File, name string) error {
		user, err := ensureUser(file, name, users.Role(role))
		if err == nil {
			_, err = fmt.Fprintln(a.stdout, user.NewToken())
		}
		return err
	})
	for _, each := range []*cobra.Command{add, token} {
		each.Flags().StringVar(&role, "role", "", "viewer, analyst or importer (default: as before, or viewer)")
	}
	parent := group("user", "Manage who may use the web server", add, token, command("list", "List them", 0, a.listUsers),
		command("rm NAME", "Remove one", 1, func(file *users.File, name string) error {
			if file.Find(name) == nil {
				return fmt.Errorf("there is no user %q", name)
			}
			file.Users = slices.DeleteFunc(file.Users, func(u users.User) bool { return u.Name == name })
			return nil
		}))
	parent.PersistentFlags().StringVar(&given, "users", "", usersUsage)
	return parent
}

func ensureUser(file *users.File, name string, role users.Role) (*users.User, error) {
	if name == "" || role != users.Anyone && !slices.Contains(users.Roles, role) {
		return nil, usagef("a user needs a name, and the role viewer, analyst or importer")
	}
	if file.Find(name) == nil {
		file.Users = append(file.Users, users.User{Name: name, Role: users.Viewer})
	}
	user := file.Find(name)
	user.Role = cmp.Or(role, user.Role)
	return user, nil
}

func (a *app) readPassword() (string, error) {
	if isTerminal(a.stdin) {
		fmt.Fprint(a.stderr, "Password: ")
		defer fmt.Fprintln(a.stderr)
		password, err := term.ReadPassword(int(os.Stdin.Fd()))
		return string(password), err
	}
	line, err := bufio.NewReader(a.stdin).ReadString('\n')
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return strings.TrimRight(line, "\r\n"), err
}

func (a *app) listUsers(file *users.File, _ string) error {
	type listed struct {
		Name     string     `json:"name"`
		Role     users.Role `json:"role"`
		Password bool       `json:"password"`
		Token    bool       `json:"token"`
	}
	all, sheet := []listed{}, tabular.Sheet{Header: []string{"name", "role", "password", "token"}}
	for _, u := range file.Users {
		l := listed{u.Name, u.Role, u.PasswordHash != "", u.TokenHash != ""}
		all, sheet.Rows = append(all, l), append(sheet.Rows, tabular.Texts(l.Name, string(l.Role), strconv.FormatBool(l.Password), strconv.FormatBool(l.Token)))
	}
	return show(a, all, sheet)
}
