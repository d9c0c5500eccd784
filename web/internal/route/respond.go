package route

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"io"
	"maps"
	"mime"
	"net/http"
	"path"

	"github.com/a-h/templ"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/internal/version"
	"github.com/zonegraph/zonegraph/views"
)

// Send answers. It gives no error, since a client that has gone cannot be told; the result lets a handler end with it.
func (r *Request) Send(status int, contentType string, body []byte) error {
	r.Out.Header().Set("Content-Type", contentType)
	r.Out.WriteHeader(status)
	_, _ = r.Out.Write(body)
	return nil
}

// SendText answers with plain text.
func (r *Request) SendText(status int, text string) error {
	return r.Send(status, "text/plain; charset=utf-8", []byte(text))
}

// SendJSON answers with a value.
func SendJSON[T any](r *Request, value T) error { return sendJSON(r, http.StatusOK, value) }

func sendJSON[T any](r *Request, status int, value T) error {
	body, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return r.Send(status, "application/json", append(body, '\n'))
}

// Redirect sends the browser on.
func (r *Request) Redirect(address string) error {
	http.Redirect(r.Out, r.Request, address, http.StatusSeeOther)
	return nil
}

// Show answers with HTML.
func (r *Request) Show(status int, component templ.Component) error {
	var body bytes.Buffer
	if err := component.Render(context.WithoutCancel(r.Context()), &body); err != nil {
		return err
	}
	r.Out.Header().Add("Vary", "HX-Request, HX-Target")
	return r.Send(status, "text/html; charset=utf-8", body.Bytes())
}

// ShowPage answers with a whole page, and puts the user and their tools in its bar.
func (r *Request) ShowPage(status int, p ui.Page) error {
	p.Chrome.User = r.User
	p.Chrome.Version = version.String()
	p.Chrome.Tools = r.Tools()
	return r.Show(status, views.Page(p))
}

// Tools leads to what the user may do besides look.
func (r *Request) Tools() []ui.Link {
	if !r.Role.Includes(users.Importer) {
		return nil
	}
	return []ui.Link{{Text: "Import", URL: Address("/upload", nil, "model", r.Param("model"))}}
}

// File is a download.
type File struct {
	Name    string
	Content []byte
	// Write, if set, takes the place of Content, for a file that is too large to hold.
	Write func(io.Writer) error
}

var contentTypes = map[string]string{
	".csv":  "text/csv; charset=utf-8",
	".json": "application/json",
	".stp":  "model/step",
	".svg":  "image/svg+xml",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

// SendFile answers with a download.
func SendFile(r *Request, file File) error {
	header := http.Header{}
	header.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": file.Name}))
	header.Set("Content-Type", cmp.Or(contentTypes[path.Ext(file.Name)], "application/octet-stream"))
	if file.Write != nil {
		return r.Stream(header, file.Write)
	}
	maps.Copy(r.Out.Header(), header)
	return r.Send(http.StatusOK, header.Get("Content-Type"), file.Content)
}
