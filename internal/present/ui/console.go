package ui

// QueryEditor is the console's form, whose text area a script replaces by an editor.
type QueryEditor struct {
	Form  Form
	Saved Switcher
	Words Vocabulary
}

// Vocabulary is what the editor completes.
type Vocabulary struct {
	Labels     []string `json:"labels"`
	Types      []string `json:"types"`
	Properties []string `json:"properties"`
	Queries    []Word   `json:"queries"`
}

// Word is a completion with its explanation.
type Word struct {
	Text    string `json:"label"`
	Meaning string `json:"info"`
}

// Network is the graph view of a result. Nodes is JSON, and Expand where the neighbours of one are asked for.
type Network struct{ Nodes, Expand string }

func (QueryEditor) block() {}
func (Network) block()     {}
