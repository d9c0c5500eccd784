package table

import (
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/grid"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func TestAChoiceIsReadAsItIsTyped(t *testing.T) {
	for text, want := range map[string]model.ColumnChoice{
		"zone=Tank No.":        {Role: "zone", Header: "Tank No."},
		"List: X Min [m] = a=": {Sheet: "List", Role: "x min", Unit: "m", Header: "a="},
		"from frame=@C":        {Role: "x min", Unit: "frames", Header: "@C"},
		"a.ods[B]:kind=Items":  {Sheet: "a.ods[B]", Role: "kind", Header: "items"},
	} {
		choice, err := ParseChoice(text)
		testkit.Check(t, err)
		testkit.Equal(t, choice, want)
	}
	for _, text := range []string{"zone", "colour=Paint", "kind=zones", "List:kind=tanks", "x min [kg]=Start"} {
		if _, err := ParseChoice(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}

func TestTablesAreFoundBelowATitleAndBesideEachOther(t *testing.T) {
	const text = "Frame plan,,,,\n\nFrame,x [m],,Station,x [m]\n0,0,,0,0\n1,0.6,,1,6.5\n2,1.2,,2,13\n"
	sheets, err := grid.Read("plan.csv", []byte(text), grid.Options{HeaderScore: HeaderScore}, &model.Findings{})
	testkit.Check(t, err)
	var headers []string
	for _, found := range Find(sheets[0], nil) {
		testkit.Equal(t, found.Line, 3)
		testkit.Equal(t, len(found.Rows), 3)
		headers = append(headers, found.Headers())
	}
	testkit.Equal(t, headers, []string{`"Frame", "x [m]"`, `"Station", "x [m]"`})
}
