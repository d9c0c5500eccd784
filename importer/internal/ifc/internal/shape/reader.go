package shape

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/sweep"
	"github.com/zonegraph/zonegraph/model"
)

// reader evaluates one representation item.
type reader struct {
	*Evaluator
	accuracy sweep.Accuracy
	// depth counts the records that are being read within each other, and work the points and records read so far.
	depth, work int
	// doubts says why what was made only stands in for the item.
	doubts []error
}

const (
	deepestItem = 3000
	mostWork    = 10_000_000
	// farthest keeps sums and products of lengths finite.
	farthest = 1e13
	// tiny is a length, in millimetres, that counts as none.
	tiny = 1e-6
)

// The most that a chord turns. A sweep's volume is corrected for its chords; that of a cut cannot be, so its operands are finer.
const (
	usualTurn = math.Pi / 12
	fineTurn  = math.Pi / 24
)

func (ev *Evaluator) reader() *reader {
	return &reader{Evaluator: ev, accuracy: sweep.Accuracy{Distance: ev.ToleranceMM / 2, Turn: usualTurn}}
}

// enter guards the reading of a record that may be defined by others. Unless it fails, leave must follow.
func (r *reader) enter(e record.Entity) error {
	const cost = 100
	r.work += cost
	if r.depth > deepestItem || r.work > mostWork {
		r.work = mostWork
		return fmt.Errorf("%s is defined by itself, or by too many others", e)
	}
	r.depth++
	return nil
}

func (r *reader) leave() { r.depth-- }

// length is zero for one that is not stated.
func (r *reader) length(e record.Entity, attributes ...string) float64 {
	number, _ := e.Get(attributes...).Number()
	return max(-farthest, min(number*r.Scale.Length, farthest))
}

func (r *reader) angle(e record.Entity, attribute string) float64 {
	number, _ := e.Get(attribute).Number()
	return number * r.Scale.Angle
}

// sizes reads up to three lengths that must be above zero.
func (r *reader) sizes(e record.Entity, attributes ...string) (sizes vec, err error) {
	for i, attribute := range attributes {
		sizes[i] = r.length(e, attribute)
		if !(sizes[i] > 0 && sizes[i] < farthest) {
			return sizes, fmt.Errorf("%s has no usable %s", e, strings.ReplaceAll(attribute, "_", " "))
		}
	}
	return sizes, nil
}

func (r *reader) place(e record.Entity) (model.Transform, error) {
	place, ok := record.Placement(e, r.Scale.Length)
	if !ok {
		return model.NoMove(), fmt.Errorf("%s is no usable placement", e)
	}
	return place, nil
}

// position reads an item's own placement, which may be left out.
func (r *reader) position(e record.Entity) (model.Transform, error) {
	stated := e.Get("position")
	if stated.IsNull() {
		return model.NoMove(), nil
	}
	return r.place(stated.Entity())
}

func (r *reader) direction(e record.Entity, attribute string) (vec, error) {
	direction, ok := record.Direction(e.Ref(attribute))
	if !ok {
		return direction, fmt.Errorf("%s has no usable direction", e)
	}
	return direction, nil
}

// pointList reads an IfcCartesianPointList.
func (r *reader) pointList(e record.Entity) (points []vec, err error) {
	for item := range e.Get("coord_list").Items() {
		point, ok := item.Vec()
		point = point.Scale(r.Scale.Length)
		if !ok || !(point.Len() < farthest) {
			return nil, fmt.Errorf("%s has coordinates that cannot be read", e)
		}
		points = append(points, point)
	}
	r.work += len(points)
	return points, nil
}

// indexes appends numbers that count from one among so many things, as numbers that count from zero.
func indexes(into []int32, list record.Value, count int) (all []int32, ok bool) {
	for item := range list.Items() {
		number, _ := item.Number()
		if number < 1 || number > float64(count) {
			return nil, false
		}
		into = append(into, int32(number)-1)
	}
	return into, true
}

func isFalse(e record.Entity, attribute string) bool { return e.Get(attribute).Enum() == "F" }

// about puts a record's name before a cause that goes on from it.
func about(e record.Entity, cause error) error { return fmt.Errorf("%s %w", e, cause) }

var errNotEvaluated = errors.New("is of a kind that is not evaluated")
