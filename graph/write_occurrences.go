package graph

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

// A row is: properties, part, parent, zones, other elements, and whether its element id is wanted.
// A location is: element, basis, the breakdowns it is limited to, and its share.
const occurrenceStatement = `UNWIND $rows AS row
	MATCH (part) WHERE elementId(part) = $ids[row[1]]
	MATCH (parent) WHERE elementId(parent) = $ids[row[2]]
	CREATE (part)<-[:INSTANCE_OF]-(o:Occurrence)-[:%s]->(parent)
	SET o = row[0]
	WITH o, row
	CALL (o, row) {
		UNWIND row[3] AS at
		MATCH (zone) WHERE elementId(zone) = $ids[at[0]]
		CREATE (o)-[:LOCATED_IN {basis: at[1], only_in: at[2], share: at[3]}]->(zone)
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
	locations *derive.Locator
	wanted    map[int32]bool
	// These give each occurrence's position in the listing, among its siblings, and among those with a tag.
	rank, use, tagRank []int32
}

// writeOccurrences goes level by level, so that each row can name its parent.
func (w *writer) writeOccurrences(ctx context.Context) error {
	r := &occurrenceRows{
		writer:    w,
		locations: derive.Locations(w.Model),
		wanted:    w.referredTo(),
		rank:      derive.Positions(w.listing.Ordered, len(w.Occurrences)),
		use:       derive.SiblingPositions(w.Model),
		tagRank:   derive.Positions(w.listing.Tagged(), len(w.Occurrences)),
	}
	var levels [][]int32
	for i := range int32(len(w.Occurrences)) {
		depth := int(w.Occurrences[i].Depth)
		if depth == len(levels) {
			levels = append(levels, nil)
		}
		levels[depth] = append(levels[depth], i)
	}
	for depth, level := range levels {
		toParent := "PART_OF"
		if depth == 0 {
			toParent = "ROOT_OF"
		}
		text := fmt.Sprintf(occurrenceStatement, toParent)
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
		maps.Copy(w.occurrenceIDs, written)
	}
	return nil
}

// referredTo finds the leaves that later edges lead to or from.
func (w *writer) referredTo() map[int32]bool {
	wanted := map[int32]bool{}
	for _, group := range w.groups {
		for _, member := range group.Members {
			wanted[member] = true
		}
	}
	for _, statement := range w.InZones {
		for _, occurrence := range statement.Occurrences {
			wanted[occurrence] = true
		}
	}
	for _, r := range w.AspectRelationships {
		for _, joint := range r.Joints {
			wanted[joint[0]] = true
			wanted[joint[1]] = true
		}
	}
	for _, b := range w.Breakdowns {
		for _, crossing := range b.Crossings {
			wanted[crossing.Occurrence] = true
		}
		for _, contradiction := range b.Contradictions {
			wanted[contradiction.Occurrence] = true
		}
	}
	return wanted
}

// idTable numbers element ids, so that each is sent once for a batch.
type idTable struct {
	ids     []string
	numbers map[string]int
}

func (t *idTable) number(id string) int {
	if _, known := t.numbers[id]; !known {
		t.numbers[id] = len(t.ids)
		t.ids = append(t.ids, id)
	}
	return t.numbers[id]
}

// batch notes in written the element ids that later edges need.
func (r *occurrenceRows) batch(text string, occurrences []int32, written map[int32]string) batch {
	table := &idTable{numbers: map[string]int{}}
	rows := make([]any, len(occurrences))
	var returned []int32
	for n, i := range occurrences {
		o := &r.Occurrences[i]
		parent := r.revisionID
		if o.Parent != model.NoParent {
			parent = r.occurrenceIDs[o.Parent]
		}
		zones, others := r.locationRows(i, table)
		wanted := !o.Leaf() || r.wanted[i] || len(derive.OwnProperties(o)) > 0
		if wanted {
			returned = append(returned, i)
		}
		rows[n] = []any{r.props(i), table.number(r.ids[o.Part.Key]), table.number(parent), zones, others, wanted}
	}
	noteIDs := func(values []any) {
		ids, _ := values[0].([]any)
		for n, i := range returned {
			written[i], _ = ids[n].(string)
		}
	}
	params := cypher.Params{"rows": rows, "ids": table.ids}
	return batch{text: text, params: params, rows: len(rows), weight: occurrenceWeight, done: noteIDs}
}

func (r *occurrenceRows) locationRows(occurrence int32, table *idTable) (zones, others []any) {
	for _, at := range r.locations.Of(occurrence) {
		location := []any{table.number(r.ids[at.Element.Key]), at.Basis.String(), nil}
		if at.OnlyIn != nil {
			location[2] = at.OnlyIn
		}
		if at.Share > 0 {
			location = append(location, shareOf(at.Share))
		}
		if at.Element.Role == model.RoleZone {
			zones = append(zones, location)
		} else {
			others = append(others, location)
		}
	}
	return zones, others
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
	putIf(p, "guid", o.GUID())
	putIf(p, "aside", string(o.Part.Aside))
	if o.Unit() == model.AsRequired {
		delete(p, "quantity")
	}
	if o.Usage != nil {
		putIf(p, "usage_name", o.Usage.Name)
	}
	putBox(p, o.Bounds)
	putIf(p, "colour", r.ColourOf(i).String())
	r.putOccurrenceMass(p, i)
	tag := o.Tag()
	if tag != "" {
		p["tag"] = tag
		p["tag_rank"] = int64(r.tagRank[i])
		putLookup(p, tag)
	}
	world := r.World(i)
	p["position_mm"] = rounded(world.Origin[:])
	still := model.NoMove()
	if world.X != still.X || world.Y != still.Y || world.Z != still.Z {
		p["axes"] = slices.Concat(world.X[:], world.Y[:], world.Z[:])
	}
	return p
}
