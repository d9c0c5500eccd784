package ingest

import (
	"context"
	"errors"
	"testing"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/dev/testkit"
)

func TestAFileKeepsItsModel(t *testing.T) {
	// Each pair is the name that the run alone would give, and the file.
	names := func(origins map[string]string, pairs ...string) (names []string) {
		var jobs []importer.Job
		for i := 0; i < len(pairs); i += 2 {
			jobs = append(jobs, importer.Job{Name: pairs[i], Paths: []string{pairs[i+1]}})
		}
		KeepNames(jobs, origins)
		for _, job := range jobs {
			names = append(names, job.Name)
		}
		return names
	}
	one := map[string]string{"x": "/in/b/x.stp"}
	both := map[string]string{"x": "/in/b/x.stp", "a-x": "/in/a/x.stp"}
	testkit.Equal(t, names(one, "a-x", "/in/a/x.stp", "b-x", "/in/b/x.stp"), []string{"a-x", "x"})
	testkit.Equal(t, names(both, "x", "/in/a/x.stp"), []string{"a-x"})
	testkit.Equal(t, names(both, "a-x", "/moved/a/x.stp", "b-x", "/moved/b/x.stp"), []string{"a-x", "x"})
	testkit.Equal(t, names(one, "x", "/tuesday/x.stp"), []string{"x"})
	testkit.Equal(t, names(both, "x", "/in/a/x.stp", "a-x", "/in/a-x.stp"), []string{"a-x", "/in/a-x.stp"})
}

func TestPromptlyOutrunsWorkAndSurvivesIt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Promptly(ctx, func() (int, error) {
		cancel()
		<-t.Context().Done()
		return 0, nil
	})
	testkit.Equal(t, errors.Is(err, context.Canceled), true)
	_, err = Promptly(t.Context(), func() (int, error) { panic("out of range") })
	testkit.Contains(t, err.Error(), "fault in zonegraph", "out of range")
}
