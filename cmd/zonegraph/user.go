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

// userAdmin is the flags of the user commands.
type userAdmin struct {
	*app
	path, role string
}

func (a *app) userCommand() *cobra.Command {
	u := &userAdmin{app: a}
	add := u.editCommand("add NAME", "Add a person, or set a password; it is read from standard input", u.setPassword)
	token := u.editCommand("token NAME", "Make a token for a job, in place of any it had, and print it once", u.printToken)
	for _, each := range []*cobra.Command{add, token} {
		each.Flags().StringVar(&u.role, "role", "", "viewer, analyst or importer (default: as before, or viewer)")
	}
	list := &cobra.Command{Use: "list", Short: "List the users", Args: cobra.ExactArgs(0)}
	list.RunE = func(*cobra.Command, []string) error { return u.list() }
	parent := group("user", "Manage who may use the web server", add, token, list, u.editCommand("rm NAME", "Remove a user", removeUser))
	parent.PersistentFlags().StringVar(&u.path, "users", "", usersUsage)
	return parent
}

func (u *userAdmin) read() (file *users.File, err error) {
	u.path, err = usersPath(u.path)
	if err != nil {
		return nil, err
	}
	return users.Read(u.path)
}

// editCommand reads the file of users, changes one of them, and writes it back.
func (u *userAdmin) editCommand(use, summary string, edit func(file *users.File, name string) error) *cobra.Command {
	command := &cobra.Command{Use: use, Short: summary, Args: cobra.ExactArgs(1)}
	command.RunE = func(_ *cobra.Command, names []string) error {
		file, err := u.read()
		if err != nil {
			return err
		}
		if err := edit(file, names[0]); err != nil {
			return err
		}
		return file.Write(u.path)
	}
	return command
}

func (u *userAdmin) setPassword(file *users.File, name string) error {
	user, err := ensureUser(file, name, users.Role(u.role))
	if err != nil {
		return err
	}
	password, err := u.readPassword()
	if err != nil {
		return err
	}
	return user.SetPassword(password)
}

func (u *userAdmin) printToken(file *users.File, name string) error {
	user, err := ensureUser(file, name, users.Role(u.role))
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(u.stdout, user.NewToken())
	return err
}

func removeUser(file *users.File, name string) error {
	if file.Find(name) == nil {
		return fmt.Errorf("there is no user %q", name)
	}
	file.Users = slices.DeleteFunc(file.Users, func(u users.User) bool { return u.Name == name })
	return nil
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

func (u *userAdmin) list() error {
	file, err := u.read()
	if err != nil {
		return err
	}
	type listed struct {
		Name     string     `json:"name"`
		Role     users.Role `json:"role"`
		Password bool       `json:"password"`
		Token    bool       `json:"token"`
	}
	all := []listed{}
	sheet := tabular.Sheet{Header: []string{"name", "role", "password", "token"}}
	for _, user := range file.Users {
		l := listed{user.Name, user.Role, user.PasswordHash != "", user.TokenHash != ""}
		all = append(all, l)
		sheet.Rows = append(sheet.Rows, tabular.Texts(l.Name, string(l.Role), strconv.FormatBool(l.Password), strconv.FormatBool(l.Token)))
	}
	return show(u.app, all, sheet)
}
