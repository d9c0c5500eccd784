package ui

// Reading shows how tables are read. In that of an upload, kinds, roles and units can be changed.
type Reading struct {
	Title    string
	Editable bool
	Notice   Notice
	Sheets   []Sheet
	// Kept lists the choices that the model keeps, and Forgotten is true if the user has asked to do without them.
	Kept      []string
	Forgotten bool
}

// Sheet is one table. Pattern is what a choice of its kind calls it.
type Sheet struct {
	Name, Pattern, Summary string
	LeftOut                bool
	Kinds                  []Option
	Columns                []SheetColumn
	Rows                   [][]string
}

// SheetColumn is a column of one. A choice calls it Target, on the sheets that fit Pattern.
type SheetColumn struct {
	Letter, Header, Role, Unit string
	Pattern, Target            string
	Chosen                     bool
	Roles                      []Option
}

func (Reading) block() {}
