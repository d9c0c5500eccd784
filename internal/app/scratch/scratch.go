// Package scratch makes temporary folders that do not outlive their process for long, even if that is killed.
package scratch

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"github.com/gofrs/flock"
)

const (
	prefix     = "zonegraph-upload-"
	lockSuffix = ".lock"
)

// Folder has a lock beside it, which the system lets go of when the process ends.
type Folder struct {
	Path string
	lock *flock.Flock
}

// New makes one that only this user can read.
func New() (Folder, error) {
	file, err := os.CreateTemp("", prefix+"*"+lockSuffix)
	if err != nil {
		return Folder{}, err
	}
	f := Folder{Path: strings.TrimSuffix(file.Name(), lockSuffix), lock: flock.New(file.Name())}
	if err := errors.Join(file.Close(), f.lock.Lock(), os.Mkdir(f.Path, 0o700)); err != nil {
		return Folder{}, errors.Join(err, f.Remove())
	}
	return f, nil
}

// Remove does nothing for the zero Folder.
func (f Folder) Remove() error {
	if f.Path == "" {
		return nil
	}
	err := os.RemoveAll(f.Path)
	if f.lock != nil {
		err = errors.Join(err, f.lock.Unlock())
	}
	if err != nil {
		return err
	}
	return os.RemoveAll(f.Path + lockSuffix)
}

// Sweep removes those whose processes have died. It passes over other users', whose locks it may not open.
func Sweep() error {
	entries, err := os.ReadDir(os.TempDir())
	for _, entry := range entries {
		name, isLock := strings.CutSuffix(entry.Name(), lockSuffix)
		if !isLock || !strings.HasPrefix(name, prefix) || !entry.Type().IsRegular() {
			continue
		}
		f := Folder{Path: filepath.Join(os.TempDir(), name)}
		f.lock = flock.New(f.Path + lockSuffix)
		if orphaned, _ := f.lock.TryLock(); orphaned {
			err = errors.Join(err, f.Remove())
		}
	}
	return err
}
