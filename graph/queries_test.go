package graph_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/present/answer"
)

func TestMain(m *testing.M) { os.Exit(neotest.Main(m)) }

// framed adds frames a metre apart.
const framed = `#reals=ELEMENTARY_SPACE(.ES_REALS.); #FR=MATHS_SPACE_CONTEXT('FR','frame',$,#reals,#SHIP)
	#X=UDMSC('X','',$,#reals,#SHIP,#metre)
	MSCRD('T','',$,{MSCR('R','',$,#FR,#X)},{B_SPLINE_FUNCTION({LISTED_REAL_DATA(1,*,(0.,30.))},({B_SPLINE_BASIS(1,(0.,0.,30.,30.))}))})`

func TestSavedQueries(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), testkit.Step(testkit.Tug, framed))
	tested := map[string]bool{}
	for _, c := range []struct{ query, params, columns, want string }{
		{"zone-children", "zone=AFT", "id items", "ENGINE 5|HOLD 3"},
		{"zone-parents", "zone=zone:HOLD", "id breakdown", "AFT WT"},
		{"zone-ancestors", "zone=HOLD", "id", "AFT|HULL"},
		{"zone-subtree", "zone=HULL", "id items", "HULL 9|AFT 9|FORE 1|ENGINE 5|HOLD 3"},
		{"zone-items", "zone=AFT subzones=false", "id tag basis", "BOLT inherited|UNIT P-2 stated"},
		{"zone-items", "zone=HOLD",
			"id basis systems", `MOTOR geometry ["BILGE name"]|PIPE geometry ["BILGE name"]|PUMP geometry ["BILGE name"]`},
		{"zone-items", "zone=AFT filter=pip", "id zones", `PIPE ["ENGINE","HOLD"]`},
		{"zone-items", "zone=AFT basis=stated sort=tag descending=true", "tag", "P-2|P-1"},
		{"zone-items", "zone=AFT part=PUMP from_mm=5000", "bbox_mm", "[11000,1000,0,11500,1500,500]"},
		{"zone-items", "zone=AFT system=none", "id", ""},
		{"zone-bom", "zone=HULL", "id quantity mass_kg", "BOLT 8 8|MOTOR 2 100|PIPE 1|PUMP 2 200"},
		{"zone-bom", "zone=AFT subzones=false", "id quantity", "BOLT 4"},
		{"zone-weight", "zone=HULL", "mass_kg without_mass cog_mm unplaced_kg partial_cog_mm", "308 1 8 [6416.666667,1250,250]"},
		{"assembly-weight", "part=PUMP", "mass_kg without_mass cog_mm lcg_mm", "100 0 [250,250,250]"},
		{"assembly-bom", "part=SHIP", "id quantity occurrences", "BOLT 8 2|FLAG 1 1|MOTOR 2 2|PIPE 1 1|PUMP 2 2"},
		{"assembly-children", "part=UNIT", "id usage quantity", "BOLT bolts 4|MOTOR motor 1|PUMP pump 1"},
		{"where-used", "part=UNIT", "id usages quantity", "SHIP 2 2"},
		{"item-zones", "item=P-2", "breakdown id basis within", `WT AFT stated ["HULL"]|SYSTEMS BILGE stated []`},
		{"item-zones", "item=PIPE breakdown=WT", "id", "ENGINE|FORE|HOLD"},
		{"items-in-no-zone", "", "id", "FLAG"},
		{"items-in-no-zone", "breakdown=WT", "id", "FLAG"},
		{"adjoining-zones", "zone=HOLD", "id", "ENGINE|FORE"},
		{"items-set-apart", "", "id", ""},
		{"items-across-zones", "", "id zones", `PIPE ["ENGINE","FORE","HOLD"]`},
		{"part-mates", "part=MOTOR", "id joint feature mate_feature role joints", "PUMP coupling drive shaft related 2"},
		{"joint-chain", "from=MOTOR to=PUMP", "step id joint", "0 MOTOR|1 PUMP coupling"},
		{"joint-chain", "from=MOTOR to=PIPE", "id", ""},
		{"joints-across-zones", "", "joint id mate mate_zones", "stay PIPE FLAG []"},
		{"between-frames", "from=20 to=10", "id wholly", "AFT false|HOLD true|HULL false|MOTOR true|PIPE false|PUMP true"},
		{"damage", "zones=HOLD", "system effect id", "BILGE name inside MOTOR|BILGE name inside PUMP|BILGE name runs through PIPE|joined FLAG"},
		{"damage", "zones=FORE,AFT", "effect id",
			"inside BOLT|inside BOLT|inside MOTOR|inside MOTOR|inside PIPE|inside PUMP|inside PUMP|inside UNIT|inside UNIT|joined FLAG"},
		{"separation", "breakdown=WT", "group unit other zone", "pumps P-1 P-2 AFT"},
		{"separation", "level=3", "group", ""},
	} {
		tested[c.query] = true
		got := strings.Join(neotest.Rows(t, r, c.query, c.columns, strings.Fields(c.params)...), "|")
		if got != c.want {
			t.Errorf("%s %s:\ngot  %s\nwant %s", c.query, c.params, got, c.want)
		}
	}
	manual, err := os.ReadFile("../docs/cookbook.md")
	testkit.Check(t, err)
	for _, q := range cypher.Saved() {
		if !tested[q.Name] || q.Purpose == "" || !strings.Contains(string(manual), "`"+q.Name+"`") {
			t.Errorf("%s has no test, no purpose, or is not in the cookbook", q.Name)
		}
	}
}

