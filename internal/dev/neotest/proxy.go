package neotest

import (
	"bytes"
	"context"
	"net"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// Proxy stands between a client and its server, so that a test can stop the client at a chosen commit, or break its connections.
type Proxy struct {
	// Config leads through the proxy.
	Config graph.Config
	// Down refuses connections while it is true.
	Down atomic.Bool
	// Linger keeps from the server that a client has gone, as when its machine has.
	Linger atomic.Bool

	mutex sync.Mutex
	links []*link
	// next is the hold that no transaction has reached yet.
	next *Hold
}

// NewProxy leads to the server that the tests share.
func NewProxy(t testing.TB) *Proxy {
	t.Helper()
	return NewProxyTo(t, Config(t))
}

// NewProxyTo listens on loopback for the length of a test.
func NewProxyTo(t testing.TB, server graph.Config) *Proxy {
	t.Helper()
	upstream, err := url.Parse(server.URI)
	testkit.Check(t, err)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	testkit.Check(t, err)
	p := &Proxy{Config: server}
	p.Config.URI = "bolt://" + listener.Addr().String()
	t.Cleanup(func() {
		_ = listener.Close()
		p.CutAll()
	})
	go p.accept(t.Context(), listener, upstream.Host)
	return p
}

func (p *Proxy) accept(ctx context.Context, listener net.Listener, upstream string) {
	for {
		client, err := listener.Accept()
		if err != nil {
			return
		}
		server, err := new(net.Dialer).DialContext(ctx, "tcp", upstream)
		if err != nil {
			_ = client.Close()
			continue
		}
		l := &link{client: client, server: server, closed: make(chan struct{})}
		p.mutex.Lock()
		p.links = append(p.links, l)
		p.mutex.Unlock()
		// Down is read once the link is listed, so that none slips between Down and CutAll.
		if p.Down.Load() {
			l.cut()
			continue
		}
		go l.relayAnswers()
		go p.relayRequests(l)
	}
}

// CutAll ends every open connection.
func (p *Proxy) CutAll() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, l := range p.links {
		l.cut()
	}
	p.links = nil
}

// link is a client's connection and ours to the server.
type link struct {
	client, server net.Conn
	closing        sync.Once
	closed         chan struct{}
	// withholding, if set, keeps back the server's next answer.
	withholding atomic.Pointer[Hold]
}

func (l *link) cut() {
	l.closing.Do(func() {
		_ = l.client.Close()
		_ = l.server.Close()
		close(l.closed)
	})
}

var (
	boltCommit    = []byte{0x00, 0x02, 0xB0, 0x12, 0x00, 0x00}
	boltKeepAlive = []byte{0x00, 0x00}
)

func (p *Proxy) relayRequests(l *link) {
	defer l.cut()
	buffer := make([]byte, 1<<16)
	// transaction is all that the client has sent since its last BEGIN, so it does not matter how reads divide it.
	var transaction []byte
	for {
		n, err := l.client.Read(buffer)
		if err != nil && p.Linger.Load() {
			<-l.closed
		}
		if err != nil {
			return
		}
		if isBegin(buffer[:n]) {
			transaction = transaction[:0] // a statement that was sent alone has no COMMIT
		}
		transaction = append(transaction, buffer[:n]...)
		if bytes.HasSuffix(transaction, boltCommit) {
			hold := p.claim(transaction)
			transaction = transaction[:0]
			if hold != nil {
				hold.begin(l, buffer[:n])
				continue
			}
		}
		if _, err := l.server.Write(buffer[:n]); err != nil {
			return
		}
	}
}

// isBegin goes by what follows the two bytes of a chunk's length: a structure of one field, with the tag of BEGIN.
func isBegin(sent []byte) bool { return len(sent) > 4 && sent[2] == 0xB1 && sent[3] == 0x11 }

func (l *link) relayAnswers() {
	defer l.cut()
	buffer := make([]byte, 1<<16)
	for {
		n, err := l.server.Read(buffer)
		if err != nil {
			return
		}
		if !bytes.Equal(buffer[:n], boltKeepAlive) {
			if hold := l.withholding.Swap(nil); hold != nil {
				hold.withhold()
			}
		}
		if _, err := l.client.Write(buffer[:n]); err != nil {
			return
		}
	}
}
