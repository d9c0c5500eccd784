// Package words knows the words of headers in several languages. They are all in words.txt.
package words

import (
	_ "embed" // for the table
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

//go:embed words.txt
var table string

// Term is what a word means, whatever its language. A Term with several bits set stands for them all.
type Term uint64

// The terms.
const (
	ID Term = 1 << iota
	Counter
	Name
	Description
	English
	Language
	Zone
	Room
	Area
	Location
	MainZone
	Deck
	Block
	Level
	Sub
	Outline
	Parent
	Breakdown
	Version
	Shape
	Item
	Tag
	Part
	Equipment
	System
	Quantity
	Mass
	Each
	Volume
	Frame
	Position
	Origin
	Midship
	Spacing
	Offset
	X
	Y
	Z
	Length
	Breadth
	Height
	Min
	Max
	End
	Aft
	Forward
	Starboard
	Port
	Bottom
	Top
	Boundary
	Range
	Centre
	Unit
	Total
	Note
	Cover
	Revision
	OtherThings
	Station
	Ditto
	Withdrawn
	// Datum is a line that lengths are measured from. It comes with the axis on which it is zero.
	Datum
	Shell
)

// InUse heads a column that says whether each row still holds.
const InUse = Withdrawn | Note

var termNames = map[string]Term{
	"id": ID, "counter": Counter, "name": Name, "description": Description, "english": English, "language": Language,
	"zone": Zone, "room": Room, "area": Area, "location": Location, "main zone": MainZone, "deck": Deck, "block": Block,
	"level": Level, "sub": Sub, "outline": Outline, "parent": Parent, "breakdown": Breakdown, "version": Version, "shape": Shape,
	"item": Item, "tag": Tag, "part": Part, "equipment": Equipment, "system": System, "quantity": Quantity,
	"mass": Mass, "each": Each, "volume": Volume,
	"frame": Frame, "position": Position, "origin": Origin, "midship": Midship, "spacing": Spacing, "offset": Offset,
	"x": X, "y": Y, "z": Z, "length": Length, "breadth": Breadth, "height": Height, "min": Min, "max": Max, "end": End,
	"aft": Aft, "forward": Forward, "starboard": Starboard, "port": Port, "bottom": Bottom, "top": Top,
	"boundary": Boundary, "range": Range, "centre": Centre, "x centre": X | Centre, "y centre": Y | Centre, "z centre": Z | Centre,
	"unit": Unit, "filler": 0, "dimensions": Unit | Length,
	"total": Total, "note": Note, "cover": Cover, "revision": Revision, "other things": OtherThings, "station": Station, "ditto": Ditto,
	"withdrawn": Withdrawn, "in use": InUse, "off centre line": Origin | Breadth, "above base line": Origin | Height,
	"centre line": Datum | Y, "base line": Datum | Z, "aft perpendicular": Datum | X, "shell": Shell,
}

// Has reports whether there is any of some terms.
func (t Term) Has(some Term) bool { return t&some != 0 }

// Is reports whether there is any of the wanted terms, and besides them none but those allowed.
func (t Term) Is(wanted, allowed Term) bool { return t.Has(wanted) && t&^(wanted|allowed) == 0 }

var lexicon = sync.OnceValue(func() map[string]Term {
	all := map[string]Term{}
	for _, e := range entries() {
		all[e.word] = termNames[e.term]
	}
	for axis, term := range map[string]Term{"x": X, "y": Y, "z": Z, "х": X, "у": Y} {
		all[axis+"0"] = term | Min
		all[axis+"1"] = term | Min
		all[axis+"2"] = term | Max
	}
	return all
})

type entry struct{ term, language, word string }

func entries() (all []entry) {
	term := ""
	for line := range strings.Lines(table) {
		line = strings.TrimSpace(line)
		switch {
		case line == "" || line[0] == '#':
		case line[0] == '[':
			term = strings.Trim(line, "[]")
		default:
			language, list, _ := strings.Cut(line, " ")
			for word := range strings.SplitSeq(list, ",") {
				all = append(all, entry{term, language, Squeeze(word)})
			}
		}
	}
	return all
}

// Squeeze keeps only letters and digits, in lower case.
func Squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == 'ё' || r == 'Ё':
			return 'е'
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '℄':
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(text))
}

