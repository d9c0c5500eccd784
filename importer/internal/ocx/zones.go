package ocx

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/ocx/internal/plating"
	"github.com/zonegraph/zonegraph/internal/geom/mend"
	"github.com/zonegraph/zonegraph/internal/geom/solid"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// zone is a compartment, which has faces of its own, or a physical space, which panels enclose.
type zone struct {
	*model.Definition
	breakdown *model.Definition
	file      *file
	element   *element
	// volume is as stated.
	volume float64
}

func (s *ship) addZones(r *reading) {
	for _, arrangement := range r.vessel.all("Arrangement") {
		arrangement.description()
		for _, e := range arrangement.all("Compartment", "PhysicalSpace") {
			s.addZone(r, e, arrangement)
		}
	}
}

func (s *ship) addZone(r *reading, e, arrangement *element) {
	guid := guidOf(e)
	if earlier := s.zonesByGUID[guid]; earlier != nil && earlier.file != r.file {
		e.settle()
		r.report(model.Note, "ocx.repeated", e.line, "Zone %s is in %s too, which stands.", earlier.ID, earlier.File)
		return
	} else if earlier != nil {
		r.report(model.Warning, "ocx.repeated", e.line,
			"Zone %s has the GUID of %s. Both are kept, and this one has none.", nameOf(e), earlier.ID)
		guid = ""
	}
	identity := model.Identity{ID: cmp.Or(nameOf(e), e.name), Name: e.attribute("name"), Description: e.description(), Source: r.at(e.line)}
	z := &zone{Definition: s.define(r.file, model.RoleZone, identity), file: r.file, element: e}
	if z.ID != identity.ID {
		r.report(model.Warning, "ocx.repeated", e.line, "The name %q is taken, so this zone has the id %q.", identity.ID, z.ID)
	}
	z.Kind = model.KindZone
	z.GUID = guid
	// Spaces divide the same ship again, so they are a breakdown of their own.
	title := "Compartments"
	if e.name == "PhysicalSpace" {
		title = "Physical spaces"
	}
	z.breakdown = s.breakdown(r, arrangement, model.KindZone, title, title)
	s.Draft.Memberships = append(s.Draft.Memberships, draft.Membership{Breakdown: z.breakdown, Element: z.Definition})
	s.zones = append(s.zones, z)
	if guid != "" {
		s.zonesByGUID[guid] = z
	}
	r.describeZone(z)
	if s.NoGeometry {
		e.settle()
	}
}

func (r *reading) describeZone(z *zone) {
	e := z.element
	z.Properties = r.appendText(r.customProperties(e), e, "", "purpose", strings.ReplaceAll(e.attribute("compartmentPurpose"), "_", " "))
	stated := e.child("CompartmentProperties")
	z.volume, _ = r.quantity(stated.child("Volume"), ofVolume)
	if z.volume > 0 {
		z.Properties = append(z.Properties, r.number(stated, "", "stated volume", z.volume/1e9, "m3"))
	}
	if c := r.optionalPoint(stated.child("CenterOfGravity")); c != nil {
		z.Properties = r.appendText(z.Properties, stated, "", "stated centre", fmt.Sprintf("%.10g, %.10g, %.10g mm", c[0], c[1], c[2]))
	}
	z.Properties = append(z.Properties, r.facts(stated, "")...)
	for _, cargo := range e.all("LiquidCargo", "BulkCargo", "UnitCargo", "GaseousCargo") {
		z.Properties = append(z.Properties, r.facts(cargo, inWords(cargo.name))...)
	}
}

func (s *ship) shapeZones(ctx context.Context) error {
	readings, shapes := make([]reading, len(s.zones)), make([][]*draft.Shape, len(s.zones))
	parallel.Runs(len(s.zones), func(from, to int) {
		for i := from; i < to && ctx.Err() == nil; i++ {
			readings[i].file = s.zones[i].file
			shapes[i] = s.shapeZone(&readings[i], s.zones[i])
		}
	})
	if err := ctx.Err(); err != nil {
		return err
	}
	for i, z := range s.zones {
		readings[i].handOver(&s.Draft.Findings)
		for _, shape := range shapes[i] {
			s.Draft.Shapes = append(s.Draft.Shapes, draft.OwnedShape{Of: z.Definition, Shape: shape})
		}
	}
	return nil
}

