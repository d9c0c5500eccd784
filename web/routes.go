package web

import (
	"crypto/sha256"
	_ "embed"
	"fmt"
	"io/fs"
	"net/http"
	"strings"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/static"
)

// route is an address and the role it needs. Keys and names travel in the query string, where any text is safe.
type route struct {
	method, path string
	role         users.Role
	handle       func(*request)
	// doc is set for the API, and makes the OpenAPI document.
	doc *endpoint
}

//go:embed openapi.json
var openAPI []byte

func routes() []route {
	get := func(path string, role users.Role, handle func(*request)) route {
		return route{method: http.MethodGet, path: path, role: role, handle: handle}
	}
	post := func(path string, role users.Role, handle func(*request)) route {
		return route{method: http.MethodPost, path: path, role: role, handle: handle}
	}
	all := []route{
		get("/static/*", users.Anyone, serveStatic),
		get("/healthz", users.Anyone, health),
		get("/login", users.Anyone, loginPage),
		post("/login", users.Anyone, logIn),
		post("/logout", users.Anyone, logOut),
		get("/metrics", users.Viewer, func(r *request) { r.server.metrics.handler.ServeHTTP(r.out, r.Request) }),
		get("/api/v1/openapi.json", users.Anyone, func(r *request) { r.send(http.StatusOK, "application/json", openAPI) }),

		get("/", users.Viewer, page(modelsPage)),
		get("/model", users.Viewer, modelPage(overviewPage)),
		get("/zone", users.Viewer, modelPage(zonePage)),
		get("/zone/checklist", users.Viewer, modelPage(checklistPage)),
		get("/part", users.Viewer, modelPage(partPage)),
		get("/item", users.Viewer, modelPage(itemPage)),
		get("/open", users.Viewer, openKey),
		get("/tree", users.Viewer, treeLevel),
		get("/search", users.Viewer, modelPage(searchPage)),
		get("/search/hits", users.Viewer, searchHits),
		get("/unzoned", users.Viewer, modelPage(unzonedPage)),
		get("/findings", users.Viewer, modelPage(findingsPage)),
		get("/boundaries", users.Viewer, modelPage(boundariesPage)),
		get("/damage", users.Viewer, modelPage(damagePage)),
		get("/separation", users.Viewer, modelPage(separationPage)),
		get("/changes", users.Viewer, modelPage(changesPage)),
		get("/maths", users.Viewer, modelPage(mathsPage)),
		get("/export", users.Viewer, exportModel),
		get("/template", users.Viewer, downloadTemplate),
		get("/console", users.Analyst, modelPage(consolePage)),
		get("/console/download", users.Analyst, downloadResult),
		get("/upload", users.Importer, page(uploadPage)),
		post("/upload", users.Importer, acceptUpload),
		get("/upload/progress", users.Importer, uploadProgress),
	}
	for _, l := range lists() {
		all = append(all, l.routes()...)
	}
	return append(all, apiRoutes()...)
}

func health(r *request) {
	if err := r.server.store.Ping(r.Context()); err != nil {
		r.send(http.StatusServiceUnavailable, plainText, []byte("the database is not ready\n"))
		return
	}
	r.send(http.StatusOK, plainText, []byte("ok\n"))
}

// serveStatic has browsers check each time, so that an upgrade shows at once.
func serveStatic(r *request) {
	name := strings.TrimPrefix(r.URL.Path, "/static/")
	content, err := fs.ReadFile(static.Files, name)
	if err != nil {
		r.refuse(http.StatusNotFound, "There is no such file.")
		return
	}
	r.out.Header().Set("Cache-Control", "no-cache")
	r.out.Header().Set("ETag", fmt.Sprintf(`"%.8x"`, sha256.Sum256(content)))
	http.ServeFileFS(r.out, r.Request, static.Files, name)
}
