package ui

// Chooser adds a property to a table, as a column and perhaps with a condition.
type Chooser struct {
	// Names is empty where the table may have no form.
	Names   []string
	Action  string
	Carried []Field
	// Chosen has a link for each column and condition, which takes it away.
	Chosen []Link
}
