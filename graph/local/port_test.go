package local

import (
	"net"
	"os"
	"testing"

	"github.com/gofrs/flock"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestThePortIsKeptForCommandsThatAreRunning(t *testing.T) {
	dying, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	testkit.Check(t, err)
	defer dying.Close()
	last, _ := dying.Addr().(*net.TCPAddr)
	// The port becomes free only once it is being waited for.
	h := Home{Dir: t.TempDir(), Notify: func(string) { _ = dying.Close() }}
	testkit.Check(t, os.MkdirAll(h.path(), 0o700))

	port, err := h.choosePort(t.Context(), last.Port)
	testkit.Check(t, err)
	if port == last.Port {
		t.Fatal("it waited for the port, though no command needs it")
	}

	user := flock.New(h.path("users.lock"))
	testkit.Check(t, user.RLock())
	defer user.Close()
	port, err = h.choosePort(t.Context(), last.Port)
	testkit.Check(t, err)
	testkit.Equal(t, port, last.Port)
}
