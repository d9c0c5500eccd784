package graph_test

import (
	"os"
	"testing"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

func standardsCase(t *testing.T, name string) *graph.Revision {
	t.Helper()
	text, err := os.ReadFile("../importer/testdata/standards/" + name + ".stp")
	testkit.Check(t, err)
	return neotest.Import(t, neotest.Store(t), neotest.Name(), string(text))
}

func TestEveryConstraintOfAJointIsListedWithItsValue(t *testing.T) {
	r := standardsCase(t, "21-joint-detail-lost")
	mates, err := graph.Ask[answer.Mate](t.Context(), r, "part-mates", cypher.Params{"part": "PUMP"})
	testkit.Check(t, err)
	testkit.Equal(t, mates[0].DistanceMM, new(2.0))
	testkit.Equal(t, mates[0].ConstraintValues, []answer.ConstraintValue{
		{Constraint: "coaxial_assembly_constraint", Name: "c"},
		{Constraint: "parallel_assembly_constraint_with_dimension", Name: "c", DistanceMM: new(2.0)},
	})
	testkit.Equal(t, neotest.Rows(t, r, "MATCH (j:AssemblyFeatureRelationship {rev: $rev}) RETURN j.distance_mm", ""), []string{"2"})
}

func TestFeaturesOfNoPartAreStored(t *testing.T) {
	r := standardsCase(t, "27-1102-arm-not-read")
	const count = "RETURN COUNT { (:AssemblyFeature {rev: $rev}) }, COUNT { (:AssemblyFeature {rev: $rev})<-[:RELATED]-() }"
	testkit.Equal(t, neotest.Rows(t, r, count, ""), []string{"3 1"})
}

func TestAnEmptyChainOfJointsIsExplained(t *testing.T) {
	const ambiguous = "part A; part B; frame A; frame B; use a1 SHIP A; use a2 SHIP A; use b1 SHIP B; use b2 SHIP B; " +
		"feature a A; feature b B; joint ab a b"
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(testkit.Tug, ambiguous))
	for ends, want := range map[[2]string]string{
		{"A", "B"}:        "Their parts are joined (A – B)",
		{"PUMP", "BOLT"}:  "joins nothing to BOLT",
		{"MOTOR", "PIPE"}: "no chain of them",
	} {
		result, err := r.Query(t.Context(), "joint-chain", cypher.Params{"from": ends[0], "to": ends[1]}, neotest.Limits)
		testkit.Check(t, err)
		testkit.Equal(t, len(result.Rows), 0)
		testkit.Contains(t, result.Why, want)
	}
}

func TestTheRecordsOfAZoneAreShownAndExported(t *testing.T) {
	r := standardsCase(t, "15-1217-attributes-lost")
	var shown string
	for _, key := range []string{"zone:INNER", "breakdown:FIRE"} {
		records, err := graph.Ask[answer.Record](t.Context(), r, "pages/records", cypher.Params{"key": key})
		testkit.Check(t, err)
		for _, record := range records {
			shown += record.ID + " " + record.Name + " " + record.Description + "\n"
		}
	}
	kept := []string{
		"KEEP-of-id", "KEEP-of-name", "KEEP-of-text", "KEEP-ctx-WING", "KEEP-ctx-INNER", "KEEP-ctx-name",
		"KEEP-use-id", "KEEP-use-text", "KEEP-use-name", "KEEP-iz-1", "KEEP-iz-2",
	}
	testkit.Contains(t, shown, kept...)
	testkit.Contains(t, exported(t, r, false), kept...)
	testkit.Contains(t, exported(t, standardsCase(t, "08-zone-link-dropped"), false), "ZONE_ELEMENT_USAGE('U28'")
}
