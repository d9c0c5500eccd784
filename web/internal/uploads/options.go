package uploads

import (
	"cmp"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/geom/axes"
	"github.com/zonegraph/zonegraph/internal/unit"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

// tableParams decide how tables are read. Like all of an upload's parameters, they may be in the URL or in the form.
var tableParams = []cypher.Param{
	route.Optional("model", "text", "The model's name; by default the first file's."),
	route.Optional("add", "bool", "Add the files to those that the model keeps, with its options. One of the same name is replaced."),
	route.Optional("drop", "list", "The name of a kept file to leave out. This implies add, and needs no file."),
	route.Optional("encoding", "text", "The code page of files that are not Unicode."),
	route.Optional("column", "list",
		"A column's role as SHEET:ROLE [UNIT]=HEADER, where the sheet and the unit are optional; or SHEET:kind=KIND."),
	route.Optional("forget_columns", "bool", "Do without the choices of columns that the model keeps."),
}

var importParams = []cypher.Param{
	route.Optional("wait", "bool", "Answer only when the import has ended."),
	route.Optional("strict", "bool", "Store nothing if there is an error."),
	route.Optional("force", "bool", "Import even if the input is unchanged."),
	route.Optional("no_geometry", "bool", "Skip shapes."),
	route.Optional("mesh_unit", "text", "The unit of STL files: mm, cm, m, in or ft."),
	route.Optional("hull", "text", "The part, tag, path or file that cuts the zones that have only limits."),
	route.Optional("zones_from", "text", "The assembly whose solids are zones: a part, tag or path."),
	route.Optional("axes", "text", "The axes of the CAD files that point forward and up, such as x,y; by default x,z."),
}

// options is what an upload asks for.
type options struct {
	reading importer.Options
	storing ingest.Options
	// amendment is nil unless the files are added to those that the model keeps.
	amendment *ingest.Amendment
}

// overrule lays the upload's fields over the server's own options, or over those that the model keeps.
func (u *upload) overrule(reading *importer.Options) {
	reading.NoGeometry = reading.NoGeometry || u.asks("no_geometry")
	reading.Encoding = cmp.Or(u.text("encoding"), reading.Encoding)
	reading.Hull = cmp.Or(u.text("hull"), reading.Hull)
	reading.ZonesFrom = cmp.Or(u.text("zones_from"), reading.ZonesFrom)
	reading.Axes = cmp.Or(u.text("axes"), reading.Axes)
	if symbol := u.text("mesh_unit"); symbol != "" {
		reading.MeshUnitMM = unit.Named(symbol).Factor
	}
}

func (u *upload) options(reading importer.Options) (options, error) {
	u.overrule(&reading)
	if _, err := axes.Parse(reading.Axes); err != nil {
		return options{}, route.Refused("%s", err)
	}
	if symbol := u.text("mesh_unit"); symbol != "" && unit.Named(symbol).Quantity != unit.Length {
		return options{}, route.Refused("mesh_unit must be mm, cm, m, in or ft, not %.40q", symbol)
	}
	storing := ingest.Options{Strict: u.asks("strict"), Force: u.asks("force"), ForgetColumns: u.asks("forget_columns")}
	for _, text := range u.fields["column"] {
		choice, err := importer.ParseColumn(text)
		if err != nil {
			return options{}, route.Refused("the choice %.200q cannot be used: %s", strings.TrimPrefix(text, ":"), err)
		}
		storing.Columns = append(storing.Columns, choice)
	}
	amendment, err := u.amendment()
	return options{reading: reading, storing: storing, amendment: amendment}, err
}

func (u *upload) amends() bool { return u.asks("add") || len(u.fields["drop"]) > 0 }

func (u *upload) amendment() (amendment *ingest.Amendment, err error) {
	switch add := u.fields.Get("add"); {
	case add != "" && add != "true" && add != "false":
		return nil, route.Refused("add must be true or false, not %.40q", add)
	case !u.amends():
	case add == "false":
		return nil, route.Refused("drop is about the kept files, which add=false does without")
	case u.text("model") == "":
		return nil, route.Refused("name the model to add to or drop from")
	default:
		amendment = &ingest.Amendment{Add: u.paths, Drop: u.fields["drop"], Adjust: u.overrule}
	}
	return amendment, nil
}

func (u *upload) modelName() string {
	if u.text("model") != "" || len(u.paths) == 0 {
		return u.text("model")
	}
	return importer.ModelName(u.paths[0])
}

func (u *upload) text(field string) string { return strings.TrimSpace(u.fields.Get(field)) }

func (u *upload) asks(option string) bool { return u.fields.Get(option) == "true" }
