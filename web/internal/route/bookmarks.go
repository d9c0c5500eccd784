package route

import (
	"context"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/graph"
)

// On a cluster, a client that has just seen an import end must find it on whichever server it asks next.
// Browsers carry the bookmarks in a cookie, and programs in a header.
const (
	bookmarksCookie = "zonegraph_bookmarks"
	bookmarksHeader = "Zonegraph-Bookmarks"
)

// HandOverBookmarks lets the client's next requests see all that this process has written.
func (r *Request) HandOverBookmarks() {
	text := url.QueryEscape(strings.Join(r.Store.Bookmarks(r.Context()), " "))
	r.Out.Header().Set(bookmarksHeader, text)
	r.SetCookie(bookmarksCookie, text, time.Minute)
}

// withCarriedBookmarks leaves it to the database to refuse what is no bookmark.
func withCarriedBookmarks(r *http.Request) (context.Context, error) {
	text := r.Header.Get(bookmarksHeader)
	if cookie, err := r.Cookie(bookmarksCookie); err == nil && text == "" {
		text = cookie.Value
	}
	text, err := url.QueryUnescape(text)
	if err != nil {
		return r.Context(), Refused("the bookmarks that were sent are malformed; send them as they came, or none")
	}
	return graph.WithBookmarks(r.Context(), strings.Fields(text)), nil
}
