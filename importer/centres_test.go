package importer

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/derive"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func readEngineRoom(t *testing.T, weights string) *model.Model {
	t.Helper()
	const ship = `part SHIP; part SKID; part ENGINE; part PUMP; frame SHIP; frame SKID
		box ENGINE 0 0 0 4000 2000 2000; box PUMP 0 0 0 1000 1000 1000
		place skid SHIP SKID 10000 0 0; place me SKID ENGINE 0 -1000 1000 ME
		place p1 SHIP PUMP 20000 0 0 P1; place p2 SHIP PUMP 30000 0 0 P2`
	const zones = "zone,x min [m],x max [m],y min [m],y max [m],z min [m],z max [m]\nER,0,40,-9,9,0,9\n"
	return readFiles(t, "ship.stp", testkit.Step(ship), "zones.csv", zones, "weights.csv", weights)
}

func TestARowGivesAnItemOfTheModelItsCentreOfGravity(t *testing.T) {
	const header = "item,mass [t],LCG [m],TCG [m],VCG [m]\n"
	m := readEngineRoom(t, header+"ME,3,11,0.4,1.4\nP1,1,20.2,0.4,0.2\n")
	checkWeights(t, m, 1e-6, 1e-3, zoneWeight{"ER", 4000, model.Vec{13300, 400, 1100}})
	testkit.Equal(t, len(faults(m)), 0)
	for rows, warning := range map[string]string{
		"PUMP,1,20.2,0.4,0.2\n":            "stands in 2 places",
		"SKID,5,11,0,1.4\n":                "an assembly",
		"ME,3,11,0,\nP1,1,20.2,0.4,0.2\n":  "lacks z",
		"P1,1,20.2,-0.9,0.2\n":             "outside its shape",
		"ME,3,11,0,2\nENGINE,3,12,0,1.4\n": "an earlier row",
	} {
		testkit.Contains(t, finding(t, readEngineRoom(t, header+rows), "table.position").Message, warning)
	}
}

func TestACentreOfGravityIsReadAsExportsWriteIt(t *testing.T) {
	for _, table := range []string{
		"item;mass [t];property: LCG, TCG, VCG [mm]\nME;3;11000, 400, 1400\n",
		"item;mass [t];property: LCG, TCG, VCG\nME;3;11000, 400, 1400 mm\n",
	} {
		checkWeights(t, readEngineRoom(t, table), 1e-6, 1e-3, zoneWeight{"ER", 3000, model.Vec{11000, 400, 1400}})
	}
}

func TestAPlainPositionIsNoCentreOfGravity(t *testing.T) {
	m := readEngineRoom(t, "item,mass [t],x [m],y [m],z [m]\nME,3,10,-1,1\n")
	checkWeights(t, m, 1e-6, 1e-3, zoneWeight{"ER", 3000, model.Vec{12000, 0, 2000}})
	testkit.Contains(t, finding(t, m, "table.position").Message, "is not used")
}

func TestAxesTurnALonePartsStatedCentre(t *testing.T) {
	const part = `part P; box P 0 0 0 100 200 300; #cog=PROPERTY_DEFINITION('centre of gravity','',#P)
		#cog_r=PROPERTY_DEFINITION_REPRESENTATION(#cog,{REPRESENTATION('',({CARTESIAN_POINT('centre of gravity',(10.,20.,30.))}),#space)})`
	m := readPaths(t, Options{Axes: "y-up"}, write(t, "p.stp", testkit.Step(part))...)
	centre, _ := derive.PartCentre(definition(t, m, "P"))
	testkit.Equal(t, centre, model.Vec{10, -30, 20})
}
