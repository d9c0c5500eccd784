package uploads

import (
	"bytes"
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/worker"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

func send(t *testing.T, maxBytes int64, names ...string) (*upload, error) {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	testkit.Check(t, form.WriteField("strict", "1"))
	for _, name := range names {
		part, err := form.CreateFormFile("files", name)
		testkit.Check(t, err)
		_, err = io.WriteString(part, "content")
		testkit.Check(t, err)
	}
	testkit.Check(t, form.Close())
	in := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/upload", &body)
	in.Header.Set("Content-Type", form.FormDataContentType())
	in.ContentLength = -1
	return receive(route.Site{}.NewRequest(httptest.NewRecorder(), in), maxBytes)
}

func TestFilesAreSavedUnderTheirLastNames(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	u, err := send(t, 1000, `C:\in\ship.stp`, "zones.csv")
	testkit.Check(t, err)
	testkit.Equal(t, u.paths, []string{filepath.Join(u.folder.Path, "ship.stp"), filepath.Join(u.folder.Path, "zones.csv")})
	testkit.Equal(t, u.modelName(), "ship")
	testkit.Equal(t, u.asks("strict"), true)
}

func TestARefusedUploadLeavesNothing(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	for _, names := range [][]string{{}, {"a.csv", "a.csv"}, {".."}} {
		_, err := send(t, 1000, names...)
		testkit.Equal(t, errors.Is(err, graph.ErrRefused), true)
	}
	_, err := send(t, 340, "a.csv", "b.csv")
	testkit.Equal(t, errors.As(err, new(*http.MaxBytesError)), true)
	left, err := os.ReadDir(folder)
	testkit.Check(t, err)
	testkit.Equal(t, len(left), 0)
}

func TestAFailureNamesTheUsersFile(t *testing.T) {
	folder := t.TempDir()
	cause := errors.New(filepath.Join(folder, "ship.stp") + " is cut off")
	job := concluded(graph.Job{}, worker.Result{}, cause, task{Task: worker.Task{Folder: folder}})
	testkit.Equal(t, progressOf(job).Notice, ui.Notice{Tone: "error", Text: "ship.stp is cut off. Nothing has changed."})
}

func TestAFieldIsUnderstoodOrRefused(t *testing.T) {
	for spelling, meant := range map[string]bool{"1": true, "True": true, "on": true, "0": false, "No": false} {
		u := upload{fields: url.Values{"strict": {spelling}}}
		testkit.Check(t, u.settleFields())
		testkit.Equal(t, u.asks("strict"), meant)
	}
	for _, fields := range []url.Values{{"strict": {"maybe"}}, {"stirct": {"true"}}} {
		u := upload{fields: fields}
		testkit.Equal(t, errors.Is(u.settleFields(), graph.ErrRefused), true)
	}
}

func TestFieldsOverruleTheServersOptions(t *testing.T) {
	u := upload{fields: url.Values{"mesh_unit": {"ft"}, "hull": {" HULL "}, "zones_from": {"ROOMS"}, "axes": {"x,y"}, "encoding": {""}}}
	asked, err := u.task(importer.Options{Encoding: "cp1251", Hull: "OTHER"})
	testkit.Check(t, err)
	testkit.Equal(t, asked.Files.Given, []string{"mesh-unit", "zones-from", "hull", "axes"})
	testkit.Equal(t, asked.Reading, importer.Options{Encoding: "cp1251", MeshUnitMM: 304.8, Hull: "HULL", ZonesFrom: "ROOMS", Axes: "x,y"})
}
