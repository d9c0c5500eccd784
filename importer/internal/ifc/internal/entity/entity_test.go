package entity

import (
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

func TestEachEditionIsReadByName(t *testing.T) {
	for edition, records := range map[string]string{
		"IFC2X3":     "#1=IFCFLOWSEGMENT('g',$,'Pipe',$,$,#2,$,'P1');",
		"IFC4":       "#1=IFCPIPESEGMENT('g',$,'Pipe',$,$,#2,$,'P1',.CULVERT.);",
		"IFC4X3_RC3": "#1=IFCPIPESEGMENT('g',$,'Pipe',$,$,#2,$,'P1',$);#9=IFCFACILITYPART('h',$,$,$,$,$,$,$,$,$,.LATERAL.);",
	} {
		text := "ISO-10303-21;HEADER;FILE_SCHEMA(('" + edition + "'));ENDSEC;DATA;" + records +
			"#2=IFCLOCALPLACEMENT($,#3);#3=IFCAXIS2PLACEMENT3D(#4,$,#5);#4=IFCCARTESIANPOINT((1.,2.,3.));#5=IFCDIRECTION((0.,1.,0.));" +
			"ENDSEC;END-ISO-10303-21;"
		var findings model.Findings
		file, err := Open("a.ifc", []byte(text), record.Options{MaxNesting: 20}, &findings)
		if err != nil || len(findings.List()) > 0 {
			t.Fatal(edition, err, findings.List())
		}
		pipe := file.Numbered(1)
		if !pipe.Is("flow_segment") || !pipe.Is("element") || pipe.Is("port") || pipe.Text("tag") != "P1" {
			t.Errorf("%s: %s is misread", edition, pipe)
		}
		axes := pipe.Ref("object_placement").Ref("relative_placement")
		at, ok := record.Placement(axes, 1000)
		if !ok || at.Origin != (model.Vec{1000, 2000, 3000}) || at.X != (model.Vec{0, 1, 0}) {
			t.Errorf("%s: placed at %v", edition, at)
		}
		if !axes.Is("axis2_placement_3d") || Class(axes) != "IfcAxis2Placement3D" {
			t.Errorf("%s: the class is %s", edition, Class(axes))
		}
	}
}
