package step

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func withSection(file, section string) string {
	return strings.Replace(file, "DATA;", section+"\nENDSEC;\nDATA;", 1)
}

// anchored names the first record of a type "it".
func anchored(file, entity string) string {
	return withSection(file, "ANCHOR;\n<it>="+regexp.MustCompile(`(#\d+)=` + entity + `\(`).FindStringSubmatch(file)[1]+";")
}

// shipUsing uses whatever a URI leads to, twice.
func shipUsing(uri string) string {
	const usage = "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#SHIP,#900,$)"
	return withSection(testkit.Step("part SHIP", usage, usage), "REFERENCE;\n#900=<"+uri+">;")
}

func TestAReferenceIsFollowedOnlyWithinTheFolder(t *testing.T) {
	rudder := anchored(testkit.Step("part RUDDER"), "PRODUCT_DEFINITION")
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("a file was fetched") }))
	defer server.Close()
	outer := t.TempDir()
	folder := filepath.Join(outer, "ship")
	testkit.Check(t, os.Mkdir(folder, 0o755))
	outside := testkit.Write(t, outer, "outside.stp", rudder)
	testkit.Write(t, folder, "aft rudder.stp", rudder)
	testkit.Write(t, folder, "relay.stp", withSection(testkit.Step(), "ANCHOR;<it>=#900;ENDSEC;REFERENCE;#900=<aft%20rudder.stp#it>;"))
	testkit.Write(t, folder, "loop.stp", withSection(testkit.Step(), "ANCHOR;<it>=#900;ENDSEC;REFERENCE;#900=<loop.stp#it>;"))
	for uri, want := range map[string]string{
		"aft%20rudder.stp#it":                   "RUDDER",
		"relay.stp#it":                          "RUDDER",
		server.URL + "/x/AFT%20RUDDER.stp#it":   "RUDDER",
		"aft%20rudder.stp#other":                "aft rudder missing external.anchor",
		"loop.stp#it":                           "loop missing external.anchor",
		"../outside.stp#it":                     "outside missing external.missing",
		"file://" + filepath.ToSlash(outside):   "outside missing external.missing",
		server.URL + "/outside.stp?version=#it": "outside missing external.missing",
	} {
		d := readTop(t, testkit.Write(t, folder, "top.stp", shipUsing(uri)))
		uses := part(t, d, "SHIP").Uses
		if len(uses) != 2 || uses[0].Child != uses[1].Child {
			t.Fatalf("%s: the usages are %v; %v", uri, uses, d.Findings.List())
		}
		got := uses[0].Child.ID
		if uses[0].Child.MissingFile != "" {
			got += " missing"
		}
		testkit.Equal(t, strings.TrimSpace(fmt.Sprint(got, " ", rulesOf(d))), want)
	}
}

func TestAFileOfZonesMayReferToAUsage(t *testing.T) {
	folder := t.TempDir()
	testkit.Write(t, folder, "ship.stp", anchored(testkit.Step("part SHIP; part PUMP; use u SHIP PUMP"), "NEXT_ASSEMBLY_USAGE_OCCURRENCE"))
	zones := withSection(testkit.Step("zone ER; APPLIED_GROUP_ASSIGNMENT({IN_ZONE('in',$)},(#ER,#900))"), "REFERENCE;#900=<ship.stp#it>;")
	d := readTop(t, testkit.Write(t, folder, "zones.stp", zones))
	if len(d.InZones) != 1 || d.InZones[0].Item.Path[0] != part(t, d, "SHIP").Uses[0] {
		t.Errorf("the statements are %v; %v", d.InZones, d.Findings.List())
	}
}
