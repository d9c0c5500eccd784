package importer

import (
	"bytes"
	"fmt"
	"math"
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
		record.WriteString(piece)
		if piece == "," && random.IntN(4) == 0 {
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
	checkScrambling(t, regexp.MustCompile(`'(UNIT|PUMP|MOTOR|BOLT|PIPE|FLAG)( name)?'|'(u\d|pump|motor|bolts|P-\d)'`).ReplaceAllString(
		testkit.Step(testkit.Tug), "''"), 10)
}

func TestRecordNumbersAndOrderChangeNoAnswerInTheCorpus(t *testing.T) {
	for _, name := range []string{"onshape_im19.step", "hoops_two_cars.stp", "solidedge_switch.stp", "catia4_bernetl.stp",
		"ug_moon_buggy_asm.stp", "solidworks_header_2x12.step"} {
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
	// The engine room is 14 m long and 4 m high. It is 20 m wide but for its bilges, whose circle has its centre 12 m above its floor.
	const radius = 14.9
	strip := func(z float64) float64 { return z*math.Sqrt(radius*radius-z*z) + radius*radius*math.Asin(z/radius) }
	turn := math.Sqrt(radius*radius - 100)
	checkNear(t, "engine room", []float64{definition(t, m, "1-35").Shape.VolumeM3}, []float64{14 * (strip(12) - strip(turn) + 20*(turn-8))}, 1)
	// Each waterline of the fore peak is a segment of an ellipse, from 65.4 m ahead of its centre.
	forePeak := 0.0
	for z := 0.005; z < 1.5; z += 0.01 {
		growth := 1 + z/150
		angle := math.Acos(65.4 / (69 * growth))
		forePeak += 0.01 * 69 * 11.5 * growth * growth * (angle - math.Sin(2*angle)/2)
	}
	checkVolume(t, definition(t, m, "0-164").Shape, forePeak*1e9)
	for _, l := range m.Breakdowns[0].Locations {
		if o := m.Occurrences[l.Occurrence]; l.Share > 0 && strings.HasPrefix(o.Usage.Parent.ID, "M-") {
			t.Errorf("a fitting of %s is not wholly within its room", o.Usage.Parent.ID)
		}
	}
}
