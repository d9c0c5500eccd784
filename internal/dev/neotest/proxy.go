package neotest

import (
	"bytes"
	"io"
	"net"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
)

// Proxy stands between a test and its server, to break the connection at a chosen moment.
type Proxy struct {
	// Config leads through the proxy.
	Config graph.Config
	// Down refuses connections while it is true.
	Down atomic.Bool

	mutex sync.Mutex
	open  []net.Conn
	// marker is what the next transaction to be cut holds; deliver says whether its COMMIT still reaches the server.
	marker  []byte
	deliver bool
}

// NewProxy listens on loopback for the length of a test.
func NewProxy(t testing.TB) *Proxy {
	t.Helper()
	p := &Proxy{Config: Config(t)}
	upstream, errURL := url.Parse(p.Config.URI)
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if errURL != nil || err != nil {
		t.Fatal(errURL, err)
	}
	t.Cleanup(func() {
		_ = listener.Close()
		p.CutAll()
	})
	p.Config.URI = "bolt://" + listener.Addr().String()
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			if server, err := new(net.Dialer).DialContext(t.Context(), "tcp", upstream.Host); err == nil && !p.Down.Load() {
				go p.relay(client, server)
			} else if _ = client.Close(); server != nil {
				_ = server.Close()
			}
		}
	}()
	return p
}

// CutAll ends every open connection.
func (p *Proxy) CutAll() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, connection := range p.open {
		_ = connection.Close()
	}
	p.open = nil
}

// CutAtCommit ends the connection of the next transaction that holds a text, as it commits.
// With deliver the server gets the COMMIT, and only its answer is lost.
func (p *Proxy) CutAtCommit(text string, deliver bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.marker, p.deliver = []byte(text), deliver
}

// Waiting reports whether the cut that was asked for has yet to happen.
func (p *Proxy) Waiting() bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.marker != nil
}

var boltCommit = []byte{0x00, 0x02, 0xB0, 0x12, 0x00, 0x00}

func (p *Proxy) relay(client, server net.Conn) {
	p.mutex.Lock()
	p.open = append(p.open, client, server)
	p.mutex.Unlock()
	// The server's side stays open until it has answered, so that a delivered COMMIT takes place.
	go func() {
		_, _ = io.Copy(client, server)
		_, _ = server.Close(), client.Close()
	}()
	buffer := make([]byte, 1<<16)
	for marked, deliver := false, false; ; {
		n, err := client.Read(buffer)
		p.mutex.Lock()
		if p.marker != nil && bytes.Contains(buffer[:n], p.marker) {
			marked, deliver, p.marker = true, p.deliver, nil
		}
		p.mutex.Unlock()
		if err != nil || marked && bytes.HasSuffix(buffer[:n], boltCommit) {
			if _ = client.Close(); err == nil && deliver {
				_, _ = server.Write(buffer[:n])
			} else {
				_ = server.Close()
			}
			return
		}
		if _, err := server.Write(buffer[:n]); err != nil {
			return
		}
	}
}
