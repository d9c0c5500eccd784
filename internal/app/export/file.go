package export

import (
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/internal/derive/tree"
	"github.com/zonegraph/zonegraph/model"
)

// Format writes a model in one format. Geometry says whether Part 21 also states what geometry found.
type Format func(out io.Writer, m *model.Model, geometry bool) error

// IsPart21 goes by a file's extension.
func IsPart21(name string) bool {
	return slices.Contains([]string{".stp", ".step", ".p21"}, strings.ToLower(path.Ext(name)))
}

// FormatOf goes by a file's extension.
func FormatOf(name string, at time.Time) (Format, error) {
	switch extension := strings.ToLower(path.Ext(name)); {
	case IsPart21(name):
		return func(out io.Writer, m *model.Model, geometry bool) error {
			_, err := writePlain(out, name, at, hold(m), geometry)
			return err
		}, nil
	case extension == ".csv" || extension == ".xlsx":
		return func(out io.Writer, m *model.Model, _ bool) error {
			w := newSheetWriter(tree.Of(m))
			w.isListed = w.listedInModel()
			return w.write(out, name)
		}, nil
	}
	return nil, fmt.Errorf("the extension of %q must be .stp, .step, .p21, .csv or .xlsx", name)
}

// WriteTables writes what FormatOf does for CSV and XLSX, of a model that is not held.
func WriteTables(out io.Writer, name string, t *tree.Packed) error {
	w := newSheetWriter(t)
	w.isListed = w.listedInPacked(t)
	return w.write(out, name)
}
