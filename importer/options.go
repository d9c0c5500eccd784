package importer

import (
	"cmp"
	"fmt"
	"io"

	"github.com/zonegraph/zonegraph/importer/internal/build"
	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
	"github.com/zonegraph/zonegraph/internal/geom/axes"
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
	// MeshUnitMM is how many millimetres one unit of an STL file is. Zero means one.
	MeshUnitMM float64
	// ZonesFrom names an assembly, by a part, a tag or a path. The solids under it are zones, and its subassemblies their parents.
	ZonesFrom string
	// Hull names a part, a tag, a path or a file. It cuts every zone that is given by limits alone.
	Hull string
	// Axes names the axes of the CAD files and meshes that point forward and up, such as "x,y". If empty, they are x and z.
	Axes   string
	Limits Limits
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
	// Pairs bounds each product of two sizes, such as items by zones.
	Pairs int
}

// WithDefaults fills in what is left at zero.
func (o Options) WithDefaults() Options {
	o.ToleranceMM = cmp.Or(o.ToleranceMM, 0.5)
	l := &o.Limits
	l.FileBytes = cmp.Or(l.FileBytes, 4<<30)
	l.UnpackedBytes = cmp.Or(l.UnpackedBytes, 8<<30)
	l.UnpackRatio = cmp.Or(l.UnpackRatio, 200)
	l.Nesting = cmp.Or(l.Nesting, 100)
	l.Depth = cmp.Or(l.Depth, 500)
	l.Occurrences = min(cmp.Or(l.Occurrences, 10_000_000), 1<<31-2)
	l.Pairs = cmp.Or(l.Pairs, 50_000_000)
	return o
}

// settings spells out the options that can change the model.
func (o Options) settings() string {
	return fmt.Sprintf("%t %s %g %g %q %q %q", o.NoGeometry, o.Encoding, o.ToleranceMM, o.MeshUnitMM, o.ZonesFrom, o.Hull, o.Axes)
}

// newDraft starts a draft with what the options say of the ship.
func (o Options) newDraft() (d *draft.Draft, err error) {
	d = draft.New()
	d.Limit(o.Limits.Pairs)
	d.ZonesFrom = o.ZonesFrom
	d.Hull = o.Hull
	d.Axes = o.Axes
	d.Turn, err = axes.Parse(o.Axes)
	return d, err
}

func (o Options) forInput() input.Options {
	return input.Options{
		Limits:     input.Limits{FileBytes: o.Limits.FileBytes, UnpackedBytes: o.Limits.UnpackedBytes, UnpackRatio: o.Limits.UnpackRatio},
		Stdin:      o.Stdin,
		Extensions: allExtensions(),
		IsDocument: isOwnedArchive,
	}
}

func (o Options) forReaders() reader.Options {
	return reader.Options{
		NoGeometry:  o.NoGeometry,
		CheckOnly:   o.CheckOnly,
		Encoding:    o.Encoding,
		ToleranceMM: o.ToleranceMM,
		MeshUnitMM:  o.MeshUnitMM,
		MaxNesting:  o.Limits.Nesting,
		MaxDepth:    o.Limits.Depth,
	}
}

func (o Options) forBuild() build.Options {
	return build.Options{
		NoGeometry:     o.NoGeometry,
		CheckOnly:      o.CheckOnly,
		ToleranceMM:    o.ToleranceMM,
		MaxDepth:       o.Limits.Depth,
		MaxOccurrences: o.Limits.Occurrences,
		MaxPairs:       o.Limits.Pairs,
	}
}
