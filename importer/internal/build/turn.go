package build

import (
	"cmp"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// turnToShipAxes turns all that is in the world's coordinates: the top assemblies, their zones and the meshes.
// Every other part keeps its own.
func turnToShipAxes(d *draft.Draft) {
	if d.Turn == model.NoMove() {
		return
	}
	inWorld := map[*model.Definition]bool{}
	for _, root := range rootsOf(d.Definitions) {
		inWorld[root] = true
		derive.TurnCentres(root, d.Turn)
		for _, u := range root.Uses {
			u.Placement = new(d.Turn.Mul(placementOf(u)))
		}
	}
	inComponent := zonesOfComponents(d, inWorld)
	for i, owned := range d.Shapes {
		if inWorld[owned.Of] || draft.IsZone(owned.Of) && !inComponent[owned.Of] {
			d.Shapes[i].Shape = owned.Placed(d.Turn)
		}
	}
	for i, mesh := range d.Meshes {
		d.Meshes[i].Mesh = &solid.Mesh{}
		d.Meshes[i].Mesh.Append(mesh.Mesh, d.Turn)
	}
}

func placementOf(u *model.Usage) model.Transform { return *cmp.Or(u.Placement, new(model.NoMove())) }

// zonesOfComponents finds the zones of breakdowns that divide a component. They turn with it.
func zonesOfComponents(d *draft.Draft, isRoot map[*model.Definition]bool) map[*model.Definition]bool {
	dividesComponent := map[*model.Definition]bool{}
	for _, division := range d.Divisions {
		dividesComponent[division.Breakdown] = isPart(division.Whole) && !isRoot[division.Whole]
	}
	belongs := map[*model.Definition][]*model.Definition{}
	for _, m := range d.Memberships {
		belongs[m.Element] = append(belongs[m.Element], m.Breakdown)
	}
	inheritBreakdowns(d.ElementUsages, belongs)
	zones := map[*model.Definition]bool{}
	for zone, breakdowns := range belongs {
		zones[zone] = dividesComponent[breakdowns[0]]
	}
	return zones
}
