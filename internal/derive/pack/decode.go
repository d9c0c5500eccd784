package pack

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"sync/atomic"

	"github.com/klauspost/compress/zstd"

	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

var errCut = errors.New("it ends in the middle of a column")

// decoder reads columns side by side.
type decoder struct {
	compressed   map[string]column
	decompressor *zstd.Decoder
	work         parallel.Group
	bytes        atomic.Int64
}

// Decode reads what Encode made. It fails if any of that is missing or changed.
func Decode(packed []byte) (*Items, error) {
	d, err := newDecoder(packed)
	if err != nil {
		return nil, err
	}
	defer d.decompressor.Close()
	p := &Items{}
	d.readRows(p)
	d.readDefinitions(&p.definitions)
	d.readProperties(&p.properties)
	err = d.readBreakdowns(p)
	p.bytes = int(d.bytes.Load()) + p.indexOnDemand()
	return p, err
}

// PropertyNames gives those of a pack without decoding the rest.
func PropertyNames(packed []byte) ([]string, error) {
	d, err := newDecoder(packed)
	if err != nil {
		return nil, err
	}
	defer d.decompressor.Close()
	var p Items
	d.texts("property.name", &p.properties.names)
	if err := d.work.Wait(); err != nil {
		return nil, err
	}
	return p.PropertyNames(), nil
}

func newDecoder(packed []byte) (*decoder, error) {
	compressed, err := split(packed)
	if err != nil {
		return nil, err
	}
	d := &decoder{compressed: compressed}
	d.work.SetLimit(runtime.GOMAXPROCS(0))
	d.decompressor, err = zstd.NewReader(nil, zstd.WithDecoderConcurrency(0))
	return d, err
}

func split(packed []byte) (map[string]column, error) {
	columns := map[string]column{}
	in := cursor{data: packed}
	take := func() ([]byte, error) {
		size := in.unsigned()
		if size == 0 || size > uint64(len(packed)-in.at) {
			return nil, errCut
		}
		in.at += int(size)
		return packed[in.at-int(size) : in.at], nil
	}
	for in.at < len(packed) {
		name, nameErr := take()
		count := int(in.unsigned())
		data, dataErr := take()
		if err := cmp.Or(nameErr, dataErr); err != nil {
			return nil, err
		}
		columns[string(name)] = column{name: string(name), count: count, data: data}
	}
	return columns, nil
}

// read hands a column to keep, which gives the size of what it made.
func (d *decoder) read(name string, keep func(column) (bytes int)) {
	d.work.Go(func() error {
		c, found := d.compressed[name]
		if !found {
			return fmt.Errorf("it has no column %s", name)
		}
		data, err := d.decompressor.DecodeAll(c.data, nil)
		if err != nil {
			return fmt.Errorf("its column %s: %w", name, err)
		}
		if c.count < 0 || c.count > len(data) {
			return errCut
		}
		c.data = data
		d.bytes.Add(int64(keep(c)))
		return nil
	})
}

func (d *decoder) raw(name string, into *[]byte) {
	d.read(name, func(c column) int {
		*into = c.data
		return len(c.data)
	})
}

func (d *decoder) ints(name string, into *[]int32) {
	d.read(name, func(c column) int {
		*into = readInts(c)
		return 4 * c.count
	})
}

func (d *decoder) narrowInts(name string, into *narrow) {
	d.read(name, func(c column) int {
		*into = readNarrowInts(c)
		return into.bytes()
	})
}

func (d *decoder) floats(name string, into *narrow) {
	d.read(name, func(c column) int {
		*into = readFloats(c)
		return into.bytes()
	})
}

func (d *decoder) texts(name string, into *texts) {
	d.narrowInts(name+".ends", &into.ends)
	d.read(name, func(c column) int {
		into.all = string(c.data)
		return len(c.data)
	})
}

func (d *decoder) groups(name string, into *groups) {
	d.narrowInts(name+".ends", &into.ends)
	d.ints(name, &into.all)
}

func (d *decoder) readRows(p *Items) {
	for a, name := range axisNames {
		d.read(name, func(c column) int {
			p.axes[a] = readAxis(c)
			return p.axes[a].bytes()
		})
	}
	d.raw("key", &p.keys)
	d.raw("flags", &p.flags)
	d.ints("part", &p.parts)
	d.narrowInts("parent", &p.parents)
	d.narrowInts("preorder", &p.preorder)
	d.texts("tag", &p.tags)
	d.narrowInts("tag_rank", &p.tagRanks)
	d.texts("usage_name", &p.usageNames)
	d.floats("quantity", &p.quantities)
	d.narrowInts("unit_number", &p.unitNumbers)
	d.texts("unit", &p.units)
	d.floats("mass", &p.masses)
	d.ints("joints", &p.jointEnds)
}

func (d *decoder) readDefinitions(into *definitions) {
	d.texts("definition.key", &into.keys)
	d.texts("definition.id", &into.ids)
	d.texts("definition.name", &into.names)
	d.texts("definition.kind", &into.kinds)
	d.texts("definition.aside", &into.asides)
	d.raw("definition.role", &into.roles)
}

func (d *decoder) readProperties(into *properties) {
	d.texts("property.name", &into.names)
	d.ints("value.name", &into.nameNumbers)
	d.texts("value.text", &into.texts)
	d.texts("value.unit", &into.units)
	d.floats("value.number", &into.numbers)
	d.groups("definition.values", &into.ofParts)
	d.groups("values", &into.ofRows)
}

// readBreakdowns waits for all columns, those that were begun before it too.
func (d *decoder) readBreakdowns(p *Items) error {
	p.Breakdowns = make([]*Breakdown, min(d.compressed["breakdown.current"].count, len(d.compressed)))
	for number := range p.Breakdowns {
		b := &Breakdown{items: p}
		prefix := breakdownPrefix(number)
		d.ints(prefix+"element", &b.elements)
		d.groups(prefix+"parents", &b.parents)
		d.placings(prefix+"located", &b.located)
		d.placings(prefix+"crossing", &b.crossing)
		p.Breakdowns[number] = b
	}
	var keys, kinds texts
	var current []byte
	d.texts("breakdown.key", &keys)
	d.texts("breakdown.kind", &kinds)
	d.raw("breakdown.current", &current)
	if err := d.work.Wait(); err != nil {
		return err
	}
	for number, b := range p.Breakdowns {
		b.Key = keys.at(int32(number))
		b.Kind = model.BreakdownKind(kinds.at(int32(number)))
		b.Current = current[number] != 0
	}
	return nil
}

func (d *decoder) placings(name string, into *placings) {
	d.groups(name, &into.groups)
	d.raw(name+".basis", &into.bases)
	d.floats(name+".share", &into.shares)
}
