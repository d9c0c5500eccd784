package importer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/model"
)

// tabled is what the tables' rows share.
type tabled struct {
	// known has the zones, elements and breakdowns of all the input, by id and by name, latest version first.
	known map[model.Role]*catalogue[*model.Definition]
	zones []tabledZone
}

type tabledZone struct {
	row
	zone      *model.Definition
	breakdown *draft
}

// catalogue finds things by what a person typed.
type catalogue[T comparable] struct {
	byID, loosely map[string][]T
	suggester
}

func newCatalogue[T comparable]() *catalogue[T] {
	return &catalogue[T]{byID: map[string][]T{}, loosely: map[string][]T{}}
}

func (c *catalogue[T]) add(thing T, id string, otherNames ...string) {
	if id != "" {
		if c.byID[id] == nil {
			c.ids = append(c.ids, id)
		}
		c.byID[id] = append(c.byID[id], thing)
	}
	for _, name := range append(otherNames, id) {
		if folded := loose(name); name != "" && (len(c.loosely[folded]) == 0 || c.loosely[folded][len(c.loosely[folded])-1] != thing) {
			c.loosely[folded] = append(c.loosely[folded], thing)
		}
	}
}

// find prefers the very id to a name or another letter case.
func (c *catalogue[T]) find(typed string) []T {
	if found := c.byID[typed]; found != nil {
		return found
	}
	return c.loosely[loose(typed)]
}

func loose(text string) string { return strings.ToLower(norm.NFKC.String(text)) }

// oneProduct reports whether definitions are all versions or views of the same product.
func oneProduct(found []*model.Definition) bool {
	return len(found) > 0 && !slices.ContainsFunc(found, func(d *model.Definition) bool { return d.Version.Product != found[0].Version.Product })
}

func (j *job) define(role model.Role, kind model.BreakdownKind, identity model.Identity, version string, product *model.Product) *model.Definition {
	identity.Name = cmp.Or(identity.Name, identity.ID)
	if product == nil {
		product = &model.Product{Identity: identity}
		j.Products = append(j.Products, product)
	}
	d := &model.Definition{Identity: identity, Role: role, Kind: kind, Version: &model.Version{Identity: model.Identity{ID: version, Name: version, Source: identity.Source}, Product: product}}
	j.Versions, j.Definitions = append(j.Versions, d.Version), append(j.Definitions, d)
	j.tabled.known[role].add(d, d.ID, d.Name)
	return d
}

func (j *job) tabledBreakdown(r row, id, version string, kind model.BreakdownKind) *draft {
	var product *model.Product
	for _, d := range j.tabled.known[model.RoleBreakdown].find(id) {
		if d.Kind != kind {
			continue
		}
		if product = d.Version.Product; version == "" || d.Version.ID == version {
			return j.draft(d)
		}
	}
	d := j.draft(j.define(model.RoleBreakdown, kind, model.Identity{ID: id, Source: r.source()}, cmp.Or(version, "1"), product))
	roots := j.roots()
	if assemblies := slices.DeleteFunc(slices.Clone(roots), func(root *model.Definition) bool { return len(root.Uses) == 0 }); len(assemblies) > 0 {
		roots = assemblies
	}
	d.Of = roots
	return d
}

// readZoneTables makes the zones and systems that tables name. Parents come last, since rows may be in any order.
func (j *job) readZoneTables() error {
	if len(j.tables) == 0 {
		return nil
	}
	j.tabled.known = map[model.Role]*catalogue[*model.Definition]{}
	for _, role := range []model.Role{model.RolePart, model.RoleZone, model.RoleBreakdown, model.RoleElement} {
		j.tabled.known[role] = newCatalogue[*model.Definition]()
	}
	for _, d := range slices.SortedStableFunc(slices.Values(j.Definitions), func(a, b *model.Definition) int { return j.compareVersions(b.Version, a.Version) }) {
		j.tabled.known[d.Role].add(d, d.ID, d.Name)
	}
	var above row
	for _, r := range j.rows(table.Zones) {
		if r.text(table.Zone) == "" {
			r.report(model.Error, "table.zone", "The row names no zone, and is left out.")
			continue
		}
		if r.text(table.Breakdown) != "" || above.Table != r.Table {
			above = r
		} else if above.text(table.Breakdown) != "" {
			r.report(model.Warning, "table.breakdown", "Zone %s names no breakdown, so it is put in that of the rows above, %s.", r.text(table.Zone), above.text(table.Breakdown))
		}
		breakdown := j.tabledBreakdown(r, cmp.Or(above.text(table.Breakdown), "Zones"), cmp.Or(r.text(table.Version), above.text(table.Version)), model.KindZone)
		zone := j.tabledZone(r)
		breakdown.add(zone)
		j.tabled.zones = append(j.tabled.zones, tabledZone{r, zone, breakdown})
	}
	for _, z := range j.tabled.zones {
		j.linkTabledZone(z)
	}
	for _, r := range j.rows(table.Items) {
		if id := r.text(table.System); id != "" && j.tabled.known[model.RoleElement].find(id) == nil {
			system := j.define(model.RoleElement, model.KindSystem, model.Identity{ID: id, Source: r.source()}, "1", nil)
			j.tabledBreakdown(r, "Systems", "", model.KindSystem).add(system)
		}
	}
	return nil
}

