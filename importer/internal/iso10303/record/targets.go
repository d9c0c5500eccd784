package record

// targets keeps where each attribute that may be a single reference leads, as the check of the file found it,
// so that following one reads no text.
type targets struct {
	// starts has for each record where its columns begin in places.
	starts []uint32
	// places has a record's place plus one, or zero if the attribute is no reference to a record of this file.
	places []int32
}

const noColumn = -1

// numberColumns gives a column to each attribute that the schema lets refer to something.
func (k *kind) numberColumns() {
	k.columnOf = make([][]int, len(k.layouts))
	for part, layout := range k.layouts {
		for _, attribute := range layout {
			column := noColumn
			if len(attribute.Targets) > 0 && part < nested-1 && k.misfit == "" {
				column = k.columns
				k.columns++
			}
			k.columnOf[part] = append(k.columnOf[part], column)
		}
	}
}

func (f *File) layOutTargets() {
	f.targets.starts = make([]uint32, len(f.kindOf))
	total := 0
	for place, number := range f.kindOf {
		f.targets.starts[place] = uint32(total)
		total += f.kinds.list[number].columns
	}
	f.targets.places = make([]int32, total)
}

func (f *File) noteTarget(from int32, r reference) {
	columnOf := f.kinds.list[f.kindOf[from]].columnOf
	if int(r.part) >= len(columnOf) || int(r.slot) >= len(columnOf[r.part]) || columnOf[r.part][r.slot] == noColumn {
		return
	}
	f.targets.places[int(f.targets.starts[from])+columnOf[r.part][r.slot]] = r.target + 1
}

// Ref follows a reference.
func (e Entity) Ref(attributes ...string) Entity {
	k := e.kind()
	at := k.firstSlot(attributes)
	if at == nil {
		return Entity{}
	}
	f := e.file
	if at.column == noColumn || len(f.links) > 0 {
		return e.valueAt(at).Entity()
	}
	place := f.targets.places[int(f.targets.starts[e.place])+at.column] - 1
	if place < 0 || f.kindOf[place] == lostKind {
		return Entity{}
	}
	return Entity{f, place}
}
