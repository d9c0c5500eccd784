package picture

import (
	"crypto/sha256"
	"encoding/binary"
	"math"

	"github.com/zonegraph/zonegraph/internal/present/ui"
)

// Labels are those of a plan's rooms, once they are placed.
type Labels struct {
	drawn       ui.Picture
	top, bottom float64
}

func (p Plan) addRememberedLabels(picture *ui.Picture, rooms []room, footprints []placedFootprint, height float64) (top, bottom float64) {
	if p.Remember == nil {
		return p.addLabels(picture, rooms, footprints, height)
	}
	labels := p.Remember(p.labelKey(rooms, footprints, height), func() (l Labels) {
		l.top, l.bottom = p.addLabels(&l.drawn, rooms, footprints, height)
		return l
	})
	picture.Shapes = append(picture.Shapes, labels.drawn.Shapes...)
	picture.Texts = append(picture.Texts, labels.drawn.Texts...)
	picture.Closer = append(picture.Closer, labels.drawn.Closer...)
	return labels.top, labels.bottom
}

// labelKey digests all that addLabels goes by.
func (p Plan) labelKey(rooms []room, footprints []placedFootprint, height float64) string {
	var all []byte
	add := func(numbers ...float64) {
		for _, number := range numbers {
			all = binary.LittleEndian.AppendUint64(all, math.Float64bits(number))
		}
	}
	add(height, float64(len(rooms)))
	for _, r := range rooms {
		add(float64(len(r.ID)), float64(len(r.Name)), float64(len(r.drawn)))
		all = append(append(all, r.ID...), r.Name...)
		all, _ = binary.Append(all, binary.LittleEndian, []bool{r.divided, r.isPainted(), r.Key == p.FocusKey}) // it fails for no bool
		for _, loop := range r.drawn {
			add(float64(len(loop)))
			for _, point := range loop {
				add(point[:]...)
			}
		}
	}
	for _, f := range footprints {
		if f.keepsLabelsOff() {
			add(f.x.Low, f.x.High, f.y.Low, f.y.High)
		}
	}
	sum := sha256.Sum256(all)
	return string(sum[:])
}
