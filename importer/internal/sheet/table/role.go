package table

import (
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/words"
)

// Role is what a column means.
type Role string

// The roles, besides those of places.
const (
	Zone      Role = "zone"
	Name      Role = "name"
	Parent    Role = "parent"
	Breakdown Role = "breakdown"
	Version   Role = "version"
	Shape     Role = "shape"
	// Level holds a zone above the row's own, Depth the row's depth in the tree, and Outline a number such as 1.2.3.
	Level   Role = "level"
	Depth   Role = "depth"
	Outline Role = "outline"
	// Path holds the zones above the row's own, as in SHIP/MVZ1/ER, and Children lists those below it.
	Path     Role = "zone path"
	Children Role = "children"
	// MoreItems holds further items of a row, and a Tick puts the row's items in the zone that heads its column.
	MoreItems Role = "more items"
	Tick      Role = "tick"
	// Mass is that of one piece, and TotalMass that of all. Only a person gives these roles; else a property's name tells.
	Mass      Role = "mass"
	TotalMass Role = "total mass"
	Item      Role = "item"
	System    Role = "system"
	Quantity  Role = "quantity"
	Frame     Role = "frame"
	Position  Role = "position"
	Spacing   Role = "spacing"
	Unit      Role = "unit"
	Property  Role = "property"
	Ignore    Role = "ignore"

	// anyID and anyOffset are senses alone: the header does not say of what.
	anyID     Role = "id"
	anyOffset Role = "offset"
)

// The roles of places.
var (
	// Limits has the least x, y and z, then the greatest.
	Limits = [6]Role{"x min", "y min", "z min", "x max", "y max", "z max"}
	Ranges = [3]Role{"x range", "y range", "z range"}
	Point  = [3]Role{"x", "y", "z"}
	// Sizes give the greatest limit by its distance from the least.
	Sizes = [3]Role{"length", "breadth", "height"}
	// Offsets has, for each role that may hold frames, that of a column of distances from them.
	Offsets = map[Role]Role{Limits[0]: "x min offset", Limits[3]: "x max offset", Point[0]: "x offset"}
)

var extents = slices.Concat(Limits[:], Ranges[:])

// RolesOf lists the roles that a column may have in a kind of table.
func RolesOf(kind Kind) []Role {
	var roles []Role
	switch kind {
	case Zones:
		roles = []Role{Zone, Name, Parent, Level, Depth, Outline, Path, Children, Breakdown, Version, Shape}
		roles = slices.Concat(roles, extents, Sizes[:], []Role{Offsets[Limits[0]], Offsets[Limits[3]]})
	case Items, Weights:
		roles = slices.Concat([]Role{Item, Name, Zone, System, Quantity, Mass, TotalMass}, Point[:])
		roles = append(roles, Offsets[Point[0]], MoreItems, Tick)
	case Frames:
		roles = []Role{Frame, Position, Spacing, Limits[0], Limits[3], Ranges[0]}
	}
	return append(roles, Unit, Property, Ignore)
}

// AllRoles lists each role once.
func AllRoles() (all []Role) {
	for _, role := range slices.Concat(RolesOf(Zones), RolesOf(Items), RolesOf(Frames)) {
		if !slices.Contains(all, role) {
			all = append(all, role)
		}
	}
	return all
}

// axis is -1 for a role that is no place.
func (r Role) axis() int {
	for _, roles := range [][]Role{Limits[:], Ranges[:], Point[:]} {
		if i := slices.Index(roles, r); i >= 0 {
			return i % 3
		}
	}
	return -1
}

func (r Role) isLength() bool {
	isOffset := r == Offsets[Limits[0]] || r == Offsets[Limits[3]] || r == Offsets[Point[0]]
	return r.axis() >= 0 || r == Position || r == Spacing || isOffset || slices.Contains(Sizes[:], r)
}

// repeats reports whether several columns of a table may have the role.
func (r Role) repeats() bool {
	return slices.Contains([]Role{Level, Item, MoreItems, Tick, Property, Ignore}, r)
}

const (
	levels = words.MainZone | words.Deck | words.Block | words.Level
	places = words.Zone | words.Room | words.Area | words.Location
	things = words.Item | words.Tag | words.Part | words.Equipment
	naming = words.Name | words.Description
	tongue = words.English | words.Language
)

