package pack

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/klauspost/compress/zstd"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

// Format is raised when a column is added or changes its meaning. A pack of another format is as good as none.
const Format = 1

// encoder gathers columns, and compresses them a few at a time, so that an import never holds all of them whole.
type encoder struct {
	*model.Model
	listing *derive.Listing
	// rows has the row of each occurrence.
	rows []int32

	open       []*column
	compressor *zstd.Encoder
	packed     []byte
}

// Encode packs a model. With leavesOnly, no assembly is an item or has a mass of its own, as in a revision of the first release.
//
// A pack is a series of columns. Each has its name, the count of its values, and its bytes compressed by Zstandard.
func Encode(m *model.Model, listing *derive.Listing, leavesOnly bool) ([]byte, error) {
	compressor, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1),
		zstd.WithWindowSize(1<<20), zstd.WithZeroFrames(true))
	if err != nil {
		return nil, err
	}
	e := &encoder{Model: m, listing: listing, rows: derive.Positions(listing.Ordered, len(m.Occurrences)), compressor: compressor}
	stages := []func(){e.addDefinitions, e.addNames, func() { e.addAmounts(leavesOnly) }, e.addProperties, e.addJoints}
	for a := range axisNames {
		stages = append(stages, func() { e.addAxis(a) })
	}
	for number, b := range m.Breakdowns {
		stages = append(stages, func() { e.addBreakdown(breakdownPrefix(number), b) })
	}
	for _, stage := range stages {
		stage()
		if err := e.flush(); err != nil {
			return nil, err
		}
	}
	return e.packed, compressor.Close()
}

func breakdownPrefix(number int) string { return fmt.Sprintf("breakdown%d.", number) }

func (e *encoder) flush() error {
	for _, c := range e.open {
		if len(c.data) > math.MaxInt32 {
			return fmt.Errorf("the column %s of the items takes more than 2 GB", c.name)
		}
		compressed := e.compressor.EncodeAll(c.data, nil)
		e.packed = append(binary.AppendUvarint(e.packed, uint64(len(c.name))), c.name...)
		e.packed = binary.AppendUvarint(e.packed, uint64(c.count))
		e.packed = append(binary.AppendUvarint(e.packed, uint64(len(compressed))), compressed...)
	}
	e.open = nil
	return nil
}

func (e *encoder) column(name string) *column {
	c := &column{name: name}
	e.open = append(e.open, c)
	return c
}

func (e *encoder) ints(name string) *intWriter     { return &intWriter{column: e.column(name)} }
func (e *encoder) floats(name string) *floatWriter { return &floatWriter{column: e.column(name)} }

func (e *encoder) texts(name string) *textWriter {
	return &textWriter{ends: e.ints(name + ".ends"), all: e.column(name)}
}

func (e *encoder) groups(name string) *groupWriter {
	return &groupWriter{ends: e.ints(name + ".ends"), all: e.ints(name)}
}

func (e *encoder) addDefinitions() {
	keys := e.texts("definition.key")
	ids := e.texts("definition.id")
	names := e.texts("definition.name")
	kinds := e.texts("definition.kind")
	asides := e.texts("definition.aside")
	roles := e.column("definition.role")
	for _, d := range e.Definitions {
		keys.add(d.Key)
		ids.add(d.ID)
		names.add(d.Name)
		kinds.add(string(d.Kind))
		asides.add(string(d.Aside))
		roles.addByte(byte(d.Role))
	}
	keys = e.texts("breakdown.key")
	kinds = e.texts("breakdown.kind")
	current := e.column("breakdown.current")
	for _, b := range e.Breakdowns {
		keys.add(b.Key())
		kinds.add(string(b.Kind))
		current.addByte(flagIf(b.Current, 1))
	}
}

func flagIf(is bool, flag byte) byte {
	if is {
		return flag
	}
	return 0
}

func (e *encoder) addNames() {
	keys := e.column("key")
	keys.data = make([]byte, 0, keyBytes*len(e.Occurrences))
	parts := e.ints("part")
	parents := e.ints("parent")
	preorder := e.ints("preorder")
	tags := e.texts("tag")
	tagRanks := e.ints("tag_rank")
	usageNames := e.texts("usage_name")
	rankOfTag := derive.Positions(e.listing.Tagged(), len(e.Occurrences))
	for _, i := range e.listing.Ordered {
		o := &e.Occurrences[i]
		keys.data = append(keys.data, o.PathHash[:]...)
		parts.add(int32(e.listing.Ranks[o.Part]))
		preorder.add(i)
		tags.add(o.Tag())
		tagRanks.add(rankOfTag[i])
		if o.Usage == nil {
			parents.add(model.NoParent)
			usageNames.add("")
			continue
		}
		parents.add(e.rows[o.Parent])
		usageNames.add(o.Usage.Name)
	}
}

