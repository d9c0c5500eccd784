package build

import (
	"fmt"
	"math"

	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// expansion lays out the tree of occurrences in preorder.
type expansion struct {
	segments usageSegments
	// sizes counts the occurrences of one of each assembly, itself included. It is a float, since it may be beyond any integer.
	sizes       map[*model.Definition]float64
	occurrences []model.Occurrence
	assemblies  []int32
}

// expand counts first, since a few levels that each double can ask for more than any memory holds.
func expand(roots []*model.Definition, segments usageSegments, limit int) ([]model.Occurrence, error) {
	x := &expansion{segments: segments, sizes: map[*model.Definition]float64{}}
	total := 0.0
	for _, root := range roots {
		total += x.size(root)
		if total > float64(limit) {
			return nil, fmt.Errorf(
				"%s, line %d: with assembly %s the tree has %.6g occurrences, more than the limit of %d; raise it with --max-occurrences",
				root.File, root.Line, root.ID, total, limit)
		}
	}
	x.occurrences = make([]model.Occurrence, int(total))
	// Touching fresh memory is slow, and would otherwise fall to the one goroutine that lays out the assemblies.
	parallel.Runs(len(x.occurrences), func(from, to int) { clear(x.occurrences[from:to]) })
	next := int32(0)
	for _, root := range roots {
		end := next + int32(x.size(root))
		top := model.Occurrence{Part: root, Quantity: 1, Parent: model.NoParent, End: end, PathHash: digestOf([]byte(root.Key))}
		x.layAssembly(top, next)
		next = end
	}
	// Leaves are nearly all of the work, and none depends on another.
	parallel.Runs(len(x.assemblies), func(from, to int) {
		for _, index := range x.assemblies[from:to] {
			x.eachChild(index, true, func(o model.Occurrence, at int32) { x.occurrences[at] = o })
		}
	})
	return x.occurrences, nil
}

func (x *expansion) size(d *model.Definition) float64 {
	if len(d.Uses) == 0 {
		return 1
	}
	if x.sizes[d] == 0 {
		total := 1.0
		for _, u := range d.Uses {
			total += x.size(u.Child)
		}
		x.sizes[d] = total
	}
	return x.sizes[d]
}

func (x *expansion) layAssembly(o model.Occurrence, index int32) {
	x.occurrences[index] = o
	x.assemblies = append(x.assemblies, index)
	x.eachChild(index, false, x.layAssembly)
}

// piecesOf counts an assembly. A quantity with a unit multiplies no children: 2500 mm of harness has one plug.
func (x *expansion) piecesOf(index int32) float64 {
	for x.occurrences[index].Unit() != "" {
		index = x.occurrences[index].Parent
	}
	return x.occurrences[index].Quantity
}

// eachChild makes an occurrence's leaves, or its subassemblies, and says where each belongs.
func (x *expansion) eachChild(index int32, leaves bool, put func(model.Occurrence, int32)) {
	o := &x.occurrences[index]
	pieces := x.piecesOf(index)
	at := index + 1
	var path [2 * len(digest{})]byte
	copy(path[:], o.PathHash[:])
	for i, segment := range x.segments[o.Part] {
		u := o.Part.Uses[i]
		end := at + int32(x.size(u.Child))
		isLeaf := len(u.Child.Uses) == 0
		if isLeaf == leaves {
			copy(path[len(segment):], segment[:])
			put(model.Occurrence{
				Part:     u.Child,
				Usage:    u,
				Quantity: min(pieces*u.Quantity, math.MaxFloat32),
				Parent:   index,
				End:      end,
				Depth:    o.Depth + 1,
				PathHash: digestOf(path[:]),
			}, at)
		}
		at = end
	}
}