// Word gives the meaning of a text that is one entry of the table, or zero.
func Word(text string) Term { return lexicon()[Squeeze(text)] }

// Of gives the terms of a text that is made of known words alone, and else zero.
func Of(text string) Term {
	const longest = 200
	if len(text) > longest {
		return 0
	}
	squeezed, isGap := withGaps(text)
	type division struct {
		words int
		terms Term
	}
	// best[i] divides the first i bytes into the fewest words, counting from one so that zero means none.
	// Of two as short, that with the longer words first wins.
	best := make([]division, len(squeezed)+1)
	best[0].words = 1
	for start := range len(squeezed) {
		spansGap := false
		for end := start + 1; end <= len(squeezed) && best[start].words > 0; end++ {
			term, known := lexicon()[squeezed[start:end]]
			// A phrase takes in whole words only, so that no word is made of the ends of two.
			known = known && (!spansGap || isGap[start] && isGap[end])
			spansGap = spansGap || isGap[end]
			if known && (best[end].words == 0 || best[start].words+1 <= best[end].words) {
				best[end] = division{best[start].words + 1, best[start].terms | term}
			}
		}
	}
	return best[len(squeezed)].terms
}

// withGaps squeezes a text, and says of each place in the result whether a word began or ended there.
func withGaps(text string) (squeezed string, isGap []bool) {
	isGap = []bool{true}
	last := ' '
	for _, r := range norm.NFKC.String(text) {
		letter := Squeeze(string(r))
		if letter == "" || unicode.IsUpper(r) && unicode.IsLower(last) || isUnspaced(r) || isUnspaced(last) {
			isGap[len(squeezed)] = true
		}
		squeezed += letter
		isGap = append(isGap, make([]bool, len(letter))...)
		last = r
	}
	isGap[len(squeezed)] = true
	return squeezed, isGap
}

// Among gives the terms of those words of a text that are known.
func Among(text string) (terms Term) {
	parts := Split(text)
	for i, part := range parts {
		terms |= Word(part)
		if i > 0 {
			terms |= Word(parts[i-1] + part)
		}
		if runes := []rune(part); isUnspaced(runes[0]) {
			terms |= within(runes)
		}
	}
	return terms
}

// within finds words of two to four signs in a script that needs no spaces.
func within(runes []rune) (terms Term) {
	for start := range runes {
		for end := start + 2; end <= min(start+4, len(runes)); end++ {
			terms |= lexicon()[string(runes[start:end])]
		}
	}
	return terms
}

func isUnspaced(r rune) bool { return unicode.In(r, unicode.Han, unicode.Hangul) }

// Split gives the runs of letters in a text, and parts those that are written LikeThis.
func Split(text string) (parts []string) {
	const most = 40
	for run := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		start := 0
		last := ' '
		for i, r := range run {
			if unicode.IsUpper(r) && unicode.IsLower(last) {
				parts = append(parts, run[start:i])
				start = i
			}
			last = r
		}
		parts = append(parts, run[start:])
		if len(parts) >= most {
			break
		}
	}
	return parts
}

// AtAnEnd reports whether a text starts or ends with a word for a term, as "Total fuel oil" and "燃油合计" do.
func AtAnEnd(text string, term Term) bool {
	parts := Split(text)
	if len(parts) == 0 {
		return false
	}
	last := []rune(parts[len(parts)-1])
	ends := []string{text, parts[0], string(last), strings.Join(parts[:min(2, len(parts))], "")}
	if len(last) > 2 && isUnspaced(last[0]) {
		ends = append(ends, string(last[len(last)-2:]))
	}
	return slices.ContainsFunc(ends, func(end string) bool { return Word(end) == term })
}