// These patterns are the contract that analysts write against.
func TestTheGraphsNames(t *testing.T) {
	name := neotest.Name()
	r := neotest.Import(t, neotest.Store(t), name, testkit.Step(testkit.Tug,
		"breakdown FIRE SHIP; member WT ENGINE; member WT HOLD; member FIRE ENGINE; member FIRE HOLD; in HOLD FLAG",
		"PRODUCT_DEFINITION_USAGE('','realization',$,#HOLD,#PIPE); PRODUCT_DEFINITION_RELATIONSHIP('','drained by',$,#HOLD,#BILGE)",
		"zone CRATE; member FIRE CRATE; in CRATE u3",
		"INASFRRA(#coupling,{CXASCN('',$,(#drive_g),(#shaft_g),'',$,#shaft_r,#drive_r,{ITEM_DEFINED_TRANSFORMATION('',$,#shaft_g,#drive_g)})})"))
	for query, want := range map[string]string{
		"MATCH (m:Model)-[:CURRENT]->(:Revision {id: $rev}) " +
			"RETURN m.name": name,
		"MATCH (d:ProductDefinition:Part {rev: $rev, id: 'PUMP'})-[:DEFINES]->(v:ProductVersion)-[:VERSION_OF]->(p:Product) " +
			"RETURN d.key, v.id, p.name, d.file, d.step_id > 0, d.volume_m3": "part:PUMP A PUMP name stdin true 0.125",
		"MATCH (:Part {rev: $rev})-[u:USES {id: 'bolts'}]->(c:Part) " +
			"RETURN c.id, u.quantity, u.unit IS NULL": "BOLT 4 true",
		"MATCH (:Part {id: 'MOTOR'})<-[:INSTANCE_OF]-(o:Occurrence {rev: $rev})-[:PART_OF]->({tag: 'P-2'}) " +
			"RETURN o.leaf, o.depth, o.quantity, o.bbox_mm": "true 2 1 [11500,1000,0,12000,1500,500]",
		"MATCH (:Zone {rev: $rev, id: 'FORE'})-[:IN_BREAKDOWN]->(b:Breakdown)-[:BREAKDOWN_OF]->(p:Part) " +
			"RETURN b.kind, b.version, b.current, p.id": "zone A true SHIP",
		"MATCH (p:Zone)<-[:PARENT]-(:ZoneElementUsage {rev: $rev})-[:CHILD]->(:Zone {id: 'HOLD'}) " +
			"RETURN p.id": "AFT",
		"MATCH (:Zone {rev: $rev})-[s:HAS_SUBZONE]->(:Zone {id: 'HOLD'}) " +
			"RETURN s.breakdown, s.version, s.breakdown_key": "WT A breakdown:WT",
		"MATCH (n {rev: $rev})-[s:IN_ZONE]->(z:Zone) " +
			"RETURN n:Occurrence, n.id, s.name ORDER BY z.id": "true UNIT in AFT|true PIPE in CRATE|true UNIT in ENGINE|false FLAG in HOLD",
		"MATCH (:Occurrence {rev: $rev, id: 'PIPE'})-[l:LOCATED_IN]->(z:Zone) " +
			"RETURN z.id, l.basis, l.only_in ORDER BY z.id": `CRATE stated|` +
			`ENGINE geometry ["breakdown:WT"]|FORE geometry|HOLD geometry ["breakdown:WT"]`,
		"MATCH (:Zone {rev: $rev})-[l:REALIZED_BY|RELATED_TO]->(d:ProductDefinition) " +
			"RETURN type(l), l.name, d.id ORDER BY d.id": "RELATED_TO drained by BILGE|REALIZED_BY realization PIPE",
		"MATCH (a)<-[:ASPECT_OF]-(:ShapeAspect:AssemblyFeature)<-[:RELATING]-" +
			"(j:ShapeAspectRelationship:AssemblyFeatureRelationship {rev: $rev, name: 'coupling'})-[:RELATED]->()-[:ASPECT_OF]->(b) " +
			"RETURN a.id, b.id, j.constraint, COUNT { (:Occurrence {rev: $rev})-" +
			"[:JOINED_TO {relationship: j.key}]->(:Occurrence) }": "PUMP MOTOR coaxial_assembly_constraint 2",
		"MATCH (n {rev: $rev}) " +
			"RETURN count(n) = count(DISTINCT n.key)": "true",
	} {
		got := strings.Join(neotest.Rows(t, r, query, ""), "|")
		if got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", query, got, want)
		}
	}
}

