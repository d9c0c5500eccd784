package uploads

import (
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/scratch"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

const (
	receiveTimeout = 2 * time.Hour
	mostParts      = 10_000
	longestField   = 4096
)

// upload is files in a folder of their own, and the fields of the URL and the form.
type upload struct {
	folder scratch.Folder
	paths  []string
	fields url.Values
}

// receive saves the request's files. If it fails, it leaves nothing behind.
func receive(r *route.Request, maxBytes int64) (*upload, error) {
	allowTime(r, receiveTimeout)
	if r.ContentLength > maxBytes {
		return nil, &http.MaxBytesError{Limit: maxBytes}
	}
	r.AllowBody(maxBytes)
	folder, err := scratch.New()
	if err != nil {
		return nil, err
	}
	u := &upload{folder: folder, fields: r.Query}
	err = u.takeAll(r.Request)
	if err == nil {
		return u, nil
	}
	explained := errors.Is(err, graph.ErrRefused) || errors.As(err, new(*http.MaxBytesError)) || errors.As(err, new(*os.PathError))
	if !explained {
		err = errNoForm
	}
	return nil, errors.Join(err, u.discard())
}

// allowTime moves the connection's deadlines. If they cannot be moved, the usual ones hold.
func allowTime(r *route.Request, more time.Duration) {
	control := http.NewResponseController(r.Out)
	deadline := time.Now().Add(more)
	_ = control.SetReadDeadline(deadline)
	_ = control.SetWriteDeadline(deadline)
}

var errNoForm = route.Refused("send 1 to %d files as multipart/form-data", mostParts)

func (u *upload) takeAll(r *http.Request) error {
	if err := u.settleFields(); err != nil {
		return err
	}
	if r.ContentLength == 0 && u.amends() {
		return nil
	}
	parts, err := r.MultipartReader()
	if err != nil {
		return err
	}
	for range mostParts {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			return u.checkWhole()
		}
		if err != nil {
			return err
		}
		if err := u.take(part); err != nil {
			return err
		}
	}
	return errNoForm
}

func (u *upload) checkWhole() error {
	err := u.settleFields()
	if err == nil && len(u.paths) == 0 && !u.amends() {
		return errNoForm
	}
	return err
}

// take keeps only the last element of a file's name, whichever slash the sender uses.
func (u *upload) take(part *multipart.Part) error {
	name := part.FileName()
	if name == "" {
		return u.takeField(part)
	}
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	target := filepath.Join(u.folder.Path, name)
	usable := filepath.IsLocal(name) && name != "." && len(name) <= 250 && !strings.ContainsRune(name, 0)
	if !usable || slices.Contains(u.paths, target) {
		return route.Refused("the file name %.80q cannot be used, or is used twice", name)
	}
	file, err := os.OpenFile(target, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, part)
	u.paths = append(u.paths, target)
	return errors.Join(err, file.Close())
}

// takeField lets a field of the form overrule the URL's, but for the choices of columns and the files to drop, which add up.
func (u *upload) takeField(part *multipart.Part) error {
	value, err := io.ReadAll(io.LimitReader(part, longestField+1))
	switch name := part.FormName(); {
	case len(value) > longestField:
		return route.Refused("the field %.80q is longer than %d bytes; a file needs a file name", name, longestField)
	case name == "column", name == "drop":
		u.fields.Add(name, string(value))
	default:
		u.fields.Set(name, string(value))
	}
	return err
}

// withoutFolder names files as the user did, without the folder they were saved in.
func withoutFolder(err error, folder string) string {
	if folder == "" {
		return err.Error()
	}
	return strings.ReplaceAll(err.Error(), folder+string(filepath.Separator), "")
}

func (u *upload) discard() error { return u.folder.Remove() }
