package ui

// Editor is a form that changes something. It may start with a table whose rows can be ticked.
type Editor struct {
	ID, Title, Note string
	Action, Submit  string
	// Quiet is true of a form that is not the page's main one.
	Quiet bool
	Table *Table
	// Lines are its fields, a line of them at a time.
	Lines [][]Field
}

func (Editor) block() {}
