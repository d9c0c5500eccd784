package answer

// Elements are the nodes and relationships of a result, by Neo4j's ids. Those hold only until something is deleted.
type Elements struct {
	Nodes, Edges []string
	// Keys are those of the nodes that belong to the revision asked.
	Keys []string
	seen map[string]bool
}

// AddNode takes a node once. Its key may be empty, and may come with a later call.
func (e *Elements) AddNode(id, key string) {
	if e.seen == nil {
		e.seen = map[string]bool{}
	}
	hasKey, isKnown := e.seen[id]
	if !isKnown {
		e.Nodes = append(e.Nodes, id)
	}
	if key != "" && !hasKey {
		e.Keys = append(e.Keys, key)
	}
	e.seen[id] = hasKey || key != ""
}

// NetworkNode is a node of the console's graph view, with its relationships to the others there.
type NetworkNode struct {
	Element string   `json:"element"`
	Labels  []string `json:"labels"`
	Rev     string   `json:"rev"`
	Key     string   `json:"key"`
	Caption string   `json:"caption"`
	Name    string   `json:"name"`
	// OwnName and BBoxMM tell the items of one part apart.
	OwnName string    `json:"own_name"`
	BBoxMM  []float64 `json:"bbox_mm"`
	// URL is its page, if it has one.
	URL   string        `json:"url"`
	Edges []NetworkEdge `json:"edges"`
}

// NetworkEdge leads from its node to another.
type NetworkEdge struct {
	Element string `json:"element"`
	Type    string `json:"type"`
	To      string `json:"to"`
	// Returned is false for one that the query did not give, though it gave both its ends.
	Returned bool `json:"returned"`
}

// Neighbours are some of the nodes at the other end of one kind of relationship.
type Neighbours struct {
	Type     string   `json:"type"`
	Outgoing bool     `json:"outgoing"`
	Total    int      `json:"total"`
	Nodes    []string `json:"nodes"`
}
