package ingest

import (
	"encoding/json"
	"reflect"
	"slices"

	"github.com/zonegraph/zonegraph/importer"
)

// keptOption is one that describes the files, and so is kept with them.
type keptOption struct {
	// flag is its name on the command line, and stored that in a revision.
	flag, stored string
	// field points into the importer's options.
	field any
}

// keptOptions is the one list of them.
func keptOptions(o *importer.Options) []keptOption {
	return []keptOption{
		{"no-geometry", "no_geometry", &o.NoGeometry},
		{"encoding", "encoding", &o.Encoding},
		{"tolerance", "tolerance_mm", &o.ToleranceMM},
		{"mesh-unit", "mesh_unit_mm", &o.MeshUnitMM},
		{"zones-from", "zones_from", &o.ZonesFrom},
		{"hull", "hull", &o.Hull},
		{"axes", "axes", &o.Axes},
	}
}

// KeptFlags names the options that a revision keeps, for Amendment.Given.
func KeptFlags() (flags []string) {
	for _, option := range keptOptions(&importer.Options{}) {
		flags = append(flags, option.flag)
	}
	return flags
}

func encodeKept(o importer.Options) string {
	values := map[string]any{}
	for _, option := range keptOptions(&o) {
		values[option.stored] = option.field
	}
	text, _ := json.Marshal(values) // its numbers are finite
	return string(text)
}

// restoreKept sets all kept options but those whose flags are given. One that was not stored was zero.
func restoreKept(text string, given []string, o *importer.Options) error {
	var values map[string]json.RawMessage
	if err := json.Unmarshal([]byte(text), &values); err != nil {
		return err
	}
	for _, option := range keptOptions(o) {
		if slices.Contains(given, option.flag) {
			continue
		}
		reflect.ValueOf(option.field).Elem().SetZero()
		if value, stored := values[option.stored]; stored {
			if err := json.Unmarshal(value, option.field); err != nil {
				return err
			}
		}
	}
	return nil
}
