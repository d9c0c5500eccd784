package web

import (
	"bytes"
	"cmp"
	"mime"
	"net/http"
	"path"
	"slices"
	"time"

	"github.com/zonegraph/zonegraph/internal/app/export"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
)

var contentTypes = map[string]string{
	".csv": "text/csv; charset=utf-8", ".json": "application/json", ".stp": "model/step",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

func (r *request) sendFile(name string, content []byte) {
	r.out.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	r.send(http.StatusOK, cmp.Or(contentTypes[path.Ext(name)], "application/octet-stream"), content)
}

// sendSheets sends a workbook, or the first sheet as CSV.
func (r *request) sendSheets(name string, sheets ...tabular.Sheet) {
	var content bytes.Buffer
	var err error
	format := cmp.Or(r.param("format"), "csv")
	switch format {
	case "xlsx":
		err = tabular.WriteWorkbook(&content, sheets...)
	case "csv":
		err = tabular.WriteCSVFile(&content, sheets[0])
	default:
		err = refused("the format must be csv or xlsx")
	}
	if err != nil {
		r.problem(refused("%v", err))
		return
	}
	r.sendFile(name+"."+format, content.Bytes())
}

func downloadTemplate(r *request) {
	sheets := tabular.Templates()
	if i := slices.IndexFunc(sheets, func(s tabular.Sheet) bool { return s.Name == r.param("table") }); i >= 0 {
		r.sendSheets(sheets[i].Name, sheets[i])
		return
	}
	r.sendSheets("zones", sheets...)
}

func exportModel(r *request) {
	name := r.param("model") + "." + cmp.Or(r.param("format"), "stp")
	write, err := export.FormatOf(name, time.Now())
	if err != nil {
		r.fail(refused("the format must be stp, csv or xlsx"))
	}
	var content bytes.Buffer
	if r.open() {
		m, err := r.revision.Load(r.Context())
		if r.fail(err); err == nil {
			r.fail(write(&content, m, r.param("geometry") == "true"))
		}
	}
	if r.settle() {
		r.sendFile(name, content.Bytes())
	}
}
