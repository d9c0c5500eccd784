package derive

import (
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/model"
)

// inShip names the property that has an occurrence's centre of gravity in the ship's coordinates, not in its own.
const inShip = "LCG, TCG, VCG"

// CentreInShip is the property that says where in the ship an occurrence's mass is.
func CentreInShip(point model.Vec) model.Property {
	return model.Property{Name: inShip, Text: pointText(point), Unit: "mm"}
}

func pointText(point model.Vec) string {
	return fmt.Sprintf("%.12g, %.12g, %.12g", point[0], point[1], point[2])
}

// A point is no number, so one that was exported and read again has its unit at the end of its text or of its name.
const unitInText, unitInName = " mm", " (mm)"

func nameOfPoint(p *model.Property) string { return strings.TrimSuffix(p.Name, unitInName) }

// pointIn reads a property that is a point.
func pointIn(p *model.Property) (point model.Vec, isPoint bool) {
	isInMM := p.Unit == "mm" || strings.HasSuffix(p.Text, unitInText) || strings.HasSuffix(p.Name, unitInName)
	if !isInMM || p.Number != nil {
		return point, false
	}
	_, err := fmt.Sscanf(p.Text, "%g, %g, %g", &point[0], &point[1], &point[2])
	return point, err == nil
}

// centreInShip gives the centre that is stated for a leaf's path or its usage, or for its part if that stands alone.
func centreInShip(o *model.Occurrence) (centre model.Vec, isStated bool) {
	var ofPath []model.Property
	if o.Extra != nil {
		ofPath = o.Extra.Properties
	}
	others := o.Part.Properties
	if o.Usage != nil {
		others = o.Usage.Properties
	}
	for _, properties := range [2][]model.Property{ofPath, others} {
		for i := range properties {
			if nameOfPoint(&properties[i]) == inShip && o.Leaf() {
				return pointIn(&properties[i])
			}
		}
	}
	return centre, false
}

// TurnCentres moves the centres that a part states, when its shape is moved.
func TurnCentres(part *model.Definition, turn model.Transform) {
	for i := range part.Properties {
		p := &part.Properties[i]
		point, isPoint := pointIn(p)
		if _, isCentre := centreTerms[squeezed(nameOfPoint(p))]; isCentre && isPoint {
			p.Name = nameOfPoint(p)
			p.Text = pointText(turn.Point(point))
			p.Unit = "mm"
		}
	}
}
