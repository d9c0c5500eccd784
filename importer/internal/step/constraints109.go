package step

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/model"
)

func addConstraint(r *model.AspectRelationship, c model.Constraint) {
	r.Constraints = append(r.Constraints, c)
	size := func(c model.Constraint) float64 { return *cmp.Or(c.DistanceMM, c.AngleDeg, new(0.0)) }
	slices.SortFunc(r.Constraints, func(a, b model.Constraint) int {
		return cmp.Or(
			strings.Compare(a.Entity, b.Entity),
			strings.Compare(a.Name, b.Name),
			cmp.Compare(size(a), size(b)),
			strings.Compare(a.Detail, b.Detail),
		)
	})
}

// typeWith gives that one of a complex instance's types which has one of some words, or else all of them.
func typeWith(e record.Entity, words ...string) string {
	found := e.Type()
	for name := range strings.SplitSeq(e.Type(), "+") {
		if slices.ContainsFunc(words, func(word string) bool { return strings.Contains(name, word) }) {
			found = name
		}
	}
	return found
}

func spoken(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", " ")) }

func (s *source) readConstraint(e record.Entity) model.Constraint {
	c := model.Constraint{Entity: typeWith(e, "assembly_constraint", "kinematic_motion"), Source: e.Source()}
	c.Name = cmp.Or(stated(e.Text("name")), stated(e.Text("representation_relationship.name")))
	scale := record.ContextScale(e.Ref("rep_1").Ref("context_of_items"))
	c.DistanceMM = s.distance(e.Get("distance_value"), scale)
	if angle, ok := e.Get("angle_value").Number(); ok && math.Abs(angle) < 1e15 {
		c.AngleDeg = new(degrees(angle, scale))
	}
	c.Detail = spoken(e.Get("tangent_contact").Enum())
	if e.Get("negative_direction").Enum() == "T" {
		c.Detail = "negative direction"
	}
	if motion := e.Ref("motion"); motion.Exists() {
		c.Detail = strings.TrimSpace("along path " + motion.Text("name"))
	}
	if pair := e.Ref("transformation_operator"); pair.Is("kinematic_pair") {
		c.Pair = pair.Type()
		for name := range strings.SplitSeq(pair.Type(), "+") {
			if strings.Contains(name, "_pair") && name != "actuated_kinematic_pair" {
				c.Pair = name
			}
		}
		c.Name = cmp.Or(c.Name, stated(pair.Text("name")), stated(pair.Ref("joint").Text("name")))
		c.Detail = strings.Join(append([]string{pairTitle(c.Pair, pair.Ref("joint"))}, pairValues(pair, scale)...), ", ")
	}
	return c
}

func pairTitle(kind string, joint record.Entity) string {
	first, second := stated(joint.Ref("edge_start").Text("name")), stated(joint.Ref("edge_end").Text("name"))
	if first == "" || second == "" {
		return spoken(kind)
	}
	return spoken(kind) + " of " + first + " and " + second
}

// distance reads a number in its context's unit or, in ARM form, a value with a unit of its own.
func (s *source) distance(value record.Value, scale record.Scale) *float64 {
	distance, ok := value.Number()
	distance *= scale.Length
	if e := value.Entity(); e.Exists() {
		number, u, isNumber := s.measure(e)
		distance = number * u.Factor
		ok = isNumber && u.Quantity == unit.Length
	}
	if !ok || math.Abs(distance) > 1e15 {
		return nil
	}
	return &distance
}

func degrees(angle float64, scale record.Scale) float64 { return angle * scale.Angle * 180 / math.Pi }

// pairValues lists the numbers of a kinematic pair, such as its limits or its pitch. ISO 10303-105 names them by their kind.
func pairValues(pair record.Entity, scale record.Scale) (values []string) {
	for _, attribute := range pair.Attributes() {
		number, isNumber := pair.Get(attribute).Number()
		has := func(words ...string) bool {
			return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(attribute, word) })
		}
		name := strings.Replace(spoken(attribute), "actual ", "", 1)
		switch {
		case !isNumber:
		case attribute == "pitch" || has("translation", "radius", "displacement"):
			values = append(values, fmt.Sprintf("%s %.6g mm", name, number*scale.Length))
		case has("rotation", "angle", "bevel", "yaw", "pitch", "roll"):
			values = append(values, fmt.Sprintf("%s %.6g°", name, degrees(number, scale)))
		default:
			values = append(values, fmt.Sprintf("%s %.6g", name, number))
		}
	}
	return values
}
