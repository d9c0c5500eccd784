package graph_test

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
	"github.com/zonegraph/zonegraph/model"
)

func importFiles(t *testing.T, options importer.Options, paths ...string) *model.Model {
	t.Helper()
	input, err := importer.Open(paths, options)
	testkit.Check(t, err)
	m, err := input.Model(t.Context())
	testkit.Check(t, err)
	return m
}

func storeModel(t *testing.T, m *model.Model) *graph.Revision {
	t.Helper()
	r, err := neotest.Store(t).Write(t.Context(), neotest.Name(), m, graph.WriteOptions{})
	testkit.Check(t, err)
	return r
}

func assigned(t *testing.T, assignments string) cypher.Params {
	t.Helper()
	params := cypher.Params{}
	for assignment := range strings.FieldsSeq(assignments) {
		testkit.Check(t, params.Assign(assignment))
	}
	return params
}

// A parameter that a new saved query declares must be put in one of these two, and so cannot miss the resolver unnoticed.
var (
	rightNames = map[string]string{
		"zone": "HOLD", "zones": "HOLD", "part": "UNIT", "item": "PIPE", "system": "BILGE", "breakdown": "WT", "version": "A",
		"basis": "stated", "sort": "name",
		"joint-chain from": "MOTOR", "joint-chain to": "PUMP", "between-frames from": "FR10", "between-frames to": "FR20",
	}
	notNames = []string{"skip", "limit", "subzones", "descending", "filter", "from_mm", "to_mm", "margin", "level"}
)

func TestEverySavedQueryResolvesEveryName(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(testkit.Tug, framed))
	for _, q := range cypher.Saved() {
		right := cypher.Params{}
		otherCase := cypher.Params{}
		for _, p := range q.Params {
			name := cmp.Or(rightNames[q.Name+" "+p.Name], rightNames[p.Name])
			if name != "" {
				right[p.Name] = name
				otherCase[p.Name] = strings.ToUpper(name[:1]) + strings.ToLower(name[1:])
			} else if !slices.Contains(notNames, p.Name) {
				t.Errorf("%s has the parameter %s: give it a rule in the resolver, or list it as no name", q.Name, p.Name)
			}
		}
		want, err := r.Query(t.Context(), q.Name, right, neotest.Limits)
		testkit.Check(t, err)
		got, err := r.Query(t.Context(), q.Name, otherCase, neotest.Limits)
		testkit.Check(t, err)
		testkit.Equal(t, got, want)
		for param, name := range right {
			wrong := maps.Clone(right)
			wrong[param] = fmt.Sprint(name, "x")
			// The console runs a saved query as its source.
			for _, text := range []string{q.Name, q.Source()} {
				_, err := r.Query(t.Context(), text, wrong, neotest.Limits)
				advice := strings.Replace(fmt.Sprint(err), fmt.Sprint(wrong[param]), "", 1)
				if err == nil || !strings.Contains(advice, strings.TrimPrefix(fmt.Sprint(name), "FR")) {
					t.Errorf("%s with %s=%s: got %v, want an error that offers %s", q.Name, param, wrong[param], err, name)
				}
			}
		}
	}
}

// namesakes has a superseded breakdown, a zone and a system with one id, two zones that differ by case, and two parts with one id.
const namesakes = `breakdown FIRE SHIP; zone OLD; member FIRE OLD
	version FIREB FIRE B breakdown; BREAKDOWN_OF('','',$,#FIREB,#SHIP); zone Aa; zone AA; member FIREB Aa; member FIREB AA
	#other_p=PRODUCT('BILGE','bilge well',$,(#products)); version other other A zone; member FIREB other
	#twin_p=PRODUCT('BOLT','another bolt',$,(#products)); version twin twin A part; use u5 SHIP twin B-1
	version UNITB UNIT B part; use u6 UNITB FLAG F-1`

