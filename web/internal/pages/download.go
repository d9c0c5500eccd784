package pages

import (
	"io"

	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/internal/present/phrase"
	"github.com/zonegraph/zonegraph/web/internal/lists"
	"github.com/zonegraph/zonegraph/web/internal/route"
	"github.com/zonegraph/zonegraph/web/internal/scope"
)

func serveDownload(list lists.Any) route.Handler {
	load := func(s *scope.Scope) (route.File, error) {
		if unknown := s.Unknown(knownParams()); len(unknown) > 0 {
			return route.File{}, route.UnknownParam(knownParams(), unknown[0])
		}
		if err := s.WaitFor(s.Turns.Lists); err != nil {
			return route.File{}, err
		}
		switch s.Param("format") {
		case "json":
			return route.File{Name: list.Name() + ".json", Write: func(out io.Writer) error { return list.WriteJSON(s, out) }}, nil
		case "", "csv", "xlsx":
			return sheetsFile(list.Name(), s.Param("format"), list.Sheet(s))
		}
		return route.File{}, route.Refused("the format must be csv, xlsx or json")
	}
	if list.Endpoint().Global {
		return scope.Global(load, route.SendFile)
	}
	return scope.InModel(load, route.SendFile)
}

// sheetsFile gives a workbook, or the first sheet as CSV.
func sheetsFile(name, format string, sheets ...tabular.Stream) (route.File, error) {
	switch format {
	case "xlsx":
		return route.File{Name: name + ".xlsx", Write: func(out io.Writer) error { return tabular.StreamWorkbook(out, sheets...) }}, nil
	case "csv", "":
		return route.File{Name: name + ".csv", Write: func(out io.Writer) error { return tabular.StreamCSVFile(out, sheets[0]) }}, nil
	}
	return route.File{}, route.Refused("the format must be csv or xlsx")
}

func templateFile(s *scope.Scope) (route.File, error) {
	var sheets []tabular.Stream
	for _, sheet := range tabular.Templates() {
		sheets = append(sheets, sheet.Stream())
	}
	wanted := s.Param("table")
	if wanted == "" {
		return sheetsFile("zones", s.Param("format"), sheets...)
	}
	var names []string
	for _, sheet := range sheets {
		if sheet.Name == wanted {
			return sheetsFile(sheet.Name, s.Param("format"), sheet)
		}
		names = append(names, sheet.Name)
	}
	return route.File{}, route.NotFound("there is no template %.80q%s", wanted, phrase.Nearest(names, wanted))
}
