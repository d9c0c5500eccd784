package local

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/shirou/gopsutil/v4/mem"
	"github.com/shirou/gopsutil/v4/process"
)

// isServer goes by the command line, since process ids are reused. A process that has ended has none.
func (h Home) isServer(pid int32) bool {
	if pid <= 0 {
		return false
	}
	line, err := (&process.Process{Pid: pid}).Cmdline()
	return err == nil && strings.Contains(line, "--home-dir="+h.path()+" ")
}

func (h Home) ensureRunning(ctx context.Context, keep bool) (state, error) {
	s := h.readState()
	damaged := h.damagedLogs()
	if !h.isServer(s.PID) {
		if s.PID != 0 {
			h.notify("The private Neo4j was not shut down cleanly; it recovers as it starts. There is nothing to do.")
		}
		if keep {
			h.notify("Starting the private Neo4j.")
		} else {
			h.notify("Waiting for the private Neo4j to start. `zonegraph db start` keeps it running between commands.")
		}
		var err error
		s, err = h.launch(ctx, s.Port)
		if err != nil {
			return s, err
		}
	}
	s.Keep = s.Keep || keep
	if err := cmp.Or(h.writeState(s), h.awaitBolt(ctx, s)); err != nil {
		if !h.inUse() && (!s.Keep || keep) {
			err = errors.Join(err, h.stop(false))
		}
		return s, err
	}
	if now := h.damagedLogs(); len(now) > len(damaged) {
		h.notify("The end of Neo4j's log was damaged, as by a full disk, and was moved to %s. Run the last import again.",
			filepath.Dir(now[0]))
	}
	return s, nil
}

func (h Home) damagedLogs() []string {
	archives, _ := fs.Glob(os.DirFS(h.path()), "data/*/neo4j/corrupted*/*") // the pattern is sound
	for i := range archives {
		archives[i] = h.path(archives[i])
	}
	return archives
}

func memorySetting(variable string, share, least, most uint64) string {
	megabytes := least
	if memory, err := mem.VirtualMemory(); err == nil {
		megabytes = min(max(memory.Total>>20/share, least), most)
	}
	return cmp.Or(os.Getenv(variable), fmt.Sprintf("%dm", megabytes))
}

const settings = `# Written by zonegraph at each start.
server.default_listen_address=127.0.0.1
server.bolt.listen_address=127.0.0.1:%[1]d
server.bolt.advertised_address=127.0.0.1:%[1]d
server.http.enabled=false
server.memory.pagecache.size=%[2]s
dbms.usage_report.enabled=false
db.tx_log.preallocate=false
db.tx_log.rotation.retention_policy=false
dbms.security.allow_csv_import_from_file_urls=false
# A full disk leaves half a transaction at the end of the log, and without this the graph would never open again.
internal.dbms.tx_log.fail_on_corrupted_log_files=false
internal.dbms.cypher_ip_blocklist=0.0.0.0/0,::/0
# Each sampling reads a whole index, and by default an import has that done every ten seconds.
db.index_sampling.update_percentage=50
# A query would be planned again for each size of its parameters, which takes far longer than running it.
internal.cypher.use_parameter_size=false
internal.dbms.bolt.netty_server_shutdown_quiet_period=0
`

func (h Home) configure(port int) error {
	text := fmt.Sprintf(settings, port, memorySetting("ZONEGRAPH_NEO4J_PAGECACHE", 6, 256, 8192))
	for setting := range strings.FieldsSeq(os.Getenv("ZONEGRAPH_NEO4J_SETTINGS")) {
		// Neo4j does not start if a setting is repeated.
		name, _, _ := strings.Cut(setting, "=")
		text = strings.Replace(text, "\n"+name+"=", "\n# "+name+"=", 1) + setting + "\n"
	}
	return cmp.Or(os.MkdirAll(h.path("conf"), 0o700), os.WriteFile(h.path("conf", "neo4j.conf"), []byte(text), 0o600))
}

