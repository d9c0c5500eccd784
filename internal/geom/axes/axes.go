// Package axes turns a model into ship axes: x forward, y to port and z up.
package axes

import (
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/internal/text/suggest"
	"github.com/zonegraph/zonegraph/model"
)

var directions = map[string]model.Vec{
	"x": {1, 0, 0}, "y": {0, 1, 0}, "z": {0, 0, 1},
	"-x": {-1, 0, 0}, "-y": {0, -1, 0}, "-z": {0, 0, -1},
}

// Parse gives the turn for a model whose forward and upward axes are named, as in "x,y" or "-z,y".
// "y-up" is short for "x,y". No text means no turn.
func Parse(text string) (model.Transform, error) {
	typed := strings.ToLower(strings.NewReplacer(" ", "", "+", "").Replace(text))
	if up, isShort := strings.CutSuffix(typed, "-up"); isShort {
		typed = "x," + up
	}
	if typed == "" {
		return model.NoMove(), nil
	}
	first, second, _ := strings.Cut(typed, ",")
	forward, up := directions[first], directions[second]
	port := up.Cross(forward)
	if port.Len() == 0 {
		return model.NoMove(), fmt.Errorf(
			"--axes %q must name two different axes of the model, the one that points forward and the one that points up, as in x,y or -z,y%s",
			text, choices().Clause(typed))
	}
	fromShip := model.Transform{X: forward, Y: port, Z: up}
	return fromShip.Inverse(), nil
}

func choices() *suggest.List {
	list := &suggest.List{Names: []string{"y-up", "z-up"}}
	names := []string{"x", "y", "z", "-x", "-y", "-z"}
	for _, forward := range names {
		for _, up := range names {
			if directions[forward].Dot(directions[up]) == 0 {
				list.Names = append(list.Names, forward+","+up)
			}
		}
	}
	return list
}
