package route

import (
	"bufio"
	"cmp"
	"io"
	"maps"
	"net/http"
	"os"
	"strconv"
	"time"
)

const (
	// heldBack is how much of an answer is made before any is sent, so that an early failure gets its own status and message.
	heldBack = 1 << 20
	// stalledAfter is how long a client may take over one write, which is about heldBack, and keep its place.
	stalledAfter = time.Minute
)

// Stream answers with a body that is too large to hold. If writing fails once some has been sent, it breaks the connection,
// which is all that can then say that the body is not whole.
func (r *Request) Stream(header http.Header, write func(io.Writer) error) error {
	body := &streamedBody{request: r, header: header, end: time.Now().Add(2 * Timeout)}
	if !r.ProtoAtLeast(1, 1) {
		return body.sendWithLength(write)
	}
	buffered := bufio.NewWriterSize(body, heldBack)
	err := write(buffered)
	if err == nil {
		err = buffered.Flush()
	}
	return body.finish(err)
}

// streamedBody sends the header with its first bytes.
type streamedBody struct {
	request *Request
	header  http.Header
	end     time.Time
	begun   bool
}

func (b *streamedBody) begin() {
	if !b.begun {
		maps.Copy(b.request.Out.Header(), b.header)
		b.request.Out.WriteHeader(http.StatusOK)
		b.begun = true
	}
}

func (b *streamedBody) Write(data []byte) (int, error) {
	b.begin()
	deadline := time.Now().Add(min(stalledAfter, time.Until(b.end)))
	_ = http.NewResponseController(b.request.Out).SetWriteDeadline(deadline) // without one, the server's own holds
	return b.request.Out.Write(data)
}

func (b *streamedBody) finish(err error) error {
	switch {
	case err == nil:
		b.begin()
	case b.begun:
		b.request.Log.Warn("answer broken off", "path", b.request.URL.Path, "error", err)
		panic(http.ErrAbortHandler)
	}
	return err
}

// sendWithLength is for HTTP/1.0, which some proxies speak. There a broken connection looks like the end, unless the length was given.
func (b *streamedBody) sendWithLength(write func(io.Writer) error) error {
	file, err := os.CreateTemp("", "zonegraph-answer-")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	defer file.Close()
	buffered := bufio.NewWriter(file)
	if err := cmp.Or(write(buffered), buffered.Flush()); err != nil {
		return err
	}
	length, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return err
	}
	b.header.Set("Content-Length", strconv.FormatInt(length, 10))
	_, err = io.Copy(b, io.NewSectionReader(file, 0, length))
	return b.finish(err)
}
