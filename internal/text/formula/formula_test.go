package formula

import "testing"

// The signs are those that OWASP lists for CSV injection.
func TestRuns(t *testing.T) {
	for _, text := range []string{
		"=1+1", "+1", "-2", "@SUM(A1)", "\tx", "\rx", "\nx", "＝1", "＋1", "－1", "＠x", "  =1", "'=1", "'' =1", "=", "=甲",
	} {
		if !Runs(text) {
			t.Errorf("%q would be run", text)
		}
	}
	for _, text := range []string{"", " ", "'", "1-35", "a=b", "'a", "甲板", "é=", "😀", "\xff="} {
		if Runs(text) {
			t.Errorf("%q is plain text", text)
		}
	}
}
