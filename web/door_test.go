package web

import (
	"encoding/base64"
	"net"
	"net/http"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-chi/chi/v5"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/version"
)

const password = "correct horse"

// withUsers makes a user for each role, named after it, and returns their tokens.
func withUsers(t *testing.T) (path string, tokens map[users.Role]string) {
	t.Helper()
	path, tokens = filepath.Join(t.TempDir(), "users.json"), map[users.Role]string{}
	file, err := users.Read(path)
	testkit.Check(t, err)
	for _, role := range users.Roles {
		user := users.User{Name: string(role), Role: role}
		tokens[role] = user.NewToken()
		if role == users.Viewer {
			testkit.Check(t, user.SetPassword(password))
		}
		file.Users = append(file.Users, user)
	}
	testkit.Check(t, file.Write(path))
	return path, tokens
}

// neededRole is written apart from the table of routes, so that a new route is a viewer's unless it is named here.
func neededRole(method, path string) users.Role {
	switch {
	case slices.Contains([]string{"/static/*", "/healthz", "/login", "/logout", "/api/v1/openapi.json"}, path):
		return users.Anyone
	case strings.HasPrefix(path, "/console") || path == "/api/v1/query":
		return users.Analyst
	case path == "/api/v1/chosen-scene": // it only reads, but its keys would not fit in an address
		return users.Viewer
	case strings.HasPrefix(path, "/edits/") || strings.HasPrefix(path, "/api/v1/draft"):
		return users.Importer
	case strings.HasPrefix(path, "/upload") || path == "/api/v1/imports" || method != http.MethodGet:
		return users.Importer
	}
	return users.Viewer
}

func TestEveryRouteIsHeldToItsRole(t *testing.T) {
	path, tokens := withUsers(t)
	store := neotest.Store(t)
	s := serve(t, store, Options{UsersFile: path})
	router := newServer(t.Context(), store, Options{}).router()
	walked := 0
	testkit.Check(t, chi.Walk(router, func(method, route string, _ http.Handler, _ ...func(http.Handler) http.Handler) error {
		walked++
		for _, role := range append([]users.Role{users.Anyone}, users.Roles...) {
			var headers []string
			if role != users.Anyone {
				headers = []string{"Authorization", "Bearer " + tokens[role]}
			}
			r := s.do(method, route, "", headers...)
			needed := neededRole(method, route)
			turnedAway := r.status == http.StatusForbidden || r.header.Get("WWW-Authenticate") != "" ||
				strings.HasPrefix(r.header.Get("Location"), "/login?")
			if allowed := slices.Index(users.Roles, role) >= slices.Index(users.Roles, needed); turnedAway == allowed || r.status >= 500 {
				t.Errorf("%s %s as %q: %d, but it needs %q", method, route, role, r.status, needed)
			}
		}
		return nil
	}))
	if walked < 100 {
		t.Errorf("only %d routes", walked)
	}
}

func (s site) logIn(secret, next string, headers ...string) reply {
	s.Helper()
	form := url.Values{"name": {"viewer"}, "password": {secret}, "next": {next}}
	return s.do(http.MethodPost, "/login", form.Encode(), append(headers, "Content-Type", "application/x-www-form-urlencoded")...)
}

func TestSessions(t *testing.T) {
	path, _ := withUsers(t)
	store := neotest.Store(t)
	first, second := serve(t, store, Options{UsersFile: path, BehindProxy: true}), serve(t, store, Options{UsersFile: path})
	login := first.logIn(password, "//elsewhere.invalid/", "X-Forwarded-Proto", "https")
	testkit.Equal(t, login.header.Get("Location"), "/")
	testkit.Contains(t, login.header.Get("Set-Cookie"), "HttpOnly", "Secure", "SameSite=Lax")
	cookie, _, _ := strings.Cut(login.header.Get("Set-Cookie"), ";")
	testkit.Contains(t, second.get("/", "Cookie", cookie), "Sign out viewer")

	t.Log("signing out ends that session on every server, and no other")
	other, _, _ := strings.Cut(first.logIn(password, "/").header.Get("Set-Cookie"), ";")
	first.do(http.MethodPost, "/logout", "", "Cookie", other)
	testkit.Equal(t, second.do(http.MethodGet, "/", "", "Cookie", other).status, http.StatusSeeOther)
	testkit.Contains(t, second.get("/", "Cookie", cookie), "zonegraph "+version.String())

	file, err := users.Read(path)
	testkit.Check(t, err)
	forged := strings.Replace(cookie, "dmlld2Vy", "aW1wb3J0ZXI", 1) // viewer, and importer
	expired := "zonegraph_session=" + file.Session(file.Find("viewer"), time.Now().Add(-time.Second))
	testkit.Check(t, file.Find("viewer").SetPassword("another password"))
	for i, bad := range []string{forged, expired, cookie} {
		if i == 2 {
			testkit.Check(t, file.Write(path))
		}
		testkit.Equal(t, second.do(http.MethodGet, "/", "", "Cookie", bad).status, http.StatusSeeOther)
	}
}

