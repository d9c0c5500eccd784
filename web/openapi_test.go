package web

import (
	"encoding/json"
	"flag"
	"net/http"
	"net/http/httptest"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/openapi3gen"
	"github.com/getkin/kin-openapi/routers"

	"github.com/zonegraph/zonegraph/cypher"
	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/internal/dev/neotest"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/web/internal/route"
)

//go:generate go test -run TestTheOpenAPIDocumentIsCurrent -update

var update = flag.Bool("update", false, "write openapi.json")

func allRoutes(t *testing.T) []route.Route { return newServer(t.Context(), nil, Options{}).routes() }

func schemaOf(t *testing.T, of reflect.Type) *openapi3.SchemaRef {
	t.Helper()
	schema, err := openapi3gen.NewSchemaRefForValue(reflect.New(of).Elem().Interface(), nil,
		openapi3gen.SchemaCustomizer(func(_ string, of reflect.Type, _ reflect.StructTag, schema *openapi3.Schema) error {
			switch {
			case of.Kind() == reflect.Array:
				*schema = *openapi3.NewArraySchema().WithItems(openapi3.NewFloat64Schema())
			case of.Kind() == reflect.Slice || of.Kind() == reflect.Interface:
				schema.Nullable = true
			case len(schema.Properties) > 0:
				schema.WithoutAdditionalProperties()
				for _, field := range reflect.VisibleFields(of) {
					if name := field.Tag.Get("json"); schema.Properties[name] != nil {
						schema.Required = append(schema.Required, name)
					}
				}
			}
			return nil
		}))
	testkit.Check(t, err)
	return schema
}

func operationOf(t *testing.T, r route.Route) *openapi3.Operation {
	t.Helper()
	op := &openapi3.Operation{
		Summary:     r.Doc.Summary,
		Description: "Needs the role " + string(r.Role) + ".",
		OperationID: strings.ToLower(r.Method) + "-" + strings.TrimPrefix(r.Path, "/api/v1/"),
	}
	params := r.Doc.Params
	if !r.Doc.Global {
		params = append([]cypher.Param{
			route.Required("model", "The model's name."),
			route.Optional("revision", "int", "A revision's number, in place of the current one."),
		}, params...)
	}
	for _, p := range params {
		schema := map[string]*openapi3.Schema{
			"text": openapi3.NewStringSchema(), "int": openapi3.NewIntegerSchema(),
			"number": openapi3.NewFloat64Schema(), "bool": openapi3.NewBoolSchema(),
			"list": openapi3.NewArraySchema().WithItems(openapi3.NewStringSchema()),
		}[p.Type]
		op.AddParameter(openapi3.NewQueryParameter(p.Name).WithRequired(p.Required).WithDescription(p.Meaning).WithSchema(schema))
	}
	file := openapi3.NewStringSchema().WithFormat("binary")
	success := openapi3.NewResponse().WithDescription("Done.").WithContent(openapi3.NewContentWithSchema(file, nil))
	if r.Doc.Response != nil {
		success.WithJSONSchemaRef(schemaOf(t, r.Doc.Response))
	}
	if r.Doc.Body != nil {
		op.RequestBody = &openapi3.RequestBodyRef{Value: openapi3.NewRequestBody().WithRequired(true).WithJSONSchemaRef(schemaOf(t, r.Doc.Body))}
	} else if r.Doc.Upload {
		op.RequestBody = &openapi3.RequestBodyRef{Value: openapi3.NewRequestBody().WithRequired(true).WithFormDataSchema(
			openapi3.NewObjectSchema().WithProperty("files", openapi3.NewArraySchema().WithItems(file)))}
	}
	op.Responses = openapi3.NewResponses(openapi3.WithStatus(http.StatusOK, &openapi3.ResponseRef{Value: success}))
	op.Responses.Set("default", &openapi3.ResponseRef{Ref: "#/components/responses/Error"})
	return op
}

