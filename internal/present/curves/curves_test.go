package curves

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/maths"
)

func TestALabelThatLooksLikeANumberStaysText(t *testing.T) {
	testkit.Equal(t, Cell("007").Number == nil, true)
	testkit.Equal(t, *Cell("7.5").Number, 7.5)
}

func TestAZoneTakesTheColourOfOneAroundIt(t *testing.T) {
	loud := maths.Answer{Value: []maths.Value{maths.Parse("105")}, Unit: "dB"}
	var r Readings
	r.zones = map[string]Reading{"zone:DECK": r.takeIn(loud, nil)}
	inside := r.InZone([]string{"zone:ROOM", "zone:DECK"}).Value("zone:ROOM", r.Scale())
	outside := r.InZone([]string{"zone:MAST"}).Value("zone:MAST", r.Scale())
	testkit.Equal(t, []string{inside.Text, outside.Text}, []string{"105 dB", ""})
}
