package local

import (
	"os/exec"
	"syscall"
)

// detach keeps Ctrl-C from reaching a server that others may share.
func detach(command *exec.Cmd) {
	command.SysProcAttr = &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}
