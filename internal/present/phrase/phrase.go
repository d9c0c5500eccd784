// Package phrase puts the values of answers into words, the same on pages and in downloads.
package phrase

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

// TimeLayout is how the time of an import is given.
const TimeLayout = "2006-01-02 15:04"

// ID gives something to click on even if the id is empty.
func ID(id string) string { return cmp.Or(id, "(no id)") }

// Words gives an entity's name with spaces.
func Words(entity string) string { return strings.ReplaceAll(entity, "_", " ") }

// Sentence gives an error's text a capital and a full stop.
func Sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return strings.TrimSuffix(string(unicode.ToUpper(first))+text[size:], ".") + "."
}

// Yes is empty for false, so that a column of them reads at a glance.
func Yes(is bool) string {
	if is {
		return "yes"
	}
	return ""
}

// Megabytes gives a size.
func Megabytes(n int64) string { return ui.Number(float64(n)/(1<<20)) + " MB" }

// Amount gives a quantity with its unit, if it has one.
func Amount(a answer.Amount) string {
	if a.Unit == model.AsRequired {
		return a.Unit
	}
	return strings.TrimSpace(ui.Number(a.Quantity) + " " + a.Unit)
}

// Source gives a place in an input.
func Source(at model.Source) string {
	text := at.File
	if at.Line > 0 {
		text += fmt.Sprint(", line ", at.Line)
	}
	if at.StepID > 0 {
		text += fmt.Sprint(", #", at.StepID)
	}
	return text
}

// Extent gives a box's reach along the hull, in frames if there are any.
func Extent(box []float64, frames model.Frames) string {
	if len(box) == 6 && len(frames) > 0 {
		return frames.Label(box[0]) + " to " + frames.Label(box[3])
	}
	return Reach(box, 0)
}

// Reach gives a box's reach along an axis, in millimetres. Neither end is finer than the fifth digit of the length between them.
func Reach(box []float64, axis int) string {
	if len(box) != 6 {
		return ""
	}
	step := min(1, math.Pow(10, math.Floor(math.Log10(max(1, box[axis+3]-box[axis])))-4))
	end := func(mm float64) string { return Length(math.Round(mm/step) * step) }
	return end(box[axis]) + " to " + end(box[axis+3]) + " mm"
}

// Mass gives a sum, and says what it lacks.
func Mass(t answer.Totals) string {
	switch {
	case t.WithoutMass == 0:
		return Measure(&t.MassKg, "kg")
	case t.MassKg == 0:
		return "not known: " + ui.Counted(t.WithoutMass, "item") + " with no mass"
	}
	return Measure(&t.MassKg, "kg") + ", and " + ui.Counted(t.WithoutMass, "item") + " with no mass"
}

// Breakdown names a version of one.
func Breakdown(b answer.InBreakdown) string {
	if b.Breakdown == "" {
		return "no breakdown"
	}
	return b.Breakdown + " " + b.Version
}

var constraintEndings = strings.NewReplacer("_assembly_constraint", "", "_with_dimension", "", "_representation", "")

// Constraints gives the kinds of a joint's constraints.
func Constraints(m answer.Mate) string {
	if len(m.ConstraintValues) < 2 {
		return Words(constraintEndings.Replace(cmp.Or(strings.Join(m.Constraints, ", "), m.Constraint)))
	}
	// Of several, each needs its own value beside it.
	var all []string
	for _, c := range m.ConstraintValues {
		text := Words(constraintEndings.Replace(c.Constraint)) + " " + Measure(c.DistanceMM, "mm") + Measure(c.AngleDeg, "°")
		all = append(all, strings.TrimSpace(text))
	}
	return strings.Join(all, ", ")
}

// Nearest ends a message about a name that is not among some, as in `; the nearest is "ER"`.
func Nearest(names []string, typed string) string { return suggest.Several(names, typed) }
