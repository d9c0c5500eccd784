package tree

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// The records are enough to go to the file, one is longer than a page, and children come before their parents.
func TestRecordsInAnyOrderMakeTheTree(t *testing.T) {
	const bolts = 12_000
	ship, bolt := &model.Definition{}, &model.Definition{}
	keyOf := func(n int) Key { return Key{1, byte(n), byte(n >> 8)} }
	tagOf := func(n int) string { return strings.Repeat(strconv.Itoa(n), 40) }
	placeOf := func(n int) model.Transform {
		world := model.NoMove()
		world.Origin = model.Vec{float64(-n), float64(n) / 8, float64(n) / 7}
		return world
	}
	long := []model.Property{{Name: "note", Text: strings.Repeat("ab", 20_000), Number: new(-1e300), Overruled: true}}
	var records Records
	for n := bolts - 1; n >= 0; n-- {
		row := Row{Key: keyOf(n), Parent: &Key{}, Position: n, Tag: tagOf(n), World: placeOf(n)}
		if n == bolts/2 {
			row.OfPath = long
		}
		records.AddRow(&row)
		records.AddUse(Use{Parent: 0, Child: 1, Position: n, Usage: &model.Usage{ID: strconv.Itoa(n)}})
	}
	records.AddRow(&Row{World: model.NoMove()})
	unpack := func(data []byte) (*Packed, error) {
		head := &model.Model{Definitions: []*model.Definition{ship, bolt}}
		return Unpack(head, bolts+1, func(add func([]byte) error) error { return add(data) })
	}
	for _, folder := range []string{t.TempDir(), filepath.Join(t.TempDir(), "absent")} {
		t.Setenv("TMPDIR", folder)
		packed, err := unpack(records.Data)
		testkit.Check(t, err)
		packed.HoldIfReread()
		for turn := range 7 * bolts {
			n := turn % bolts
			o := packed.At(int32(n + 1))
			if o.PathHash != keyOf(n) || o.Tag() != tagOf(n) || o.Usage.ID != strconv.Itoa(n) || *o.Usage.Placement != placeOf(n) {
				t.Fatalf("bolt %d is %+v, with the usage %+v", n, o, o.Usage)
			}
		}
		testkit.Equal(t, packed.At(bolts/2+1).Extra.Properties, long)
		testkit.Check(t, packed.Err())
		packed.Close()
		left, _ := os.ReadDir(folder)
		testkit.Equal(t, len(left), 0)
	}
	_, err := unpack(records.Data[:len(records.Data)/2])
	testkit.Equal(t, errors.Is(err, ErrDamaged), true)
}
