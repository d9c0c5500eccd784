package main

import (
	"os"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress is a bar on a terminal, and otherwise a log line for each tenth.
type progress struct {
	*app
	name   string
	bar    *progressbar.ProgressBar
	tenths int
}

func isTerminal[Stream any](stream Stream) bool {
	file, ok := any(stream).(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func (a *app) newProgress(name string) *progress {
	p := &progress{app: a, name: name}
	if isTerminal(a.stderr) {
		p.bar = progressbar.NewOptions(100, progressbar.OptionSetWriter(a.stderr), progressbar.OptionSetDescription(printable(name)),
			progressbar.OptionClearOnFinish(), progressbar.OptionSetRenderBlankState(true))
	}
	return p
}

func (p *progress) update(done, total int) {
	percent := min(99, 100*done/max(1, total))
	if p.bar != nil {
		_ = p.bar.Set(percent) // a terminal that has gone is no reason to stop
	} else if percent/10 > p.tenths {
		p.tenths = percent / 10
		p.say("%s: %d%% written", p.name, p.tenths*10)
	}
}

func (p *progress) finish() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}
