package graph

import (
	"context"
	"fmt"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/text/natural"
	"github.com/zonegraph/zonegraph/model"
)

// A row is: properties, part, parent, zones, other elements, and whether its element id is wanted.
// A location is: element, basis, and the breakdowns it is limited to.
const occurrenceStatement = `UNWIND $rows AS row
	MATCH (part) WHERE elementId(part) = $ids[row[1]]
	MATCH (parent) WHERE elementId(parent) = $ids[row[2]]
	CREATE (part)<-[:INSTANCE_OF]-(o:Occurrence)-[:%s]->(parent)
	SET o = row[0]
	WITH o, row
	CALL (o, row) {
		UNWIND row[3] AS at
		MATCH (zone) WHERE elementId(zone) = $ids[at[0]]
		CREATE (o)-[:LOCATED_IN {basis: at[1], only_in: at[2]}]->(zone)
	}
	CALL (o, row) {
		UNWIND row[4] AS at
		MATCH (element) WHERE elementId(element) = $ids[at[0]]
		CREATE (o)-[:IN_ELEMENT {basis: at[1], only_in: at[2]}]->(element)
	}
	RETURN count(o), collect(CASE WHEN row[5] THEN elementId(o) END)`

// occurrenceRows makes the rows for occurrences.
type occurrenceRows struct {
	*writer
	locations        *locator
	wanted           map[int32]bool
	rank, use, byTag []int32
}

// writeOccurrences goes level by level, so that each row can name its parent.
func (w *writer) writeOccurrences(ctx context.Context) error {
	r := &occurrenceRows{writer: w, locations: w.newLocator(func(b *model.Breakdown) []model.Location { return b.Locations }), wanted: w.referredTo()}
	r.number()
	var levels [][]int32
	for i := range int32(len(w.Occurrences)) {
		depth := int(w.Occurrences[i].Depth)
		if depth == len(levels) {
			levels = append(levels, nil)
		}
		levels[depth] = append(levels[depth], i)
	}
	for depth, level := range levels {
		text := fmt.Sprintf(occurrenceStatement, map[bool]string{true: "ROOT_OF", false: "PART_OF"}[depth == 0])
		written := map[int32]string{}
		err := w.send(ctx, func(yield func(batch) bool) {
			for part := range slices.Chunk(level, batchRows) {
				if !yield(r.batch(text, part, written)) {
					return
				}
			}
		})
		if err != nil {
			return fmt.Errorf("writing occurrences: %w", err)
		}
		for occurrence, id := range written {
			w.occurrenceIDs[occurrence] = id
		}
	}
	return nil
}

func (r *occurrenceRows) number() {
	n := len(r.Occurrences)
	r.rank, r.use, r.byTag = make([]int32, n), make([]int32, n), make([]int32, n)
	var tagged []int32
	for rank, i := range r.ordered {
		if r.rank[i] = int32(rank); r.Occurrences[i].Tag() != "" {
			tagged = append(tagged, i)
		}
	}
	// The next sibling begins where this one's subtree ends.
	for i := range r.Occurrences {
		if next := r.Occurrences[i].End; int(next) < n && r.Occurrences[next].Parent == r.Occurrences[i].Parent {
			r.use[next] = r.use[i] + 1
		}
	}
	slices.SortStableFunc(tagged, func(a, b int32) int { return natural.Compare(r.Occurrences[a].Tag(), r.Occurrences[b].Tag()) })
	for rank, i := range tagged {
		r.byTag[i] = int32(rank)
	}
}

// referredTo finds the leaves that later edges lead to or from.
func (w *writer) referredTo() map[int32]bool {
	wanted := map[int32]bool{}
	for occurrence := range w.groups() {
		wanted[occurrence] = true
	}
	for _, statement := range w.InZones {
		for _, occurrence := range statement.Occurrences {
			wanted[occurrence] = true
		}
	}
	for _, r := range w.AspectRelationships {
		for _, joint := range r.Joints {
			wanted[joint[0]], wanted[joint[1]] = true, true
		}
	}
	for _, b := range w.Breakdowns {
		for _, crossing := range b.Crossings {
			wanted[crossing.Occurrence] = true
		}
	}
	return wanted
}

func (r *occurrenceRows) batch(text string, occurrences []int32, written map[int32]string) batch {
	// Each element id is sent once for a batch.
	var ids []string
	numbers := map[string]int{}
	number := func(id string) int {
		if _, known := numbers[id]; !known {
			numbers[id], ids = len(ids), append(ids, id)
		}
		return numbers[id]
	}
	rows, returned := make([]any, len(occurrences)), []int32(nil)
	for n, i := range occurrences {
		o, parent := &r.Occurrences[i], r.revisionID
		if o.Parent != model.NoParent {
			parent = r.occurrenceIDs[o.Parent]
		}
		var zones, others []any
		for _, at := range r.locations.of(i) {
			location := []any{number(r.ids[at.element.Key]), at.basis.String(), nil}
			if at.onlyIn != nil {
				location[2] = at.onlyIn
			}
			if at.element.Role == model.RoleZone {
				zones = append(zones, location)
			} else {
				others = append(others, location)
			}
		}
		wanted := !o.Leaf() || r.wanted[i] || len(ownProperties(o)) > 0
		if wanted {
			returned = append(returned, i)
		}
		rows[n] = []any{r.props(i), number(r.ids[o.Part.Key]), number(parent), zones, others, wanted}
	}
	return batch{text: text, params: cypher.Params{"rows": rows, "ids": ids}, rows: len(rows), weight: occurrenceWeight, done: func(values []any) {
		ids, _ := values[0].([]any)
		for n, i := range returned {
			written[i], _ = ids[n].(string)
		}
	}}
}

func (r *occurrenceRows) props(i int32) props {
	o := &r.Occurrences[i]
	source := o.Part.Source
	if o.Usage != nil {
		source = o.Usage.Source
	}
	p := props{
		"rev": r.rev, "key": o.Key(), "id": o.Part.ID, "name": o.Part.Name, "file": source.File, "step_id": source.StepID,
		"leaf": o.Leaf(), "depth": int64(o.Depth), "quantity": o.Quantity, "rank": int64(r.rank[i]), "use": int64(r.use[i]),
	}
	putIf(p, "unit", o.Unit())
	putBox(p, o.Bounds)
	if tag := o.Tag(); tag != "" {
		p["tag"], p["tag_rank"] = tag, int64(r.byTag[i])
		putLookup(p, tag)
	}
	world, still := r.World(i), model.NoMove()
	if p["position_mm"] = rounded(world.Origin[:]); world.X != still.X || world.Y != still.Y || world.Z != still.Z {
		p["axes"] = slices.Concat(world.X[:], world.Y[:], world.Z[:])
	}
	return p
}
