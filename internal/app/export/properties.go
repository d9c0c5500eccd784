package export

import (
	"cmp"
	"slices"
	"strings"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/model"
)

var measureTypes = map[string]string{
	"":   "COUNT_MEASURE",
	"mm": "LENGTH_MEASURE",
	"m":  "LENGTH_MEASURE",
	"kg": "MASS_MEASURE",
	"°C": "CELSIUS_TEMPERATURE_MEASURE",
}

func measure(value float64, unit string) p.Typed {
	return Part(cmp.Or(measureTypes[unit], "CONTEXT_DEPENDENT_MEASURE"), p.Real(value))
}

// reservedNames are those of representations and relationships to which the global rules of AP242 tie a structure of their own.
var reservedNames = []string{
	"centre of mass", "treatment result", "selected instance usage", "definition replacement", "definition usage",
	"solution alternative definition", "collection membership", "design constraint association", "geometrical relationship",
}

// unreserved begins such a name with a capital, so that it is only a name.
func unreserved(name string) p.String {
	if slices.Contains(reservedNames, name) {
		name = strings.ToUpper(name[:1]) + name[1:]
	}
	return p.String(name)
}

func (w *Writer) writeProperties(owner p.Ref, properties []model.Property) {
	for _, property := range properties {
		if property.Overruled {
			continue // in one file nothing would rank it below the one that stands
		}
		w.lostSets = w.lostSets || property.Group != ""
		if w.plainContext == 0 {
			w.plainContext = w.Add("REPRESENTATION_CONTEXT", p.String(w.plainName), Blank)
		}
		name := unreserved(derive.NameAlone(property))
		definition := w.Add("PROPERTY_DEFINITION", name, p.Null, owner)
		representation := w.Add("REPRESENTATION", name, p.List{w.value(name, property)}, w.plainContext)
		w.Add("PROPERTY_DEFINITION_REPRESENTATION", definition, representation)
	}
}

func (w *Writer) notesOfProperties() []string {
	if !w.lostSets {
		return nil
	}
	return []string{"Some properties are written without the names of their sets, so equal ones of two sets read as one."}
}

func (w *Writer) value(name p.String, property model.Property) p.Ref {
	switch {
	case property.Number == nil && property.Unit != "":
		return w.Add("DESCRIPTIVE_REPRESENTATION_ITEM", name, p.String(property.Text+" "+property.Unit))
	case property.Number == nil:
		return w.Add("DESCRIPTIVE_REPRESENTATION_ITEM", name, p.String(property.Text))
	case property.Unit == "":
		return w.Add("REAL_REPRESENTATION_ITEM", name, p.Real(*property.Number))
	}
	return w.Add("MEASURE_REPRESENTATION_ITEM", name, measure(*property.Number, property.Unit), w.Unit(property.Unit))
}
