package model

import (
	"fmt"
	"math"
)

// Colour is sRGB red, green, blue and opacity, a byte each from the highest. Zero means that none is stated.
type Colour uint32

// RGBA makes a colour of fractions from 0 to 1. It is never zero, since even what is fully clear keeps the least opacity.
func RGBA(red, green, blue, opacity float64) Colour {
	return byteOf(red)<<24 | byteOf(green)<<16 | byteOf(blue)<<8 | max(byteOf(opacity), 1)
}

func byteOf(fraction float64) Colour {
	if !(fraction > 0) {
		return 0
	}
	return Colour(math.Round(min(fraction, 1) * 255))
}

// String gives "#rrggbb", or "#rrggbbaa" if it is not opaque. It is empty if no colour is stated.
func (c Colour) String() string {
	switch {
	case c == 0:
		return ""
	case c&0xff == 0xff:
		return fmt.Sprintf("#%06x", uint32(c>>8))
	}
	return fmt.Sprintf("#%08x", uint32(c))
}

// ColourOf gives the colour that is stated for an occurrence, or else for the nearest above it. It outranks those of its part's shape.
func (m *Model) ColourOf(occurrence int32) Colour {
	for i := occurrence; i != NoParent; i = m.Occurrences[i].Parent {
		o := &m.Occurrences[i]
		if o.Extra != nil && o.Extra.Colour != 0 {
			return o.Extra.Colour
		}
		if o.Usage != nil && o.Usage.Colour != 0 {
			return o.Usage.Colour
		}
	}
	return 0
}
