// Package charset turns text in an undeclared encoding into UTF-8.
package charset

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Charset is a named encoding.
type Charset struct {
	Name     string
	encoding encoding.Encoding
}

// Named looks up an encoding by any of its usual names.
func Named(name string) (Charset, error) {
	label := strings.ToLower(name)
	switch label {
	case "cp932":
		label = "shift_jis"
	case "cp936":
		label = "gbk"
	case "cp949":
		label = "euc-kr"
	}
	found, err := htmlindex.Get(label)
	if err != nil {
		return Charset{}, fmt.Errorf("unknown encoding %q: try utf-8, cp1252, cp1251, gbk or shift-jis", name)
	}
	return Charset{name, found}, nil
}

// Decode converts to UTF-8. Bytes that the encoding lacks become U+FFFD.
func (c Charset) Decode(raw []byte) []byte {
	text, err := c.encoding.NewDecoder().Bytes(raw)
	if err != nil {
		return bytes.ToValidUTF8(raw, []byte("\uFFFD"))
	}
	return text
}

// FromUnicode drops a byte-order mark and converts UTF-16 and UTF-32. It reports whether
// the data was marked or converted; otherwise it comes back as it was.
func FromUnicode(data []byte) (text []byte, certain bool) {
	var from encoding.Encoding
	switch head := string(data[:min(4, len(data))]); {
	case strings.HasPrefix(head, "\xEF\xBB\xBF"):
		return data[3:], true
	case head == "\xFF\xFE\x00\x00" || head == "\x00\x00\xFE\xFF":
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(head, "\xFF\xFE") || strings.HasPrefix(head, "\xFE\xFF"),
		len(head) == 4 && head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case len(head) == 4 && head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	default:
		return data, false
	}
	return Charset{encoding: from}.Decode(data), true
}
