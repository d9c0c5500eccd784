// Package testkit holds what the tests of several packages share.
package testkit

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// Equal fails unless two values are the same, numbers to nine digits. Nil and empty are the same.
func Equal[T any](t testing.TB, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-9, 1e-9), cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

// Contains fails unless a text has all the fragments.
func Contains(t testing.TB, text string, fragments ...string) {
	t.Helper()
	for _, fragment := range fragments {
		if !strings.Contains(text, fragment) {
			t.Errorf("%q is not in:\n%.3000s", fragment, text)
		}
	}
}

// Check fails at once on an error.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Patience bounds every wait. It is far longer than anything should take, so that a busy machine fails no test.
const Patience = 3 * time.Minute

// Eventually waits for a state that nothing announces, and fails if it never comes.
func Eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	deadline := time.Now().Add(Patience)
	for !holds() {
		if time.Now().After(deadline) {
			t.Fatal("it never came to this: ", what)
		}
		time.Sleep(100 * time.Millisecond)
	}
}

// Write makes a file, and its folders, and returns its path.
func Write(t testing.TB, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	Check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	Check(t, os.WriteFile(path, []byte(content), 0o644))
	return path
}

// Corpus is the folder of real CAD files. They are other people's, so a test that needs them is skipped without them.
func Corpus(t testing.TB) string { return folderFrom(t, "ZONEGRAPH_CORPUS") }

// Shared is a path within the folder of other people's files, such as "sofia". A test that needs it is skipped without it.
func Shared(t testing.TB, path ...string) string {
	t.Helper()
	return filepath.Join(folderFrom(t, "ZONEGRAPH_SHARED"), filepath.Join(path...))
}

func folderFrom(t testing.TB, variable string) string {
	t.Helper()
	if os.Getenv(variable) == "" {
		t.Skipf("%s is not set", variable)
	}
	return os.Getenv(variable)
}

// checkUnderHeader runs the checker with the schemas that a file's header names, and the modules that those use.
const checkUnderHeader = `
import glob, re, sys
standards, path = sys.argv[1:]
sys.path.insert(0, standards + "/checker")
import check, express
known = {f.split("/")[-1][:-4]: f for f in glob.glob(standards + "/exp/smrlv11/*/*.exp")}
known["ap242_managed_model_based_3d_engineering_mim_lf"] = standards + "/exp/smrlv11/ap242e4_mim_lf.exp"
text = open(path, encoding="latin1").read()
files = [known[name.lower()] for name in re.findall(r"'(\w+)", re.search(r"FILE_SCHEMA(.*?);", text, re.S)[1])]
for f in files[1:]:
    files += [known[name.lower()] for name in re.findall(r"USE FROM (\w+)", open(f, encoding="latin1").read()) if name.lower() in known]
faults = list(check.check(express.Schema(*files), check.parse(text)))
print(len(faults), "findings", faults[:10])
`

// CheckAgainstSchema has an independent checker read a Part 21 file, under the schemas that its header names.
func CheckAgainstSchema(t *testing.T, file string) {
	t.Helper()
	t.Run("independent checker", func(t *testing.T) {
		standards := folderFrom(t, "ZONEGRAPH_STANDARDS")
		report, err := exec.CommandContext(t.Context(), "python3", "-B", "-c", checkUnderHeader, standards, file).CombinedOutput()
		if err != nil || !strings.HasPrefix(string(report), "0 findings") {
			t.Errorf("%v: %s", err, report)
		}
	})
}
