package main

import (
	"crypto/x509"
	"encoding/pem"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/internal/maths"
)

var tug = testkit.Step(testkit.Tug)

func TestCheckNeedsNoDatabase(t *testing.T) {
	s := private(t).with("PATH=", "JAVA_HOME=")
	s.write("tug.stp", tug)
	s.write("broken.stp", testkit.Step(
		"part A; use u A gone; #x=PRODUCT('\\X\\1B[2J','',$,(#products)); PRODUCT('\\X\\1B[2J','',$,(#products))"))
	s.write("cut.stp", strings.Join(strings.SplitAfter(tug, "\n")[:20], ""))
	r := decoded[report](t, s.expect(0, "check --format json tug.stp").stdout)
	testkit.Equal(t, []int{r.Counts.Products, r.Counts.Usages, r.Counts.Leaves, r.Counts.MaxDepth, r.Counts.Zones}, []int{15, 7, 8, 2, 5})
	testkit.Equal(t, r.Roots, []string{"SHIP name"})
	testkit.Equal(t, r.BBoxMM, []float64{0, 0, 0, 22_000, 3100, 9100})
	testkit.Contains(t, s.expect(0, "check --format json --no-geometry tug.stp").stdout, `"bbox_mm": null`)
	printed := s.expect(1, "check broken.stp").stdout
	testkit.Contains(t, printed, "broken.stp:", "error [part21.dangling]")
	if strings.Contains(printed, "\x1b") {
		t.Error("a control character reached the terminal")
	}
	refusal := decoded[report](t, s.expect(1, "check --format json cut.stp", "cut.stp, line 20: the file is cut off").stdout).Findings[0]
	testkit.Equal(t, []any{refusal.File, refusal.Line, string(refusal.Severity)}, []any{"cut.stp", 20, "error"})
	s.stdin = tug
	testkit.Contains(t, s.expect(0, "check - --format csv").stdout, "severity,rule,file,line")
}

func TestExitCodesWithoutADatabase(t *testing.T) {
	s := private(t).with("PATH=", "JAVA_HOME=")
	s.write("tug.stp", tug)
	for _, line := range []string{
		"", "frobnicate", "check", "check --format xml tug.stp", "check --encoding klingon tug.stp", "import --each --model m tug.stp",
		"export", "export -o a.pdf",
		"db", "db nonsense", "rm", "query x --param novalue", "serve --tls-cert a", "user add x --role king",
	} {
		s.expect(exitUsage, line, "--help")
	}
	s.expect(exitFailed, "import absent.stp", "absent.stp")
	s.expect(exitFailed, "serve --listen 0.0.0.0:0", "has no users", "zonegraph user add")
	s.expect(exitUnreachable, "import tug.stp", "java was not found; install")
	testkit.Check(t, os.WriteFile(filepath.Join(s.dir, "java"), nil, 0o755))
	s.with("PATH="+s.dir, "XDG_CACHE_HOME="+s.dir, "HOME="+s.dir).expect(exitUnreachable, "db start", "mvn was not found; install")

	// This port is ours, and hangs up on whoever calls.
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	testkit.Check(t, err)
	defer listener.Close()
	go func() {
		for connection, err := listener.Accept(); err == nil; connection, err = listener.Accept() {
			_ = connection.Close()
		}
	}()
	lost := s.with("NEO4J_URI=bolt://"+listener.Addr().String()).expect(exitUnreachable, "models", "does not answer", "NEO4J_URI")
	testkit.Equal(t, strings.Count(lost.stderr, "\n"), 1)
}

func TestAWrongPassword(t *testing.T) {
	shared(t).with("NEO4J_PASSWORD=wrong").expect(exitUnreachable, "models", "check NEO4J_USERNAME and NEO4J_PASSWORD")
}

