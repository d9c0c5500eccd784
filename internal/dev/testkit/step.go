package testkit

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

const preamble = `#app=APPLICATION_CONTEXT('test')
#products=PRODUCT_CONTEXT('',#app,'mechanical')
#partview=PRODUCT_DEFINITION_CONTEXT('part definition',#app,'design')
#zoneview=PRODUCT_DEFINITION_CONTEXT('zone definition',#app,'design')
#systemview=PRODUCT_DEFINITION_CONTEXT('system definition',#app,'design')
#breakdownview=PRODUCT_DEFINITION_CONTEXT('',#app,'design')
#mm=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))
#metre=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))
#kg=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))
#rad=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))
#none=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)
#inch=(CONVERSION_BASED_UNIT('INCH',{LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#mm)})LENGTH_UNIT()NAMED_UNIT(#none))
#deg=(CONVERSION_BASED_UNIT('DEGREE',{PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.017453292519943295),#rad)})` +
	`NAMED_UNIT(#none)PLANE_ANGLE_UNIT())
#space=` + context + `#mm,#rad))REPRESENTATION_CONTEXT('',''))
#inches=` + context + `#inch,#deg))REPRESENTATION_CONTEXT('',''))
#metres=` + context + `#metre,#rad))REPRESENTATION_CONTEXT('',''))
#origin=AXIS2_PLACEMENT_3D('',[p 0 0 0],$,$)
`

const context = `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((`

// shorthands map a line's first word to records. $1 is the next word, and so on; $* is all from the second on, as references.
// $0 is a number that no other line has.
var shorthands = map[string]string{
	"version": `#$1=PRODUCT_DEFINITION('',$,#$1_v,#$4view)
		#$1_v=PRODUCT_DEFINITION_FORMATION('$3',$,#$2_p)`,
	"product": `#$1_p=PRODUCT('$1','$1 name',$,(#products))
		version $1 $1 A $2`,
	"part": "product $1 part",
	"zone": `product $1 zone
		PRODUCT_RELATED_PRODUCT_CATEGORY('zone element',$,(#$1_p))`,
	"system": `product $1 system
		PRODUCT_RELATED_PRODUCT_CATEGORY('system element',$,(#$1_p))`,
	"breakdown": `product $1 breakdown
		PRODUCT_RELATED_PRODUCT_CATEGORY('zone breakdown',$,(#$1_p))
		BREAKDOWN_OF('','',$,#$1,#$2)`,
	"member": "ZONE_BREAKDOWN_CONTEXT('','',$,#$1,#$2)",
	"sub":    "ZONE_ELEMENT_USAGE('','',$,#$1,#$2)",
	"in": `#in$0=IN_ZONE('in $1',$)
		ID_ATTRIBUTE('in $1',#in$0)
		APPLIED_GROUP_ASSIGNMENT(#in$0,(#$1,$*))`,
	"use": "#$1=NEXT_ASSEMBLY_USAGE_OCCURRENCE('$1','',$,#$2,#$3,'$4')",
	"many": `#$1=(ASSEMBLY_COMPONENT_USAGE($)NEXT_ASSEMBLY_USAGE_OCCURRENCE()PRODUCT_DEFINITION_RELATIONSHIP('$1','',$,#$2,#$3)` +
		`PRODUCT_DEFINITION_USAGE()` +
		`QUANTIFIED_ASSEMBLY_COMPONENT_USAGE({MEASURE_WITH_UNIT(COUNT_MEASURE($4.),{CONTEXT_DEPENDENT_UNIT(#none,'each')})}))`,
	"path": "#$1=SPECIFIED_HIGHER_USAGE_OCCURRENCE('$1','',$,#$4,#$5,'$6',#$2,#$3)",
	"shape": `#$1_s=PRODUCT_DEFINITION_SHAPE('',$,#$1)
		SHAPE_DEFINITION_REPRESENTATION(#$1_s,#$1_r)`,
	"frame": `shape $1
		#$1_r=SHAPE_REPRESENTATION('',(#origin),#space)`,
	"box": `shape $1
		#$1_r=CSG_SHAPE_REPRESENTATION('',(#origin,{CSG_SOLID('',{BLOCK('',[at $2 $3 $4],$5.,$6.,$7.)})}),#space)`,
	"relate": `CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({(REPRESENTATION_RELATIONSHIP('','',#$2_r,#$3_r)` +
		`REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(` +
		`{ITEM_DEFINED_TRANSFORMATION('','',#$4,#$5)})SHAPE_REPRESENTATION_RELATIONSHIP())},{PRODUCT_DEFINITION_SHAPE('',$,#$1)})`,
	"place": `use $1 $2 $3 $7
		#$1_a=AXIS2_PLACEMENT_3D('',[p $4 $5 $6],$,$)
		relate $1 $3 $2 origin $1_a`,
	"mass": `PROPERTY_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('mass',$,#$1)},` +
		`{REPRESENTATION('',({MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE($2.),#kg)}),#space)})`,
	"note": `PROPERTY_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('$2',$,#$1)},` +
		`{REPRESENTATION('',({DESCRIPTIVE_REPRESENTATION_ITEM('','$3')}),#space)})`,
	"feature": `#$1=INSTANCED_ASSEMBLY_FEATURE('$1',$,'$1',$,#$2_s,.T.)
		#$1_g=PLANE('',#origin)
		#$1_r=REPRESENTATIVE_SHAPE_REPRESENTATION('',(#$1_g),#space)
		SHAPE_DEFINITION_REPRESENTATION({PROPERTY_DEFINITION('',$,#$1)},#$1_r)`,
	"joint": "#$1=INSTANCED_ASSEMBLY_FEATURE_RELATIONSHIP('$1',$,#$2,#$3)",
}

