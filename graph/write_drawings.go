package graph

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"

	"github.com/zonegraph/zonegraph/model"
)

// storedOutline is one element of the JSON in a Drawing's outlines.
type storedOutline struct {
	Key  string `json:"key"`
	ID   string `json:"id"`
	Name string `json:"name"`
	// Within has the keys of the zones around it.
	Within []string       `json:"within"`
	Loops  [][][2]float64 `json:"loops"`
	// StandIn says why its box is drawn in place of its shape.
	StandIn string `json:"stand_in,omitempty"`
}

func addDrawings(g *subgraph, b *model.Breakdown) {
	if len(b.Drawings) == 0 {
		return
	}
	ancestors := b.Ancestors()
	for n, drawing := range b.Drawings {
		outlines := make([]storedOutline, len(drawing.Outlines))
		for i, outline := range drawing.Outlines {
			zone := b.Members[outline.Member].Element
			within := []string{}
			for _, ancestor := range ancestors[outline.Member] {
				within = append(within, b.Members[ancestor].Element.Key)
			}
			outlines[i] = storedOutline{Key: zone.Key, ID: zone.ID, Name: zone.Name, Within: within, Loops: toHundredths(outline.Loops)}
			if shape := b.Members[outline.Member].Shape; shape != nil {
				outlines[i].StandIn = shape.StandIn
			}
		}
		text, _ := json.Marshal(outlines) // its numbers are finite
		key := fmt.Sprintf("drawing:%s/%d", b.Key(), n)
		p := props{
			"key": key, "profile": drawing.Profile, "at_mm": drawing.At, "outlines": string(text), "silhouette": loopJSON(drawing.Silhouette),
		}
		if len(drawing.Hull) > 0 {
			p["hull"] = loopJSON(drawing.Hull)
			p["hull_is_below"] = drawing.HullIsBelow
		}
		g.node("Drawing", p)
		g.link(key, "DRAWING_OF", topKey(b))
	}
}

func loopJSON(loop [][2]float64) string {
	text, _ := json.Marshal(toHundredths([][][2]float64{loop})[0]) // its numbers are finite
	return string(text)
}

func toHundredths(loops [][][2]float64) [][][2]float64 {
	short := slices.Clone(loops)
	for i, loop := range loops {
		short[i] = slices.Clone(loop)
		for n, point := range loop {
			short[i][n] = [2]float64{math.Round(point[0]*100) / 100, math.Round(point[1]*100) / 100}
		}
	}
	return short
}
