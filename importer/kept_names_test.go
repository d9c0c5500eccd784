package importer_test

import (
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestOneFileDoesNotReplaceTwo(t *testing.T) {
	kept := []importer.File{{Name: "zones.csv", Data: []byte("zone\nAFT\n")}, {Name: "zones.csv", Data: []byte("zone\nFORE\n")}}
	paths := []string{testkit.Write(t, t.TempDir(), "zones.csv", "zone\nBOW\n")}
	_, err := importer.Reopen(kept, nil, paths, importer.Options{})
	if err == nil {
		t.Fatal("both kept files were replaced")
	}
	testkit.Contains(t, err.Error(), `2 kept files are called "zones.csv"`)
	input, err := importer.Reopen(kept, []string{"zones.csv"}, paths, importer.Options{})
	testkit.Check(t, err)
	testkit.Equal(t, len(input.Files()), 1)
}
