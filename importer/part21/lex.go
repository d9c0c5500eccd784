package part21

import "bytes"

const (
	classSpace = 1 << iota
	classDigit
	classLetter
	// classMark is what changes the state of a scan over a list.
	classMark
)

var classes = func() (table [256]uint8) {
	for c := range 256 {
		switch {
		case c <= ' ':
			table[c] = classSpace
		case '0' <= c && c <= '9':
			table[c] = classDigit
		case 'A' <= c && c <= 'Z', 'a' <= c && c <= 'z', c == '_':
			table[c] = classLetter
		case c == '(', c == ')', c == ',', c == '\'', c == '/', c == '<':
			table[c] = classMark
		}
	}
	return table
}()

func skipClass(data []byte, at int, class uint8) int {
	for at < len(data) && classes[data[at]]&class != 0 {
		at++
	}
	return at
}

func skipWord(data []byte, at int) int { return skipClass(data, at, classLetter|classDigit) }

// startsToken is a table so that skipBlank is small enough to be inlined.
var startsToken = func() (table [256]bool) {
	for c := range table {
		table[c] = c > ' ' && c != '/'
	}
	return table
}()

// skipBlank passes white space and comments. An unclosed comment runs to the end.
func skipBlank(data []byte, at int) int {
	if at < len(data) && startsToken[data[at]] {
		return at
	}
	return skipBlankSlowly(data, at)
}

func skipBlankSlowly(data []byte, at int) int {
	for at < len(data) {
		switch c := data[at]; {
		case c <= ' ':
			at++
		case c == '/' && at+1 < len(data) && data[at+1] == '*':
			end := bytes.Index(data[at+2:], []byte("*/"))
			if end < 0 {
				return len(data)
			}
			at += end + 4
		default:
			return at
		}
	}
	return len(data)
}

// skipString passes the string that opens at the offset. It returns -1 if it is never closed.
func skipString(data []byte, at int) int {
	open := at
	for at++; at < len(data); at++ {
		if data[at] != '\'' {
			continue
		}
		doubled := at+1 < len(data) && data[at+1] == '\''
		if data[at-1] == '\\' && endsInPageEscape(data[open:at]) && !endsParam(data, at+1) {
			// \S\ takes any character, a lone apostrophe too, though some writers double it.
			if doubled && !endsParam(data, at+2) {
				at++
			}
			continue
		}
		if !doubled {
			return at + 1
		}
		at++
	}
	return -1
}

// endsInPageEscape tells \S\ from an S between escaped backslashes.
func endsInPageEscape(text []byte) bool {
	before, found := bytes.CutSuffix(text, []byte(`S\`))
	backslashes := len(before) - len(bytes.TrimRight(before, `\`))
	return found && backslashes > 0 && (backslashes%2 == 1 || backslashes == 2 && bytes.HasSuffix(before[:len(before)-3], []byte(`\P`)))
}

func endsParam(data []byte, at int) bool {
	at = skipBlank(data, at)
	return at == len(data) || data[at] == ',' || data[at] == ')'
}

const maxIDDigits = 18

// readID reads digits. It fails on none, or on more than an int64 is sure to hold.
func readID(data []byte, at int) (id int64, end int, ok bool) {
	for end = at; end < len(data) && data[end]-'0' <= 9; end++ {
		id = id*10 + int64(data[end]-'0')
	}
	return id, end, end > at && end-at <= maxIDDigits
}

func byteAt(data []byte, at int) byte {
	if at < len(data) {
		return data[at]
	}
	return 0
}

// cutKeyword passes the keyword if it stands at the offset, in any letter case.
func cutKeyword(data []byte, at int, keyword string) (end int, ok bool) {
	end = at + len(keyword)
	if end > len(data) || !bytes.EqualFold(data[at:end], []byte(keyword)) || skipWord(data, end) != end {
		return at, false
	}
	return end, true
}
