package neotest

import (
	"bytes"
	"slices"
)

// Texts that mark points of an import, in the order in which it reaches them.
const (
	AtTheStart    = "CREATE (r:Revision"
	AtOccurrences = "INSTANCE_OF"
	AtLocations   = "LOCATED_IN"
	// AtTheSwitch is the transaction that makes the revision current.
	AtTheSwitch = "MERGE (m:Model"
)

// UnderALease is in each transaction that writes a part of a revision, and in none of a web server's own. It is the key of their metadata.
const UnderALease = "\x89zonegraph"

// Hold keeps a client waiting at one COMMIT. Once Reached is closed, the test may call Commit, and then Release or Cut.
type Hold struct {
	// Reached is closed when the client has sent the COMMIT, which the server has not got.
	Reached chan struct{}

	text []byte
	skip int

	link *link
	// unsent is the COMMIT, until the server gets it.
	unsent             []byte
	answered, released chan struct{}
}

// HoldAt holds the next transaction that has a text in a statement or a parameter.
func (p *Proxy) HoldAt(text string) *Hold { return p.hold(text, 0) }

// HoldAfter lets so many transactions that have a text commit, and holds the next.
func (p *Proxy) HoldAfter(commits int, text string) *Hold { return p.hold(text, commits) }

// HoldNone takes back a hold that no transaction has reached.
func (p *Proxy) HoldNone() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.next = nil
}

func (p *Proxy) hold(text string, skip int) *Hold {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.next = &Hold{
		text: []byte(text), skip: skip,
		Reached: make(chan struct{}), answered: make(chan struct{}), released: make(chan struct{}),
	}
	return p.next
}

// claim gives the hold that waits for this transaction, if any does.
func (p *Proxy) claim(transaction []byte) *Hold {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	h := p.next
	if h == nil || !bytes.Contains(transaction, h.text) {
		return nil
	}
	if h.skip > 0 {
		h.skip--
		return nil
	}
	p.next = nil
	return h
}

// Waiting reports whether the hold or the cut that was asked for has yet to happen.
func (p *Proxy) Waiting() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.next != nil
}

// CutAtCommit ends the connection of the next transaction that has a text, as it commits.
// With deliver the server commits it, and only the answer is lost.
func (p *Proxy) CutAtCommit(text string, deliver bool) {
	h := p.HoldAt(text)
	go func() {
		<-h.Reached
		if deliver {
			h.Commit()
		}
		h.Cut()
	}()
}

func (h *Hold) begin(l *link, commit []byte) {
	h.link = l
	h.unsent = slices.Clone(commit)
	close(h.Reached)
}

func (h *Hold) send() {
	if _, err := h.link.server.Write(h.unsent); err != nil {
		h.link.cut()
	}
	h.unsent = nil
}

func (h *Hold) withhold() {
	close(h.answered)
	select {
	case <-h.released:
	case <-h.link.closed:
	}
}

// Commit returns once the server has committed. The client goes on waiting for the answer.
func (h *Hold) Commit() {
	h.link.withholding.Store(h)
	h.send()
	select {
	case <-h.answered:
	case <-h.link.closed:
	}
}

// Release lets the client go on.
func (h *Hold) Release() {
	if h.unsent != nil {
		h.send()
	}
	close(h.released)
}

// Cut ends the client's connection.
func (h *Hold) Cut() { h.link.cut() }
