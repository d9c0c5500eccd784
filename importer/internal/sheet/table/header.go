package table

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/zonegraph/zonegraph/internal/unit"
)

// Field is what a column means. The empty Field makes a property.
type Field string

// The fields.
const (
	Breakdown Field = "breakdown"
	Version   Field = "version"
	Zone      Field = "zone"
	Name      Field = "name"
	Parent    Field = "parent"
	Item      Field = "item"
	System    Field = "system"
	Frame     Field = "frame"
	Position  Field = "position"
	Unit      Field = "unit"
	Shape     Field = "shape"
)

// Limits are the fields of a box: the least x, y and z, then the greatest.
var Limits = [6]Field{"x min", "y min", "z min", "x max", "y max", "z max"}

// Column is one header.
type Column struct {
	// Title is the header without its unit.
	Title string
	Unit  string
	Field Field
	// InFrames is true if the header says that plain numbers are frames.
	InFrames bool
	// Rank orders the columns that could have the same meaning; the least wins.
	Rank int
}

// Earlier words are surer. A word with * also stands with a suffix such as "id" or "no".
var synonyms = map[Field]string{
	Breakdown: "breakdown* zonebreakdown zonalbreakdown scheme subdivision hierarchy structure gliederung",
	Version:   "version breakdownversion",
	Zone:      "zone* compartment* comp* space* room* raum* area* inzone location* id code no number",
	Name:      "name nameen nameeng nameengl nameenglish zonename compartmentname spacename roomname designation title bezeichnung benennung label description nameru namerus",
	Parent:    "parent* parentzone* parentcompartment* parentspace* within partof belongsto containedin",
	Item:      "item* occurrence* occurrencepath path tag* equipmenttag referencedesignator part* equipment* component* product*",
	System:    "system* systemname",
	Frame:     "frame* fr* spant*",
	Position:  "position x xposition positionx pos distance distancefromap xcoordinate offset location l",
	Unit:      "unit units uom",
	Shape:     "shape solid mesh",
	"x min":   "xmin minx xfrom fromx xstart startx xaft aftx aft aftlimit aftend x0 x1 fromframe framefrom aftframe frameaft startframe frfrom frmin framemin",
	"x max":   "xmax maxx xto tox xend endx xfwd fwdx xfore xforward fwd fore forward fwdlimit forwardlimit fwdend x2 toframe frameto fwdframe framefwd forwardframe endframe frto frmax framemax",
	"y min":   "ymin miny yfrom fromy ystart starty ystbd stbd starboard sb y0 y1",
	"y max":   "ymax maxy yto toy yend endy yport port ps y2",
	"z min":   "zmin minz zfrom fromz zstart startz zbottom zlow bottom lower floor z0 z1",
	"z max":   "zmax maxz zto toz zend endz ztop zhigh top upper ceiling z2",
}

var fieldsOf = map[Kind][]Field{
	Zones:  append([]Field{Zone, Breakdown, Version, Name, Parent, Unit, Shape}, Limits[:]...),
	Items:  {Item, Zone, System},
	Frames: {Frame, Position, Unit},
}

var ranks = sync.OnceValue(func() map[Field]map[string]int {
	all := map[Field]map[string]int{}
	for field, words := range synonyms {
		all[field] = map[string]int{}
		for rank, word := range strings.Fields(words) {
			stem, takesSuffix := strings.CutSuffix(word, "*")
			for i, suffix := range []string{"id", "no", "nr", "num", "number", "code", "key", "ref", "s"} {
				if takesSuffix {
					all[field][stem+suffix] = 20*rank + 1 + i
				}
			}
			all[field][stem] = 20*rank + 15
		}
	}
	return all
})

func squeeze(title string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKC.String(title))
}

// splitUnit reads "x min [m]", "Mass (kg)", "x_min_mm" and "x min in m".
func splitUnit(header string) (title, symbol string) {
	if open := strings.LastIndexAny(header, "(["); open > 0 && strings.ContainsAny(header[len(header)-1:], ")]") {
		return strings.TrimSpace(header[:open]), strings.TrimSpace(header[open+1 : len(header)-1])
	}
	if gap := strings.LastIndexAny(header, " _/,\n"); gap > 0 {
		if named := unit.Named(header[gap+1:]); named.Quantity == unit.Length && header[gap+1:] != "in" || named.Quantity == unit.Mass {
			return strings.TrimSuffix(strings.TrimRight(header[:gap], " ,/"), " in"), header[gap+1:]
		}
	}
	return header, ""
}

// interpret reads a row as a header of one kind, and scores it; zero means that it is none.
func interpret(row Row, kind Kind) (columns []Column, score int) {
	columns = make([]Column, len(row.Cells))
	words := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		columns[i].Title, columns[i].Unit = splitUnit(cell.Text)
		words[i] = squeeze(columns[i].Title)
		// In "Aft (x min)" the brackets hold no unit but the very name.
		if inner := squeeze(columns[i].Unit); slices.Contains(Limits[:], Field(strings.Replace(inner, "m", " m", 1))) {
			words[i], columns[i].Unit = inner, ""
		}
		unit := squeeze(columns[i].Unit)
		columns[i].InFrames = strings.Contains(words[i], "frame") || slices.Contains([]string{"frfrom", "frto", "frmin", "frmax"}, words[i]) || unit == "fr" || strings.HasPrefix(unit, "frame")
	}
	found := map[Field]bool{}
	for _, field := range fieldsOf[kind] {
		best := -1
		for i, word := range words {
			rank, known := ranks()[field][word]
			if !known || columns[i].Field != "" {
				continue
			}
			// A row may name its item in any of several columns.
			if columns[i].Rank = rank; field == Item {
				columns[i].Field = Item
			}
			if best < 0 || rank < columns[best].Rank {
				best = i
			}
		}
		if best >= 0 {
			columns[best].Field, found[field] = field, true
		}
	}
	usable := map[Kind]bool{
		Zones:  found[Zone] && (len(found) > 1 || slices.ContainsFunc(columns, func(c Column) bool { return c.Field == Zone && c.Rank < 60 })),
		Items:  found[Item] && (found[Zone] || found[System]),
		Frames: found[Frame] && found[Position],
	}
	if !usable[kind] {
		return nil, 0
	}
	// An item list often has a name column too, but no parents or limits.
	if score = 2 * len(found); kind == Items {
		score += 3
	}
	if kind == Zones && (found[Parent] || found[Limits[0]]) {
		score += 4
	}
	return columns, score
}

func bestHeader(row Row) (kind Kind, columns []Column, score int) {
	for _, candidate := range []Kind{Frames, Items, Zones} {
		if c, s := interpret(row, candidate); s > score {
			kind, columns, score = candidate, c, s
		}
	}
	return kind, columns, score
}
