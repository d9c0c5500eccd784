package importer

import (
	"bytes"
	"flag"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/zonegraph/zonegraph/internal/dev/sample"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

var mutations = flag.Int("mutations", 60, "how many files with wrong values are read")

func fuzzSeeds() []string {
	return []string{
		testkit.Step(testkit.Tug), armShip("1", true),
		testkit.Step(shapeOf(csg(boolean("DIFFERENCE", brepDome, "TORUS('',"+upward+",5.,1.)")), "inches")),
		testkit.Step(shapeOf(csg(boolean("UNION", brepCan, brepFunnel)), "inches")),
		testkit.Step(mathsBase + distributed("D", "B_SPLINE_FUNCTION({STANDARD_TABLE_FUNCTION(1,(2,3),#six,1,.BY_ROWS.)},({B_SPLINE_BASIS(1,"+
			"(0.,0.,1.,1.))}))", "LINE") + converted("T", "LINE", "KG", line("1.", "2."))),
		zoneTable + "\nitem,zone,system,mass [kg]\nSHIP/P-1/PUMP,1,S,2\n\nframe,position\n0,0\n9,9\n",
		testkit.STL(testkit.BoxTriangles(0, 0, 0, 10, 20, 30)),
	}
}

// checkAnyInput accepts a refusal that says why. A model must have unique keys, and only numbers that can be stored.
func checkAnyInput(t *testing.T, data []byte, beside ...string) (read bool) {
	t.Helper()
	options := Options{Stdin: bytes.NewReader(data), Limits: Limits{Occurrences: 10_000}}
	m, err := tryPaths(t, options, append([]string{"-"}, beside...)...)
	if err != nil {
		if !refusalNamesItsCause.MatchString(err.Error()) {
			t.Errorf("the refusal names no file and no limit: %v", err)
		}
		return false
	}
	keys := keysOfOccurrences(m)
	sum := m.Bounds().Max.Len()
	for _, d := range m.Definitions {
		keys[d.Key] = d.ID
		if d.Shape != nil {
			sum += d.Shape.Bounds.Min.Len() + d.Shape.Bounds.Max.Len() + d.Shape.VolumeM3 + d.Shape.Centroid.Len()
		}
	}
	if len(keys) != len(m.Occurrences)+len(m.Definitions) || sum*0 != 0 {
		t.Errorf("keys are not unique, or a number is not finite (%g)", sum)
	}
	return true
}

var refusalNamesItsCause = regexp.MustCompile(`stdin|--max-`)

func FuzzImport(f *testing.F) {
	seeds := fuzzSeeds()
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	beside := write(f, "ship.stp", assembly)[0]
	f.Fuzz(func(t *testing.T, data []byte) {
		if !checkAnyInput(t, data, beside) && slices.Contains(seeds, string(data)) {
			t.Error("a sound file was refused")
		}
	})
}

// Random bytes seldom get past the syntax, so this changes only references and numbers. A wrong value is a finding, never a refusal.
func TestWrongReferencesAndNumbers(t *testing.T) {
	var ferry bytes.Buffer
	testkit.Check(t, sample.Write(&ferry, 1))
	seeds := append(fuzzSeeds(), ferry.String())
	value := regexp.MustCompile(`[(,](#\d+|-?\d+\.?\d*)`)
	numbers := []string{"0.", "-1.", "1.E-300", "1.E14", "1.E300", "-1.E9", "1.E-7", "2", "360.", "$", "()"}
	values := make([][]string, len(seeds))
	for i, seed := range seeds {
		values[i] = value.FindAllString(seed, -1)
	}
	for round := range *mutations {
		random := rand.New(rand.NewPCG(21, uint64(round)))
		i := round % len(seeds)
		if i == len(seeds)-1 && round%5 != 0 {
			continue // the ferry is slow
		}
		rarity := 10 + random.IntN(len(values[i])/(2+len(values[i])/300)+1)
		text := value.ReplaceAllStringFunc(seeds[i], func(old string) string {
			switch {
			case random.IntN(rarity) > 0:
				return old
			case strings.Contains(old, "#"):
				return old[:1] + values[i][random.IntN(len(values[i]))][1:]
			}
			return old[:1] + numbers[random.IntN(len(numbers))]
		})
		if !checkAnyInput(t, []byte(text)) || t.Failed() {
			t.Fatal("the file was refused or misread in round ", round)
		}
	}
}
