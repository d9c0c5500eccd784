package build

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/model"
)

// limitEdit waits for the frames.
type limitEdit struct {
	zoneInPlan
	edit *draft.Edit
}

func (e *editor) limit(edit *draft.Edit, at zoneInPlan) {
	e.say(edit, at, model.SetLimits, "the limits of")
	e.limited = append(e.limited, limitEdit{at, edit})
}

// CheckLimits fails unless there are limits, the frames have those that they name, and no two opposite ones are the same.
func CheckLimits(listed [6]*draft.Limit, frames model.Frames) error {
	l, err := readLimits(listed, frames)
	if err != nil {
		return err
	}
	if l.none() {
		return errors.New("no limit is given")
	}
	for low := range 3 {
		if l.given[low] && l.given[low+3] && l.mm[low] == l.mm[low+3] {
			return fmt.Errorf("the %s and the %s are the same", draft.LimitNames[low], draft.LimitNames[low+3])
		}
	}
	return nil
}

// editLimits puts a row of the edit's in place of all that gave the zone a shape. What cut the files' limits cuts the edit's.
func (e *editor) editLimits(m *model.Model, options Options) {
	e.findings = &m.Findings
	for _, l := range e.limited {
		err := cmp.Or(l.edit.Fault, CheckLimits(l.edit.Box, m.Frames))
		if options.NoGeometry {
			err = errors.New("the model was imported without geometry, so limits are not used")
		}
		if err != nil {
			e.misfit(l.edit, err)
			continue
		}
		row := listedZone{draft.ListedZone{Source: l.edit.Source(), ID: l.zone.ID, Limits: l.edit.Box}, l.zone, l.plan}
		e.listed.zones = slices.DeleteFunc(e.listed.zones, func(other listedZone) bool {
			isOwn := other.zone == l.zone && other.plan == l.plan
			if isOwn && other.Limits != [6]*draft.Limit{} {
				row.Shape = cmp.Or(row.Shape, other.Shape)
			}
			return isOwn
		})
		e.listed.zones = append(e.listed.zones, row)
		l.plan.reshaped[l.zone] = true
		delete(l.plan.shapes, l.zone)
		delete(l.plan.shapedByView, l.zone)
	}
}
