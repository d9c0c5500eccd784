package ui

// Legend says what the colours of a plan or a 3D view mean.
type Legend struct {
	Title   string        `json:"title"`
	Entries []LegendEntry `json:"entries"`
	Note    string        `json:"note"`
}

// LegendEntry is a colour such as #56b4e9, what it stands for, and how many of the things on show have it.
type LegendEntry struct {
	Colour string `json:"colour"`
	Text   string `json:"text"`
	Count  int    `json:"count"`
}
