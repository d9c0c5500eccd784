package part21

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func wrap(data string) []byte {
	return []byte("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('A','B'));\nENDSEC;\nDATA;\n" + data + "\nENDSEC;\nEND-ISO-10303-21;\n")
}

func index(t *testing.T, data []byte) *File {
	t.Helper()
	f, err := Index(data)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// soundIDs lists the records that pass both the index and the syntax check, and all faults.
func soundIDs(f *File) (ids []int64, faults []Fault) {
	faults = slices.Clone(f.Faults)
	var outline Outline
	for i := range f.Len() {
		if fault := f.Outline(i, &outline); fault != nil {
			faults = append(faults, *fault)
		} else {
			ids = append(ids, f.ID(i))
		}
	}
	return ids, faults
}

func TestText(t *testing.T) {
	for written, want := range map[string]string{
		`'it''s'`: "it's", `'a\\b'`: `a\b`, "'two\r\nlines'": "twolines", `'; # /* x */ ='`: "; # /* x */ =",
		`'\S\Drger'`: "Ärger", `'\S\''`: "§", `'\S\'' 5'`: "§ 5", `'\PE\\S\*\S\U\S\b'`: "Њет", `'\PB\\S\''`: "§",
		`'\X\A7'`: "§", `'\X2\03B103B2\X0\'`: "αβ", `'\X2\D83DDEA2\X0\'`: "🚢", `'\X4\0001F6A2\X0\'`: "🚢",
		`'C:\Temp\X2\Ship'`: `C:\Temp\X2\Ship`, `'C:\S\'`: `C:\S\`, `'палуба'`: "палуба", "'\\X2\\03\nB1\\X0\\'": "α",
	} {
		f := index(t, wrap("#1=A("+written+",7);\n#2=B();"))
		ids, faults := soundIDs(f)
		if len(ids) != 2 || len(faults) > 0 {
			t.Errorf("%s: records %v, faults %v", written, ids, faults)
			continue
		}
		next, _ := f.Param(0, 0, 1).Number()
		if got := f.Param(0, 0, 0).Text(nil); got != want || next != 7 {
			t.Errorf("%s: got %q then %v, want %q then 7", written, got, next, want)
		}
	}
}

func TestCommentsBetweenAnyTokens(t *testing.T) {
	tokens := strings.Fields(`#9000000000 = ( a ( ( ) , $ ) B ( M ( -1.5E+2 ) , ( #3 , .t. ) ) ) ;`)
	f := index(t, wrap(strings.Join(tokens, "/* it's; ) */")))
	if ids, faults := soundIDs(f); !slices.Equal(ids, []int64{9000000000}) || len(faults) > 0 {
		t.Fatalf("records %v, faults %v", ids, faults)
	}
	empty, null := f.Param(0, 0, 0), f.Param(0, 0, 1)
	if !empty.IsList() || empty.IsNull() || empty.At(0) != nil || !null.IsNull() {
		t.Errorf("() and $ read as %q and %q", empty, null)
	}
	name, inner := f.Param(0, 1, 0).Typed()
	number, _ := inner.Number()
	ref, _ := f.Param(0, 1, 1).At(0).Ref()
	if enum := f.Param(0, 1, 1).At(1).Enum(); string(name) != "M" || number != -150 || ref != 3 || enum != "T" {
		t.Errorf("got %s(%v), #%d, .%s.", name, number, ref, enum)
	}
}

func TestOneBadRecordLosesNoOther(t *testing.T) {
	for bad, want := range map[string]string{
		"#2=A('open);": "not closed", "#2=A(1)": "expected ;", "#2=A(1,,2);": "expected a value", "#2=A((1);": "expected , or )",
		"#2 A();": "then =", "#2=(A);": "expected (", "junk;": "expected a record", "#2=A(1 2);": "expected , or )",
		"#2=A(1.E);": "expected a value", "#2=A(#99999999999999999999);": "18 digits",
	} {
		f := index(t, wrap("#1=A('x');\n"+bad+"\n#3=A('y');\n#4=A('z');"))
		ids, faults := soundIDs(f)
		if !slices.Equal(ids, []int64{1, 3, 4}) || len(faults) != 1 || !strings.Contains(faults[0].Message, want) ||
			f.Line(faults[0].Offset) != 7 {
			t.Errorf("%s: records %v, faults %v; want one on line 7 with %q", bad, ids, faults, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	whole := wrap("#1=A('x');\n#2=A('y');")
	for cut := len("ISO-10303-21;"); cut < len(whole)-1; cut++ {
		var refusal *Error
		if _, err := Index(whole[:cut]); !errors.As(err, &refusal) {
			t.Fatalf("cut at %d: %v", cut, err)
		}
	}
	for _, newline := range []string{"\n", "\r\n", "\r"} {
		head, _, _ := bytes.Cut(whole, []byte("'y'"))
		cut := bytes.ReplaceAll(head, []byte("\n"), []byte(newline))
		if _, err := Index(cut); err == nil || !strings.HasPrefix(err.Error(), "line 7: the file is cut off") {
			t.Errorf("newline %q: %v", newline, err)
		}
	}
	if _, err := Index([]byte("\n\nsolid cube")); err == nil || !strings.HasPrefix(err.Error(), "line 3: this is not a STEP file") {
		t.Error(err)
	}
}

func TestEditionThreeSections(t *testing.T) {
	f := index(t, []byte("ISO-10303-21;HEADER;ENDSEC;ANCHOR;<a>=#1;ENDSEC;REFERENCE;#9=<b.stp#c>;ENDSEC;"+
		"DATA('one',('S'));#1=A(<x,y>,@2);ENDSEC;data;#2=B();endsec;END-ISO-10303-21;SIGNATURE abc ENDSEC;"))
	ids, faults := soundIDs(f)
	if !slices.Equal(ids, []int64{1, 2}) || len(faults) != 1 || slices.ContainsFunc(faults, func(f Fault) bool { return !f.Harmless }) {
		t.Errorf("records %v, faults %v", ids, faults)
	}
}

func TestAnchorsAndReferences(t *testing.T) {
	f := index(t, []byte("ISO-10303-21;HEADER;ENDSEC;ANCHOR;<n>='a;b';<a> /*;*/ = #1 {tag:'x;'};ENDSEC;"+
		"REFERENCE;@2=<b.stp#v>;#9 = <b;\n.stp#c>;ENDSEC;DATA;#1=A(#9);ENDSEC;END-ISO-10303-21;"))
	if len(f.Anchors) != 1 || f.Anchors["a"] != 1 || len(f.References) != 1 || f.References[0].ID != 9 || f.References[0].URI != "b;.stp#c" {
		t.Errorf("anchors %v, references %v", f.Anchors, f.References)
	}
	if len(f.Faults) != 1 || f.Faults[0].Harmless {
		t.Errorf("a value in another file is lost, but the faults are %v", f.Faults)
	}
}

func TestChunksThatStartInsideAString(t *testing.T) {
	decoy := strings.Repeat("#7=FAKE();\n", 3*minChunk/11)
	var data strings.Builder
	want := []int64{1}
	fmt.Fprintf(&data, "#1=A('%s');/*%s*/", decoy, decoy)
	for id := int64(10); id < 20_000; id++ {
		fmt.Fprintf(&data, "#%d=B(#1);", id)
		want = append(want, id)
	}
	if ids, faults := soundIDs(index(t, wrap(data.String()))); !slices.Equal(ids, want) || len(faults) > 0 {
		t.Errorf("%d records, want %d; %d faults", len(ids), len(want), len(faults))
	}
}

// The first half has more records than its share of the list has room for, and the second has fewer.
func TestRecordsKeepTheirOrderAndTheirLinesAcrossChunks(t *testing.T) {
	const short, linesAbove = 60_000, 5
	var data strings.Builder
	for id := 1; id <= short+2000; id++ {
		text := ""
		if id > short {
			text = "'" + strings.Repeat("x;", 150) + "'"
		}
		fmt.Fprintf(&data, "#%d=A(%s);%s", id, text, []string{"\n", "\r\n", "\r"}[id%3])
	}
	f := index(t, wrap(data.String()))
	if f.Len() != short+2000 {
		t.Fatalf("%d records", f.Len())
	}
	for i := range f.Len() {
		if f.ID(i) != int64(i+1) || f.Line(f.Offset(i)) != linesAbove+i+1 {
			t.Fatalf("record %d is #%d, on line %d", i+1, f.ID(i), f.Line(f.Offset(i)))
		}
	}
}

func FuzzIndex(f *testing.F) {
	f.Add(wrap(`#1=A('x''\S\'',(1.,#2,.T.),B($));/*c*/#2=(C()D(*,"0F",'\X2\03B1\X0\'));`))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Index(data)
		if err != nil {
			return
		}
		var outline Outline
		for i := range file.Len() {
			if file.Outline(i, &outline) != nil {
				continue
			}
			for n, part := range outline.Parts {
				if part.Slots > 0 && file.Param(i, n, part.Slots-1) == nil || file.Param(i, n, part.Slots) != nil {
					t.Fatalf("record %d: the outline and the decoder disagree on %d slots", i, part.Slots)
				}
				file.Param(i, n, 0).Text(nil)
			}
		}
	})
}
