package local

import (
	"context"
	"fmt"
	"net"
	"time"
)

// portPatience outlasts the minute for which the system may keep a closed connection's port.
const portPatience = 90 * time.Second

// choosePort gives the last server's port if it can. Commands that are still running know no other, so for them it waits:
// a killed server keeps its port for a moment after it has ceased to count as running.
func (h Home) choosePort(ctx context.Context, last int) (int, error) {
	port, err := tryPort(ctx, last)
	if err == nil || last == 0 {
		return port, err
	}
	if h.inUse() {
		h.notify("Waiting for port %d, where other commands expect the private Neo4j, to be free.", last)
		for deadline := time.Now().Add(portPatience); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
			if ctx.Err() != nil {
				return 0, ctx.Err()
			}
			if _, err := tryPort(ctx, last); err == nil {
				return last, nil
			}
		}
		h.notify("Another program has port %d, so the private Neo4j moves. Restart the zonegraph commands that are running.", last)
	}
	return tryPort(ctx, 0)
}

// tryPort fails unless a port is free. For zero it finds one.
func tryPort(ctx context.Context, port int) (int, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		return 0, err
	}
	address, _ := listener.Addr().(*net.TCPAddr)
	return address.Port, listener.Close()
}
