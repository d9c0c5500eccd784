package importer

import (
	"cmp"
	"io"
)

// Options tunes an import. The zero value gives the defaults.
type Options struct {
	// NoGeometry skips shapes, and so bounds and locations by geometry.
	NoGeometry bool
	// CheckOnly skips the geometry work that only a stored model needs: volumes, meshes and drawings.
	CheckOnly bool
	// Encoding names the code page of files that are not Unicode. If empty, it is detected.
	Encoding string
	// ToleranceMM is how far an item must reach into a zone to be in it.
	ToleranceMM float64
	Limits      Limits
	// Stdin is read for the path "-".
	Stdin io.Reader
}

// Limits refuse input before it can exhaust the machine.
type Limits struct {
	// FileBytes bounds one file as it is stored, and UnpackedBytes all files once unpacked.
	FileBytes, UnpackedBytes int64
	// UnpackRatio bounds how many times larger than its archive a file may be.
	UnpackRatio int64
	// Nesting bounds parentheses in a record, and Depth the levels of an assembly or a breakdown.
	Nesting, Depth int
	Occurrences    int
}

// WithDefaults fills in what is left at zero.
func (o Options) WithDefaults() Options {
	o.ToleranceMM = cmp.Or(o.ToleranceMM, 0.5)
	l := &o.Limits
	l.FileBytes, l.UnpackedBytes, l.UnpackRatio = cmp.Or(l.FileBytes, 4<<30), cmp.Or(l.UnpackedBytes, 8<<30), cmp.Or(l.UnpackRatio, 200)
	l.Nesting, l.Depth, l.Occurrences = cmp.Or(l.Nesting, 100), cmp.Or(l.Depth, 500), min(cmp.Or(l.Occurrences, 10_000_000), 1<<31-2)
	return o
}