func TestFailedLoginsAreThrottled(t *testing.T) {
	path, tokens := withUsers(t)
	s := serve(t, neotest.Store(t), Options{UsersFile: path, BehindProxy: true})
	var statuses []int
	for _, secret := range []string{"a", "b", "c", "d", "e", password} {
		statuses = append(statuses, s.logIn(secret, "/", "X-Forwarded-For", secret+", client-one").status)
	}
	statuses = append(statuses, s.logIn(password, "/", "X-Forwarded-For", "client-two").status)
	testkit.Equal(t, statuses, []int{401, 401, 401, 401, 401, 429, 303})
	for range 20 {
		testkit.Equal(t, s.do(http.MethodGet, "/api/v1/models", "", "Authorization", "Bearer wrong").status, http.StatusUnauthorized)
	}
	testkit.Equal(t, s.do(http.MethodGet, "/api/v1/models", "", "Authorization", "Bearer wrong").status, http.StatusTooManyRequests)
	s.get("/api/v1/models", "Authorization", "Bearer "+tokens[users.Viewer])
}

func TestRightPasswordsAtOnceAreNotThrottled(t *testing.T) {
	path, _ := withUsers(t)
	s := serve(t, neotest.Store(t), Options{UsersFile: path})
	status := func(secret string) int {
		basic := "Basic " + base64.StdEncoding.EncodeToString([]byte("viewer:"+secret))
		return s.do(http.MethodGet, "/api/v1/queries", "", "Authorization", basic).status
	}
	statuses := make([]int, 30)
	var clients sync.WaitGroup
	for i := range statuses {
		clients.Go(func() { statuses[i] = status(password) })
	}
	clients.Wait()
	testkit.Equal(t, slices.Compact(statuses), []int{http.StatusOK})
	testkit.Equal(t, status(password+"!"), http.StatusUnauthorized)
}

func TestMalformedAndOversizedRequests(t *testing.T) {
	s := serve(t, neotest.Store(t), Options{})
	items := "/api/v1/zone-items?key=DK1&" + ferry(t)
	status := func(path string, headers ...string) int { return s.do(http.MethodGet, path, "", headers...).status }
	testkit.Equal(t, status(items+"&descending=Yes"), http.StatusOK)
	testkit.Equal(t, status(items+"&descending=maybe"), http.StatusBadRequest)
	testkit.Equal(t, status(items+"&sort=bogus"), http.StatusBadRequest)
	testkit.Equal(t, status(items, "Zonegraph-Bookmarks", "bogus"), http.StatusBadRequest)
	testkit.Equal(t, status(items, "Zonegraph-Bookmarks", "%zz"), http.StatusBadRequest)
	testkit.Equal(t, status(items, "X-Long", strings.Repeat("x", 270<<10)), http.StatusRequestHeaderFieldsTooLarge)
}

func TestAListSaysWhichBreakdownItTook(t *testing.T) {
	s := serve(t, neotest.Store(t), Options{})
	model := "model=" + neotest.Name()
	ship := testkit.Step("part SHIP; part PUMP; use u SHIP PUMP; zone Z; zone Y; zone X",
		"breakdown A SHIP; member A Z; breakdown B SHIP; member B Z; member B Y; sub Z Y; in Y u")
	s.upload("/api/v1/imports?wait=true&"+model, "ship.stp", ship)
	taken := func(list string) graph.Taken { return decoded[graph.Taken](t, s.get("/api/v1/"+list+"&"+model)) }
	testkit.Equal(t, taken("zone-items?key=Y").Breakdown, "B")
	testkit.Equal(t, taken("damage?zones=Y").Breakdown, "B")
	testkit.Equal(t, taken("separation?").Breakdown, "A")
	testkit.Contains(t, taken("separation?").Choice, "there is also B")
	testkit.Equal(t, taken("zone-items?key=Y&breakdown=B"), graph.Taken{})
	testkit.Equal(t, taken("items-in-no-zone?"), graph.Taken{})
}

func TestLoopbackWithoutUsers(t *testing.T) {
	s := serve(t, neotest.Store(t), Options{MaxUploadBytes: 2000})
	hosts := map[string]int{"localhost:1": 200, "[::1]:1": 200, "127.0.0.1": 200, "rebound.invalid": 403, "localhost.invalid:80": 403}
	for host, want := range hosts {
		testkit.Equal(t, s.do(http.MethodGet, "/", "", "Host", host).status, want)
	}
	for _, headers := range [][]string{{"Origin", "http://other.invalid"}, {"Sec-Fetch-Site", "cross-site"}, {"Sec-Fetch-Site", "same-site"}} {
		testkit.Equal(t, s.do(http.MethodPost, "/api/v1/query?"+ferry(t), `{"query": "RETURN 1"}`, headers...).status, http.StatusForbidden)
	}
	testkit.Contains(t, s.get("/console?q=RETURN+1&"+ferry(t), "Sec-Fetch-Site", "cross-site"), "does not run a query")
	testkit.Contains(t, s.do(http.MethodGet, "/nowhere", "").header.Get("Content-Security-Policy"), "default-src 'none'")
	testkit.Equal(t, s.upload("/api/v1/imports", "big.stp", strings.Repeat("x", 3000)).status, http.StatusRequestEntityTooLarge)
	testkit.Equal(t, s.upload("/api/v1/imports", "..", "x").status, http.StatusBadRequest)
}

func TestAProxyNeedsUsers(t *testing.T) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	testkit.Check(t, err)
	defer listener.Close()
	if Serve(t.Context(), listener, nil, Options{BehindProxy: true}) == nil {
		t.Error("it served")
	}
}
