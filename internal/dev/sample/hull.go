package sample

import (
	"math"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// The hull is what three solids share, so it is convex. A prism gives the flat bottom, the flat sides and the transom.
// An elliptical cone that widens upwards gives the waterlines, the flare and the raked stem. A cylinder rounds the bilges.
const (
	halfBeam = 10_000
	// The waterline at the keel is an ellipse about the widest place, with these semi-axes. It has grown by flare at the top deck.
	widestX, entrance, keelHalfBreadth = 45_000, 69_000, 11_500
	flare                              = 0.15
	bilgeCentre, bilgeRadius           = 13_500, 14_900
)

func topDeck() float64 { return deckLevels[len(deckLevels)-1] }

func growthAt(z float64) float64 { return 1 + flare*z/topDeck() }

// stemX is where the hull ends at a height.
func stemX(z float64) float64 { return widestX + entrance*growthAt(z) }

func halfBreadth(x, z float64) float64 {
	along := (x - widestX) / (stemX(z) - widestX)
	waterline := keelHalfBreadth * growthAt(z) * math.Sqrt(max(0, 1-along*along))
	bilge := math.Sqrt(bilgeRadius*bilgeRadius - (z-bilgeCentre)*(z-bilgeCentre))
	return min(halfBeam, waterline, bilge)
}

// insideHull gives the part of a room's box that is clear of the hull, which is narrowest at the room's floor.
func insideHull(box model.Box) model.Box {
	const abaftStem = 600
	floor := box.Min[2]
	box.Max[0] = min(box.Max[0], math.Floor(stemX(floor))-abaftStem)
	reach := math.Floor(min(halfBreadth(box.Min[0], floor), halfBreadth(box.Max[0], floor)))
	box.Min[1] = max(box.Min[1], -reach)
	box.Max[1] = min(box.Max[1], reach)
	return box
}

// hullForm is the hull, carried up to the top deck.
func (s *solids) hullForm() p.Ref {
	length := math.Ceil(stemX(topDeck())) + 1000
	plan := s.face(upward, vec{0, -halfBeam}, vec{length, -halfBeam}, vec{length, halfBeam}, vec{0, halfBeam})
	prism := s.Add("EXTRUDED_FACE_SOLID", blank, plan, s.Direction(upward), p.Real(topDeck()))
	waterlines := s.Add("ECCENTRIC_CONE", blank, s.Axes(at(widestX, 0, 0)),
		p.Real(entrance), p.Real(keelHalfBreadth), p.Real(topDeck()), p.Real(0), p.Real(0), p.Real(1+flare))
	bilges := s.cylinder(vec{-1000, 0, bilgeCentre}, alongX, length+2000, bilgeRadius)
	return s.combine("INTERSECTION", prism, waterlines, bilges)
}

// envelope is the hull form under a transformation.
func (s *solids) envelope(to model.Transform) p.Ref {
	if s.hull == 0 {
		s.hull = s.Add("CSG_SOLID", p.String("hull envelope"), s.hullForm())
	}
	return s.Add("SOLID_REPLICA", blank, s.hull, s.Operator(to))
}
