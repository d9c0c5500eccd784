package build

import (
	"cmp"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// loneParts finds the roots that have no components. They may be leftovers only if there is another root.
func loneParts(roots []*model.Definition) map[*model.Definition]bool {
	lone := map[*model.Definition]bool{}
	for _, root := range roots {
		if len(roots) > 1 && len(root.Uses) == 0 {
			lone[root] = true
		}
	}
	return lone
}

// findStrays picks the lone parts that came along with a referenced file, or have no shape where others have one.
// Input with no shapes at all may be a mere list of parts, so none of them is a stray.
func findStrays(files []*draft.File, roots []*model.Definition) map[*model.Definition]bool {
	lone := loneParts(roots)
	if len(lone) == 0 {
		return nil
	}
	hasShapes := false
	for _, file := range files {
		for _, d := range file.OwnDefinitions {
			hasShapes = hasShapes || isPart(d) && len(d.Uses) == 0 && hasGeometry(file, d)
		}
	}
	strays := map[*model.Definition]bool{}
	for _, file := range files {
		for _, d := range file.OwnDefinitions {
			if lone[d] && (file.Referenced || hasShapes && file.Geometry != nil && !hasGeometry(file, d)) {
				strays[d] = true
			}
		}
	}
	return strays
}

// setApart marks the lone parts that are no items. What the input locates, weighs or divides is an item, whatever it is called.
func setApart(m *model.Model, roots []*model.Definition, strays map[*model.Definition]bool) {
	lone := loneParts(roots)
	for _, statement := range m.InZones {
		delete(lone, statement.Item.Definition)
	}
	for _, link := range m.Links {
		delete(lone, link.Item.Definition)
	}
	for _, b := range m.Breakdowns {
		for _, whole := range b.Of {
			delete(lone, whole)
		}
	}
	stock := map[*model.Definition]bool{}
	installed := map[*model.Product]bool{}
	for _, d := range m.Definitions {
		for _, material := range d.MadeFrom {
			stock[material] = true
		}
		for _, u := range d.Uses {
			installed[u.Child.Version.Product] = true
		}
	}
	for _, d := range m.Definitions {
		switch {
		case !lone[d]:
			d.Aside = ""
		case d.Aside != "": // the file says what it is
		case stock[d]:
			d.Aside = model.AsideStock
		case installed[d.Version.Product] && !d.Individual: // another version or view of a component
			d.Aside = model.AsideStray
		case strays[d] && d.MassKg == 0 && d.MissingFile == "" && !d.Individual:
			d.Aside = model.AsideStray
		}
		if d.Aside != "" {
			m.Findings.Add(model.Note, "structure.set-apart", d.Source,
				"%s is in no assembly and is set apart (%s), so it is not listed as an item. If it is one, put it in a zone with an item table.",
				cmp.Or(d.ID, d.Name), d.Aside)
		}
	}
}
