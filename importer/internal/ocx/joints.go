package ocx

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// link says that an item ends at another, is connected to it, or passes through it.
type link struct {
	reference
	file *file
	how  string
	// mayDangle is set if it need not name an item, or an earlier file has said the same.
	mayDangle bool
}

// namesItem reports whether a reference is to a panel or a piece of steel. Old schemas say so only in its type, if at all.
func namesItem(ref *element) (names, surely bool) {
	kind := ref.name
	if kind == "OcxItemPtr" || kind == "ChildRef" || kind == "Occurrence" {
		kind = ref.attribute("refType")
	} else if !strings.HasSuffix(kind, "Ref") {
		return false, false
	}
	for _, known := range append(itemKinds, "Panel") {
		if strings.Contains(kind, known) {
			return true, true
		}
	}
	return kind == "", false
}

func (r *reading) linksOf(e *element) (links []link) {
	var gather func(holder *element, how string)
	gather = func(holder *element, how string) {
		for _, c := range holder.all() {
			if names, surely := namesItem(c); names {
				links = append(links, link{reference: referenceIn(c), file: r.file, how: how, mayDangle: !surely})
			}
			if c.name == "SlotParameters" {
				r.unread = append(r.unread, &element{name: "The shape of SlotParameters", line: c.line})
			}
			gather(c, how)
		}
	}
	if limits := e.child("LimitedBy"); e.name == "Plate" {
		// A plate is limited by what its panel is, and by its seams.
		limits.settle()
	} else {
		gather(limits, "limited by")
	}
	for _, c := range e.all("ConnectionConfiguration") {
		gather(c, "connected to")
	}
	for _, c := range e.all("Penetration") {
		gather(c, "penetration with")
	}
	return links
}

// addJoints gives each pair one joint, however often and from whichever side it is stated.
func (s *ship) addJoints() {
	features := map[*item]*model.ShapeAspect{}
	featureOf := func(it *item) *model.ShapeAspect {
		if features[it] == nil {
			feature := &model.ShapeAspect{Of: it.usage.Child, IsAssemblyFeature: true}
			feature.Identity = model.Identity{ID: cmp.Or(it.Name, it.guid, it.ID), Name: cmp.Or(it.Name, it.ID), Source: it.Source}
			if it.kind != "Panel" {
				feature.Path = []*model.Usage{it.usage}
			}
			features[it] = feature
			s.Draft.Aspects = append(s.Draft.Aspects, draft.Aspect{ShapeAspect: feature, Content: it.guid})
		}
		return features[it]
	}
	joined := map[[2]*item]bool{}
	for _, it := range s.items {
		for _, l := range it.links {
			other := s.find(l.file, l.reference)
			if other == nil && !l.mayDangle {
				s.Draft.Findings.Add(model.Note, "ocx.dangling", l.file.at(l.line),
					"The %s meets %s, which is in none of the files, so they have no joint. That is usual in an extract.", it, l.reference)
			}
			if other == nil || other == it || joined[[2]*item{it, other}] || joined[[2]*item{other, it}] {
				continue
			}
			joined[[2]*item{it, other}] = true
			joint := &model.AspectRelationship{Relating: featureOf(it), Related: featureOf(other), IsAssembly: true}
			name := joint.Relating.Name + " " + l.how + " " + joint.Related.Name
			joint.Identity = model.Identity{ID: l.how, Name: name, Source: l.file.at(l.line)}
			s.Draft.AspectRelationships = append(s.Draft.AspectRelationships, joint)
		}
	}
}
