//go:build unix

package main

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"syscall"
	"time"
)

// serving gives the time of some work on a server of its own, and that server's peak. The work is told how long the start took.
func (b *bench) serving(ctx context.Context, work func(s site, starting time.Duration) error) (m measured) {
	server := exec.CommandContext(ctx, b.path("zonegraph"), "serve", "--listen", "127.0.0.1:0")
	messages, err := server.StderrPipe()
	if err := cmp.Or(err, server.Start()); err != nil {
		return measured{err: err}
	}
	started := time.Now()
	defer func() {
		m.err = cmp.Or(m.err, server.Process.Signal(syscall.SIGTERM), server.Wait())
		m.peakMB = peakMB(server.ProcessState)
	}()
	lines := bufio.NewReader(messages)
	first, err := lines.ReadString('\n')
	address, found := strings.CutPrefix(strings.TrimSpace(first), "Serving at ")
	if err != nil || !found {
		return measured{err: fmt.Errorf("the server said: %s", first)}
	}
	go func() { _, _ = io.Copy(io.Discard, lines) }()
	began := time.Now()
	err = work(site(strings.TrimSuffix(address, "/")), began.Sub(started))
	return measured{seconds: time.Since(began).Seconds(), err: err}
}