func TestImportQueryDiffAndRemove(t *testing.T) {
	s := shared(t)
	name := neotest.Name()
	model := " --model " + name
	file := name + ".stp"
	revisions := func() int { return len(decoded[[]graph.Revision](t, s.expect(0, "models --format json "+name).stdout)) }
	s.write(file, tug)
	testkit.Equal(t, decoded[imported](t, s.expect(0, "import --format json "+file, "% written").stdout).Occurrences, 11)
	s.expect(0, "import "+file, "nothing was imported")
	s.write(file, tug[:len(tug)/2])
	s.expect(exitFailed, "import "+file, "line ", "cut off")
	s.write(file, testkit.Step(testkit.Tug, "use extra SHIP BOLT; use bad SHIP gone"))
	s.expect(exitFailed, "import --strict "+file, "nothing was stored")
	testkit.Equal(t, revisions(), 1)
	s.expect(0, "import "+file, "part21.dangling")
	testkit.Contains(t, s.expect(0, "diff --format csv"+model).stdout, "item,added,,BOLT")

	rows := decoded[[]struct {
		ID       string
		Quantity float64
	}](t, s.expect(0, "query zone-bom --format json --param zone=ENGINE --revision 1"+model).stdout)
	testkit.Equal(t, []any{len(rows), rows[0].ID, rows[0].Quantity}, []any{4, "BOLT", 4.0})
	s.stdin = "MATCH (f:Finding {rev: $rev, severity: 'error'}) RETURN f.rule AS rule ORDER BY rule"
	testkit.Equal(t, s.expect(0, "query - --format csv --max-rows 1"+model, "not whole").stdout, "rule\npart21.dangling\n")
	s.stdin = "CREATE (:Intruder)"
	s.expect(exitFailed, "query -"+model, "refused")
	s.expect(exitFailed, "query zone-bom --param zoen=1 --param zone=1"+model, `no parameter "zoen"`)

	s.expect(0, "export -o items.csv"+model)
	s.expect(0, "export -o all.xlsx"+model)
	for _, tables := range []string{"items.csv", "all.xlsx"} {
		if again := s.run("check", file, tables); strings.Contains(again.stdout, "[table.item") || !strings.Contains(again.stdout, "5 zones") {
			t.Errorf("%s does not read back:\n%s", tables, again.stdout)
		}
	}
	s.expect(0, "import --force --keep 2 "+file)
	testkit.Equal(t, revisions(), 2)
	s.expect(0, "rm "+name)
	s.expect(exitFailed, "query zone-bom --param zone=1"+model, "there is no model")
}

func TestImportEachCarriesOn(t *testing.T) {
	s := shared(t)
	name := neotest.Name()
	s.write("in/"+name+"-a.stp", "not STEP")
	s.write("in/"+name+"-b.stp", tug)
	first := decoded[importSummary](t, s.expect(exitFailed, "import --each in", "1 of 2 models failed").stdout)
	testkit.Contains(t, first.Models[0].Error, "line 1")
	s.write("in/"+name+"-a.stp", testkit.Step("part A"))
	second := decoded[importSummary](t, s.expect(0, "import --each in").stdout)
	testkit.Equal(t, []int{first.Imported, first.Failed, second.Imported, second.Unchanged, second.Failed}, []int{1, 1, 1, 1, 0})
	s.write("in/more/"+name+"-b.stp", testkit.Step("part B"))
	var outcomes []string
	for _, m := range decoded[importSummary](t, s.expect(0, "import --each in").stdout).Models {
		outcomes = append(outcomes, strings.Replace(m.Model, name, "N", 1)+" "+m.Status)
	}
	testkit.Equal(t, slices.Sorted(slices.Values(outcomes)), []string{"N-a unchanged", "N-b unchanged", "more-N-b imported"})
}

