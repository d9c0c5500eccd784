//go:build unix

package local

import (
	"os/exec"
	"syscall"
)

// detach keeps Ctrl-C, and the end of the command, from reaching a server that others may share.
func detach(command *exec.Cmd) { command.SysProcAttr = &syscall.SysProcAttr{Setsid: true} }
