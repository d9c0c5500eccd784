package main

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

const unknownSheet = "Osasto,Nimi,Ala [m2]\nKH,Konehuone,154\n"

func TestCheckShowsTheReading(t *testing.T) {
	s := private(t).with("PATH=", "JAVA_HOME=")
	s.write("a.csv", unknownSheet)
	s.expect(exitFailed, "check a.csv", `"Osasto", "Nimi", "Ala [m2]"`, `--column "zone=Osasto"`)
	s.expect(exitUsage, "check --column room=Osasto a.csv", `"room" is no role`, "zone, name, parent")
	testkit.Contains(t, s.expect(0, "check --column zone=Osasto a.csv").stdout,
		"a.csv:1: zones; rows used 1, left out 0", "zone=Osasto (chosen); property=Nimi; property [m2]=Ala [m2]")
	sheets := decoded[report](t, s.expect(0, "check --format json --column zone=Osasto a.csv").stdout).Sheets
	testkit.Equal(t, sheets[0].Columns[2], model.ColumnReading{Letter: "C", Header: "Ala [m2]", Role: "property", Unit: "m2"})
	testkit.Equal(t, sheets[0].FirstRows, [][]string{{"KH", "Konehuone", "154"}})
}

func TestAModelKeepsItsColumns(t *testing.T) {
	s := shared(t)
	name := neotest.Name()
	defer s.run("rm", name)
	roles := func(flags, status string) (roles []string) {
		t.Helper()
		result := decoded[imported](t, s.expect(0, "import --format json --model "+name+" "+flags+" a.csv", "a.csv:1: zones").stdout)
		testkit.Equal(t, result.Status, status)
		for _, c := range result.Sheets[0].Columns {
			roles = append(roles, c.Role)
		}
		return roles
	}
	s.write("a.csv", unknownSheet)
	named := []string{"zone", "name", "property"}
	testkit.Equal(t, roles("--column zone=Osasto --column name=Nimi", "imported"), named)
	testkit.Equal(t, roles("--column zone=Osasto", "unchanged"), named)
	s.write("a.csv", unknownSheet+"R1,Ruuma,308\n")
	testkit.Equal(t, roles("", "imported"), named)
	testkit.Equal(t, roles("--column ignore=Nimi", "imported"), []string{"zone", "ignore", "property"})
	testkit.Equal(t, roles("--forget-columns --column zone=Nimi", "imported"), []string{"property", "zone", "property"})
	s.expect(exitFailed, "import --forget-columns --model "+name+" a.csv", "--column ROLE=HEADER")
}
