package record

import (
	"iter"

	"github.com/zonegraph/zonegraph/importer/part21"
)

// ID is the record's number in its file.
func (e Entity) ID() int64 { return e.file.raw.ID(int(e.place)) }

// Numbered finds a record by its number, also through a link.
func (f *File) Numbered(id int64) Entity { return f.entity(id) }

// Description is the first that the header gives.
func (f *File) Description() string { return f.headerText("FILE_DESCRIPTION", 0) }

// Every yields all the records that can be read, in file order.
func (f *File) Every() iter.Seq[Entity] {
	return func(yield func(Entity) bool) {
		for place, number := range f.kindOf {
			if number != lostKind && !yield(Entity{f, int32(place)}) {
				return
			}
		}
	}
}

// Lost counts the records that cannot be read.
func (f *File) Lost() (count int) {
	for _, fault := range f.raw.Faults {
		if !fault.Harmless {
			count++
		}
	}
	for _, number := range f.kindOf {
		if number == lostKind {
			count++
		}
	}
	return count
}

// References lists those of a record, in the outline's own memory.
func (e Entity) References(into *part21.Outline) []part21.RefSite {
	e.file.raw.Outline(int(e.place), into) // it has no fault, being an Entity
	return into.Refs
}

// Copy writes the record under another number.
func (e Entity) Copy(w *part21.Writer, as part21.Ref, renumber func(id int64, inList bool) part21.Ref) {
	w.Copy(e.file.raw, int(e.place), as, part21.Copying{ToUTF8: e.file.toUTF8, Renumber: renumber})
}