func (h Home) launch(ctx context.Context, port int) (s state, err error) {
	// A server whose record was lost would hold the store.
	pids, _ := process.Pids()
	if i := slices.IndexFunc(pids, h.isServer); i >= 0 {
		if err := h.terminate(pids[i]); err != nil {
			return s, err
		}
	}
	s.Port, err = h.choosePort(ctx, port)
	if err != nil {
		return s, err
	}
	if err := cmp.Or(h.configure(s.Port), h.setPassword(ctx)); err != nil {
		return s, err
	}
	command, err := h.java(ctx,
		"-Xmx"+memorySetting("ZONEGRAPH_NEO4J_HEAP", 6, 768, 4096), "-XX:+UseParallelGC", "-XX:+ExitOnOutOfMemoryError",
		// Ten times Java's own thresholds. Optimizing Neo4j's planner would keep a processor busy for a minute.
		"-XX:Tier4InvocationThreshold=50000", "-XX:Tier4MinInvocationThreshold=6000",
		"-XX:Tier4CompileThreshold=150000", "-XX:Tier4BackEdgeThreshold=400000", "-XX:+IgnoreUnrecognizedVMOptions",
		"--add-opens=java.base/java.nio=ALL-UNNAMED",
		"--add-opens=java.base/java.io=ALL-UNNAMED",
		"--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
		"-Dfile.encoding=UTF-8", "-Dio.netty.tryReflectionSetAccessible=true",
		"org.neo4j.server.CommunityEntryPoint", "--home-dir="+h.path(), "--config-dir="+h.path("conf"), "--console-mode")
	if err != nil {
		return s, err
	}
	log, err := os.Create(h.path("console.log"))
	if err != nil {
		return s, err
	}
	defer log.Close()
	command.Stdout, command.Stderr = log, log
	detach(command)
	if err := command.Start(); err != nil {
		return s, fmt.Errorf("java could not be run (%w); install Java 17 or 21", err)
	}
	go func() { _ = command.Wait() }() // only so that it leaves no zombie
	s.PID = int32(command.Process.Pid)
	return s, nil
}

func (h Home) password() (string, error) {
	text, err := os.ReadFile(h.path("password"))
	if err != nil {
		return "", fmt.Errorf("the private Neo4j's password cannot be read (%w); "+
			"run `zonegraph db stop --force`, and the next command makes a new one", err)
	}
	return strings.TrimSpace(string(text)), nil
}

// setPassword makes a new one if the file is missing. Users live in the system database, which holds none of the graph.
func (h Home) setPassword(ctx context.Context) error {
	if _, err := h.password(); err == nil {
		return nil
	}
	// In a file, the password does not show among the processes' arguments.
	password := rand.Text()
	arguments := h.path("arguments")
	command, err := h.java(ctx, "@"+arguments)
	if err != nil {
		return err
	}
	defer os.Remove(arguments)
	err = errors.Join(
		os.RemoveAll(h.path("data", "dbms")),
		os.RemoveAll(h.path("data", "databases", "system")),
		os.RemoveAll(h.path("data", "transactions", "system")),
		os.WriteFile(arguments, []byte(adminTool+" dbms set-initial-password "+password), 0o600))
	if err != nil {
		return err
	}
	if output, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("the private Neo4j could not be set up: %s", explainExit(string(output)))
	}
	return os.WriteFile(h.path("password"), []byte(password+"\n"), 0o600)
}

func (h Home) awaitBolt(ctx context.Context, s state) error {
	for deadline := time.Now().Add(10 * time.Minute); !answersBolt(ctx, s.Port); {
		time.Sleep(100 * time.Millisecond)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case !h.isServer(s.PID):
			output, _ := os.ReadFile(h.path("console.log"))
			return fmt.Errorf("the private Neo4j did not start: %s (see %s)", explainExit(string(output)), h.path("console.log"))
		case time.Now().After(deadline):
			return fmt.Errorf("the private Neo4j does not answer; run `zonegraph db stop --force`, and see %s", h.path("console.log"))
		}
	}
	return nil
}

// answersBolt offers Bolt 5.0, since an open port alone does not mean that the server is ready.
func answersBolt(ctx context.Context, port int) bool {
	connection, err := new(net.Dialer).DialContext(ctx, "tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		return false
	}
	defer connection.Close()
	if connection.SetDeadline(time.Now().Add(5*time.Second)) != nil {
		return false
	}
	_, errWrite := connection.Write(append([]byte{0x60, 0x60, 0xB0, 0x17, 0, 0, 0, 5}, make([]byte, 12)...))
	_, errRead := io.ReadFull(connection, make([]byte, 4))
	return errWrite == nil && errRead == nil
}

func (h Home) stop(halted bool) error {
	s := h.readState()
	if h.isServer(s.PID) {
		if err := h.terminate(s.PID); err != nil {
			return err
		}
	}
	return h.writeState(state{Port: s.Port, Halted: halted})
}

// terminate waits while the server writes its last checkpoint, which takes a while after a large import.
func (h Home) terminate(pid int32) error {
	p := &process.Process{Pid: pid}
	for _, signal := range []func() error{p.Terminate, p.Kill} {
		if err := signal(); err != nil && h.isServer(pid) {
			return fmt.Errorf("the private Neo4j, process %d, cannot be stopped: %w", pid, err)
		}
		for deadline := time.Now().Add(3 * time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
			if !h.isServer(pid) {
				return nil
			}
		}
	}
	return fmt.Errorf("the private Neo4j, process %d, does not end; end it by hand", pid)
}
