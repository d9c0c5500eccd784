package tree

import "github.com/zonegraph/zonegraph/model"

// Format changes whenever the records do. Those of another are not read.
const Format = 1

// Use is the record of a usage. Definitions go by their index in the model.
type Use struct {
	Parent, Child int
	// Position is among the parent's usages.
	Position int
	// Usage gives all but its ends, its GUID, its placement and its properties.
	*model.Usage
}

// Row is the record of an occurrence.
type Row struct {
	Key Key
	// Parent is nil for a root, and only a root needs Part.
	Parent *Key
	Part   int
	// Position is among its siblings.
	Position            int
	Tag, GUID           string
	Quantity            float64
	MassKg, DensityKgM3 float64
	World               model.Transform
	Bounds              model.Box
	Places              []Place
	// OfPath are stated for this very occurrence, and OfUsage for all of its usage.
	OfPath, OfUsage []model.Property
}

// Place puts an occurrence in an element.
type Place struct {
	Element int
	Basis   model.Basis
	Share   float64
	// OnlyIn has keys of breakdowns. It is empty if the place holds in all of the element's.
	OnlyIn []string
}

// The kinds of record.
const (
	useRecord = iota
	rootRecord
	childRecord
)

// Records holds some, each after its length. Their order does not matter.
type Records struct {
	Data   []byte
	record encoder
}

func (r *Records) start(kind int64, position int) *encoder {
	r.record = r.record[:0]
	r.record.int(kind)
	r.record.int(int64(position))
	return &r.record
}

func (r *Records) finish() {
	all := encoder(r.Data)
	all.int(int64(len(r.record)))
	all = append(all, r.record...)
	r.Data = all
}

// AddUse adds one.
func (r *Records) AddUse(u Use) {
	e := r.start(useRecord, u.Position)
	e.int(int64(u.Parent))
	e.int(int64(u.Child))
	for _, text := range []string{u.ID, u.Name, u.Tag, u.Unit, u.Source.File} {
		e.text(text)
	}
	e.int(u.Source.StepID)
	e.number(u.Quantity)
	e.number(u.MassKg)
	e.number(u.DensityKgM3)
	r.finish()
}

// usage reads what follows the head.
func (d *decoder) usage() model.Usage {
	return model.Usage{
		ID: d.text(), Name: d.text(), Tag: d.text(), Unit: d.text(), Source: model.Source{File: d.text(), StepID: d.int()},
		Quantity: d.number(), MassKg: d.number(), DensityKgM3: d.number(),
	}
}

// AddRow adds one.
func (r *Records) AddRow(row *Row) {
	var e *encoder
	if row.Parent == nil {
		e = r.start(rootRecord, row.Position)
		e.int(int64(row.Part))
	} else {
		e = r.start(childRecord, row.Position)
		*e = append(*e, row.Parent[:]...)
	}
	*e = append(*e, row.Key[:]...)
	e.places(row.Places)
	e.text(row.Tag)
	e.text(row.GUID)
	e.number(row.Quantity)
	e.number(row.MassKg)
	e.number(row.DensityKgM3)
	e.vecs(row.World.X, row.World.Y, row.World.Z, row.World.Origin)
	e.flag(row.Bounds.Known)
	if row.Bounds.Known {
		e.vecs(row.Bounds.Min, row.Bounds.Max)
	}
	e.properties(row.OfPath)
	e.properties(row.OfUsage)
	r.finish()
}

// head is what says where a record belongs.
type head struct {
	kind, position int64
	// parent and child are those of a usage. A root's part is its child.
	parent, child  int64
	parentKey, key Key
}

func (d *decoder) head() head {
	h := head{kind: d.int(), position: d.int()}
	switch h.kind {
	case useRecord:
		h.parent = d.int()
		h.child = d.int()
	case rootRecord:
		h.child = d.int()
		h.key = d.key()
	default:
		h.parentKey = d.key()
		h.key = d.key()
	}
	return h
}

func (e *encoder) places(places []Place) {
	e.int(int64(len(places)))
	for _, place := range places {
		e.int(int64(place.Element))
		e.int(int64(place.Basis))
		e.number(place.Share)
		e.int(int64(len(place.OnlyIn)))
		for _, key := range place.OnlyIn {
			e.text(key)
		}
	}
}

// place reads one without its OnlyIn, and says whether it holds in a breakdown.
func (d *decoder) place(breakdown string) (place Place, holds bool) {
	place = Place{Element: int(d.int()), Basis: model.Basis(d.int()), Share: d.number()}
	limits := d.count()
	holds = limits == 0
	for range limits {
		if string(d.bytes()) == breakdown {
			holds = true
		}
	}
	return place, holds
}

// row reads what follows the head, and passes over the places.
func (d *decoder) row() Row {
	for range d.count() {
		d.place("")
	}
	row := Row{
		Tag: d.text(), GUID: d.text(), Quantity: d.number(), MassKg: d.number(), DensityKgM3: d.number(),
		World: model.Transform{X: d.vec(), Y: d.vec(), Z: d.vec(), Origin: d.vec()},
	}
	if d.flag() {
		row.Bounds = model.Box{Min: d.vec(), Max: d.vec(), Known: true}
	}
	row.OfPath = d.properties()
	row.OfUsage = d.properties()
	return row
}

func (e *encoder) properties(properties []model.Property) {
	e.int(int64(len(properties)))
	for _, p := range properties {
		for _, text := range []string{p.Name, p.Group, p.Text, p.Unit, p.File} {
			e.text(text)
		}
		e.int(int64(p.Line))
		e.int(p.StepID)
		e.int(int64(p.Origin))
		e.flag(p.Overruled)
		e.flag(p.Number != nil)
		if p.Number != nil {
			e.number(*p.Number)
		}
	}
}

func (d *decoder) properties() (properties []model.Property) {
	for range d.count() {
		p := model.Property{
			Name: d.text(), Group: d.text(), Text: d.text(), Unit: d.text(),
			Source: model.Source{File: d.text(), Line: int(d.int()), StepID: d.int()},
			Origin: model.Origin(d.int()), Overruled: d.flag(),
		}
		if d.flag() {
			p.Number = new(d.number())
		}
		properties = append(properties, p)
	}
	return properties
}
