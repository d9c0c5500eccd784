package shape

import (
	"context"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/importer/internal/ifc/internal/entity"
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

// In the records of these tests, {…} is a record in place, [x y z] is a point, <x y z> a direction and @[x y z] a placement.
var (
	placed = regexp.MustCompile(`@(\[[^\]]*\])`)
	tuple  = regexp.MustCompile(`[\[<][^\]>]*[\]>]`)
)

func ifc(schema string, records ...string) string {
	text := placed.ReplaceAllString(strings.Join(records, "\n"), "{IFCAXIS2PLACEMENT3D($1,$$,$$)}")
	text = tuple.ReplaceAllStringFunc(text, func(found string) string {
		numbers := strings.Fields(found[1 : len(found)-1])
		for i, number := range numbers {
			if !strings.Contains(number, ".") {
				numbers[i] += "."
			}
		}
		if found[0] == '<' {
			return "{IFCDIRECTION((" + strings.Join(numbers, ",") + "))}"
		}
		return "{IFCCARTESIANPOINT((" + strings.Join(numbers, ",") + "))}"
	})
	return testkit.ARM(schema, text)
}

const view = "#view=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,@[0 0 0],$)"

func representation(identifier, items string) string {
	return "{IFCSHAPEREPRESENTATION(#view,'" + identifier + "','SolidModel',(" + items + "))}"
}

func product(name, class, placement string, representations ...string) string {
	rest := "$,$"
	if class == "IFCSPACE" {
		rest = "$,$,$,$"
	}
	return fmt.Sprintf("#%s=%s('%022s',$,'%s',$,$,%s,{IFCPRODUCTDEFINITIONSHAPE($,$,(%s))},%s)",
		name, class, name, name, placement, strings.Join(representations, ","), rest)
}

func beam(name, items string) string {
	return product(name, "IFCBEAM", "$", representation("Body", items))
}

// evaluated is a file in millimetres and degrees, with its bodies.
type evaluated struct {
	*Evaluator
	products []record.Entity
	bodies   []*Body
	findings model.Findings
}

func evaluate(t testing.TB, records ...string) *evaluated {
	t.Helper()
	return evaluateText(t, ifc("IFC4", append(records, view)...), Options{Scale: record.Scale{Length: 1, Angle: math.Pi / 180}})
}

func evaluateText(t testing.TB, text string, options Options) *evaluated {
	t.Helper()
	e := &evaluated{}
	file, err := entity.Open("test.ifc", []byte(text), record.Options{MaxNesting: 64}, &e.findings)
	testkit.Check(t, err)
	e.Evaluator = New(file, options)
	e.products = productsOf(file)
	e.bodies, err = e.Bodies(context.Background(), e.products, &e.findings)
	testkit.Check(t, err)
	return e
}

func (e *evaluated) said() (text string) {
	for _, finding := range e.findings.List() {
		text += finding.Rule + ": " + finding.Message + "\n"
	}
	return text
}

func wantBox(t *testing.T, got model.Box, want [6]float64, within float64) {
	t.Helper()
	near := func(a, b float64) bool { return math.Abs(a-b) <= within }
	if !slices.EqualFunc(got.Numbers(), want[:], near) {
		t.Errorf("the box is %.3f, not %.3f", got.Numbers(), want)
	}
}

func wantVolume(t *testing.T, body *Body, mm3, share float64) {
	t.Helper()
	if !body.HasVolume || math.Abs(body.VolumeM3*1e9/mm3-1) > share {
		t.Errorf("the volume is %.8g mm³ (known: %t), not %.8g", body.VolumeM3*1e9, body.HasVolume, mm3)
	}
}

func extrusion(profile string) string {
	return "{IFCEXTRUDEDAREASOLID(" + profile + ",@[0 0 0],<0 0 1>,1000.)}"
}

// sized is a parameterized profile at the origin.
func sized(kind, sizes string) string { return "{IFC" + kind + "PROFILEDEF(.AREA.,$,$," + sizes + ")}" }

func closed(outline string) string { return "{IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + outline + ")}" }

func poly(points string) string {
	return "{IFCPOLYLINE((" + strings.ReplaceAll(points, "] [", "],[") + "))}"
}

func circle(radius string) string {
	return "{IFCCIRCLE({IFCAXIS2PLACEMENT2D([0 0],$)}," + radius + ")}"
}

func trimmed(basis, from, to, sense string) string {
	end := func(at string) string {
		if at[0] == '[' {
			return "(" + at + ")"
		}
		return "(IFCPARAMETERVALUE(" + at + "))"
	}
	master := ".PARAMETER."
	if from[0] == '[' {
		master = ".CARTESIAN."
	}
	return "{IFCTRIMMEDCURVE(" + basis + "," + end(from) + "," + end(to) + "," + sense + "," + master + ")}"
}

// composite takes a link the other way if it starts with a minus.
func composite(links ...string) string {
	for i, link := range links {
		sense := ".T.,"
		if link[0] == '-' {
			sense = ".F.,"
		}
		links[i] = "{IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.," + sense + strings.TrimPrefix(link, "-") + ")}"
	}
	return "{IFCCOMPOSITECURVE((" + strings.Join(links, ",") + "),.F.)}"
}

func block(corner, sizes string) string { return "{IFCBLOCK(@[" + corner + "]," + sizes + ")}" }

func boolean(operator, first, second string) string {
	return "{IFCBOOLEANRESULT(." + operator + ".," + first + "," + second + ")}"
}

func mapped(items, operator string) string {
	return "{IFCMAPPEDITEM({IFCREPRESENTATIONMAP(@[0 0 0]," + representation("Body", items) + ")}," + operator + ")}"
}

// cubeFaces gives those of a cube from low to high, anticlockwise from outside.
func cubeFaces(low, high int) (faces []string) {
	for _, corners := range [6][4]int{{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}} {
		var points []string
		for _, n := range corners {
			points = append(points, fmt.Sprintf("[%d %d %d]", low+n%2*(high-low), low+n/2%2*(high-low), low+n/4*(high-low)))
		}
		faces = append(faces, "{IFCFACE(({IFCFACEOUTERBOUND({IFCPOLYLOOP(("+strings.Join(points, ",")+"))},.T.)}))}")
	}
	return faces
}

func shell(kind string, faces []string) string {
	return "{IFC" + kind + "((" + strings.Join(faces, ",") + "))}"
}
