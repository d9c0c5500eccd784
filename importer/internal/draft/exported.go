package draft

// ExportedRow is what a row of one of our exports says of its item, besides what it states.
type ExportedRow struct {
	// Part, Tag, Path and Origin describe the item that had the row's key. HasTag is false if the table lacks that column.
	Part, Tag, Path, Origin string
	HasTag                  bool
	// FoundIn is a zone that the row only reports: geometry, an assembly or a CAD file put the item there.
	FoundIn    string
	ByGeometry bool
	// Unmarked is true of an export that does not show whether FoundIn was edited. Only ZoneName can then tell.
	Unmarked bool
	ZoneName string
}
