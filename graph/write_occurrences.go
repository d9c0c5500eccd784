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

var occurrenceColumns = columns{
	"rev", "key", "id", "name", "file", "step_id", "leaf", "depth", "quantity", "rank", "use", "position_mm", "bbox_mm", "axes",
	"mass_kg", "mass_basis", "usage_name", "guid", "colour", "tag", "tag_rank", "lookup", "unit", "aside",
	"path_mass_kg", "path_density_kg_m3", "is_item", "own_mass_kg",
	"total_mass_kg", "total_without_mass", "total_derived_kg", "total_unplaced_kg", "total_placed_cog_mm", "total_placed_cog_frame",
}

// A row is: properties, part, parent, zones, other elements, and whether its element id is wanted.
// A location is: element, basis, the breakdowns it is limited to, and its share.
const occurrenceStatement = findNodes + `
	WITH nodes, row, row[0] AS p, nodes[row[1]] AS part, nodes[row[2]] AS parent
	CREATE (part)<-[:INSTANCE_OF]-(o:Occurrence %s)-[:%s]->(parent)
	FOREACH (at IN row[3] | FOREACH (zone IN [nodes[at[0]]] |
		CREATE (o)-[:LOCATED_IN {basis: at[1], only_in: at[2], share: at[3]}]->(zone)))
	FOREACH (at IN row[4] | FOREACH (element IN [nodes[at[0]]] |
		CREATE (o)-[:IN_ELEMENT {basis: at[1], only_in: at[2]}]->(element)))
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
		text := fmt.Sprintf(occurrenceStatement, occurrenceColumns.literal("p"), toParent)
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

// batch notes in written the element ids that later edges need.
func (r *occurrenceRows) batch(text string, occurrences []int32, written map[int32]string) batch {
	table := newIDTable()
	p := props{}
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
		r.putProps(p, i)
		values, err := occurrenceColumns.values(p)
		if err != nil {
			return batch{unmade: err}
		}
		rows[n] = []any{values, table.number(r.ids[o.Part.Key]), table.number(parent), zones, others, wanted}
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

func (r *occurrenceRows) putProps(p props, i int32) {
	o := &r.Occurrences[i]
	source := o.Part.Source
	if o.Usage != nil {
		source = o.Usage.Source
	}
	p["rev"] = r.rev
	p["key"] = o.Key()
	p["id"] = o.Part.ID
	p["name"] = o.Part.Name
	p["file"] = source.File
	p["step_id"] = source.StepID
	p["leaf"] = o.Leaf()
	p["depth"] = int64(o.Depth)
	p["quantity"] = o.Quantity
	p["rank"] = int64(r.rank[i])
	p["use"] = int64(r.use[i])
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
}
