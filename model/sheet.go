package model

// SheetReading says how one table was read. A sheet that holds several tables has one for each.
type SheetReading struct {
	// Name is that of its findings: the file's, with the sheet's in brackets. It also serves as the Sheet of a ColumnChoice.
	Name string `json:"name"`
	// Kind is zones, items, weights or frames for a table that was used, and else unknown or ignore, for the Reason.
	Kind   string `json:"kind"`
	Reason string `json:"reason,omitempty"`
	// HeaderRow is the number of the row where the table starts.
	HeaderRow   int             `json:"header_row"`
	Columns     []ColumnReading `json:"columns"`
	RowsUsed    int             `json:"rows_used"`
	RowsLeftOut int             `json:"rows_left_out"`
	// FirstRows has a text for each of the Columns.
	FirstRows [][]string `json:"first_rows"`
}

// ColumnReading says what a column was taken for.
type ColumnReading struct {
	// Letter is as in a spreadsheet. With @ before it, it serves as the Header of a ColumnChoice.
	Letter string `json:"letter"`
	Header string `json:"header"`
	Role   string `json:"role"`
	// Unit is "frames" where plain numbers are frames.
	Unit string `json:"unit"`
	// Chosen is true if a person named the role.
	Chosen bool `json:"chosen"`
}

// ColumnChoice is a person's word on the role of a column. If Role is "kind", Header is the kind of the whole sheet.
type ColumnChoice struct {
	// Sheet limits it to a sheet, a file, or "file[sheet]". A * stands for any text.
	Sheet string `json:"sheet,omitempty"`
	Role  string `json:"role"`
	// Unit, if set, overrules the header's.
	Unit   string `json:"unit,omitempty"`
	Header string `json:"header"`
}

// String writes it as SHEET:ROLE [UNIT]=HEADER.
func (c ColumnChoice) String() string {
	text := c.Role
	if c.Sheet != "" {
		text = c.Sheet + ":" + text
	}
	if c.Unit != "" {
		text += " [" + c.Unit + "]"
	}
	return text + "=" + c.Header
}
