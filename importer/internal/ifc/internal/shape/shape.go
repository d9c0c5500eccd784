// Package shape evaluates where the products of an IFC file are, and their bodies. All its results are in millimetres.
package shape

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"runtime"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

type vec = model.Vec

// Options tunes an Evaluator.
type Options struct {
	// Scale has the file's units.
	Scale record.Scale
	// CheckOnly skips the meshes for drawing. The boxes and the findings are the same.
	CheckOnly bool
	// ToleranceMM is how far an item may reach into a zone without being in it. Meshes are made to half of it.
	ToleranceMM float64
	// ColourOf, which may be nil, gives the colour that is stated for a representation item, or zero. It is called side by side.
	ColourOf func(item record.Entity) model.Colour
}

// Evaluator answers for the products of one file. It is safe for concurrent use.
type Evaluator struct {
	Options
	// openings holds those of each element, wholes the element that a part belongs to, and grids the grid of each axis.
	openings      map[record.Entity][]record.Entity
	wholes, grids map[record.Entity]record.Entity

	mutex      sync.Mutex
	placements map[record.Entity]placing
	// mapped holds the items of representation maps, which many bodies may use.
	mapped map[record.Entity]func() outcome
}

// New prepares a file.
func New(file *record.File, options Options) *Evaluator {
	const finest, usual = 0.01, 0.5
	options.ToleranceMM = max(cmp.Or(max(options.ToleranceMM, 0), usual), finest)
	if options.ColourOf == nil {
		options.ColourOf = func(record.Entity) model.Colour { return 0 }
	}
	ev := &Evaluator{Options: options, placements: map[record.Entity]placing{}, mapped: map[record.Entity]func() outcome{}}
	ev.indexOpenings(file)
	ev.indexGrids(file)
	return ev
}

// Body is the shape of a product, in the product's coordinates.
type Body struct {
	// Shape has a Colour if all its items have the same one. Otherwise its mesh has theirs.
	*draft.Shape
	// Items are the representation items that it is made of, mapped items and what they map alike, each once.
	Items []record.Entity
}

// Bodies gives the body of each product, or nil for one that has none. Products with the same Key get the same Body.
func (ev *Evaluator) Bodies(ctx context.Context, products []record.Entity, findings *model.Findings) ([]*Body, error) {
	shapers := make([]*shaper, len(products))
	byKey := map[string]*shaper{}
	var distinct []*shaper
	for i, product := range products {
		key := ev.Key(product)
		if key != "" && byKey[key] == nil {
			byKey[key] = &shaper{Evaluator: ev, product: product}
			distinct = append(distinct, byKey[key])
		}
		shapers[i] = byKey[key]
	}
	var taken atomic.Int64
	var group parallel.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() {
			for n := int(taken.Add(1)); n <= len(distinct) && ctx.Err() == nil; n = int(taken.Add(1)) {
				distinct[n-1].run()
			}
		})
	}
	group.Wait()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	bodies := make([]*Body, len(products))
	for i, sh := range shapers {
		if sh == nil {
			continue
		}
		bodies[i] = sh.body
		for _, p := range sh.problems {
			findings.Add(p.severity, p.rule, p.at.Source(), p.format, nameOf(products[i]), p.cause)
		}
	}
	return bodies, nil
}

func nameOf(product record.Entity) string {
	if name := product.Text("name"); name != "" {
		return fmt.Sprintf("%s (%s)", name, product)
	}
	return product.String()
}

// Key is the same for products that have the same body, and empty for one that has none. It holds within one file only.
func (ev *Evaluator) Key(product record.Entity) string {
	items, _ := itemsOf(product)
	if len(items) == 0 {
		return ""
	}
	var key []byte
	if len(ev.openingsOf(product)) > 0 || isRoom(product) {
		key = binary.AppendUvarint(key, uint64(product.Place()))
	}
	for _, item := range items {
		move, ok := ev.mapping(item)
		if !ok {
			key = binary.AppendUvarint(append(key, 'i'), uint64(item.Place()))
			continue
		}
		key = binary.AppendUvarint(append(key, 'm'), uint64(item.Ref("mapping_source").Place()))
		key = binary.AppendUvarint(key, uint64(ev.ColourOf(item)))
		for _, v := range [...]vec{move.X, move.Y, move.Z, move.Origin} {
			for _, number := range v {
				key = binary.LittleEndian.AppendUint64(key, math.Float64bits(number+0)) // adding zero turns -0 into 0
			}
		}
	}
	return string(key)
}

// Has reports whether a product states a body, without evaluating it.
func Has(product record.Entity) bool {
	items, _ := itemsOf(product)
	return len(items) > 0
}

// Fingerprint tells like bodies apart without evaluating them, however the file is numbered. It is empty for a product with no body.
func Fingerprint(product record.Entity) string {
	const mostItems = 4
	items, _ := itemsOf(product)
	if len(items) == 0 {
		return ""
	}
	content := strconv.AppendInt(nil, int64(len(items)), 10)
	for _, item := range items[:min(len(items), mostItems)] {
		content = record.Fingerprint(content, item.Ref("mapping_target"))
		content = record.Fingerprint(content, item)
	}
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:12])
}

// isRoom reports whether a product's body is meant to enclose a space, whatever it is made of.
func isRoom(product record.Entity) bool { return product.Which("space", "spatial_zone") != "" }