// shapeZone gives a shape for each shell. The zone is their union.
func (s *ship) shapeZone(r *reading, z *zone) (shapes []*draft.Shape) {
	faces, doubt := r.compartmentFaces(z.element)
	shells := [][]zoneFace{faces}
	if z.element.name == "PhysicalSpace" {
		shells, doubt = s.cellFaces(r, z)
	}
	volume := 0.0
	for _, faces := range shells {
		shape, shellDoubt := s.shapeShell(faces)
		doubt = cmp.Or(doubt, shellDoubt)
		if shape != nil {
			shape.Source = z.Source
			shapes = append(shapes, shape)
			volume += shape.VolumeM3
		}
	}
	switch {
	case shapes == nil:
		r.report(model.Error, "ocx.zone", z.Line,
			"Zone %s has no shape, so geometry puts nothing in it: %s.", z.ID, cmp.Or(doubt, errors.New("the file gives it no faces")))
	case doubt != nil:
		r.report(model.Error, "ocx.zone", z.Line, "Zone %s has no volume, and its contents are in doubt: %s.", z.ID, doubt)
		for _, shape := range shapes {
			shape.StandIn = doubt.Error()
			shape.HasVolume = false
		}
	case z.volume > 0 && differ(z.volume/1e9, volume, 0.01):
		r.report(model.Warning, "ocx.volume", z.Line,
			"Zone %s is stated to hold %.6g m³, but its shape holds %.6g m³, which stands. The stated volume may be net of steel.",
			z.ID, z.volume/1e9, volume)
	}
	return shapes
}

func (s *ship) shapeShell(faces []zoneFace) (*draft.Shape, error) {
	shell, doubt := shellOf(faces)
	if len(shell.Triangles) == 0 {
		return nil, doubt
	}
	turned := &solid.Mesh{}
	turned.Append(shell, *s.intoFileAxes())
	mended := mend.Triangles(turned)
	shape := &draft.Shape{Body: solid.NewBody(mended.Closed, mended.Solid)}
	shape.Bounds = shape.Body.Bounds
	shape.Tree = []model.ShapeNode{{Type: "shell", Detail: fmt.Sprintf("%d faces", len(faces))}}
	drawn := &solid.Mesh{Vertices: turned.Vertices, Lines: turned.Lines}
	drawn.Append(mended.Closed, model.NoMove())
	shape.Mesh = drawn.Encode()
	switch {
	case !mended.Measured:
		return shape, cmp.Or(doubt, errors.New("its faces enclose nothing, or cut through each other"))
	case !mended.Tight():
		return shape, cmp.Or(doubt, fmt.Errorf("its faces leave %.3g m² open, which was covered flat", mended.GapArea/1e6))
	}
	shape.HasVolume = true
	shape.VolumeM3 = mended.Volume / 1e9
	shape.Centroid = mended.Centroid
	return shape, doubt
}

// zoneFace has no support if it is flat.
type zoneFace struct {
	rings   []plating.Ring
	support *plating.Support
	line    int
}

func (r *reading) compartmentFaces(compartment *element) (faces []zoneFace, doubt error) {
	for _, e := range compartment.all("CompartmentFace") {
		support := r.support(e.child("UnboundedGeometry"))
		var patches []plating.Patch
		if support != nil {
			patches = support.Patches
		}
		if border := e.child("FaceBoundaryCurve"); border != nil {
			rings, err := r.border(border, patches)
			doubt = cmp.Or(doubt, err)
			if err == nil {
				faces = append(faces, zoneFace{rings, support, e.line})
			}
			patches = nil
		}
		// A face with no boundary is its surfaces, with theirs.
		for _, p := range patches {
			face := zoneFace{support: &plating.Support{Patches: []plating.Patch{p}}, line: e.line}
			for _, ring := range p.Border {
				face.rings = append(face.rings, slices.Clone(ring))
			}
			faces = append(faces, face)
		}
		e.settle()
	}
	return faces, doubt
}

// shellOf meshes faces that share no edges, and whose boundaries only nearly meet.
func shellOf(faces []zoneFace) (shell *solid.Mesh, doubt error) {
	const gap = 1.5
	borders := make([][]plating.Ring, len(faces))
	for i, f := range faces {
		borders[i] = f.rings
	}
	plating.Conform(borders, gap)
	shell = &solid.Mesh{}
	for _, f := range faces {
		mesh, err := f.mesh()
		if err != nil {
			doubt = cmp.Or(doubt, fmt.Errorf("the face in line %d %w", f.line, err))
		}
		if mesh != nil {
			shell.Append(mesh, model.NoMove())
		}
	}
	return shell, doubt
}

// mesh gives nothing for a face that is narrower than the gaps between faces.
func (f zoneFace) mesh() (*solid.Mesh, error) {
	if f.rings == nil {
		return f.support.Patches[0].Surface.Mesh(nil, plating.FaceAccuracy)
	}
	rings := slices.DeleteFunc(f.rings, func(ring plating.Ring) bool { return len(ring) < 3 })
	if len(rings) == 0 {
		return nil, nil
	}
	face, _ := plating.NewFace(rings, f.support, nil)
	sheet, err := face.Sheet()
	if errors.Is(err, plating.ErrNoArea) {
		return nil, nil
	}
	return sheet.Surface(), err
}
