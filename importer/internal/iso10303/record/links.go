package record

import (
	"strconv"

	"github.com/zonegraph/zonegraph/model"
)

// Link is a record's number that stands for a record of another file.
type Link struct {
	// URI is as written, such as rudder.stp#blade.
	URI    string
	Source model.Source
	// Target is the zero Entity until the caller finds it. It must be set before the file is read side by side.
	Target Entity
}

func (f *File) readLinks() {
	f.links = map[int64]*Link{}
	for _, reference := range f.raw.References {
		link := &Link{URI: reference.URI, Source: model.Source{File: f.Name, Line: f.raw.Line(reference.Offset), StepID: reference.ID}}
		f.Links = append(f.Links, link)
		f.links[reference.ID] = link
	}
}

// Anchored finds what another file means by an anchor's name or a record's number: a record, or else a further link.
func (f *File) Anchored(name string) (Entity, *Link) {
	id, isAnchor := f.raw.Anchors[name]
	if !isAnchor {
		number, err := strconv.ParseInt(name, 10, 64)
		if err != nil || number < 0 {
			return Entity{}, nil
		}
		id = number
	}
	if link := f.links[id]; link != nil && f.place(id) < 0 {
		return Entity{}, link
	}
	return f.entity(id), nil
}

// entity finds a record by its number.
func (f *File) entity(id int64) Entity {
	place := f.place(id)
	switch {
	case place >= 0 && f.kindOf[place] != lostKind:
		return Entity{f, place}
	case place < 0 && f.links[id] != nil:
		return f.links[id].Target
	}
	return Entity{}
}

// Link gives the link that a value refers to, or nil.
func (v Value) Link() *Link {
	if id, ok := v.raw.Ref(); ok {
		return v.file.links[id]
	}
	return nil
}

// File is the file that the record is in, which through a link may be another than the one being read.
func (e Entity) File() *File { return e.file }
