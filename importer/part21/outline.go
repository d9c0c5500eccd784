package part21

import "bytes"

// Outline is the skeleton of one record: enough to check it against a schema without decoding it.
// One Outline can be filled again and again, which allocates nothing.
type Outline struct {
	// Parts has one entry for a simple record, whose Keyword is then nil.
	Parts []Part
	Refs  []RefSite
	// Depth is the deepest nesting of parentheses.
	Depth int
}

// Part is a record's parameter list, or one of a complex instance's.
type Part struct {
	Keyword []byte
	Slots   int
}

// RefSite is a reference and the parameter that holds it, at any depth.
type RefSite struct {
	ID         int64
	Part, Slot int32
	// Nested is true if the reference is not the parameter itself, but lies in a list or a typed value.
	Nested bool
}

// Outline checks the syntax of the i-th record and fills in its outline.
func (f *File) Outline(i int, into *Outline) *Fault {
	_, fault := into.scan(f.data, f.Offset(i), f.records[i].keyword() == complexKeyword)
	if fault != nil {
		fault.ID = f.ID(i)
	}
	return fault
}

// scan reads from the opening parenthesis to just past the semicolon.
func (o *Outline) scan(data []byte, at int, complexInstance bool) (end int, fault *Fault) {
	o.Parts = o.Parts[:0]
	o.Refs = o.Refs[:0]
	o.Depth = 0
	if !complexInstance {
		at, fault = o.list(data, at, nil)
	} else {
		at, fault = o.parts(data, at)
	}
	if fault != nil {
		return 0, fault
	}
	end = skipBlank(data, at)
	if byteAt(data, end) != ';' {
		fault = expected("; to end the record", data, end)
		fault.Offset = at
		return 0, fault
	}
	return end + 1, nil
}

func (o *Outline) parts(data []byte, at int) (end int, fault *Fault) {
	for at = skipBlank(data, at+1); len(o.Parts) == 0 || byteAt(data, at) != ')'; at = skipBlank(data, at) {
		if first := byteAt(data, at); first != '!' && classes[first] != classLetter {
			return 0, expected("an entity name", data, at)
		}
		nameEnd := skipWord(data, at+1)
		at, fault = o.list(data, skipBlank(data, nameEnd), data[at:nameEnd])
		if fault != nil {
			return 0, fault
		}
	}
	return at + 1, nil
}

// list walks nested lists with a counter, so that no input can exhaust the stack.
func (o *Outline) list(data []byte, at int, keyword []byte) (end int, fault *Fault) {
	if byteAt(data, at) != '(' {
		return 0, expected("(", data, at)
	}
	slot := 0
	depth := 1
	opened := true
	lastString := -1
	for at++; ; {
		at = skipBlank(data, at)
		c := byteAt(data, at)
		switch {
		case c == '#' && classes[byteAt(data, at+1)] == classDigit:
			id, end, ok := readID(data, at+1)
			if !ok {
				return 0, expected("a reference of up to 18 digits", data, at)
			}
			o.Refs = append(o.Refs, RefSite{id, int32(len(o.Parts)), int32(slot), depth > 1})
			at = end
		case c == '\'':
			lastString = at
			at = skipString(data, at)
			if at < 0 {
				return 0, &Fault{Offset: lastString, Message: "a string begins here and is never closed"}
			}
		case c == '(' || classes[c] == classLetter || c == '!':
			if c != '(' {
				name := at
				at = skipBlank(data, skipWord(data, at+1))
				if byteAt(data, at) != '(' {
					return 0, expected("a value", data, name)
				}
			}
			at++
			depth++
			opened = true
			o.Depth = max(o.Depth, depth)
			continue
		case c == ')' && opened:
			if depth == 1 {
				slot = -1
			}
		default:
			end := skipScalar(data, at)
			if end < 0 {
				return 0, expected("a value", data, at)
			}
			at = end
		}
		opened = false
		for {
			c = byteAt(data, at)
			if c != ',' && c != ')' {
				at = skipBlank(data, at)
				c = byteAt(data, at)
			}
			if c != ')' {
				break
			}
			at++
			depth--
			if depth == 0 {
				o.Parts = append(o.Parts, Part{keyword, slot + 1})
				return at, nil
			}
		}
		if c != ',' {
			if lastString >= 0 && bytes.Contains(data[lastString:at], []byte(");")) {
				return 0, &Fault{Offset: lastString, Message: "a string begins here and is not closed before the record ends"}
			}
			return 0, expected(", or )", data, at)
		}
		at++
		if depth == 1 {
			slot++
		}
	}
}

// skipScalar passes a number, an enumeration or another one-token value, or returns -1.
func skipScalar(data []byte, at int) int {
	switch c := byteAt(data, at); {
	case c == '$' || c == '*':
		return at + 1
	case c == '.' && classes[byteAt(data, at+1)] == classLetter:
		if end := skipWord(data, at+1); byteAt(data, end) == '.' {
			return end + 1
		}
	case c == '"':
		if end := skipWord(data, at+1); byteAt(data, end) == '"' {
			return end + 1
		}
	case c == '@' || c == '#':
		if end := skipWord(data, at+1); end > at+1 {
			return end
		}
	case c == '<':
		if length := bytes.IndexAny(data[at+1:], "<>\n"); length >= 0 && data[at+1+length] == '>' {
			return at + length + 2
		}
	default:
		return skipNumber(data, at)
	}
	return -1
}

func skipNumber(data []byte, at int) int {
	if c := byteAt(data, at); c == '-' || c == '+' {
		at++
	}
	end := skipClass(data, at, classDigit)
	digits := end - at
	if byteAt(data, end) == '.' {
		end = skipClass(data, end+1, classDigit)
		digits = end - at - 1
	}
	if digits == 0 {
		return -1
	}
	if byteAt(data, end)|0x20 != 'e' {
		return end
	}
	at = end + 1
	if byteAt(data, at) == '-' || byteAt(data, at) == '+' {
		at++
	}
	end = skipClass(data, at, classDigit)
	if end == at {
		return -1
	}
	return end
}

func expected(what string, data []byte, at int) *Fault {
	return &Fault{Offset: min(at, len(data)), Message: "expected " + what + " but found " + excerpt(data, at)}
}