// senses says which role each kind of header suggests. The first that fits stands, and of two columns the lesser rank wins.
var senses = []struct {
	wanted, allowed words.Term
	role            Role
	rank            int
}{
	{words.Parent, places | levels | words.ID, Parent, 0},
	{words.Parent, places | levels | naming, Parent, 10},
	{words.Version, words.Breakdown | words.ID, Version, 0},
	{words.Outline, words.ID | words.Level, Outline, 0},
	{words.Breakdown, words.ID | words.Zone, Breakdown, 0},
	{words.Shape, words.ID | words.Zone, Shape, 0},
	{words.Unit, 0, Unit, 0},
	{words.Quantity, 0, Quantity, 0},
	{words.System, words.ID, System, 0},
	{words.System, naming, System, 10},

	{words.Counter, words.ID, anyID, 70},
	{words.ID, 0, anyID, 50},
	{words.Zone, words.ID | words.Sub, Zone, 0},
	{words.Room, words.ID | words.Sub | words.Zone | words.Location, Zone, 10},
	{words.Area, words.ID | words.Sub | words.Zone, Zone, 30},
	{words.Location, words.ID | words.Zone | words.Equipment, Zone, 40},
	{words.MainZone, words.ID | words.Zone, Level, 25},
	{levels, words.ID | words.Zone | words.Sub, Level, 60},

	{words.Name, places | tongue, Name, 0},
	{naming, places | tongue, Name, 10},
	{naming, levels | tongue, Name, 20},

	{words.Item, words.ID, Item, 0},
	{words.Tag, things | words.ID, Item, 10},
	{words.Part, words.ID, Item, 20},
	{words.Equipment, words.Item | words.ID, Item, 30},
	{things, naming | tongue, Item, rankOfItemNames},

	{words.Frame, words.ID | words.Name, Frame, 0},
	{words.Spacing, words.Frame, Spacing, 0},
	{words.Offset, words.Frame | words.X | words.Min | words.Max | words.End | words.Aft | words.Forward, anyOffset, 0},
}

const rankOfItemNames = 40

// senseOf gives the role that a header suggests, or none.
func senseOf(terms words.Term) (role Role, rank int) {
	for _, s := range senses {
		if !terms.Is(s.wanted, s.allowed) {
			continue
		}
		rank = s.rank
		if terms.Has(words.ID | words.English) {
			rank--
		}
		if terms.Has(words.Language) {
			rank += 15
		}
		return s.role, rank
	}
	return placeSense(terms)
}

// placeSense reads headers such as "Aft bhd", "From frame", "y max" and "LCG".
func placeSense(terms words.Term) (role Role, rank int) {
	const (
		least    = words.Aft | words.Starboard | words.Bottom
		greatest = words.Forward | words.Port | words.Top
		ends     = least | greatest | words.Min | words.Max | words.End | words.Range
		beside   = words.Boundary | words.Position | words.Origin | words.Midship
	)
	axes := [3]words.Term{
		words.X | words.Frame | words.Aft | words.Forward | words.Length,
		words.Y | words.Starboard | words.Port | words.Breadth,
		words.Z | words.Bottom | words.Top | words.Height | words.Deck | words.Level,
	}
	if terms.Has(words.Frame) {
		terms &^= words.ID | words.Zone | words.Room | words.Location
	}
	if terms.Is(words.Position|words.Origin|words.Midship, words.Frame|words.X) && !terms.Has(words.X) {
		return Position, 0
	}
	axis := max(0, slices.IndexFunc(axes[:], terms.Has))
	if !terms.Is(axes[axis]&^(least|greatest)|ends, beside|words.Centre) {
		return "", 0
	}
	rank = 20
	switch {
	case terms.Has(words.X | words.Y | words.Z):
		rank = 0
	case terms.Has(words.Frame):
		rank = 30
	}
	isLeast := terms.Has(least) || terms.Has(words.Min) && !terms.Has(greatest)
	isGreatest := terms.Has(greatest) || terms.Has(words.Max|words.End) && !terms.Has(least)
	switch {
	case terms.Has(words.Centre) && terms.Has(ends):
		return "", 0
	case terms.Has(words.Centre):
		return Point[axis], -10
	case terms.Has(words.Range) || isLeast && isGreatest:
		return Ranges[axis], rank
	case isLeast:
		return Limits[axis], rank
	case isGreatest:
		return Limits[axis+3], rank
	case terms.Has(words.X|words.Y|words.Z|words.Frame) || terms.Has(words.Origin) && axis > 0:
		return Point[axis], rank
	}
	return "", 0
}
