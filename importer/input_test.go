package importer

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func referringTo(name string) string {
	return testkit.Step("part TOP; part SUB; use u TOP SUB", "#file=DOCUMENT_FILE('"+name+"','','',{DOCUMENT_TYPE('')},'',$)",
		"APPLIED_DOCUMENT_REFERENCE(#file,'',(#SUB))")
}

var (
	subassembly = testkit.Step("part SUB; part NUT; use v SUB NUT")
	wholeTree   = []string{"TOP", "TOP/u", "TOP/u/v"}
)

func TestArchivesFoldersAndStandardInput(t *testing.T) {
	top := referringTo("sub.stp")
	for name, m := range map[string][]string{
		"gzip":   write(t, "top.stp.gz", testkit.Gzip(t, top), "sub.stp.gz", testkit.Gzip(t, subassembly))[:1],
		"stpZ":   write(t, "top.stpZ", testkit.Zip(t, "top.stp", top), "SUB.stpZ", testkit.Gzip(t, subassembly))[:1],
		"zip":    write(t, "all.zip", testkit.Zip(t, "a/sub.stp", subassembly, "a/top.stp", top, "readme.pdf", "x", "__MACOSX/._top.stp", "x")),
		"folder": {filepath.Dir(write(t, "top.stp", top, "parts/sub.stp", subassembly, "notes.txt", "x")[0])},
		"named":  append(write(t, "sub.stp", subassembly), write(t, "top.stp", top)...),
		"stdin":  append(write(t, "sub.stp", subassembly), "-"),
	} {
		t.Run(name, func(t *testing.T) {
			got := readPaths(t, Options{Stdin: strings.NewReader(top)}, m...)
			testkit.Equal(t, paths(got), wholeTree)
			testkit.Equal(t, faults(got), nil)
			testkit.Equal(t, len(got.Products), 3)
		})
	}
}

func TestExternalReferencesStayInTheFolder(t *testing.T) {
	for _, name := range []string{`parts\SUB.STP`, "Parts/sub.stp", `C:\\elsewhere\\beside.stp`} {
		files := write(t, "top.stp", referringTo(name), "parts/sub.stp", subassembly, "beside.stp", subassembly)
		testkit.Equal(t, paths(readPaths(t, Options{}, files[0])), wholeTree)
	}
	outside := write(t, "secret.stp", subassembly)[0]
	for _, name := range []string{"../secret.stp", outside, "link.stp", "absent.stp"} {
		top := testkit.Write(t, filepath.Dir(outside), "inner/top.stp", referringTo(name))
		_ = os.Symlink(outside, filepath.Join(filepath.Dir(top), "link.stp")) // it is there from the second round on
		m := readPaths(t, Options{}, top)
		testkit.Equal(t, paths(m), wholeTree[:2])
		testkit.Equal(t, faults(m), []string{"external.missing"})
		testkit.Equal(t, definition(t, m, "SUB").MissingFile, name)
	}
}

func TestFilesThatReferToEachOtherEnd(t *testing.T) {
	back := testkit.Step("part SUB; part TOP; use v SUB TOP", "APPLIED_DOCUMENT_REFERENCE({DOCUMENT_FILE('top.stp','','',{DOCUMENT_TYPE('')},'',$)},'',(#TOP))")
	m := readPaths(t, Options{}, write(t, "top.stp", referringTo("sub.stp"), "sub.stp", back)[0])
	testkit.Equal(t, faults(m), []string{"structure.cycle"})
}

func TestEachFindsTopFiles(t *testing.T) {
	folder := filepath.Dir(write(t, "top.stp", referringTo("sub.stp"), "sub.stp", subassembly, "top.zones.csv", "zone\nA", "a/x.stp",
		"bad", "b/x.stp", subassembly)[0])
	jobs, err := Each([]string{folder}, Options{})
	testkit.Check(t, err)
	got := map[string]int{}
	for _, job := range jobs {
		got[job.Name] = len(job.Paths)
	}
	testkit.Equal(t, got, map[string]int{"top": 2, "a-x": 1, "b-x": 1})
}

func chain(levels, usagesEach int) string {
	text := []string{"part P0"}
	for i := range levels {
		text = append(text, fmt.Sprintf("part P%d", i+1))
		for n := range usagesEach {
			text = append(text, fmt.Sprintf("use u%d_%d P%d P%d", i, n, i, i+1))
		}
	}
	return testkit.Step(text...)
}

func TestLimitsRefuseWithoutLargeAllocation(t *testing.T) {
	small, blanks := testkit.Step("part A"), strings.Repeat(" ", 80<<20)
	for flag, c := range map[string]struct {
		content string
		limits  Limits
	}{
		"--max-occurrences":     {chain(40, 2), Limits{}},
		"--max-depth":           {chain(501, 1), Limits{}},
		"--max-nesting":         {testkit.Step("A" + strings.Repeat("(", 100_000) + strings.Repeat(")", 100_000)), Limits{}},
		"--max-file-size":       {small, Limits{FileBytes: 100}},
		"--max-unpacked-size":   {testkit.Gzip(t, small), Limits{UnpackedBytes: 100}},
		"--max-unpack-ratio":    {testkit.Gzip(t, blanks), Limits{}},
		"ratio":                 {testkit.Zip(t, "a.stp", blanks), Limits{}},
		"cut off or damaged":    {testkit.Gzip(t, small)[:200], Limits{}},
		"nested more than 3":    {testkit.Gzip(t, testkit.Gzip(t, testkit.Gzip(t, testkit.Gzip(t, small)))), Limits{}},
		"has 3 levels below Z0": {testkit.Step("zone Z0; zone Z1; zone Z2; zone Z3; sub Z0 Z1; sub Z1 Z2; sub Z2 Z3"), Limits{Depth: 2}},
	} {
		var before, after runtime.MemStats
		files := write(t, "a.stp", c.content)
		runtime.ReadMemStats(&before)
		_, err := tryPaths(t, Options{Limits: c.limits}, files...)
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), flag) || allocated > 20<<20 {
			t.Errorf("%s: %v, after allocating %d bytes", flag, err, allocated)
		}
	}
	testkit.Equal(t, len(readPaths(t, Options{Limits: Limits{Depth: 501}}, write(t, "a.stp", chain(501, 1))...).Occurrences), 502)
}
