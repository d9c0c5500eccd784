package record

import (
	"encoding/binary"
	"math"

	"github.com/zonegraph/zonegraph/importer/part21"
)

// Fingerprint appends the content of an entity and of the first few hundred records below it.
// Record numbers, record order and layout play no part, so it tells like things apart in a stable way.
func Fingerprint(to []byte, e Entity) []byte {
	budget := 300
	var record func(e Entity)
	var value func(v part21.Value)
	record = func(e Entity) {
		budget--
		if budget < 0 || !e.Exists() {
			return
		}
		k := e.kind()
		to = append(to, k.name...)
		for _, part := range k.order {
			for index := range k.layouts[part] {
				value(e.file.raw.Param(int(e.place), part, index))
			}
		}
	}
	value = func(raw part21.Value) {
		v := Value{e.file, raw}
		if number, ok := v.Number(); ok {
			to = binary.BigEndian.AppendUint32(to, math.Float32bits(float32(number)+0)) // adding zero turns -0 into 0
		}
		to = append(to, v.Text()...)
		to = append(to, v.Enum()...)
		to = append(to, ',')
		record(v.Entity())
		for item := range v.Items() {
			if budget > 0 {
				value(item.raw)
			}
		}
	}
	record(e)
	return to
}
