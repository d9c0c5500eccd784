package model

// BreakdownKind says by what a breakdown divides its product.
type BreakdownKind string

// The kinds, as the graph spells them.
const (
	KindZone       BreakdownKind = "zone"
	KindSystem     BreakdownKind = "system"
	KindFunctional BreakdownKind = "functional"
	KindPhysical   BreakdownKind = "physical"
	KindOther      BreakdownKind = "other"
)

// Breakdown is one version of a breakdown.
type Breakdown struct {
	// Definition is nil for the stand-in that gathers the elements of one kind that are in no breakdown.
	Definition *Definition
	Kind       BreakdownKind
	Current    bool
	Of         []*Definition
	// Within lists the outermost occurrences of the products that it divides. It locates nothing outside them. Nil means everything.
	Within []int32
	// Placements has for each of those the transform from its zones' coordinates to the world's. It is nil if none is moved.
	Placements []Transform
	// Members is in natural order of id. Its links form no loop.
	Members []Member
	// Locations is sorted by occurrence and never repeats an occurrence for a member's
	// ancestors. In a breakdown that is not zonal it follows realizations, and so says
	// which system an occurrence belongs to.
	Locations []Location
	// Crossings lists, for each item that lies across a boundary, every zone it reaches into.
	Crossings []Location
	// Pieces has, for each item whose locations have shares, those zones and the ones around them. It is sorted by occurrence.
	Pieces   []Piece
	Drawings []Drawing
	// Adjacencies lists those of the model that hold in this version.
	Adjacencies []Adjacency
	// Contradictions lists those that nobody has settled. Only a current version has any.
	Contradictions []Contradiction
}

// Key is the key of the breakdown's definition, or one made for the stand-in.
func (b *Breakdown) Key() string {
	if b.Definition == nil {
		return "none:" + string(b.Kind)
	}
	return b.Definition.Key
}

// Member is a zone or other element in one breakdown version. Parents and Children index
// Breakdown.Members. Several parents break a rule, but are kept.
type Member struct {
	Element           *Definition
	Parents, Children []int32
	// Shape is the zone's in this version, in the coordinates of the product divided. It may be nil, or differ from Element.Shape.
	Shape *Shape
	// Bounds is the world's box of that shape or, if it has none, of its subzones.
	Bounds Box
	// Extents has what tables say of the zone's shape in this version. Several make a union.
	Extents []Extent
}

// Basis says how a location is known.
type Basis uint8

// The bases, strongest first.
const (
	Stated Basis = iota
	Inherited
	ByGeometry
)

// String spells the basis as the graph does.
func (b Basis) String() string { return [...]string{"stated", "inherited", "geometry"}[b] }

// Location puts an occurrence in a member of a breakdown.
type Location struct {
	Occurrence int32
	Member     int32
	Basis      Basis
	// Share is the fraction of its volume that an item across a boundary has in the member. It is zero for any other item.
	Share float32
}

// Piece is what an item has in a zone, subzones included.
type Piece struct {
	Occurrence, Member int32
	Share              float32
	// Centroid is in the coordinates of the item's part. It is nil for the whole item.
	Centroid *Vec
}

// ElementUsage is a parent and child link as the input states it.
type ElementUsage struct {
	Identity
	Parent, Child *Definition
	// RelationType is set if the input gives one besides the name.
	RelationType string
}

// InZone is a statement that an item, which may itself be a zone, is in a zone.
type InZone struct {
	Identity
	Zone *Definition
	Item Item
	// Occurrences lists those that the item's path names. It is empty without a path.
	Occurrences []int32
	// OnlyIn is nil unless it is said of a view that some of the zone's breakdowns lack. It then lists the others.
	OnlyIn []*Breakdown
}

// Link ties an element to what realizes it or, failing that, to a related definition.
type Link struct {
	Identity
	Element     *Definition
	Item        Item
	Realization bool
	// Occurrences lists those that the item's path names. It is empty without a path.
	Occurrences []int32
	// OnlyIn is as for InZone.
	OnlyIn []*Breakdown
}

// Adjacency says that two zones share a boundary.
type Adjacency struct {
	A, B *Definition
}

// ID is the breakdown's product id, or empty for the elements that are in no breakdown.
func (b *Breakdown) ID() string {
	if b.Definition == nil {
		return ""
	}
	return b.Definition.ID
}