func (j *job) tabledZone(r row) *model.Definition {
	id, name, zones := r.text(table.Zone), r.text(table.Name), j.tabled.known[model.RoleZone]
	if zones.byID[id] == nil {
		j.define(model.RoleZone, model.KindZone, model.Identity{ID: id, Name: name, Source: r.source()}, "1", nil)
	}
	zone := zones.byID[id][0]
	if name != "" && zone.Name == zone.ID {
		zone.Name, zone.Version.Product.Name = name, name
	} else if name != "" && name != zone.Name {
		r.report(model.Warning, "table.zone", "Zone %s is called %q here but %q in %s, line %d. It is one zone, and keeps the first name.", id, name, zone.Name, zone.File, zone.Line)
	}
	zone.Properties = append(zone.Properties, r.properties()...)
	return zone
}

func (j *job) linkTabledZone(z tabledZone) {
	typed, zones := z.text(table.Parent), j.tabled.known[model.RoleZone]
	found := zones.find(typed)
	switch {
	case typed == "" || typed == "-" && found == nil:
		return
	case found == nil:
		z.report(model.Error, "table.parent", "The parent %q of zone %s is not a zone%s. The zone is put at the top.", typed, z.zone.ID, zones.nearest(typed))
		return
	case !oneProduct(found):
		z.report(model.Error, "table.parent", "The parent %q of zone %s could be %s or %s. The zone is put at the top.", typed, z.zone.ID, found[0].ID, found[len(found)-1].ID)
		return
	}
	parent := found[max(0, slices.IndexFunc(found, func(d *model.Definition) bool { return z.breakdown.members[d] }))]
	if !z.breakdown.members[parent] {
		z.report(model.Warning, "table.parent", "The parent %s of zone %s has no row in %s. It was added at the top.", parent.ID, z.zone.ID, z.breakdown.title())
		z.breakdown.add(parent)
	}
	usage := &model.ElementUsage{Identity: model.Identity{ID: z.zone.ID, Name: "decomposition", Source: z.source()}, Parent: parent, Child: z.zone}
	j.ElementUsages = append(j.ElementUsages, usage)
	z.breakdown.link(usage)
}

// shapeTabledZones comes after the frames are known.
func (j *job) shapeTabledZones() error {
	for _, z := range j.tabled.zones {
		box, err := z.limits(j.Frames)
		switch {
		case err != nil:
			z.report(model.Error, "table.limits", "Zone %s has no shape: %s.", z.zone.ID, err)
		case !box.Known || j.NoGeometry:
		case z.zone.Shape != nil:
			if box.Min.Sub(z.zone.Shape.Bounds.Min).Len()+box.Max.Sub(z.zone.Shape.Bounds.Max).Len() > j.ToleranceMM {
				z.report(model.Warning, "table.limits", "Zone %s already has another shape, from %s, line %d. It keeps that one.", z.zone.ID, z.zone.Shape.Source.File, z.zone.Shape.Source.Line)
			}
		default:
			block, size := solid.Block(box), box.Max.Sub(box.Min)
			mesh, _ := solid.Tessellate(block)
			j.bodies[z.zone] = solid.NewBody(mesh, block)
			z.zone.Shape = &model.Shape{
				Bounds: box, HasVolume: true, VolumeM3: size[0] * size[1] * size[2] / 1e9, Centroid: box.Min.Add(size.Scale(0.5)), Mesh: mesh.Encode(), Source: z.source(),
				Tree: []model.ShapeNode{{Type: "block", Detail: fmt.Sprintf("x %.6g mm, y %.6g mm, z %.6g mm", size[0], size[1], size[2])}},
			}
		}
	}
	return nil
}

// limits takes each pair in either order, since ships differ on which side is plus.
func (r row) limits(frames model.Frames) (box model.Box, err error) {
	var corners [2]model.Vec
	var missing []string
	for i, field := range table.Limits {
		cell := r.Cell(r.Index(field))
		if cell.Text == "" || cell.Text == "-" {
			missing = append(missing, string(field))
			continue
		}
		if corners[i/3][i%3], err = r.position(cell, r.Columns[r.Index(field)], frames); err != nil {
			return box, err
		}
	}
	size := corners[1].Sub(corners[0])
	switch {
	case len(missing) == len(table.Limits):
		return box, nil
	case len(missing) > 0:
		return box, fmt.Errorf("a box needs six limits, and it lacks %s", strings.Join(missing, ", "))
	case size[0]*size[1]*size[2] == 0:
		return box, errors.New("two opposite limits are the same")
	}
	return model.Box{}.With(corners[0]).With(corners[1]), nil
}
