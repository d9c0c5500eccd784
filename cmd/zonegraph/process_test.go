package main

import (
	"bytes"
	"cmp"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// process is a running command. A wait for it fails the test if what it waits for never comes.
type process struct {
	*exec.Cmd
	t      testing.TB
	stdout bytes.Buffer
	stderr transcript
	ended  chan struct{}
}

// transcript may be read while the command writes to it.
type transcript struct {
	mutex sync.Mutex
	text  strings.Builder
}

func (t *transcript) Write(data []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.text.Write(data)
}

func (t *transcript) String() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.text.String()
}

func (s shell) start(args ...string) *process {
	s.Helper()
	self, err := os.Executable()
	testkit.Check(s, err)
	p := &process{t: s.T, ended: make(chan struct{})}
	p.Cmd = exec.Command(cmp.Or(s.program, self), args...) //nolint:noctx // it must also run during clean-up
	p.Dir = s.dir
	p.Stdin = strings.NewReader(s.stdin)
	p.Stdout, p.Stderr = &p.stdout, &p.stderr
	p.Env = append(append(os.Environ(), "ZONEGRAPH_TEST_IS_COMMAND=1", "GORACE=atexit_sleep_ms=0 halt_on_error=1"), s.env...)
	testkit.Check(s, p.Start())
	s.Cleanup(func() {
		if s.Failed() && !p.hasEnded() {
			s.Logf("%q is still running, and has said:\n%s", args, &p.stderr)
		}
		_ = p.Process.Kill()
		<-p.ended
	})
	go func() {
		defer close(p.ended)
		_ = p.Wait() // the exit code says it all
	}()
	return p
}

// commandPatience allows for the first start of the private server, which fetches Neo4j.
const commandPatience = 10 * time.Minute

// await returns the first whole message that has a text.
func (p *process) await(text string) string {
	p.t.Helper()
	deadline := time.After(commandPatience)
	for {
		// All that it wrote is there once it has ended, so that is asked first.
		ended := p.hasEnded()
		for line := range strings.Lines(p.stderr.String()) {
			if message, whole := strings.CutSuffix(line, "\n"); whole && strings.Contains(message, text) {
				return message
			}
		}
		if ended {
			p.t.Fatalf("%q ended without saying %q:\n%s", p.Args[1:], text, &p.stderr)
		}
		select {
		case <-deadline:
			p.t.Fatalf("%q has not said %q:\n%s", p.Args[1:], text, &p.stderr)
		case <-time.After(10 * time.Millisecond):
		}
	}
}

func (p *process) hasEnded() bool {
	select {
	case <-p.ended:
		return true
	default:
		return false
	}
}

// awaitHold returns once the proxy holds the command.
func (p *process) awaitHold(hold *neotest.Hold) {
	p.t.Helper()
	select {
	case <-hold.Reached:
	case <-p.ended:
		p.t.Fatalf("%q ended before it was held:\n%s", p.Args[1:], &p.stderr)
	case <-time.After(testkit.Patience):
		p.t.Fatalf("%q has not come to where it is to be held:\n%s", p.Args[1:], &p.stderr)
	}
}

type outcome struct {
	code           int
	stdout, stderr string
}

func (p *process) wait() outcome {
	p.t.Helper()
	select {
	case <-p.ended:
	case <-time.After(commandPatience):
		p.t.Fatalf("%q does not end:\n%s", p.Args[1:], &p.stderr)
	}
	return outcome{p.ProcessState.ExitCode(), p.stdout.String(), p.stderr.String()}
}

// failing notes that a test was failed, and stops its caller as a real one would.
type failing struct {
	testing.TB
	failed bool
}

func (f *failing) Fatalf(string, ...any) {
	f.failed = true
	runtime.Goexit()
}

func TestAwaitFailsWhenItsTextNeverComes(t *testing.T) {
	p := private(t).start("frobnicate")
	testkit.Contains(t, p.await("unknown command"), "frobnicate")
	watched := &failing{TB: t}
	p.t = watched
	var waiter sync.WaitGroup
	waiter.Go(func() { p.await("% written") })
	waiter.Wait()
	testkit.Equal(t, watched.failed, true)
}
