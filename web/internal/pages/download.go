package pages

import (
	"bytes"
	"cmp"
	"errors"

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
		sheet, err := list.Sheet(s)
		if err != nil {
			return route.File{}, err
		}
		return sheetsFile(list.Name(), s.Param("format"), sheet)
	}
	if list.Endpoint().Global {
		return scope.Global(load, route.SendFile)
	}
	return scope.InModel(load, route.SendFile)
}

// sheetsFile gives a workbook, or the first sheet as CSV.
func sheetsFile(name, format string, sheets ...tabular.Sheet) (route.File, error) {
	var content bytes.Buffer
	var err error
	format = cmp.Or(format, "csv")
	switch format {
	case "xlsx":
		err = tabular.WriteWorkbook(&content, sheets...)
	case "csv":
		err = tabular.WriteCSVFile(&content, sheets[0])
	default:
		err = errors.New("the format must be csv or xlsx")
	}
	if err != nil {
		return route.File{}, route.Refused("%v", err)
	}
	return route.File{Name: name + "." + format, Content: content.Bytes()}, nil
}

func templateFile(s *scope.Scope) (route.File, error) {
	sheets := tabular.Templates()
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
