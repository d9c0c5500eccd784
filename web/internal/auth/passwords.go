package auth

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"sync"

	"github.com/zonegraph/zonegraph/internal/app/users"
)

// passwords remembers the right ones, since a program sends its own with each request, and bcrypt is slow on purpose.
type passwords struct {
	mutex sync.Mutex
	key   string
	// proven has a keyed hash for each name. It covers the stored hash, so a new password holds at once.
	proven map[string][]byte
}

// check is called with the lock held.
func (p *passwords) check(file *users.File, name, password string) *users.User {
	if p.proven == nil {
		p.key = rand.Text()
		p.proven = map[string][]byte{}
	}
	if user := file.Find(name); user != nil && hmac.Equal(p.proven[name], p.proof(user, password)) {
		return user
	}
	user := file.ByPassword(name, password)
	if user != nil {
		p.proven[name] = p.proof(user, password)
	}
	return user
}

func (p *passwords) proof(user *users.User, password string) []byte {
	mac := hmac.New(sha256.New, []byte(p.key))
	mac.Write([]byte(user.PasswordHash + "\x00" + password))
	return mac.Sum(nil)
}
