package pages

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/internal/present/ui"
	"github.com/zonegraph/zonegraph/model"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func shapeTab(key string, hasShape bool) tab {
	return tab{name: "shape", title: "Shape", hidden: !hasShape, load: func(s *scope.Scope) ([]ui.Block, error) {
		shape, err := s.Shape(key)
		centroid := "Centroid [mm]"
		if strings.HasPrefix(key, "part:") {
			centroid = "Centroid [mm, own axes]"
		}
		return describeShape(shape, centroid), err
	}}
}

func describeShape(shape answer.Shape, centroid string) []ui.Block {
	var size []float64
	for axis := range len(shape.BBoxMM) / 2 {
		size = append(size, shape.BBoxMM[axis+3]-shape.BBoxMM[axis])
	}
	body := blocks(ui.Facts{
		fact("Size [mm]", phrase.Triple(size)),
		fact("Volume", cmp.Or(phrase.Measure(shape.VolumeM3, "m³"), "not evaluated")),
		fact(centroid, phrase.Triple(shape.CentroidMM)),
		fact("From", phrase.Source(model.Source{File: shape.File, StepID: shape.StepID})),
	})
	if shape.StandIn != "" {
		text := "Its box stands in for this shape, in drawings and in finding zones: " + shape.StandIn + "."
		body = append(body, ui.Notice{Tone: "warning", Text: text})
	}
	items, _ := nest(shape.Tree, 0)
	return append(body, ui.Outline{Title: "How it is built", Items: items})
}

// nest turns nodes in preorder into a tree, and returns those that are left.
func nest(nodes []model.ShapeNode, depth int) (items []ui.OutlineItem, rest []model.ShapeNode) {
	for len(nodes) > 0 && nodes[0].Depth >= depth {
		node := nodes[0]
		item := ui.OutlineItem{Text: phrase.Words(node.Type), Detail: node.Detail}
		if node.Type == "boolean_result" {
			item = ui.OutlineItem{Text: node.Detail}
		}
		if node.StepID > 0 {
			item.Detail += fmt.Sprint(" #", node.StepID)
		}
		item.Items, nodes = nest(nodes[1:], node.Depth+1)
		items = append(items, item)
	}
	return items, nodes
}
