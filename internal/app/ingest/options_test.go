package ingest

import (
	"cmp"
	"reflect"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestKeptOptionsYieldOnlyToThoseGiven(t *testing.T) {
	o := importer.Options{Hull: "NEW", Axes: "y,z", Encoding: "cp1251", Limits: importer.Limits{Depth: 7}}
	testkit.Check(t, restoreKept(`{"tolerance_mm":2,"hull":"OLD","axes":"x,y"}`, []string{"hull"}, &o))
	testkit.Equal(t, o, importer.Options{Hull: "NEW", Axes: "x,y", ToleranceMM: 2, Limits: importer.Limits{Depth: 7}})
}

// An option that changes the digest changes the model, so --add would silently lose it unless it is kept.
func TestTheKeptOptionsAreThoseInTheDigest(t *testing.T) {
	path := testkit.Write(t, t.TempDir(), "a.stp", testkit.Step("part A"))
	digest := func(o importer.Options) string {
		input, err := importer.Open([]string{path}, o)
		testkit.Check(t, err)
		return input.Digest()
	}
	texts := map[string]string{"Encoding": "cp1251"}
	for _, field := range reflect.VisibleFields(reflect.TypeFor[importer.Options]()) {
		var changed, restored importer.Options
		value := reflect.ValueOf(&changed).Elem().FieldByIndex(field.Index)
		switch value.Kind() {
		case reflect.Bool:
			value.SetBool(true)
		case reflect.Float64:
			value.SetFloat(3)
		case reflect.String:
			value.SetString(cmp.Or(texts[field.Name], "x,y"))
		default:
			continue
		}
		testkit.Check(t, restoreKept(encodeKept(changed), nil, &restored))
		if isKept := restored == changed; isKept != (digest(changed) != digest(importer.Options{})) {
			t.Errorf("%s: kept is %t, but not so in the digest", field.Name, isKept)
		}
	}
}
