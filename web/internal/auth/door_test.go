package auth

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/users"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

func TestADoorAdmitsByRole(t *testing.T) {
	analyst := users.User{Name: "ann", Role: users.Analyst}
	token := analyst.NewToken()
	door := &Door{UsersFile: filepath.Join(t.TempDir(), "users.json")}
	testkit.Check(t, (&users.File{Users: []users.User{analyst}}).Write(door.UsersFile))
	status := func(needed users.Role, target, token string) int {
		in := httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil)
		if token != "" {
			in.Header.Set("Authorization", "Bearer "+token)
		}
		out := httptest.NewRecorder()
		door.Site.Serve(door.Admit(needed, func(r *route.Request) error { return r.SendText(http.StatusOK, r.User) }))(out, in)
		return out.Code
	}
	testkit.Equal(t, status(users.Viewer, "/", token), http.StatusOK)
	testkit.Equal(t, status(users.Importer, "/", token), http.StatusForbidden)
	testkit.Equal(t, status(users.Viewer, "/", "mistyped"), http.StatusUnauthorized)
	testkit.Equal(t, status(users.Viewer, "/api/v1/models", ""), http.StatusUnauthorized)
	testkit.Equal(t, status(users.Viewer, "/", ""), http.StatusSeeOther)
	testkit.Equal(t, status(users.Anyone, "/", ""), http.StatusOK)
}

func TestTheThrottleLetsGoAfterItsWindow(t *testing.T) {
	var failures throttle
	now := time.Now()
	for range 5 {
		testkit.Equal(t, failures.allow("client", "name", now), true)
	}
	testkit.Equal(t, failures.allow("client", "name", now), false)
	testkit.Equal(t, failures.allow("another", "name", now), true)
	testkit.Equal(t, failures.allow("client", "name", now.Add(throttleWindow)), true)
}

func TestALoginLeadsOnlyWithinTheSite(t *testing.T) {
	for next, want := range map[string]string{"/zone?key=1": "/zone?key=1", "//other.invalid": "/", `/\other.invalid`: "/", "": "/"} {
		testkit.Equal(t, localPath(next), want)
	}
}