func TestKeepSparesWhatARevisionHasLost(t *testing.T) {
	s, name := shared(t), neotest.Name()
	s.write("tug.stp", tug)
	s.write("zones.csv", "zone\nA")
	line := "import --keep 1 --model " + name
	left := func() []string {
		return neotest.Direct(t, "MATCH (:Model {name: '"+name+"'})-[:REVISION]->(r) RETURN r.number ORDER BY r.number")
	}
	s.expect(0, line+" tug.stp")
	s.expect(0, line+" zones.csv", "revision.loss", "Revision 1 is kept")
	s.expect(0, line+" zones.csv", "nothing was imported")
	testkit.Equal(t, left(), []string{"1", "2"})
	s.expect(0, line+" tug.stp")
	testkit.Equal(t, left(), []string{"3"})
	testkit.Contains(t, s.expect(0, "--version").stdout, "zonegraph devel")
}

func TestDemoServesTheSampleShip(t *testing.T) {
	s := shared(t)
	server, address := s.serve("demo", "--occurrences", "600", "--log-format", "json")
	testkit.Contains(t, get(t, address+"/healthz")+get(t, address+"/model?model=sample-ferry"),
		"ok", "Ro-pax ferry, 120 m (synthetic)", "Main engine room")
	for line, want := range map[string]maths.Evaluation{
		"F-TO-C 212": {Value: 100.0, Unit: "°C"}, "F-TO-C -40": {Value: -40.0, Unit: "°C"}, "FRAMES 35": {Value: 22.5, Unit: "m"},
		"FRAMES 12 --inverse": {Value: 20.0}, "DECK-LOAD 75 5": {Value: 24.0, Unit: "kPa"},
	} {
		testkit.Equal(t, decoded[maths.Evaluation](t, s.expect(0, "eval --format json --model sample-ferry "+line).stdout), want)
	}
	s.expect(exitFailed, "eval --model sample-ferry WEIGHT 500", "outside the domain")
	testkit.Contains(t, s.expect(0, "diff --model sample-ferry --breakdown FIRE A B --format csv").stdout,
		"zone,moved,FIRE,1-55-P,Generator room,,MVZ2,MVZ1")
	testkit.Check(t, server.Process.Signal(os.Interrupt))
	ended := server.wait()
	testkit.Equal(t, ended.code, 0)
	testkit.Contains(t, ended.stderr, `"msg":"request"`, `"msg":"shutting down"`)
}

func TestUsersAndTLS(t *testing.T) {
	s := shared(t)
	// Only its certificate for 127.0.0.1, and a client that trusts it, are wanted of this server.
	donor := httptest.NewTLSServer(http.NotFoundHandler())
	defer donor.Close()
	key, err := x509.MarshalPKCS8PrivateKey(donor.TLS.Certificates[0].PrivateKey)
	testkit.Check(t, err)
	certificate := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: donor.Certificate().Raw})
	s.write("tls.pem", string(certificate)+string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})))
	s.stdin = "short\n"
	s.expect(exitFailed, "user add ann", "at least 8")
	s.stdin = "a-long-password\n"
	s.expect(0, "user add ann --role analyst")
	token := strings.TrimSpace(s.expect(0, "user token nightly --role importer").stdout)
	stored, err := os.ReadFile(filepath.Join(s.dir, "users.json"))
	testkit.Check(t, err)
	if strings.Contains(string(stored), token) || strings.Contains(string(stored), "a-long-password") {
		t.Error("a secret is stored as it is")
	}
	_, address := s.serve("serve", "--users", "users.json", "--tls-cert", "tls.pem", "--tls-key", "tls.pem")
	status := func(credentials string) int {
		code, _ := fetch(t, donor.Client(), strings.Replace(address, "https://", "https://"+credentials, 1)+"/api/v1/models")
		return code
	}
	testkit.Equal(t, []int{status(""), status("ann:a-long-password@")}, []int{http.StatusUnauthorized, http.StatusOK})
	s.expect(0, "user rm ann")
	testkit.Equal(t, status("ann:a-long-password@"), http.StatusUnauthorized)
}