func TestWhatIsWrongWithAName(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(testkit.Tug, framed, namesakes))
	missing, refused := graph.ErrNotFound, graph.ErrRefused
	for _, c := range []struct {
		query, params string
		kind          error
		message       string
	}{
		{"damage", "zones=HOLD,ENGIN", missing, `no zone "ENGIN"; the nearest is "ENGINE"`},
		{"damage", "zones:=[]", refused, "at least one zone"},
		{"zone-items", "zone=aA", missing, `the nearest are "AA" and "Aa"`},
		{"zone-items", "zone=WT", missing, `the nearest is "breakdown:WT"`},
		{"zone-items", "zone=zone:HOLT", missing, `the nearest are "zone:HOLD", `},
		{"zone-items", "zone=BILGE", refused, `"zone:BILGE" (bilge well)`},
		{"zone-items", "zone=HOLD breakdown=FIRE", missing, `not in the breakdown "FIRE" version "B", but in "WT" version "A"`},
		{"zone-items", "zone=OLD breakdown=FIRE", missing, `but in "FIRE" version "A"`},
		{"zone-items", "zone=HOLD breakdown=WT version=B", missing, `no version "B", but only: "WT" version "A"`},
		{"zone-items", "zone=HOLD system=FORE", missing, `no system "FORE"`},
		{"zone-items", "zone=HOLD subzone=false", refused, `no parameter "subzone"; the nearest is "subzones"`},
		{"zone-items", "zone=HOLD from_mm=NaN", refused, "must be of type number"},
		{"zone-items", "zone:=true", refused, "must be of type text"},
		{"zone-item", "", missing, `the nearest is "zone-items"`},
		{"separation", "breakdown=SYSTEMS", missing, `no breakdown of zones "SYSTEMS"`},
		{"items-in-no-zone", "version=B", refused, "needs a breakdown"},
		{"assembly-bom", "part=BOLT", refused, "(another bolt)"},
		{"where-used", "part=HOLD", missing, `no part "HOLD"`},
		{"item-zones", "item=HOLD", missing, `no item "HOLD"`},
		{"between-frames", "from=10 to=10.6", missing, `no frame "10.6"; the nearest is "11"`},
	} {
		_, err := r.Query(t.Context(), c.query, assigned(t, c.params), neotest.Limits)
		if !errors.Is(err, c.kind) || !strings.Contains(err.Error(), c.message) {
			t.Errorf("%s %s: got %v, want %v with %s", c.query, c.params, err, c.kind, c.message)
		}
	}
	for _, c := range []struct{ query, params, want string }{
		{"damage", "zones=fore,", "PIPE|FLAG"},
		{"damage", "zones=BILGE", ""},
		{"zone-subtree", "zone=Aa", "Aa"},
		{"zone-subtree", "zone=BILGE breakdown=fire", "BILGE"},
		{"zone-subtree", "zone=OLD breakdown=FIRE version=a", "OLD"},
		{"where-used", "part=BOLT", "SHIP|UNIT"},
		{"assembly-children", "part=UNIT", "FLAG"},
		{"between-frames", "from:=28 to:=30", "FORE|HULL"},
	} {
		testkit.Equal(t, strings.Join(neotest.Rows(t, r, c.query, "id", strings.Fields(c.params)...), "|"), c.want)
	}
	// A parameter of one's own is not taken for a name.
	testkit.Equal(t, neotest.Rows(t, r, "// $zone: text  Mine.\nRETURN $zone", "", "zone=hold"), []string{"hold"})
}

func TestOnlyTheCurrentSystemsCount(t *testing.T) {
	r := storeModel(t, importFiles(t, importer.Options{}, "testdata/systems.stp", "testdata/systems-zones.csv", "testdata/systems-items.csv"))
	testkit.Equal(t, neotest.Rows(t, r, "zone-items", "tag systems", "zone=ER"), []string{`P-1 ["NEW"]`})
	testkit.Equal(t, neotest.Rows(t, r, "damage", "system tag", "zones=er"), []string{"NEW P-1"})
	for _, filter := range []string{"", "PUMP"} {
		groups, err := graph.Ask[answer.Group](t.Context(), r, "pages/zone-systems", cypher.Params{"zone": "ER", "filter": filter})
		testkit.Check(t, err)
		testkit.Equal(t, groups, []answer.Group{{Ref: answer.Ref{Key: "element:NEW", ID: "NEW", Name: "NEW"}, Items: 1}})
	}
	testkit.Equal(t, neotest.Rows(t, r, "zone-items", "tag", "zone=ER", "system=OLD"), []string{"P-1"})
	testkit.Equal(t, neotest.Rows(t, r, "item-zones", "id", "item=P-1", "breakdown=SYSTEMS", "version=A"), []string{"OLD"})
}

func TestAFrameBeyondTheLastIsAnError(t *testing.T) {
	r := storeModel(t, importFiles(t, importer.Options{}, "testdata/hundred-frames.stp"))
	testkit.Equal(t, neotest.Rows(t, r, "between-frames", "id", "from=30", "to=45"), []string{"RIG"})
	_, err := r.Query(t.Context(), "between-frames", assigned(t, "from=30 to=101"), neotest.Limits)
	testkit.Contains(t, fmt.Sprint(err), `no frame "101"; the nearest is "100"`)
}

// Frame A is at 2,000 mm. LONG reaches 5 mm past it, and SHIM lies just forward of it.
func TestFramesUseTheImportsTolerance(t *testing.T) {
	folder := t.TempDir()
	ship := testkit.Write(t, folder, "ship.stp", testkit.Step(`part SHIP; part LONG; part SHIM; frame SHIP; zone Z
		box Z 0 0 0 3000 100 100; box LONG 0 0 0 2005 50 50; box SHIM 0 0 0 4 50 50; place a SHIP LONG 0 0 0; place b SHIP SHIM 2001 0 0`))
	frames := testkit.Write(t, folder, "frames.csv", "frame,position [mm]\n0,0\n1,1000\nA,2000\n2,3000\n")
	for tolerance, want := range map[float64][]string{10: {"SHIM"}, 1: {"LONG", "SHIM"}, 0: {"LONG", "SHIM"}} {
		m := importFiles(t, importer.Options{ToleranceMM: cmp.Or(tolerance, 10)}, ship, frames)
		if tolerance == 0 {
			m.ToleranceMM = 0 // as an earlier release stored it
		}
		r := storeModel(t, m)
		testkit.Equal(t, neotest.Rows(t, r, "between-frames", "id", "from=a", "to=2"), append([]string{"Z"}, want...))
		_, err := r.FrameFilter("B", "")
		testkit.Contains(t, fmt.Sprint(err), `no frame "B"; those with names are A`)
		filter, err := r.FrameFilter("FR2", "FR A")
		testkit.Check(t, err)
		filter["zone"] = "Z"
		items, err := graph.Ask[answer.Item](t.Context(), r, "zone-items", filter)
		testkit.Check(t, err)
		var ids []string
		for _, item := range items {
			ids = append(ids, item.ID)
		}
		testkit.Equal(t, ids, want)
	}
}
