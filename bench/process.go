//go:build unix

package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// measured is a process that has ended.
type measured struct {
	seconds, peakMB float64
	output          string
	err             error
}

func execute(ctx context.Context, program string, args ...string) measured {
	return measure(exec.CommandContext(ctx, program, args...))
}

func measure(command *exec.Cmd) measured {
	var messages bytes.Buffer
	command.Stderr = &messages
	began := time.Now()
	output, err := command.Output()
	m := measured{seconds: time.Since(began).Seconds(), output: string(output)}
	if err != nil {
		m.err = fmt.Errorf("%s: %w\n%s%s", command, err, &messages, output)
	} else {
		m.peakMB = peakMB(command.ProcessState)
	}
	return m
}

func peakMB(ended *os.ProcessState) float64 {
	usage, known := ended.SysUsage().(*syscall.Rusage)
	switch {
	case !known:
		return 0
	case runtime.GOOS == "darwin":
		return float64(usage.Maxrss) / 1e6
	}
	return float64(usage.Maxrss) * 1024 / 1e6
}

// ownClock takes the time that the process printed, in place of its whole run.
func (m measured) ownClock() measured {
	if m.err == nil {
		m.seconds, m.err = strconv.ParseFloat(strings.TrimSpace(m.output), 64)
	}
	return m
}

// fastest alternates two runs, so that both meet the same noise.
func fastest(times int, ours, theirs func() measured) (best [2]measured, err error) {
	for round := range times {
		for i, run := range []func() measured{ours, theirs} {
			m := run()
			if m.err != nil {
				return best, m.err
			}
			if round == 0 || m.seconds < best[i].seconds {
				best[i] = m
			}
		}
	}
	return best, nil
}

func megabytes(file string) float64 {
	info, err := os.Stat(file)
	if err != nil {
		return 0
	}
	return float64(info.Size()) / 1e6
}
