// Package static holds the style sheet, the scripts and the browser libraries.
package static

import "embed"

// Files is served under /static/.
//
//go:embed *.css *.js *.svg vendor
var Files embed.FS
