// Package users keeps who may use the web server in a file: hashed passwords, hashed tokens, and roles.
// The file is not in Neo4j, since analysts can read all that is.
package users

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"golang.org/x/crypto/bcrypt"
)

// Role says what a user may do. Each role may do all that those before it may.
type Role string

// The roles. Anyone is no user's role, but that of routes that need no login.
const (
	Anyone   Role = ""
	Viewer   Role = "viewer"
	Analyst  Role = "analyst"
	Importer Role = "importer"
)

// Roles lists those of users, weakest first.
var Roles = []Role{Viewer, Analyst, Importer}

// Includes reports whether a role may do what another may.
func (r Role) Includes(needed Role) bool {
	return slices.Index(Roles, r) >= slices.Index(Roles, needed)
}

// User is a person or a job.
type User struct {
	Name         string `json:"name"`
	Role         Role   `json:"role"`
	PasswordHash string `json:"password_hash,omitempty"`
	TokenHash    string `json:"token_hash,omitempty"`
}

// File is the content of a users file.
type File struct {
	Format int `json:"format"`
	// SessionKey signs session cookies; servers that share the file share sessions.
	SessionKey string `json:"session_key"`
	Users      []User `json:"users"`
}

const format = 1

// Read gives an empty File if there is none.
func Read(path string) (*File, error) {
	f := &File{Format: format, SessionKey: rand.Text()}
	err := f.read(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the users file %s cannot be read: %w", path, err)
	}
	return f, nil
}

func (f *File) read(path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if err := json.Unmarshal(data, f); err != nil {
		return err
	}
	if f.Format > format {
		return fmt.Errorf("it has format %d; upgrade zonegraph", f.Format)
	}
	return nil
}

// Write replaces the file in one step. Only its owner may read it.
func (f *File) Write(path string) error {
	data, err := json.MarshalIndent(f, "", "  ")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	if err := os.WriteFile(path+".new", data, 0o600); err != nil {
		return err
	}
	return os.Rename(path+".new", path)
}

// Find gives nil for an unknown name.
func (f *File) Find(name string) *User {
	if i := slices.IndexFunc(f.Users, func(u User) bool { return u.Name == name }); i >= 0 {
		return &f.Users[i]
	}
	return nil
}

const hashCost = 11

// SetPassword stores a hash.
func (u *User) SetPassword(password string) error {
	if utf8.RuneCountInString(password) < 8 || len(password) > 72 {
		return errors.New("a password must have at least 8 characters and at most 72 bytes")
	}
	hash, err := bcrypt.GenerateFromPassword([]byte(password), hashCost)
	u.PasswordHash = string(hash)
	return err
}

// Digest stands for a token or a session. Those are random, so a plain hash is enough.
func Digest(token string) string {
	sum := sha256.Sum256([]byte(token))
	return hex.EncodeToString(sum[:])
}

// NewToken replaces the user's token, and returns it this once.
func (u *User) NewToken() string {
	token := "zg_" + rand.Text()
	u.TokenHash = Digest(token)
	return token
}

// ByToken gives nil for a token that is nobody's.
func (f *File) ByToken(token string) *User {
	hash := []byte(Digest(token))
	if i := slices.IndexFunc(f.Users, func(u User) bool { return hmac.Equal(hash, []byte(u.TokenHash)) }); i >= 0 {
		return &f.Users[i]
	}
	return nil
}

var decoyHash = sync.OnceValue(func() []byte {
	hash, _ := bcrypt.GenerateFromPassword([]byte(rand.Text()), hashCost)
	return hash
})

// ByPassword takes as long for an unknown name as for a wrong password.
func (f *File) ByPassword(name, password string) *User {
	user := f.Find(name)
	hash := decoyHash()
	if user != nil && user.PasswordHash != "" {
		hash = []byte(user.PasswordHash)
	}
	if bcrypt.CompareHashAndPassword(hash, []byte(password)) != nil {
		return nil
	}
	return user
}

// Session is unlike any other, so that each can be ended by itself.
func (f *File) Session(user *User, expires time.Time) string {
	return f.signed(user, base64.RawURLEncoding.EncodeToString([]byte(user.Name))+"."+strconv.FormatInt(expires.Unix(), 10)+"."+rand.Text())
}

// signed covers the password's hash too, so a new password ends old sessions.
func (f *File) signed(user *User, claim string) string {
	mac := hmac.New(sha256.New, []byte(f.SessionKey))
	mac.Write([]byte(claim + "." + user.PasswordHash))
	return claim + "." + base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}

// BySession gives nil for a session that is forged or has expired.
func (f *File) BySession(session string, now time.Time) *User {
	parts := strings.Split(session, ".")
	if len(parts) != 4 {
		return nil
	}
	name, _ := base64.RawURLEncoding.DecodeString(parts[0])
	expires, _ := strconv.ParseInt(parts[1], 10, 64)
	user := f.Find(string(name))
	if user == nil || now.Unix() >= expires {
		return nil
	}
	genuine := f.signed(user, strings.Join(parts[:3], "."))
	if !hmac.Equal([]byte(session), []byte(genuine)) {
		return nil
	}
	return user
}
