package step

import (
	"math"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/geom/axes"
	"github.com/zonegraph/zonegraph/internal/transcript"
	"github.com/zonegraph/zonegraph/model"
)

// readAxes takes those that an export with shapes names, unless the user named some.
func (s *source) readAxes() {
	_, named, found := strings.Cut(s.Description(), transcript.ShipAxes)
	if !found || s.draft.Axes != "" {
		return
	}
	at := model.Source{File: s.Name, Line: 1}
	turn, err := axes.Parse(named)
	if err != nil {
		s.draft.Findings.Add(model.Warning, "placement.axes", at, "The axes in the header, %q, are not used. Name them with --axes.", named)
		return
	}
	s.draft.Axes = named
	s.draft.Turn = turn
	s.draft.Findings.Add(model.Note, "placement.axes", at,
		"The header says that forward and up are %s, so all CAD files and meshes are turned so. To overrule that, use --axes.", named)
}

// readClasses finds the parts and usages that an export with shapes has marked.
func (s *source) readClasses() {
	for e := range s.All("applied_classification_assignment") {
		class := e.Ref("assigned_class").Text("name")
		if class != transcript.ZoneShape && class != transcript.PositionOnly {
			continue
		}
		for _, marked := range e.Refs("items") {
			items := slices.DeleteFunc(s.items(marked), func(item model.Item) bool { return !isPart(item.Definition) })
			if class == transcript.ZoneShape {
				s.draft.NoItems = append(s.draft.NoItems, items...)
			} else if len(items) == 1 {
				s.draft.Points = append(s.draft.Points, items[0].Definition)
			}
		}
	}
}

// rankCorrections lets what a table or an edit once stated outrank the CAD data, but not the tables of this import.
func rankCorrections(properties []model.Property, representation record.Entity) {
	if representation.Ref("context_of_items").Text("context_identifier") != transcript.Correction {
		return
	}
	for i := range properties {
		properties[i].Origin = model.FromTable
		properties[i].Sequence = math.MaxInt32 - int32(min(representation.ID(), math.MaxInt32/2))
	}
}