func (e *encoder) addAmounts(leavesOnly bool) {
	flags := e.column("flags")
	quantities := e.floats("quantity")
	unitNumbers := e.ints("unit_number")
	units := e.texts("unit")
	masses := e.floats("mass")
	numberOfUnit := map[string]int32{}
	for _, i := range e.listing.Ordered {
		o := &e.Occurrences[i]
		if _, known := numberOfUnit[o.Unit()]; !known {
			numberOfUnit[o.Unit()] = int32(len(numberOfUnit))
			units.add(o.Unit())
		}
		unitNumbers.add(numberOfUnit[o.Unit()])
		quantities.add(o.Quantity)
		counts := e.listing.Masses.IsItem(i) && (o.Leaf() || !leavesOnly)
		kg, basis := e.listing.Masses.Own(i)
		if !counts {
			kg = 0
		}
		masses.add(kg)
		lacks := counts && basis == derive.NoMass && (leavesOnly || !e.listing.Masses.IsCovered(i))
		flags.addByte(flagIf(o.Leaf(), isLeaf) | flagIf(counts, isItem) | flagIf(counts && basis != derive.NoMass, hasMass) |
			flagIf(lacks, lacksMass))
	}
}

func (e *encoder) addAxis(a int) {
	axis := axisWriter{column: e.column(axisNames[a])}
	unknown := model.Vec{math.NaN(), math.NaN(), math.NaN()}
	for _, i := range e.listing.Ordered {
		box := e.Occurrences[i].Bounds
		if !box.Known {
			box = model.Box{Min: unknown, Max: unknown}
		}
		centre, placed := e.listing.Masses.OwnCentre(i)
		if !placed {
			centre = unknown
		}
		axis.add(box.Min[a], box.Max[a], centre[a])
	}
}

var axisNames = [3]string{"x", "y", "z"}

func (e *encoder) addProperties() {
	w := e.propertyWriter()
	ofParts := e.groups("definition.values")
	for _, d := range e.Definitions {
		if d.Role == model.RolePart {
			ofParts.add(w.values(d.Properties))
		} else {
			ofParts.add(nil)
		}
	}
	ofRows := e.groups("values")
	for _, i := range e.listing.Ordered {
		ofRows.add(w.values(derive.OwnProperties(&e.Occurrences[i])))
	}
}

func (e *encoder) addJoints() {
	ends := e.ints("joints")
	for _, r := range e.AspectRelationships {
		for _, joint := range r.Joints {
			ends.add(e.rows[joint[0]])
			ends.add(e.rows[joint[1]])
		}
	}
}

func (e *encoder) addBreakdown(prefix string, b *model.Breakdown) {
	elements := e.ints(prefix + "element")
	parents := e.groups(prefix + "parents")
	for _, member := range b.Members {
		elements.add(int32(e.listing.Ranks[member.Element]))
		parents.add(member.Parents)
	}
	e.addPlacings(prefix+"located", b.Locations)
	e.addPlacings(prefix+"crossing", b.Crossings)
}

// addPlacings sorts by counting, which keeps it linear.
func (e *encoder) addPlacings(name string, locations []model.Location) {
	members := e.groups(name)
	bases := e.column(name + ".basis")
	shares := e.floats(name + ".share")
	if len(locations) == 0 {
		return
	}
	next := make([]int32, len(e.rows)+1)
	for _, at := range locations {
		next[e.rows[at.Occurrence]+1]++
	}
	for row := range e.rows {
		next[row+1] += next[row]
	}
	sorted := make([]model.Location, len(locations))
	for _, at := range locations {
		row := e.rows[at.Occurrence]
		sorted[next[row]] = at
		next[row]++
	}
	start := int32(0)
	for _, end := range next[:len(e.rows)] {
		own := sorted[start:end]
		start = end
		slices.SortStableFunc(own, func(a, b model.Location) int { return int(a.Member - b.Member) })
		for _, at := range own {
			members.all.add(at.Member)
			bases.addByte(byte(at.Basis))
			shares.add(float64(at.Share))
		}
		members.ends.add(end)
	}
}
