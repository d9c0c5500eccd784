package curves

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/maths"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

func TestALabelThatLooksLikeANumberStaysText(t *testing.T) {
	testkit.Equal(t, Cell("007").Number == nil, true)
	testkit.Equal(t, *Cell("7.5").Number, 7.5)
}

func TestAZoneTakesTheColourOfOneAroundIt(t *testing.T) {
	loud := maths.Answer{Value: []maths.Value{maths.Parse("105")}, Unit: "dB"}
	c := Colouring{zones: map[string]maths.Answer{"zone:DECK": loud}}
	c.takeIn(loud)
	_, inside := c.Of(answer.Outline{Key: "zone:ROOM", Within: []string{"zone:DECK"}})
	_, outside := c.Of(answer.Outline{Key: "zone:MAST"})
	testkit.Equal(t, []string{inside, outside}, []string{"105 dB", ""})
}
