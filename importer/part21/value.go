package part21

import (
	"bytes"
	"iter"
	"strings"
)

// Value is the text of one parameter. Nil is a parameter that is not there. Asking a
// value for what it is not gives a zero result, never a panic.
type Value []byte

func (v Value) first() byte { return byteAt(v, 0) }

// IsNull reports whether the value is $, * or not there.
func (v Value) IsNull() bool { return len(v) == 0 || v[0] == '$' || v[0] == '*' }

// IsList reports whether the value is a list, which may be empty.
func (v Value) IsList() bool { return v.first() == '(' }

// IsString reports whether the value is a string.
func (v Value) IsString() bool { return v.first() == '\'' }

// Ref returns the number of the record referred to.
func (v Value) Ref() (id int64, ok bool) {
	if v.first() != '#' {
		return 0, false
	}
	id, _, ok = readID(v, 1)
	return id, ok
}

// Enum returns an enumeration's name in upper case, without its dots.
func (v Value) Enum() string {
	if v.first() != '.' || classes[byteAt(v, 1)] != classLetter {
		return ""
	}
	return strings.ToUpper(string(v[1:skipWord(v, 1)]))
}

// Typed splits a value such as LENGTH_MEASURE(2.). Any other value comes back whole, with no name.
func (v Value) Typed() (name []byte, inner Value) {
	if classes[v.first()] != classLetter {
		return nil, v
	}
	end := skipWord(v, 0)
	return v[:end], v[skipBlank(v, end):].At(0)
}

// Items yields the members of a list.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if !v.IsList() {
			return
		}
		for at := skipBlank(v, 1); at < len(v) && v[at] != ')'; {
			end := skipValue(v, at)
			if !yield(v[at:end]) || byteAt(v, end) != ',' {
				return
			}
			at = skipBlank(v, end+1)
		}
	}
}

// At returns the n-th member of a list, or nil.
func (v Value) At(n int) Value {
	if !v.IsList() {
		return nil
	}
	for at := skipBlank(v, 1); at < len(v) && v[at] != ')'; n-- {
		end := at + 1
		if v[at] == '#' {
			end = skipClass(v, end, classDigit) // the usual parameter, and faster so
		}
		if next := byteAt(v, end); v[at] != '#' || next != ',' && next != ')' {
			end = skipValue(v, at)
		}
		if n == 0 {
			return v[at:end]
		}
		if byteAt(v, end) != ',' {
			break
		}
		at = skipBlank(v, end+1)
	}
	return nil
}

// part returns the text from the parameter list of the n-th part of a complex instance on.
func (v Value) part(n int) Value {
	for at := 1; at < len(v); n-- {
		at = skipBlank(v, skipWord(v, skipBlank(v, at)+1))
		if byteAt(v, at) != '(' {
			return nil
		}
		if n == 0 {
			return v[at:]
		}
		at = skipValue(v, at)
	}
	return nil
}

// skipValue passes one value: up to the comma or parenthesis that ends it or, if it
// is a list that neither follows, to just past the list.
func skipValue(data []byte, at int) int {
	for depth := 0; at < len(data); at++ {
		if classes[data[at]] != classMark {
			continue
		}
		switch data[at] {
		case '(':
			depth++
		case ')':
			if depth == 0 {
				return at
			}
			depth--
			if depth == 0 {
				return skipBlank(data, at+1)
			}
		case ',':
			if depth == 0 {
				return at
			}
		case '\'':
			at = skipString(data, at) - 1
			if at < 0 {
				return len(data)
			}
		case '/':
			at = max(at, skipBlank(data, at)-1)
		case '<':
			at += max(0, bytes.IndexByte(data[at:], '>'))
		}
	}
	return len(data)
}
