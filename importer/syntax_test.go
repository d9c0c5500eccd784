package importer

import (
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/zonegraph/zonegraph/internal/dev/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func encode(t *testing.T, to encoding.Encoding, text string) string {
	t.Helper()
	raw, err := to.NewEncoder().String(text)
	testkit.Check(t, err)
	return raw
}

func TestUntidyFilesReadAsTheCleanOne(t *testing.T) {
	clean := testkit.Step(testkit.Tug)
	want := answers(readFiles(t, "a.stp", clean))
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	for name, text := range map[string]string{
		"a line break in a string": replace("'PUMP name'", "'PUMP\r\n name'"),
		"comments":                 replace("=", "/* it's; */=/**/", ",", ",/* #1=A(); */"),
		"an odd header":            replace("FILE_NAME('',''", "FILE_NAME($,'last Tuesday'", "_LF'", "_LF { 1 0 10303 }','OTHER'"),
		"parts out of order": replace("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))",
			"(SI_UNIT(.MILLI.,.METRE.) NAMED_UNIT(*) LENGTH_UNIT())"),
		"lower case": regexp.MustCompile(`[A-Z_0-9]+\(|\.[A-Z]+\.|ENDSEC|DATA;`).ReplaceAllStringFunc(clean, strings.ToLower),
		"short names": replace("=PRODUCT(", "=PRDCT(", "NEXT_ASSEMBLY_USAGE_OCCURRENCE(", "NAUO(", "IN_ZONE(", "INZN(",
			"ZONE_ELEMENT_USAGE(", "ZNELUS(",
			"ZONE_BREAKDOWN_CONTEXT(", "ZNBRCN(", "SI_UNIT(", "SUNT(", "=CARTESIAN_POINT(", "=CRTPNT(", "=CSG_SOLID(", "=CSGSLD("),
		"huge ids":          replace("#", "#900000000"),
		"CR":                replace("\n", "\r"),
		"CRLF":              replace("\n", "\r\n"),
		"no line breaks":    replace("\n", ""),
		"two data sections": strings.Replace(clean, "\n#40=", "\nENDSEC;\nDATA('second',('S'));\n#40=", 1),
		"a byte-order mark": "\uFEFF" + clean,
		"UTF-16":            encode(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), clean),
		"a subtype":         regexp.MustCompile(`=PRODUCT_DEFINITION\((.*)\);`).ReplaceAllString(clean, "=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS($1,());"),
	} {
		t.Run(name, func(t *testing.T) {
			m := readFiles(t, "a.stp", text)
			if text == clean {
				t.Fatal("the text was not changed")
			}
			testkit.Equal(t, answers(m), want)
			testkit.Equal(t, faults(m), nil)
		})
	}
}

func TestCodePages(t *testing.T) {
	for name, c := range map[string]struct {
		encoding encoding.Encoding
		text     string
	}{
		"CP1251": {charmap.Windows1251, "Насос пожарный"}, "CP1252": {charmap.Windows1252, "Kühlwasser Ø80"},
		"GBK": {simplifiedchinese.GBK, "消防泵"}, "Shift-JIS": {japanese.ShiftJIS, "ソ表示ポンプ"},
	} {
		raw := encode(t, c.encoding, strings.Replace(testkit.Step("part A"), "A name", c.text, 1))
		m := readFiles(t, "a.stp", raw)
		testkit.Equal(t, m.Definitions[0].Name, c.text)
		testkit.Contains(t, finding(t, m, "part21.encoding").Message, name)
	}
	forced := readPaths(t, Options{Encoding: "cp1251"}, write(t, "a.stp", strings.Replace(testkit.Step("part A"), "A name", "\xC4", 1))...)
	testkit.Equal(t, forced.Definitions[0].Name, "Д")
	testkit.Equal(t, faults(forced), nil)
	testkit.Equal(t, readFiles(t, "a.stp", strings.Replace(testkit.Step("part A"), "A name", `甲板 C:\a`, 1)).Definitions[0].Name, `甲板 C:\a`)
}

func TestFaultyRecordsAreFindings(t *testing.T) {
	checkRules(t, "part A; part B; use u A B", map[string]string{
		"PRODUCT_CATEGORY('a' 'b')":                              "part21.syntax",
		"#app=APPLICATION_CONTEXT('again')":                      "part21.duplicate-id",
		"NAME_ATTRIBUTE('x',#gone)":                              "part21.dangling",
		"PRODUCT_CONTEXT('',#A,'x')":                             "schema.reference-type",
		"PRODUCT_CATEGORY('a')":                                  "schema.attribute-count",
		"use v A app":                                            "schema.reference-type structure.usage-ends",
		"use v B A":                                              "structure.cycle",
		"use v B B":                                              "structure.cycle",
		"PRODUCT('A','again',$,(#products))":                     "structure.duplicate-id",
		"use v A B; path p u v A B":                              "structure.path",
		"PRODUCT_DEFINITION_FORMATION('',$,#gone)":               "part21.dangling structure.product",
		"PRODUCT($,$,$,()); SOMETHING_NEW(#A); !PRIVATE_THING()": "",
	})
}

func TestFindingsAreGroupedAndTheRestGetsIn(t *testing.T) {
	m := readStep(t, "part A; part B; part C; use u A B; use v B C; use w C B", strings.Repeat("NAME_ATTRIBUTE('x',#gone)\n", 1500),
		"YARD_BLOCK(#A)")
	dangling := finding(t, m, "part21.dangling")
	testkit.Equal(t, []int{dangling.Count, len(dangling.Repeats), m.Findings.Count(model.Error)}, []int{1500, 1000, 1501})
	testkit.Equal(t, paths(m), []string{"A", "A/u", "A/u/v"})
	testkit.Contains(t, finding(t, m, "structure.cycle").Message, "B > C > B")
	testkit.Contains(t, finding(t, m, "schema.not-interpreted").Message, "YARD_BLOCK (1)")
}

func TestOtherFormatsAreNamed(t *testing.T) {
	whole := testkit.Step("part A")
	for content, want := range map[string]string{
		`<?xml version="1.0"?><ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2">`: "ifcXML",
		`<?xml version="1.0"?><iso_10303_28 version="2.0">`:                                        "STEP-XML",
		"solid cube\nendsolid": "line 1: this is not a STEP file",
		"":                     "empty",
		strings.Join(strings.SplitAfter(whole, "\n")[:12], "") + "#99=PRODUCT('cut": "a.stp, line 13: the file is cut off",
	} {
		if _, err := tryPaths(t, Options{}, write(t, "a.stp", content)...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
