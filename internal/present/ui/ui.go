// Package ui describes pages as plain data: package web fills it in, and package views draws it.
package ui

import "sync"

// Link is text that may lead somewhere.
type Link struct {
	Text, URL string
	Current   bool
}

// Page is a whole page.
type Page struct {
	Title string
	// Kind says what the page is about, such as "Zone"; Badges qualify it.
	Kind    string
	ID      string
	Badges  []string
	Crumbs  []Link
	Actions []Link
	// Top stays as it is while the tabs change; Panel is what they change.
	Top, Panel []Block
	Tabs       []Link

	Chrome Chrome
	Tree   *Tree
	// Selected is the key of the tree row that the page is about.
	Selected string
	// Status is set for a page that says what is wrong with its request, and lets the user mend it.
	Status int
}

// Chrome is the bar around every page.
type Chrome struct {
	// Switchers choose the model and the revision.
	Switchers []Switcher
	Nav       []Link
	Tools     []Link
	// Scope holds the hidden fields of the search form; it is empty outside a model.
	Scope   []Field
	User    string
	Version string
}

// Switcher is a menu of links.
type Switcher struct {
	Label   string
	Choices []Link
}

// Tree is the left pane.
type Tree struct {
	Label     string
	Modes     []Link
	Switchers []Switcher
	Rows      []Row
	Empty     Notice
}

// Row is a tree row, or with More set one that loads further siblings.
type Row struct {
	Key, ID, Name, Note, URL string
	Count                    string
	Level, Position, Size    int
	// ChildrenURL is empty for a leaf. Children is set if the row is open.
	ChildrenURL string
	Children    []Row
	Selected    bool
	More        string
}

// Block is a part of a page's body.
type Block interface{ block() }

// Facts are labelled values.
type Facts []Fact

// Fact is left out if it has no text.
type Fact struct {
	Label string
	Link
}

// Notice is a message. Tone is "", plain, result, warning or error.
type Notice struct {
	Text, Tone string
	Links      []Link
	// Retry makes the page load again once the database answers.
	Retry bool
}

// Table is one page of a list.
type Table struct {
	ID, Title, Note string
	Columns         []Column
	Rows            [][]Cell
	// Items may have, for each row, the key of the occurrence that it is.
	Items []string
	// Chooser is set if properties can be added. Warnings say what is amiss with those that are.
	Chooser  *Chooser
	Warnings []string
	// Empty says what to do when there are no rows.
	Empty          string
	Range          string
	Previous, Next string
	Downloads      []Link
}

// Column is a header. Sorted is "ascending" or "descending" for the one in force.
type Column struct {
	Title, SortURL, Sorted string
	Numeric                bool
}

// Cell is a value. Number is what a download holds in place of the rounded Text. Style is a CSS class.
type Cell struct {
	Text, URL, Style string
	Number           *float64
	// Tick makes it a box that sends this value, with Text for its label.
	Tick   string
	Ticked bool
}

// Form is a row of fields. A live one applies itself as it changes.
type Form struct {
	Action, Submit, Label string
	Post, Live            bool
	Fields                []Field
}

// Field is an input. Type is that of HTML, or select, choices or textarea.
type Field struct {
	Type, Name, Label, Value, Hint string
	Options                        []Option
	Required                       bool
}

// Hidden is a field that a form carries along unseen.
func Hidden(name, value string) Field { return Field{Type: "hidden", Name: name, Value: value} }

// Option is a choice of a field.
type Option struct {
	Value, Text string
	Selected    bool
}

// Plans is the deck plan and the profile, with what chooses and explains them.
type Plans struct {
	Figures []Figure
	Colours *Switcher
	// Equipment chooses whether items are drawn.
	Equipment *Switcher
	Legend    *Legend
	Key       []Swatch
}

// Swatch explains a class of shapes.
type Swatch struct{ Style, Text string }

// Figure is a picture with a caption.
type Figure struct {
	Caption string
	Cuts    *Switcher
	Picture Picture
	// Note says what the picture leaves out.
	Note string
	// Download is the address of the picture as an SVG file.
	Download string
	// Tall is set for a profile that is folded away in a short window, until the user says otherwise.
	Tall bool
}

// Picture is an SVG drawing.
type Picture struct {
	ID, Label     string
	Width, Height float64
	// Top is the y of its upper edge.
	Top    float64
	Shapes []Shape
	Texts  []Text
	// Closer has the texts that show only when the picture is enlarged.
	Closer []Text
	// Clip is a path, outside which a shape of the style "area" does not show.
	Clip string
	// Gradient runs along x, and is what a shape with the fill "url(#ID)" shows.
	Gradient []Stop
	// Markup, if set, keeps the picture once it has been rendered. The picture must not change after that.
	Markup *Markup
}

// Markup is rendered once for all the pages that show it.
type Markup struct {
	Once sync.Once
	HTML []byte
	Err  error
}

// Shape is an SVG path. Key is that of a zone, and Item that of what takes part in the page's selection.
type Shape struct{ Path, Style, Fill, Stroke, URL, Title, Key, Item string }

// Text is a label. An upright one reads from the bottom.
type Text struct {
	X, Y        float64
	Text, Style string
	Upright     bool
	// Offset is from the point that it stays with, as the picture is enlarged and the text is not.
	Offset [2]float64
	// From and Until, if set, are the enlargements between which it shows.
	From, Until float64
}

// Stop is a colour at a share of a picture's width.
type Stop struct {
	Offset float64
	Colour string
}

// Outline is a nested list.
type Outline struct {
	Title string
	Items []OutlineItem
}

// OutlineItem is an entry of one.
type OutlineItem struct {
	Text, Detail string
	Items        []OutlineItem
}

// Code is text whose layout matters.
type Code struct{ Text string }

// Upload is the form that takes files.
type Upload struct {
	Model, Limit string
	Kept         KeptInputs
}

// KeptInputs are the files of a model's current revision. Revision is zero if there is no such model.
type KeptInputs struct {
	Revision int
	Files    []string
	Bytes    int64
}

// Progress is a running import. Poll is where to ask again; it is empty once the import has ended.
type Progress struct {
	Notice
	Warning Notice
	Percent int
	Poll    string
}

// Hits is what search as you type found.
type Hits struct {
	Hits []Hit
	More Link
}

// Hit is one of them.
type Hit struct{ Kind, ID, Name, URL string }

func (Facts) block()    {}
func (Notice) block()   {}
func (Table) block()    {}
func (Form) block()     {}
func (Plans) block()    {}
func (Figure) block()   {}
func (Viewer) block()   {}
func (Outline) block()  {}
func (Code) block()     {}
func (Upload) block()   {}
func (Progress) block() {}
