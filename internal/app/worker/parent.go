package worker

import (
	"cmp"
	"context"
	"encoding/gob"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/shirou/gopsutil/v4/process"

	"github.com/zonegraph/zonegraph/internal/app/scratch"
)

// inChild returns once the child has gone, and its temporary files with it.
func (r *Runner) inChild(ctx context.Context, task Task, hear listener) (_ Result, err error) {
	temp, err := r.newFolder(task.Kind)
	if err != nil {
		return Result{}, err
	}
	defer func() {
		if err := temp.Remove(); err != nil {
			r.log.Error("an import's temporary files were not removed", "error", err)
		}
	}()
	ctx, kill := context.WithCancelCause(ctx)
	defer kill(nil)
	c, err := startChild(ctx, temp.Path)
	if err != nil {
		return Result{}, cutShort("the server could not start a process for the %s: %v", task.Kind.noun(), err)
	}
	r.log.Info("import process", "model", task.Model, "pid", c.Process.Pid)
	go r.watchMemory(ctx, task.Kind, c.Process.Pid, kill)

	task.Reading.Stdin = nil
	o := order{Task: task, Database: r.store.Config(), Bookmarks: r.store.Bookmarks(ctx), MemoryBytes: r.caps.MemoryBytes, Temp: temp.Path}
	sent := gob.NewEncoder(c.orders).Encode(o)
	last := report{}
	if sent == nil {
		last = c.follow(hear)
	}
	stopped := context.Cause(ctx)
	// All is said, or never will be. A process that is dying already keeps its own cause.
	kill(nil)
	ended := c.Wait()
	if c.complaints.Len() > 0 {
		r.log.Error("an import's process complained", "model", task.Model, "stderr", c.complaints.String())
	}
	switch {
	case last.Result != nil:
		return *last.Result, nil
	case last.Failure != nil:
		return Result{}, last.Failure.asError()
	}
	return Result{}, cmp.Or(stopped, causeOfDeath(task.Kind, c.complaints.String(), errors.Join(ended, sent)))
}

func (r *Runner) newFolder(kind Kind) (scratch.Folder, error) {
	folder, err := scratch.New()
	if err != nil {
		r.log.Error("no temporary folder", "error", err)
		return folder, cutShort("the server has no temporary folder for the %s; its TMPDIR must name one that it may write in", kind.noun())
	}
	return folder, nil
}

type child struct {
	*exec.Cmd
	orders     io.Writer
	reports    io.Reader
	complaints beginning
}

func startChild(ctx context.Context, temp string) (c *child, err error) {
	// This name still leads to the running program once an upgrade has replaced its file.
	program := "/proc/self/exe"
	if _, err := os.Stat(program); err != nil {
		program, err = os.Executable()
		if err != nil {
			return nil, err
		}
	}
	c = &child{Cmd: exec.CommandContext(ctx, program, childArgument)}
	c.Args[0] = os.Args[0]
	c.Env = append(os.Environ(), "TMPDIR="+temp, "TMP="+temp)
	c.Stderr = &c.complaints
	c.orders, err = c.StdinPipe()
	if err != nil {
		return nil, err
	}
	c.reports, err = c.StdoutPipe()
	if err != nil {
		return nil, err
	}
	return c, c.Start()
}

// follow gives the last report, or an empty one if the child ends without it.
func (c *child) follow(hear listener) report {
	decoder := json.NewDecoder(c.reports)
	for {
		var next report
		switch err := decoder.Decode(&next); {
		case err != nil:
			return report{}
		case next.Result != nil, next.Failure != nil:
			return next
		case next.Begins != "":
			hear.begins(next.Begins)
		case hear.progress != nil:
			hear.progress(next.Done, next.Total)
		}
	}
}

// watchMemory goes by what is resident. A limit on the address space would also count what Go only reserves, and is not portable.
func (r *Runner) watchMemory(ctx context.Context, kind Kind, pid int, kill context.CancelCauseFunc) {
	watched := process.Process{Pid: int32(pid)}
	ticks := time.NewTicker(20 * time.Millisecond)
	defer ticks.Stop()
	for ctx.Err() == nil {
		memory, err := watched.MemoryInfoWithContext(ctx)
		if err == nil && int64(memory.RSS) > r.caps.MemoryBytes {
			kill(cutShort("the %s was stopped because it needed more than %d MB of memory; the server's --import-memory raises the limit",
				kind.noun(), r.caps.MemoryBytes>>20))
		}
		<-ticks.C
	}
}

// causeOfDeath is for a child that the server did not stop.
func causeOfDeath(kind Kind, complaints string, ended error) error {
	if strings.Contains(complaints, "out of memory") || strings.Contains(complaints, "cannot allocate memory") {
		return cutShort("the %s asked for more memory than the server's machine could give", kind.noun())
	}
	for line := range strings.Lines(complaints) {
		if strings.HasPrefix(line, "panic: ") || strings.HasPrefix(line, "fatal error: ") {
			return cutShort("the %s met a fault in zonegraph itself (%.200s); the server's log has more", kind.noun(), strings.TrimSpace(line))
		}
	}
	how := firstLine(fmt.Sprint(ended))
	return cutShort("the %s's process ended early (%s): somebody stopped it, or the machine ran out of memory", kind.noun(), how)
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// beginning keeps only the start of what is written to it, which is where Go says why it crashed.
type beginning struct{ strings.Builder }

func (b *beginning) Write(data []byte) (int, error) {
	const most = 16 << 10
	_, _ = b.Builder.Write(data[:min(len(data), most-b.Len())])
	return len(data), nil
}