func TestTheOpenAPIDocumentIsCurrent(t *testing.T) {
	document := &openapi3.T{
		OpenAPI:  "3.0.3",
		Info:     &openapi3.Info{Title: "zonegraph", Version: "1", Description: "Later releases may add routes and fields, but keep these."},
		Security: openapi3.SecurityRequirements{{"token": {}}, {}},
		Components: &openapi3.Components{
			SecuritySchemes: openapi3.SecuritySchemes{"token": {Value: openapi3.NewSecurityScheme().WithType("http").WithScheme("bearer")}},
			Responses: openapi3.ResponseBodies{"Error": {Value: openapi3.NewResponse().
				WithJSONSchemaRef(schemaOf(t, reflect.TypeFor[route.ErrorBody]())).
				WithDescription("400 a wrong request, 401 no token, 403 not this role, 404 not found, 413 too large, 429 too many failed logins, 503 no database.")}},
		},
	}
	for _, r := range allRoutes(t) {
		if r.Doc != nil {
			document.AddOperation(r.Path, r.Method, operationOf(t, r))
		} else if strings.HasPrefix(r.Path, "/api/") && r.Path != "/api/v1/openapi.json" {
			t.Errorf("%s is not described", r.Path)
		}
	}
	text, err := json.MarshalIndent(document, "", " ")
	testkit.Check(t, err)
	text = append(text, '\n')
	if *update {
		testkit.Check(t, os.WriteFile("openapi.json", text, 0o644))
	} else if !slices.Equal(text, openAPI) {
		t.Error("openapi.json is stale; run go generate ./web")
	}
}

func TestTheAPIKeepsToItsDocument(t *testing.T) {
	store := neotest.Store(t)
	s, model := serve(t, store, Options{}), ferry(t)
	document, err := openapi3.NewLoader().LoadFromData([]byte(s.get("/api/v1/openapi.json")))
	testkit.Check(t, err)
	testkit.Check(t, document.Validate(t.Context()))
	upload := s.upload("/api/v1/imports?wait=true&model="+neotest.Name(), "a.stp", testkit.Step("part A"))
	arguments := rightArguments(s, model)
	arguments["/api/v1/imports"] = "id=" + decoded[graph.Job](t, upload.body).ID
	for path, operations := range document.Paths.Map() {
		if strings.HasPrefix(path, "/api/v1/draft") || path == "/api/v1/edits" || path == "/api/v1/contradictions" {
			continue // these need an edited model, and TestEditsInTheAPI holds them to the document
		}
		for method := range operations.Operations() {
			target, r := path+"?"+model+"&"+arguments[path], upload
			if method == http.MethodGet || path == "/api/v1/query" {
				r = s.do(method, target, `{"query": "MATCH p = (z:Zone {rev: $rev, id: $id})-[:ADJOINS]-() RETURN p, z, null", "params": {"id": "1-35"}}`)
			}
			if path == "/api/v1/chosen-scene" {
				r = s.do(method, target, `{"keys": ["zone:1-35"]}`)
			}
			if path == "/api/v1/readings" {
				r = s.upload(target, "zones.csv", "zone,name\nAFT,Aft body\n")
			}
			// The ferry has nothing that is set apart.
			isEmpty := strings.Contains(r.body, `"rows":[]`) && path != "/api/v1/items-set-apart"
			if r.status != http.StatusOK || isEmpty {
				t.Errorf("%s %s: %d %.200s", method, target, r.status, r.body)
			}
			for _, each := range []reply{r, s.do(method, path+"?model=absent", "{}")} {
				checkAgainst(t, document, method, path, each)
			}
		}
	}
}

func checkAgainst(t *testing.T, document *openapi3.T, method, path string, r reply) {
	t.Helper()
	operation := document.Paths.Find(path).GetOperation(method)
	input := &openapi3filter.ResponseValidationInput{
		Status: r.status,
		Header: r.header,
		RequestValidationInput: &openapi3filter.RequestValidationInput{
			Request: httptest.NewRequestWithContext(t.Context(), method, path, nil),
			Route:   &routers.Route{Spec: document, Operation: operation},
		},
		Options: &openapi3filter.Options{ExcludeResponseBody: r.header.Get("Content-Disposition") != ""},
	}
	if err := openapi3filter.ValidateResponse(t.Context(), input.SetBodyBytes([]byte(r.body))); err != nil {
		t.Errorf("%s %s: %.600v", method, path, err)
	}
}
