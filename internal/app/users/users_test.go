package users

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestAUserSurvivesTheFile(t *testing.T) {
	name := filepath.Join(t.TempDir(), "new", "users.json")
	file, err := Read(name)
	testkit.Check(t, err)
	ann := User{Name: "ann", Role: Analyst}
	token := ann.NewToken()
	file.Users = []User{ann, {Name: "bob", Role: Viewer}}
	testkit.Check(t, file.Write(name))
	again, err := Read(name)
	testkit.Check(t, err)
	testkit.Equal(t, again.ByToken(token).Name, "ann")
	testkit.Equal(t, again.ByToken("") == nil, true)

	now := time.Now()
	session := file.Session(&ann, now.Add(time.Hour))
	testkit.Equal(t, again.BySession(session, now).Name, "ann")
	testkit.Equal(t, again.BySession(session, now.Add(time.Hour)) == nil, true)
	testkit.Equal(t, again.BySession(session+"x", now) == nil, true)
}

func TestAFileOfALaterFormatIsRefused(t *testing.T) {
	_, err := Read(testkit.Write(t, t.TempDir(), "users.json", `{"format": 2}`))
	testkit.Contains(t, fmt.Sprint(err), "users.json", "upgrade zonegraph")
}
