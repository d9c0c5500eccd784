package export

import (
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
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
			if geometry {
				stateGeometry(m)
			}
			w := NewWriter(out, name, "Product structure and zonal breakdowns, without shapes", at)
			w.Model(m)
			return w.Close()
		}, nil
	case extension == ".csv":
		return func(out io.Writer, m *model.Model, _ bool) error { return tabular.WriteCSVFile(out, flatSheet(m)) }, nil
	case extension == ".xlsx":
		return func(out io.Writer, m *model.Model, _ bool) error {
			return tabular.WriteWorkbook(out, workbook(m)...)
		}, nil
	}
	return nil, fmt.Errorf("the extension of %q must be .stp, .step, .p21, .csv or .xlsx", name)
}
