package graph

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/zonegraph/zonegraph/model"
)

// Fold gives the form in which text is searched: without case, accents or control characters.
func Fold(text string) string {
	if strings.IndexFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) < 0 {
		return strings.ToLower(text)
	}
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case 0x300 <= r && r <= 0x36F:
			return -1
		}
		return r
	}, norm.NFKD.String(cases.Fold().String(text))))
}

// ownName is what people call an item, where that is not its part's name.
func ownName(o *model.Occurrence) string {
	if o.GivenName() == o.Part.Name {
		return ""
	}
	return o.GivenName()
}

// writeSearch packs the searchable texts into blocks, in the order that hits are listed. Scanning
// some hundred blocks is quick, whereas a text index on a million nodes slows every import.
// A block has a line for each key, with a tab before and after each field.
func (w *writer) writeSearch(ctx context.Context) error {
	const blockBytes = 16 << 10
	var blocks []props
	var text strings.Builder
	var keys []string
	flush := func() {
		blocks = append(blocks, props{"key": fmt.Sprint("search:", len(blocks)), "rank": len(blocks), "text": text.String(), "keys": keys})
		keys = nil
		text.Reset()
	}
	add := func(key string, fields ...string) {
		for _, field := range slices.Compact(fields) {
			text.WriteString("\t" + Fold(field))
		}
		text.WriteString("\t\n")
		keys = append(keys, key)
		if text.Len() >= blockBytes {
			flush()
		}
	}
	for _, role := range []model.Role{model.RoleZone, model.RoleElement, model.RoleBreakdown, model.RolePart} {
		for _, d := range w.Definitions {
			if d.Role == role {
				add(d.Key, d.ID, d.Name)
			}
		}
	}
	for _, i := range w.listing.Tagged() {
		o := &w.Occurrences[i]
		if name := ownName(o); name != "" {
			add(o.Key(), o.Tag(), name)
		} else {
			add(o.Key(), o.Tag())
		}
	}
	for _, i := range w.listing.Ordered {
		if o := &w.Occurrences[i]; o.Tag() == "" && ownName(o) != "" {
			add(o.Key(), ownName(o))
		}
	}
	flush()
	return w.looseNodes(ctx, "SearchBlock", blocks)
}