var (
	argument = regexp.MustCompile(`\$[1-9*]`)
	triple   = regexp.MustCompile(`\[(p|d|at) (\S+) (\S+) ([^\s\]]+)\]`)
	inline   = regexp.MustCompile(`\{([^{}]*)\}`)
	named    = regexp.MustCompile(`#[A-Za-z]\w*`)
)

// Step writes a Part 21 file in MIM form without our own writer. Each line, or piece between "; ", is a record or one of the
// shorthands above. Records have names for numbers, or none; {…} is a record in place;
// [p x y z] is a point, [d x y z] a direction and [at x y z] a placement.
func Step(text ...string) string {
	return file("AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF", preamble+strings.Join(text, "\n"))
}

// ARM is Step for the application reference model, with records only.
func ARM(schema string, text ...string) string { return file(schema, strings.Join(text, "\n")) }

func file(schema, text string) string {
	numbers := map[string]string{}
	var data strings.Builder
	for _, record := range expand(text, new(int)) {
		data.WriteString(named.ReplaceAllStringFunc(record, func(name string) string {
			if numbers[name] == "" {
				numbers[name] = "#" + strconv.Itoa(len(numbers)+1)
			}
			return numbers[name]
		}) + ";\n")
	}
	return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('test'),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n" +
		"FILE_SCHEMA(('" + schema + "'));\nENDSEC;\nDATA;\n" + data.String() + "ENDSEC;\nEND-ISO-10303-21;\n"
}

func expand(text string, anonymous *int) (records []string) {
	fresh := func() string {
		*anonymous++
		return fmt.Sprint("#anonymous", *anonymous)
	}
	for line := range strings.Lines(strings.ReplaceAll(text, "; ", "\n")) {
		words := strings.Fields(line)
		if len(words) == 0 {
			continue
		}
		if template, isShorthand := shorthands[words[0]]; isShorthand {
			records = append(records, expand(fill(strings.ReplaceAll(template, "$0", fresh()[1:]), words), anonymous)...)
			continue
		}
		line = triple.ReplaceAllStringFunc(strings.TrimSpace(line), writeTriple)
		for inline.MatchString(line) {
			line = inline.ReplaceAllStringFunc(line, func(record string) string {
				name := fresh()
				records = append(records, name+"="+record[1:len(record)-1])
				return name
			})
		}
		if !strings.HasPrefix(line, "#") {
			line = fresh() + "=" + line
		}
		records = append(records, line)
	}
	return records
}

// fill turns + into a space, so that a word can be several.
func fill(template string, words []string) string {
	return argument.ReplaceAllStringFunc(template, func(found string) string {
		if found == "$*" {
			return "#" + strings.Join(words[2:], ",#")
		}
		if i := int(found[1] - '0'); i < len(words) {
			return strings.ReplaceAll(words[i], "+", " ")
		}
		return ""
	})
}

func writeTriple(found string) string {
	parts := triple.FindStringSubmatch(found)
	for i, number := range parts[2:] {
		if !strings.Contains(number, ".") {
			parts[2+i] += "."
		}
	}
	numbers := "('',(" + strings.Join(parts[2:], ",") + "))"
	switch parts[1] {
	case "p":
		return "{CARTESIAN_POINT" + numbers + "}"
	case "d":
		return "{DIRECTION" + numbers + "}"
	}
	return "{AXIS2_PLACEMENT_3D('',{CARTESIAN_POINT" + numbers + "},$,$)}"
}

// Tug is a small ship whose answers can be worked out by eye. Along x, in metres: ENGINE room 0 to 10 and HOLD 10 to 20 make AFT,
// and FORE is 20 to 30. Two pump units stand in ENGINE and HOLD, a pipe runs from 8 to 22, and a flag flies above all.
const Tug = `part SHIP; part UNIT; part PUMP; part MOTOR; part BOLT; part PIPE; part FLAG; frame SHIP; frame UNIT
	box PUMP 0 0 0 500 500 500; box MOTOR 0 0 0 500 500 500; box PIPE 0 0 0 14000 100 100; box FLAG 0 0 0 100 100 100
	mass PUMP 100; mass MOTOR 50; mass BOLT 1
	place u1 SHIP UNIT 1000 1000 0 P-1; place u2 SHIP UNIT 11000 1000 0 P-2; place u3 SHIP PIPE 8000 3000 1000; place u4 SHIP FLAG 0 0 9000
	place pump UNIT PUMP 0 0 0; place motor UNIT MOTOR 500 0 0; many bolts UNIT BOLT 4
	note u1 redundancy+group pumps; note u2 redundancy+group pumps
	breakdown WT SHIP; zone HULL; zone AFT; zone ENGINE; zone HOLD; zone FORE; member WT HULL
	sub HULL AFT; sub HULL FORE; sub AFT ENGINE; sub AFT HOLD
	box ENGINE 0 0 0 10000 5000 3000; box HOLD 10000 0 0 10000 5000 3000; box FORE 20000 0 0 10000 5000 3000
	in ENGINE u1; in AFT u2
	system BILGE; PRODUCT_DEFINITION_USAGE('','realization',$,#BILGE,#UNIT); PRODUCT_DEFINITION_USAGE('','realization',$,#BILGE,#PIPE)
	product SYSTEMS breakdown; PRODUCT_RELATED_PRODUCT_CATEGORY('system breakdown',$,(#SYSTEMS_p)); BREAKDOWN_OF('','',$,#SYSTEMS,#SHIP)
	SYSTEM_BREAKDOWN_CONTEXT('','',$,#SYSTEMS,#BILGE)
	feature shaft PUMP; feature drive MOTOR; feature end PIPE; feature foot FLAG; joint coupling shaft drive; joint stay end foot`
