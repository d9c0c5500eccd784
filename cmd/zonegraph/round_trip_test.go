package main

import (
	"os"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func (s shell) zoneAnswers(model, zone string) (answers []string) {
	s.Helper()
	for _, query := range []string{"separation", "zone-weight --param zone=" + zone, "zone-items --param zone=" + zone} {
		answers = append(answers, s.expect(0, "query "+query+" --format csv --model "+model).stdout)
	}
	return answers
}

func TestAnExportedWorkbookGivesTheSameAnswers(t *testing.T) {
	s, name := shared(t), neotest.Name()
	testkit.Check(t, os.CopyFS(s.dir, os.DirFS("testdata/round-trip")))
	s.write("more.csv", "breakdown,zone,x min,x max\nFire,MVZ1,,FR40+200\n")
	s.write("frames.csv", "frame,position [m]\n0,0\n100,60\n")
	s.expect(0, "import --model "+name+" ship.stp zones.csv more.csv frames.csv 15-round-trip.csv")
	before := s.zoneAnswers(name, "ER")
	testkit.Contains(t, before[0], "DG-1", "DG-2")
	testkit.Contains(t, before[1], "8400")
	s.expect(0, "export -o all.xlsx --model "+name)
	s.expect(0, "import --model "+name+" ship.stp all.xlsx")
	testkit.Equal(t, s.zoneAnswers(name, "ER"), before)
	testkit.Equal(t, len(decoded[rows](t, s.expect(0, "diff --format json --model "+name).stdout)), 0)
	m := loadCurrent(t, name)
	testkit.Equal(t, *m.Breakdowns[0].Members[0].Extents[0].Limits[3], model.Limit{Frame: "40", MM: 200})
}

func loadCurrent(t *testing.T, name string) *model.Model {
	t.Helper()
	revision, err := neotest.Store(t).Revision(t.Context(), name, 0)
	testkit.Check(t, err)
	m, err := revision.Load(t.Context())
	testkit.Check(t, err)
	return m
}

func TestAWorkbookOfWhatTheReleaseStoredHasItsBoxes(t *testing.T) {
	today, release := beforeTheUpgrade(t)
	const name = "barge"
	testkit.Check(t, os.CopyFS(today.dir, os.DirFS("testdata/barge")))
	today.write("barge.stp", testkit.Step(barge))
	const files = " barge.stp zones.csv items.csv frames.csv"
	release.expect(0, "import --model "+name+files)
	release.expect(0, "export -o old.xlsx --model "+name)
	today.expect(0, "export -o all.xlsx --model "+name)
	testkit.Contains(t, today.expect(0, "check --format json barge.stp all.xlsx").stdout, "An earlier release stored this revision")
	today.expect(0, "import --strict --model "+name+files)
	want := today.zoneAnswers(name, "HULL")
	today.expect(0, "import --strict --model "+name+" barge.stp all.xlsx")
	testkit.Equal(t, today.zoneAnswers(name, "HULL"), want)
	today.expect(0, "import --strict --model "+name+" barge.stp old.xlsx")
	testkit.Contains(t, today.zoneAnswers(name, "HULL")[2], "P-1", "P-2", "L-1")
}
