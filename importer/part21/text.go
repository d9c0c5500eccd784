package part21

import (
	"bytes"
	"iter"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Text decodes a string. Bytes beyond ASCII go through toUTF8 first, if it is not nil: in some
// code pages a character's second byte is a backslash. What is not an escape stays as it is.
func (v Value) Text(toUTF8 func([]byte) []byte) string {
	if !v.IsString() {
		return ""
	}
	end := skipString(v, 0)
	if end < 0 {
		return ""
	}
	raw := []byte(v[1 : end-1])
	plain, ascii := true, true
	for _, c := range raw {
		plain = plain && c != '\\' && c != '\'' && c != '\r' && c != '\n'
		ascii = ascii && c < utf8.RuneSelf
	}
	if plain && ascii {
		return string(raw)
	}
	raw = bytes.ReplaceAll(bytes.ReplaceAll(raw, []byte("\r"), nil), []byte("\n"), nil)
	if !ascii && toUTF8 != nil {
		raw = toUTF8(raw)
	}
	return strings.ToValidUTF8(unescape(string(raw)), "\uFFFD")
}

var pages = [...]*charmap.Charmap{
	charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_3, charmap.ISO8859_4, charmap.ISO8859_5,
	charmap.ISO8859_6, charmap.ISO8859_7, charmap.ISO8859_8, charmap.ISO8859_9,
}

func unescape(s string) string {
	var out strings.Builder
	page := pages[0]
	for s != "" {
		used := 1
		switch {
		case strings.HasPrefix(s, "''"), strings.HasPrefix(s, `\\`):
			out.WriteByte(s[0])
			used = 2
		case strings.HasPrefix(s, `\S\`) && len(s) > 3 && s[3] < utf8.RuneSelf:
			out.WriteRune(page.DecodeByte(s[3] + 0x80))
			used = 4
			if strings.HasPrefix(s[3:], "''") {
				used = 5
			}
		case strings.HasPrefix(s, `\P`) && len(s) > 3 && s[3] == '\\' && int(s[2]-'A') < len(pages):
			page = pages[s[2]-'A']
			used = 4
		case strings.HasPrefix(s, `\X`):
			text, length := unescapeHex(s)
			out.WriteString(text)
			used = length
		default:
			out.WriteByte(s[0])
		}
		s = s[used:]
	}
	return out.String()
}

// unescapeHex reads \X\, \X2\ or \X4\, or else just the backslash.
func unescapeHex(s string) (text string, length int) {
	if strings.HasPrefix(s, `\X\`) && len(s) >= 5 {
		if code, err := strconv.ParseUint(s[3:5], 16, 8); err == nil {
			return string(rune(code)), 5
		}
	}
	if !strings.HasPrefix(s, `\X2\`) && !strings.HasPrefix(s, `\X4\`) {
		return `\`, 1
	}
	width := 2 * int(s[2]-'0')
	digits, _, _ := strings.Cut(s[4:], `\`)
	if len(digits)%width != 0 || !strings.HasPrefix(s[4+len(digits):], `\X0\`) {
		return `\`, 1
	}
	var units []uint16
	for at := 0; at < len(digits); at += width {
		code, err := strconv.ParseUint(digits[at:at+width], 16, 31)
		switch {
		case err != nil:
			return `\`, 1
		case code > 0xFFFF:
			units = utf16.AppendRune(units, rune(code))
		default:
			units = append(units, uint16(code))
		}
	}
	return string(utf16.Decode(units)), len(digits) + 8
}

// RawStrings yields the undecoded content of each string that has bytes beyond ASCII, with its offset.
func (f *File) RawStrings() iter.Seq2[int, []byte] {
	return func(yield func(int, []byte) bool) {
		for at := 0; ; {
			plain := bytes.IndexByte(f.data[at:], '\'')
			if plain < 0 {
				return
			}
			if bytes.IndexByte(f.data[at:at+plain], '/') >= 0 {
				// A comment may hold the apostrophe. If not, all that lies before it is passed in this one round.
				for quote := at + plain; at < quote; {
					at = max(at+1, skipBlank(f.data, at))
				}
				continue
			}
			at += plain
			end := skipString(f.data, at)
			if end < 0 {
				return
			}
			raw := f.data[at+1 : end-1]
			if bytes.ContainsFunc(raw, func(r rune) bool { return r >= utf8.RuneSelf }) && !yield(at, raw) {
				return
			}
			at = end
		}
	}
}
