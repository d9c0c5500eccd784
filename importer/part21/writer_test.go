package part21

import (
	"bytes"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

func randomParam(random *rand.Rand, depth int) Param {
	switch kind := random.IntN(7); {
	case kind == 0:
		return Ref(1 + random.Int64N(1e12))
	case kind == 1:
		return Real(random.NormFloat64() * math.Pow(10, float64(random.IntN(60)-30)))
	case kind == 2:
		return Enum("T")
	case kind == 3:
		return Null
	case kind == 4 && depth < 4:
		return Typed{"MEASURE", List{randomParam(random, depth+1)}}
	case kind == 5 && depth < 4:
		return randomList(random, depth+1)
	}
	pieces := []string{`'`, `\`, `\S\`, `\X2\`, "S", "X0", ";", ")", ",", "/*", "*/", "#1=", "\n", "\x00", "é", "甲板", "🚢", " "}
	var text strings.Builder
	for range random.IntN(8) {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return String(text.String())
}

func randomList(random *rand.Rand, depth int) List {
	list := List{}
	for range random.IntN(5) {
		list = append(list, randomParam(random, depth))
	}
	return list
}

func decoded(v Value) Param {
	if id, ok := v.Ref(); ok {
		return Ref(id)
	}
	if number, ok := v.Number(); ok {
		return Real(number)
	}
	switch name, inner := v.Typed(); {
	case name != nil:
		return Typed{string(name), List{decoded(inner)}}
	case v.IsString():
		return String(v.Text(nil))
	case v.IsNull():
		return Null
	case !v.IsList():
		return Enum(v.Enum())
	}
	list := List{}
	for item := range v.Items() {
		list = append(list, decoded(item))
	}
	return list
}

func TestWriteThenReadIsTheIdentity(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 1))
	var file bytes.Buffer
	w := NewWriter(&file, Heading{Name: "it's"})
	written := make([]List, 20_000)
	for i := range written {
		written[i] = randomList(random, 0)
		w.Add("THING", written[i])
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	f := index(t, file.Bytes())
	if ids, faults := soundIDs(f); len(ids) != len(written) || len(faults) > 0 {
		t.Fatalf("%d records, faults %v", len(ids), faults)
	}
	for i, want := range written {
		if got := decoded(f.Param(i, 0, 0)); !reflect.DeepEqual(got, Param(want)) {
			t.Fatalf("wrote %#v, read %#v", want, got)
		}
	}
}

func TestWriterRefusesWhatIsNotANumber(t *testing.T) {
	w := NewWriter(&bytes.Buffer{}, Heading{})
	w.Add("A", Real(math.NaN()))
	if w.Close() == nil {
		t.Error("NaN was written")
	}
}
