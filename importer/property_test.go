package importer

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/sample"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

var token = regexp.MustCompile(`(?s)'(?:[^']|'')*'|/\*.*?\*/|#\d+|[,;]|[^'#,;/]+|.`)

// scrambled renumbers and shuffles a file's records, and breaks its lines elsewhere.
func scrambled(text string, random *rand.Rand) string {
	head, rest, _ := strings.Cut(text, "DATA;")
	numbers, offset := map[string]string{}, random.IntN(1000)
	var records []string
	var record strings.Builder
	for _, piece := range token.FindAllString(rest[:strings.LastIndex(rest, "ENDSEC;")], -1) {
		if piece[0] == '#' {
			if numbers[piece] == "" {
				numbers[piece] = fmt.Sprint("#", (len(numbers)*7919+offset)%1_000_003+1)
			}
			piece = numbers[piece]
		}
		if record.WriteString(piece); piece == "," && random.IntN(4) == 0 {
			record.WriteString("\r\n  ")
		} else if piece == ";" {
			records = append(records, record.String())
			record.Reset()
		}
	}
	random.Shuffle(len(records), func(a, b int) { records[a], records[b] = records[b], records[a] })
	return head + "DATA;" + strings.Join(records, "") + "ENDSEC;END-ISO-10303-21;"
}

func checkScrambling(t *testing.T, text string, rounds int) {
	t.Helper()
	random, want := rand.New(rand.NewPCG(10303, 21)), answers(readFiles(t, "a.stp", text))
	for range rounds {
		testkit.Equal(t, answers(readFiles(t, "a.stp", scrambled(text, random))), want)
	}
}

func TestRecordNumbersAndOrderChangeNoAnswer(t *testing.T) {
	var ferry bytes.Buffer
	testkit.Check(t, sample.Write(&ferry, 600))
	checkScrambling(t, ferry.String(), 2)
	checkScrambling(t, armShip("N", true), 10)
	checkScrambling(t, testkit.Step(testkit.Tug, "use back PUMP SHIP; sub HOLD HULL; zone X; sub X X"), 10)
	// Here no id or name tells any part or usage from another.
	checkScrambling(t, regexp.MustCompile(`'(UNIT|PUMP|MOTOR|BOLT|PIPE|FLAG)( name)?'|'(u\d|pump|motor|bolts|P-\d)'`).ReplaceAllString(testkit.Step(testkit.Tug), "''"), 10)
}

func TestRecordNumbersAndOrderChangeNoAnswerInTheCorpus(t *testing.T) {
	for _, name := range []string{"onshape_im19.step", "hoops_two_cars.stp", "solidedge_switch.stp", "catia4_bernetl.stp", "ug_moon_buggy_asm.stp", "solidworks_header_2x12.step"} {
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(filepath.Join(testkit.Corpus(t), name))
			testkit.Check(t, err)
			checkScrambling(t, string(data), 1)
		})
	}
}

func TestTheSampleShip(t *testing.T) {
	var ferry bytes.Buffer
	testkit.Check(t, sample.Write(&ferry, sample.DefaultOccurrences))
	path := write(t, "ferry.stp", ferry.String())[0]
	testkit.CheckAgainstSchema(t, path)
	m := readPaths(t, Options{}, path)
	testkit.Equal(t, faults(m), nil)
	checkNear(t, "occurrences", []float64{float64(len(m.Occurrences))}, []float64{sample.DefaultOccurrences}, 100)
	// The engine room is 20 frames of 700 mm, by 20 m, by 4 m; the stern tube space is a trapezoid in plan.
	checkNear(t, "volumes", []float64{definition(t, m, "1-35").Shape.VolumeM3, definition(t, m, "1-0").Shape.VolumeM3}, []float64{1120, 4 * 6 * (17 + 1.5*6/13.4)}, 1e-6)
}
