package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// draft is a breakdown version that files and tables are still adding to.
type draft struct {
	model.Breakdown
	members map[*model.Definition]bool
	usages  []*model.ElementUsage
}

func (j *job) draft(d *model.Definition) *draft {
	if j.drafts[d] == nil {
		j.drafts[d] = &draft{Breakdown: model.Breakdown{Definition: d, Kind: d.Kind}, members: map[*model.Definition]bool{}}
	}
	return j.drafts[d]
}

func (d *draft) add(element *model.Definition) { d.members[element] = true }

func (d *draft) link(usage *model.ElementUsage) { d.usages = append(d.usages, usage) }

func (d *draft) title() string {
	if d.Definition == nil {
		return "the elements of no breakdown"
	}
	return strings.TrimSpace("breakdown " + d.Definition.ID + " " + d.Definition.Version.ID)
}

func compareDefinitions(a, b *model.Definition) int {
	if order := natural.Compare(a.ID, b.ID); order != 0 {
		return order
	}
	return cmp.Or(natural.Compare(a.Version.ID, b.Version.ID), natural.Compare(a.Name, b.Name), strings.Compare(a.Key, b.Key))
}

// compareVersions orders versions as the input does, or else naturally.
func (j *job) compareVersions(a, b *model.Version) int {
	return cmp.Or(j.succession[a]-j.succession[b], natural.Compare(a.ID, b.ID))
}

func (j *job) finishBreakdowns() error {
	var drafts []*draft
	latest := map[*model.Product]*draft{}
	for _, d := range j.Definitions {
		if d.Role != model.RoleBreakdown {
			continue
		}
		this, product := j.draft(d), d.Version.Product
		drafts = append(drafts, this)
		if latest[product] == nil || j.compareVersions(d.Version, latest[product].Definition.Version) > 0 {
			latest[product] = this
		}
		if len(this.Of) == 0 && d.StepID != 0 {
			j.Findings.Add(model.Warning, "1217.breakdown-of", d.Source, "Version %q of breakdown %s does not name the product it divides.", d.Version.ID, d.ID)
		}
	}
	for _, d := range latest {
		d.Current = true
	}
	slices.SortStableFunc(drafts, func(a, b *draft) int {
		return cmp.Or(kindOrder(a.Kind)-kindOrder(b.Kind), natural.Compare(a.Definition.ID, b.Definition.ID), j.compareVersions(b.Definition.Version, a.Definition.Version))
	})
	for _, d := range append(drafts, j.gatherOrphans(drafts)...) {
		if err := j.finish(d); err != nil {
			return err
		}
		j.Breakdowns = append(j.Breakdowns, &d.Breakdown)
	}
	return nil
}

var kinds = []model.BreakdownKind{model.KindZone, model.KindSystem, model.KindFunctional, model.KindPhysical, model.KindOther}

func kindOrder(kind model.BreakdownKind) int { return slices.Index(kinds, kind) }

// gatherOrphans makes a stand-in for each kind that has elements in no breakdown. A zone needs a zonal one.
func (j *job) gatherOrphans(drafts []*draft) (standIns []*draft) {
	housed := map[*model.Definition]bool{}
	for _, d := range drafts {
		for member := range d.members {
			housed[member] = housed[member] || !isZone(member) || d.Kind == model.KindZone
		}
	}
	for _, kind := range kinds {
		standIn := &draft{Breakdown: model.Breakdown{Kind: kind, Current: true}, members: map[*model.Definition]bool{}}
		for _, d := range j.Definitions {
			if isElement(d) && d.Kind == kind && !housed[d] {
				standIn.add(d)
				j.Findings.Add(model.Warning, "1217.orphan", d.Source, "%s belongs to no breakdown. It is shown under a heading that says so.", d.ID)
			}
		}
		for _, usage := range j.ElementUsages {
			if standIn.members[usage.Parent] && standIn.members[usage.Child] {
				standIn.link(usage)
			}
		}
		if len(standIn.members) > 0 {
			standIns = append(standIns, standIn)
		}
	}
	return standIns
}

// finish orders the members and links them, leaving out each link that would close a loop.
func (j *job) finish(d *draft) error {
	var elements []*model.Definition
	for element := range d.members {
		elements = append(elements, element)
	}
	slices.SortFunc(elements, func(a, b *model.Definition) int {
		return cmp.Or(compareDefinitions(a, b), cmp.Compare(a.StepID, b.StepID))
	})
	slices.SortFunc(d.Of, compareDefinitions)
	index := make(map[*model.Definition]int32, len(elements))
	for i, element := range elements {
		index[element], d.Members = int32(i), append(d.Members, model.Member{Element: element})
	}
	slices.SortStableFunc(d.usages, func(a, b *model.ElementUsage) int { return int(index[a.Child] - index[b.Child]) })
	below := map[*model.Definition][]*model.ElementUsage{}
	for _, usage := range d.usages {
		below[usage.Parent] = append(below[usage.Parent], usage)
	}
	walk := loopWalk[*model.ElementUsage]{
		below: func(d *model.Definition) []*model.ElementUsage { return below[d] },
		child: func(u *model.ElementUsage) *model.Definition { return u.Child },
		keep: func(u *model.ElementUsage) {
			parent, child := &d.Members[index[u.Parent]], &d.Members[index[u.Child]]
			if slices.Contains(child.Parents, index[u.Parent]) {
				return
			}
			parent.Children, child.Parents = append(parent.Children, index[u.Child]), append(child.Parents, index[u.Parent])
			if len(child.Parents) > 1 && isZone(u.Child) {
				j.Findings.Add(model.Warning, "1217.single-parent", u.Source, "In %s, zone %s has more than one parent: %s and %s. It is shown under each.",
					d.title(), u.Child.ID, d.Members[child.Parents[0]].Element.ID, u.Parent.ID)
			}
		},
		cut: func(u *model.ElementUsage, loop string) {
			j.Findings.Add(model.Error, "1217.cycle", u.Source, "In %s, %s is its own ancestor: %s. The last link is left out.", d.title(), u.Child.ID, loop)
		},
	}
	if deepest, depth := walk.run(elements); depth > j.Limits.Depth {
		return fmt.Errorf("%s, line %d: %s has %d levels below %s, more than the limit of %d; raise it with --max-depth",
			deepest.File, deepest.Line, d.title(), depth, deepest.ID, j.Limits.Depth)
	}
	return nil
}
