package graph

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"sync"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/zonegraph/zonegraph/model"
)

// props is a node's or an edge's properties, in the form that the driver takes.
type props = map[string]any

var fieldCache sync.Map

// fieldsOf finds a struct's fields, those of embedded structs too, by their JSON names.
func fieldsOf(t reflect.Type) map[string][]int {
	if cached, ok := fieldCache.Load(t); ok {
		fields, _ := cached.(map[string][]int)
		return fields
	}
	fields := map[string][]int{}
	for _, field := range reflect.VisibleFields(t) {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if name != "" && name != "-" {
			fields[name] = field.Index
		}
	}
	fieldCache.Store(t, fields)
	return fields
}

// propsOf gives a struct's fields as properties. It leaves out nil, and a source that is not there.
func propsOf[T any](value T) props {
	v := reflect.ValueOf(value)
	p := props{}
	for name, index := range fieldsOf(v.Type()) {
		field := reflect.Indirect(v.FieldByIndex(index))
		isSource := name == "file" || name == "line" || name == "step_id"
		if field.IsValid() && (!isSource || !field.IsZero()) {
			p[name] = field.Interface()
		}
	}
	return p
}

// putIf leaves out a value that is empty, so that queries can test for null.
func putIf[T comparable](p props, name string, value T) {
	if value != *new(T) {
		p[name] = value
	}
}

func putBox(p props, box model.Box) {
	if box.Known {
		p["bbox_mm"] = rounded(box.Numbers())
	}
}

// rounded takes off, in place, the noise that composing placements leaves in millimetres.
func rounded(lengths []float64) []float64 {
	for i, length := range lengths {
		lengths[i] = math.Round(length*1e6) / 1e6
	}
	return lengths
}

// decodeRecords fills a struct from each record's columns. A lone column that is a node or a map fills it instead.
func decodeRecords[T any](records []*neo4j.Record) ([]T, error) {
	rows := make([]T, len(records))
	fields := fieldsOf(reflect.TypeFor[T]())
	for i, record := range records {
		row := reflect.ValueOf(&rows[i]).Elem()
		for column, name := range record.Keys {
			into := row
			if index, wanted := fields[name]; wanted {
				into = row.FieldByIndex(index)
			} else if len(record.Keys) > 1 {
				continue
			}
			if err := decode(record.Values[column], into); err != nil {
				return nil, fmt.Errorf("column %s: %w", name, err)
			}
		}
	}
	return rows, nil
}

func decode(value any, into reflect.Value) error {
	if node, isNode := value.(neo4j.Node); isNode {
		value = node.Props
	}
	list, isList := value.([]any)
	members, isMap := value.(props)
	from := reflect.ValueOf(value)
	switch {
	case value == nil:
		// JSON then has an empty list, not null.
		if into.Kind() == reflect.Slice {
			into.Set(reflect.MakeSlice(into.Type(), 0, 0))
		}
	case into.Kind() == reflect.Pointer:
		into.Set(reflect.New(into.Type().Elem()))
		return decode(value, into.Elem())
	case isList && into.Kind() == reflect.Slice:
		into.Set(reflect.MakeSlice(into.Type(), len(list), len(list)))
		for i, item := range list {
			if err := decode(item, into.Index(i)); err != nil {
				return err
			}
		}
	case isMap && into.Kind() == reflect.Struct:
		for name, index := range fieldsOf(into.Type()) {
			if err := decode(members[name], into.FieldByIndex(index)); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
	case converts(from, into):
		into.Set(from.Convert(into.Type()))
	default:
		return fmt.Errorf("a %T does not fit a %s", value, into.Type())
	}
	return nil
}

func converts(from, into reflect.Value) bool {
	if from.CanInt() {
		return into.CanInt() || into.CanUint() || into.CanFloat()
	}
	return from.Kind() == into.Kind() && from.CanConvert(into.Type())
}
