package record

import (
	"fmt"
	"iter"
	"strings"

	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

// Entity is a record that passed the syntax check. The zero Entity stands for one that is not
// there: it is of no type and has no attributes, so a chain of look-ups needs one test, at its end.
type Entity struct {
	file  *File
	place int32
}

var noKind = &kind{}

func (e Entity) kind() *kind {
	if e.file == nil {
		return noKind
	}
	return e.file.kinds.list[e.file.kindOf[e.place]]
}

// Exists is false for the zero Entity.
func (e Entity) Exists() bool { return e.file != nil }

// Place is the record's position in its file, below File.Instances.
func (e Entity) Place() int { return int(e.place) }

// Is reports whether the entity is of a type, or a subtype of it. Names are in lower case.
func (e Entity) Is(name string) bool { return e.kind().lineage[name] }

// Which returns the first of the types that the entity is, or "".
func (e Entity) Which(types ...string) string {
	lineage := e.kind().lineage
	for _, name := range types {
		if lineage[name] {
			return name
		}
	}
	return ""
}

// Type is the name of its type; those of a complex instance are joined by +.
func (e Entity) Type() string { return e.kind().name }

// String names the record for a message.
func (e Entity) String() string {
	if e.file == nil {
		return "nothing"
	}
	return fmt.Sprintf("%s #%d", strings.ToUpper(e.Type()), e.file.raw.ID(int(e.place)))
}

// Source says where the record is.
func (e Entity) Source() model.Source {
	if e.file == nil {
		return model.Source{}
	}
	raw := e.file.raw
	return model.Source{File: e.file.Name, Line: raw.Line(raw.Offset(int(e.place))), StepID: raw.ID(int(e.place))}
}

// Has reports whether the record's layout has the attribute.
func (e Entity) Has(attribute string) bool { return e.kind().slot(attribute) != nil }

// Attributes lists the names of its attributes.
func (e Entity) Attributes() (names []string) {
	for _, layout := range e.kind().layouts {
		for _, attribute := range layout {
			names = append(names, attribute.Name)
		}
	}
	return names
}

// Get returns the first of the attributes that the record's layout has; editions name them differently.
func (e Entity) Get(attributes ...string) Value {
	if at := e.kind().firstSlot(attributes); at != nil {
		return e.valueAt(at)
	}
	return Value{}
}

func (e Entity) valueAt(at *slot) Value {
	return Value{e.file, e.file.raw.Param(int(e.place), at.part, at.index)}
}

// Refs follows a list of references, or a single one, and leaves out those that lead nowhere.
func (e Entity) Refs(attribute string) (entities []Entity) {
	value := e.Get(attribute)
	if single := value.Entity(); single.Exists() {
		return []Entity{single}
	}
	for item := range value.Items() {
		if target := item.Entity(); target.Exists() {
			entities = append(entities, target)
		}
	}
	return entities
}

// Text reads a string attribute.
func (e Entity) Text(attributes ...string) string { return e.Get(attributes...).Text() }

// Value is an attribute's value, or a member of one. A named type around it is looked through.
type Value struct {
	file *File
	raw  part21.Value
}

func (v Value) inner() part21.Value {
	_, inner := v.raw.Typed()
	return inner
}

// TypeName is the named type around the value, in lower case, or "".
func (v Value) TypeName() string {
	name, _ := v.raw.Typed()
	return strings.ToLower(string(name))
}

// IsNull reports whether the value is $, * or absent.
func (v Value) IsNull() bool { return v.raw.IsNull() }

// IsList reports whether the value is a list.
func (v Value) IsList() bool { return v.inner().IsList() }

// IsText reports whether the value is a string.
func (v Value) IsText() bool { return v.inner().IsString() }

// Enum is an enumeration's name in upper case, or "".
func (v Value) Enum() string { return v.inner().Enum() }

// Number reads an integer or a real.
func (v Value) Number() (number float64, ok bool) { return v.inner().Number() }

// Text reads a string, or gives "".
func (v Value) Text() string {
	if v.file == nil {
		return ""
	}
	return v.inner().Text(v.file.toUTF8)
}

// Entity follows a reference.
func (v Value) Entity() Entity {
	if id, ok := v.raw.Ref(); ok {
		return v.file.entity(id)
	}
	return Entity{}
}

// Items yields the members of a list.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for item := range v.inner().Items() {
			if !yield(Value{v.file, item}) {
				return
			}
		}
	}
}

// Numbers reads a list of numbers. It gives nil if a member is something else.
func (v Value) Numbers() (numbers []float64) {
	for item := range v.Items() {
		number, ok := item.Number()
		if !ok {
			return nil
		}
		numbers = append(numbers, number)
	}
	return numbers
}

// Vec reads a list of two or three numbers; a missing z is zero.
func (v Value) Vec() (vec model.Vec, ok bool) {
	n := v.raw.Numbers(vec[:])
	return vec, n >= 2
}
