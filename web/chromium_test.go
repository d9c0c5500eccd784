package web

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

// chromium is a page in a real browser.
type chromium struct {
	site
	run func(...chromedp.Action[chromedp.Void]) error
	// evaluate gives an expression's value as a string.
	evaluate func(string) (string, error)
}

func findChromium(t *testing.T) string {
	t.Helper()
	for _, name := range []string{os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Fatal("Chromium was not found; install it, or set CHROMIUM")
	return ""
}

// browse fails the test on any error in the console, which is where a breach of the content security policy shows.
func browse(s site) chromium {
	s.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findChromium(s.T)), chromedp.WindowSize(1400, 1000),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("enable-unsafe-swiftshader", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	limited, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	allocated, release := chromedp.NewExecAllocator(limited, options...)
	ctx, closeTab := chromedp.NewContext(allocated)
	var listening sync.WaitGroup
	s.Cleanup(func() {
		closeTab()
		release()
		cancel()
		listening.Wait()
	})
	testkit.Check(s, chromedp.Do(ctx))
	messages := chromedp.Console(ctx)
	listening.Go(func() {
		for message, err := range messages {
			text := fmt.Sprint(message)
			if err == nil && message.Type == chromedp.ConsoleError && !expectedErrors.MatchString(text) {
				s.Errorf("in the console: %.500s", text)
			}
		}
	})
	return chromium{
		site: s,
		run:  func(steps ...chromedp.Action[chromedp.Void]) error { return chromedp.Do(ctx, steps...) },
		evaluate: func(expression string) (string, error) {
			return chromedp.Run(ctx, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()", chromedp.EvalAwaitPromise))
		},
	}
}

func (c chromium) open(path string) {
	c.Helper()
	testkit.Check(c, c.run(chromedp.Navigate(c.url+path)))
}

// await waits until an expression's value holds a text.
func (c chromium) await(expression, want string) {
	c.Helper()
	var got string
	var err error
	for deadline := time.Now().Add(40 * time.Second); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		// Until its scripts have run and its requests have settled, a page does not answer to keys and clicks.
		const settled = "document.readyState === 'complete' && !document.querySelector('.htmx-settling, .htmx-added')"
		got, err = c.evaluate(settled + " ? (" + expression + ") : ''")
		if err == nil && strings.Contains(got, want) {
			return
		}
	}
	c.Fatalf("%s: got %.600q (%v), want %.100q", expression, got, err, want)
}

func first(selector string) string { return "document.querySelector(" + strconv.Quote(selector) + ")" }

func (c chromium) see(selector, text string) {
	c.Helper()
	c.await(first(selector)+".textContent", text)
}

// click looks for the element again if the page replaces it between finding and clicking.
func (c chromium) click(selector string) {
	c.Helper()
	var err error
	for range 5 {
		c.await(first(selector)+" !== null", "true")
		err = c.run(chromedp.Click(chromedp.CSS(selector)))
		if err == nil || !elementIsGone.MatchString(err.Error()) {
			break
		}
	}
	testkit.Check(c, err)
}

var elementIsGone = regexp.MustCompile(`node with given id|Node is detached|Could not compute (box model|content quads)`)

func (c chromium) press(keys string) {
	c.Helper()
	testkit.Check(c, c.run(chromedp.KeyEvent(keys)))
}

func (c chromium) script(statements string) {
	c.Helper()
	_, err := c.evaluate("(() => {" + statements + "})()")
	testkit.Check(c, err)
}

func (c chromium) choose(selector, value string) {
	c.Helper()
	c.script("const field = " + first(selector) + "; field.value = " + strconv.Quote(value) + "; for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, {bubbles: true}));")
}

// audit runs axe-core, and checks that nothing pushes the page wider than the window.
func (c chromium) audit(what string) {
	c.Helper()
	axe, err := os.ReadFile("../node_modules/axe-core/axe.min.js")
	if err != nil {
		c.Fatal("axe-core is missing; run npm ci: ", err)
	}
	c.script(string(axe) + "\n")
	faults, err := c.evaluate(`axe.run().then((r) => r.violations
		.filter((v) => ['serious', 'critical'].includes(v.impact))
		.map((v) => v.id + ' ' + v.nodes[0].html.slice(0, 200))
		.concat([document.documentElement, document.querySelector('main')]
			.filter((e) => e.scrollWidth > e.clientWidth + 1)
			.map((e) => e.tagName + ' is too wide'))
		.join('\n'))`)
	testkit.Check(c, err)
	if faults != "" {
		c.Errorf("%s: %s", what, faults)
	}
}

// expectedErrors are a lost database, and a request that a newer one replaces. A request that fails also logs an error of its own.
var expectedErrors = regexp.MustCompile(`503|htmx:sendAbort|htmx:afterRequest`)
