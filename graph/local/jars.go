package local

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gofrs/flock"
)

const neo4jVersion = "5.26.30"

//go:embed pom.xml
var pom string

func findJava() (string, error) {
	if home := os.Getenv("JAVA_HOME"); home != "" {
		if java, err := exec.LookPath(filepath.Join(home, "bin", "java")); err == nil {
			return java, nil
		}
	}
	java, err := exec.LookPath("java")
	if err != nil {
		return "", errors.New("java was not found; install Java 17 or 21, or set NEO4J_URI to use a server")
	}
	return java, nil
}

// jars returns the class path, and the first time fetches it with the user's Maven, which knows their mirrors and proxies.
func (h Home) jars(ctx context.Context) (string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = filepath.Join(h.Dir, "cache")
	}
	cache = filepath.Join(cache, "zonegraph")
	lib := filepath.Join(cache, "neo4j-"+neo4jVersion)
	present := func() bool {
		_, err := os.Stat(filepath.Join(lib, "neo4j-"+neo4jVersion+".jar"))
		return err == nil
	}
	if !present() {
		if err := os.MkdirAll(cache, 0o755); err != nil {
			return "", err
		}
		lock := flock.New(lib + ".lock")
		defer lock.Close()
		err = lock.Lock()
		if err == nil && !present() {
			err = h.fetch(ctx, lib)
		}
		if err != nil {
			return "", err
		}
	}
	return filepath.Join(lib, "*"), nil
}

// fetch fills another folder and renames it, so that a download that was cut short is never used.
func (h Home) fetch(ctx context.Context, lib string) error {
	mvn, err := exec.LookPath("mvn")
	if err != nil {
		return errors.New("mvn was not found; install Maven, which fetches Neo4j once, or set NEO4J_URI to use a server")
	}
	h.notify("Fetching Neo4j Community %s (GPL-3, 120 MB) with mvn. This is done once.", neo4jVersion)
	work := lib + ".partial"
	pomFile := filepath.Join(work, "pom.xml")
	jars := filepath.Join(work, "lib")
	log := lib + ".log"
	if err := errors.Join(os.RemoveAll(work), os.RemoveAll(lib), os.Mkdir(work, 0o755),
		os.WriteFile(pomFile, []byte(strings.Replace(pom, "NEO4J_VERSION", neo4jVersion, 1)), 0o644)); err != nil {
		return err
	}
	const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies"
	command := exec.CommandContext(ctx, mvn, "-B", "-q", "-f", pomFile, goal, "-DincludeScope=runtime", "-DoutputDirectory="+jars)
	output, err := command.CombinedOutput()
	if err != nil {
		failure := fmt.Errorf("mvn could not fetch Neo4j (%w); check its proxy and mirror settings, and see %s", err, log)
		return errors.Join(failure, os.WriteFile(log, output, 0o644))
	}
	return errors.Join(os.Rename(jars, lib), os.RemoveAll(work))
}

// java prepares a JVM with Neo4j on its class path.
func (h Home) java(ctx context.Context, args ...string) (*exec.Cmd, error) {
	java, err := findJava()
	if err != nil {
		return nil, err
	}
	classPath, err := h.jars(ctx)
	if err != nil {
		return nil, err
	}
	command := exec.CommandContext(context.WithoutCancel(ctx), java, append([]string{"-cp", classPath}, args...)...)
	command.Dir = h.path()
	command.Env = append(os.Environ(), "NEO4J_HOME="+h.path(), "NEO4J_CONF="+h.path("conf"))
	return command, nil
}

const adminTool = "org.neo4j.cli.AdminTool"

// explainExit picks the cause out of what a JVM printed.
func explainExit(output string) string {
	switch {
	case containsAny(output, "UnsupportedClassVersionError"):
		return "Java is too old; install Java 17 or 21"
	case containsAny(output, "store_lock", "database_lock"):
		return "another process has locked its store; end that Neo4j, or set ZONEGRAPH_HOME to another folder"
	case containsAny(output, "No space left"):
		return "the disk is full; free some space"
	case containsAny(output, "Could not reserve", "Invalid memory configuration", "Invalid maximum heap"):
		return "its memory settings do not fit the machine; set ZONEGRAPH_NEO4J_HEAP and ZONEGRAPH_NEO4J_PAGECACHE, as in 1g"
	}
	for line := range strings.Lines(output) {
		if containsAny(strings.ToLower(line), "error", "fail", "not a valid") {
			return strings.TrimSpace(line)
		}
	}
	return "it gave no reason"
}

func containsAny(text string, fragments ...string) bool {
	return slices.ContainsFunc(fragments, func(fragment string) bool { return strings.Contains(text, fragment) })
}
