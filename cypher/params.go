package cypher

import (
	"encoding/json"
	"fmt"
	"maps"
	"strconv"
	"strings"
)

// Params are values for the driver.
type Params map[string]any

// Bind adds the defaults, and reads text given for a parameter as that parameter's type.
func (q Query) Bind(given Params) (Params, error) {
	bound := Params{}
	maps.Copy(bound, given)
	for _, p := range q.Params {
		value, isGiven := given[p.Name]
		text, isText := value.(string)
		isMissing := !isGiven || isText && text == ""
		var err error
		switch {
		case isMissing && p.Required:
			return nil, fmt.Errorf("%s needs the parameter %s: %s", q.Name, p.Name, p.Meaning)
		case isMissing:
			bound[p.Name], err = FromJSON(p.Default)
		case isText:
			bound[p.Name], err = p.parse(text)
		}
		if err != nil {
			return nil, fmt.Errorf("the parameter %s of %s must be of type %s, not %q", p.Name, q.Name, p.Type, text)
		}
	}
	return bound, nil
}

func (p Param) parse(text string) (any, error) {
	switch p.Type {
	case "int":
		return strconv.ParseInt(text, 10, 64)
	case "number":
		return strconv.ParseFloat(text, 64)
	case "bool":
		return strconv.ParseBool(text)
	case "list":
		items := strings.Split(text, ",")
		for i := range items {
			items[i] = strings.TrimSpace(items[i])
		}
		return items, nil
	}
	return text, nil
}

// FromJSON reads a parameter's value. Whole numbers stay integers, as LIMIT and list indexes need.
func FromJSON(text string) (any, error) {
	if !json.Valid([]byte(text)) {
		return nil, fmt.Errorf("%q is not JSON", text)
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	var value any
	err := decoder.Decode(&value)
	return withNumbers(value), err
}

func withNumbers(value any) any {
	switch v := value.(type) {
	case json.Number:
		if whole, err := v.Int64(); err == nil {
			return whole
		}
		number, _ := v.Float64()
		return number
	case []any:
		for i := range v {
			v[i] = withNumbers(v[i])
		}
	case map[string]any:
		for name := range v {
			v[name] = withNumbers(v[name])
		}
	}
	return value
}

// Assign reads "name=text" or "name:=JSON". Text stays text, since deck 01 is not deck 1.
func (p Params) Assign(assignment string) (err error) {
	name, text, ok := strings.Cut(assignment, "=")
	name = strings.TrimPrefix(strings.TrimSpace(name), "$")
	typed, isJSON := strings.CutSuffix(name, ":")
	switch {
	case !ok || typed == "":
		return fmt.Errorf("%q is neither name=text nor name:=JSON", assignment)
	case isJSON:
		p[typed], err = FromJSON(text)
	default:
		p[name] = text
	}
	return err
}