func TestOnTheSampleShip(t *testing.T) {
	r := neotest.Import(t, neotest.Store(t), neotest.Name(), neotest.Ferry(t, 1500))
	t.Run("roll-ups agree with a plain traversal", func(t *testing.T) {
		const contents = `MATCH (:Zone {rev: $rev, id: 'SHIP'})-[:HAS_SUBZONE*0.. {breakdown: 'ARRANGEMENT'}]->()<-[:LOCATED_IN]-(o)
			WITH DISTINCT o `
		testkit.Equal(t, neotest.Rows(t, r, "zone-bom", "id quantity", "zone=SHIP"),
			neotest.Rows(t, r, contents+"WHERE o.leaf MATCH (o)-[:INSTANCE_OF]->(p) "+
				"RETURN p.id AS id, sum(o.quantity) AS quantity, p.rank AS rank ORDER BY rank", "id quantity"))
		all := neotest.Rows(t, r, contents+"RETURN o.key ORDER BY o.rank", "")
		var paged []string
		for skip := 0; skip < len(all); skip += 200 {
			page, err := graph.AskPage[answer.Item](t.Context(), r, "zone-items", cypher.Params{"zone": "SHIP"}, skip, 200)
			testkit.Check(t, err)
			testkit.Equal(t, page.Total, len(all))
			for _, item := range page.Rows {
				paged = append(paged, item.Key)
			}
		}
		testkit.Equal(t, paged, all)
		if len(all) < 1000 {
			t.Errorf("only %d items", len(all))
		}
	})
	t.Run("quick paths agree with stored pages, and with what follows them", func(t *testing.T) {
		for _, skip := range []int{0, 200, 201, 900} {
			got, err := graph.AskPage[answer.Item](t.Context(), r, "zone-items", cypher.Params{"zone": "SHIP"}, skip, 50)
			testkit.Check(t, err)
			want, err := graph.AskPage[itemFromQuery](t.Context(), r, "zone-items", cypher.Params{"zone": "SHIP"}, skip, 50)
			testkit.Check(t, err)
			testkit.Equal(t, asJSON(t, got), asJSON(t, want))
		}
		agree[answer.Loss, lossFromQuery](t, r, "damage", "zones=DK2")
	})
	t.Run("the cookbook's queries give rows", func(t *testing.T) {
		manual, err := os.ReadFile("../docs/cookbook.md")
		testkit.Check(t, err)
		recipes := regexp.MustCompile("(?s)```cypher\n(.*?)```").FindAllStringSubmatch(string(manual), -1)
		for _, recipe := range recipes {
			if len(neotest.Rows(t, r, recipe[1], "")) == 0 {
				t.Errorf("no rows from:\n%s", recipe[1])
			}
		}
		if len(recipes) < 5 {
			t.Errorf("only %d recipes", len(recipes))
		}
	})
	t.Run("a saved query's source runs as typed Cypher", func(t *testing.T) {
		q, _ := cypher.Named("zone-children")
		testkit.Equal(t, neotest.Rows(t, r, q.Source(), "id", "zone=BELOW"), strings.Fields("WT1 WT2 WT3 WT4 WT5 WT6 WT7 WT8 WT9 WT10"))
	})
	t.Run("search", func(t *testing.T) {
		page, err := graph.AskPage[answer.Hit](t.Context(), r, "pages/search", cypher.Params{"text": graph.Fold("PUMP")}, 0, 2)
		testkit.Check(t, err)
		named := neotest.Rows(t, r, "MATCH (d:ProductDefinition {rev: $rev}) WHERE toLower(d.id + d.name) CONTAINS 'pump' RETURN d.id", "")
		if page.Total != len(named) || page.Rows[0].ID != "PUMP" || !slices.Contains(named, page.Rows[1].ID) {
			t.Errorf("got %+v, want %d hits with PUMP first", page, len(named))
		}
	})
}

func TestFold(t *testing.T) {
	for _, pair := range [][2]string{{"KÜHLRAUM", "kuhlraum"}, {"Straße", "STRASSE"}, {"ΟΔΟΣ", "οδος"},
		{"ПАЛУБА", "палуба"}, {"ＡＢ－１", "ab-1"}, {"ﾎﾟﾝﾌﾟ", "ポンプ"}} {
		testkit.Equal(t, graph.Fold(pair[0]), graph.Fold(pair[1]))
	}
}
