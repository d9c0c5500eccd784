package main

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/web"
)

// serving is the flags of serve and demo.
type serving struct {
	*app
	web.Options
	read                     *importer.Options
	listen, certificate, key string
	logFormat                string
	open                     bool
}

func (a *app) serveFlags(command *cobra.Command, open bool) *serving {
	s := &serving{app: a, read: a.readFlags(command), Options: web.Options{}.WithDefaults()}
	flags := command.Flags()
	flags.StringVar(&s.listen, "listen", "127.0.0.1:8080", "the address; any but loopback needs users")
	flags.StringVar(&s.UsersFile, "users", "", usersUsage+"; naming it asks for a login on loopback too")
	flags.StringVar(&s.certificate, "tls-cert", "", "a PEM certificate, to serve HTTPS")
	flags.StringVar(&s.key, "tls-key", "", "its PEM key")
	flags.BoolVar(&s.BehindProxy, "behind-proxy", false, "trust X-Forwarded-For and X-Forwarded-Proto; needs users")
	flags.Var((*size)(&s.MaxUploadBytes), "max-upload", "the most that one upload may be")
	flags.Var((*size)(&s.ImportMemoryBytes), "import-memory", "the most memory that the import of an upload may take")
	flags.DurationVar(&s.ImportTime, "import-timeout", s.ImportTime, "the longest that the import of an upload may take")
	flags.IntVar(&s.KeepRevisions, "keep", 0, "after each import, remove all but this many revisions of its model (default: keep all)")
	flags.DurationVar(&s.Query.Time, "query-timeout", s.Query.Time, "the longest that typed Cypher may take")
	flags.IntVar(&s.Query.Rows, "query-max-rows", s.Query.Rows, "the most rows that typed Cypher may give")
	flags.StringVar(&s.logFormat, "log-format", "text", "text or json")
	flags.BoolVar(&s.open, "open", open, "open a browser, when run from a terminal")
	return s
}

func (a *app) serveCommand() *cobra.Command {
	command := &cobra.Command{Use: "serve [FILE…]", Short: "Import the files, if any, and serve the pages and the API"}
	s := a.serveFlags(command, false)
	name := command.Flags().String("model", "", "the name of the model that the files become")
	command.RunE = func(command *cobra.Command, paths []string) error {
		job := importer.Job{Paths: paths}
		if len(paths) > 0 {
			job.Name = cmp.Or(*name, importer.ModelName(paths[0]))
		}
		return s.serve(command.Context(), job)
	}
	return command
}

func (a *app) demoCommand() *cobra.Command {
	command := &cobra.Command{Use: "demo", Short: "Import a synthetic ferry and serve it", Args: cobra.NoArgs}
	s := a.serveFlags(command, true)
	occurrences := scaleFlag(command)
	command.RunE = func(command *cobra.Command, _ []string) error {
		folder, err := os.MkdirTemp("", "zonegraph-demo-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(folder)
		file := filepath.Join(folder, "sample-ferry.stp")
		if err := writeSample(file, *occurrences); err != nil {
			return err
		}
		return s.serve(command.Context(), importer.Job{Name: "sample-ferry", Paths: []string{file}})
	}
	return command
}

// bind takes the address before the slow work, so that a wrong one is reported at once.
func (s *serving) bind(ctx context.Context) (net.Listener, error) {
	address, err := net.ResolveTCPAddr("tcp", s.listen)
	halfOfTLS := (s.certificate == "") != (s.key == "")
	knownFormat := s.logFormat == "text" || s.logFormat == "json"
	if err != nil || halfOfTLS || !knownFormat {
		return nil, usagef("--listen takes host:port, --tls-cert goes with --tls-key, and --log-format is text or json")
	}
	if s.ImportTime <= 0 || s.KeepRevisions < 0 {
		return nil, usagef("--import-timeout must be above zero, and --keep must not be below")
	}
	if !address.IP.IsLoopback() || s.BehindProxy || s.UsersFile != "" {
		if err := s.requireUsers(); err != nil {
			return nil, err
		}
	}
	var certificate tls.Certificate
	if s.certificate != "" {
		certificate, err = tls.LoadX509KeyPair(s.certificate, s.key)
		if err != nil {
			return nil, fmt.Errorf("the TLS certificate cannot be used: %w", err)
		}
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address.String())
	if err != nil {
		return nil, fmt.Errorf("%w; choose another address with --listen", err)
	}
	if s.certificate != "" {
		listener = tls.NewListener(listener, &tls.Config{Certificates: []tls.Certificate{certificate}, MinVersion: tls.VersionTLS12})
	} else if !address.IP.IsLoopback() && !s.BehindProxy {
		s.say("Passwords will cross the network unencrypted. Use --tls-cert, or a proxy with --behind-proxy.")
	}
	return listener, nil
}

func (s *serving) requireUsers() error {
	path, err := usersPath(s.UsersFile)
	if err != nil {
		return err
	}
	file, err := users.Read(path)
	if err != nil {
		return err
	}
	if len(file.Users) == 0 {
		return fmt.Errorf("others could reach this server, and %s has no users; add one with `zonegraph user add NAME --role importer`", path)
	}
	s.UsersFile = path
	return nil
}

func (s *serving) serve(ctx context.Context, job importer.Job) (err error) {
	listener, err := s.bind(ctx)
	if err != nil {
		return err
	}
	defer listener.Close()
	run := &importRun{app: s.app, read: s.read, keep: s.KeepRevisions}
	defer func() { err = errors.Join(err, run.close()) }()
	address := url.URL{Scheme: "http", Host: listener.Addr().String(), Path: "/"}
	if s.certificate != "" {
		address.Scheme = "https"
	}
	if len(job.Paths) > 0 {
		_, err = run.importOne(ctx, job)
		address.Path = "/model"
		address.RawQuery = url.Values{"model": {job.Name}}.Encode()
	} else {
		run.connection, err = s.connect(ctx)
	}
	if err != nil {
		return err
	}
	var background sync.WaitGroup
	defer background.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if run.private != nil {
		background.Go(func() { run.private.Supervise(ctx) })
	}
	s.Import = *s.read
	s.Log = slog.New(slog.NewTextHandler(s.stderr, nil))
	if s.logFormat == "json" {
		s.Log = slog.New(slog.NewJSONHandler(s.stderr, nil))
	}
	web.Warm(ctx, run.Store)
	s.say("Serving at %s", &address)
	if s.open && isTerminal(s.stderr) {
		browser.Stdout, browser.Stderr = nil, nil
		time.AfterFunc(100*time.Millisecond, func() { _ = browser.OpenURL(address.String()) }) // the address is printed anyway
	}
	return web.Serve(ctx, listener, run.Store, s.Options)
}
