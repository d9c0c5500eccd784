package uploads

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/app/worker"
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

// settleFields holds the form to what the URL of the API is held to, since a field that is passed over would change what is stored.
func (u *upload) settleFields() error {
	known := []string{"files", "revision"}
	for _, p := range slices.Concat(tableParams, importParams) {
		known = append(known, p.Name)
		if err := route.SettleTruth(u.fields, p); err != nil {
			return err
		}
	}
	if unknown := (&route.Request{Query: u.fields}).Unknown(known); len(unknown) > 0 {
		return route.UnknownParam(known, unknown[0])
	}
	return nil
}

// overrule lays the upload's fields over the server's own options, and names them, since they also overrule those that a model keeps.
func (u *upload) overrule(reading *importer.Options) (given []string) {
	if u.text("no_geometry") != "" {
		reading.NoGeometry = u.asks("no_geometry")
	}
	reading.Encoding = cmp.Or(u.text("encoding"), reading.Encoding)
	reading.Hull = cmp.Or(u.text("hull"), reading.Hull)
	reading.ZonesFrom = cmp.Or(u.text("zones_from"), reading.ZonesFrom)
	reading.Axes = cmp.Or(u.text("axes"), reading.Axes)
	if symbol := u.text("mesh_unit"); symbol != "" {
		reading.MeshUnitMM = unit.Named(symbol).Factor
	}
	return slices.DeleteFunc(ingest.KeptFlags(), func(flag string) bool { return u.text(strings.ReplaceAll(flag, "-", "_")) == "" })
}

// task is what an upload asks for.
func (u *upload) task(reading importer.Options) (worker.Task, error) {
	t := worker.Task{Model: u.modelName(), Amends: u.amends(), Reading: reading, Folder: u.folder.Path}
	t.Files = ingest.Amendment{Add: u.paths, Drop: u.fields["drop"], Given: u.overrule(&t.Reading)}
	t.Storing = ingest.Options{Strict: u.asks("strict"), Force: u.asks("force"), ForgetColumns: u.asks("forget_columns")}
	if _, err := axes.Parse(t.Reading.Axes); err != nil {
		return t, route.Refused("%s", err)
	}
	if symbol := u.text("mesh_unit"); symbol != "" && unit.Named(symbol).Quantity != unit.Length {
		return t, route.Refused("mesh_unit must be mm, cm, m, in or ft, not %.40q", symbol)
	}
	for _, text := range u.fields["column"] {
		choice, err := importer.ParseColumn(text)
		if err != nil {
			return t, route.Refused("the choice %.200q cannot be used: %s", strings.TrimPrefix(text, ":"), err)
		}
		t.Storing.Columns = append(t.Storing.Columns, choice)
	}
	switch {
	case t.Amends && u.text("add") == "false":
		return t, route.Refused("drop is about the kept files, which add=false does without")
	case t.Amends && u.text("model") == "":
		return t, route.Refused("name the model to add to or drop from")
	}
	return t, nil
}

func (u *upload) amends() bool { return u.asks("add") || len(u.fields["drop"]) > 0 }

func (u *upload) modelName() string {
	if u.text("model") != "" || len(u.paths) == 0 {
		return u.text("model")
	}
	return importer.ModelName(u.paths[0])
}

func (u *upload) text(field string) string { return strings.TrimSpace(u.fields.Get(field)) }

func (u *upload) asks(option string) bool { return u.fields.Get(option) == "true" }
