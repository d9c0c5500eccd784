// Package views draws pages and their fragments as HTML.
package views

//go:generate go tool templ generate

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"strconv"

	"github.com/a-h/templ"

	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// The content security policy forbids eval and inline styles. History is not cached, so Back asks the server.
const htmxConfig = `{"allowEval":false,"allowScriptTags":false,"includeIndicatorStyles":false,` +
	`"historyCacheSize":0,"refreshOnHistoryMiss":true,"attributesToSettle":[]}`

// swapping makes a link replace one part of the page with the same part of the page it leads to.
func swapping(part, url string) templ.OrderedAttributes {
	return templ.OrderedAttributes{
		{Key: "hx-get", Value: url}, {Key: "hx-target", Value: "#" + part}, {Key: "hx-select", Value: "#" + part},
		{Key: "hx-swap", Value: "outerHTML"}, {Key: "hx-push-url", Value: "true"},
	}
}

func number(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) }

func viewBox(p ui.Picture) string { return fmt.Sprintf("0 %.0f %.0f %.0f", p.Top, p.Width, p.Height) }

func chosen(s ui.Switcher) string {
	for _, choice := range s.Choices {
		if choice.Current {
			return ui.Shorten(choice.Text, 60)
		}
	}
	return "none"
}

// pictureRole lets a screen reader into a picture that has links.
func pictureRole(p ui.Picture) string {
	for _, shape := range p.Shapes {
		if shape.URL != "" {
			return "group"
		}
	}
	return "img"
}

// scrolling puts a very long text in a box that the keyboard can scroll.
func scrolling(text string) templ.Attributes {
	if len(text) < 300 {
		return nil
	}
	return templ.Attributes{"class": "long", "tabindex": "0"}
}

func picture(p ui.Picture) templ.Component {
	if p.Markup == nil {
		return svgPicture(p)
	}
	return templ.ComponentFunc(func(ctx context.Context, out io.Writer) error {
		p.Markup.Once.Do(func() {
			var html bytes.Buffer
			p.Markup.Err = svgPicture(p).Render(context.WithoutCancel(ctx), &html)
			p.Markup.HTML = html.Bytes()
		})
		_, err := out.Write(p.Markup.HTML)
		return cmp.Or(p.Markup.Err, err)
	})
}
