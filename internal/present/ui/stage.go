package ui

// Viewer is the 3D view of the scene at a URL.
type Viewer struct {
	URL string
	// Keys, if any, are sent to the URL as the items and zones to draw.
	Keys []string
	// Colours is empty if the scene has colours of its own to show.
	Colours []Option
}

// Stage is where a page shows its subject. It has the 3D view, and either plans to switch to or facts to stand beside it.
type Stage struct {
	Viewer Viewer
	Plans  []Block
	Facts  Facts
	// Show is "3d" or "both" to start so. If it is empty, the user's last choice holds.
	Show string
}

func (Stage) block() {}
