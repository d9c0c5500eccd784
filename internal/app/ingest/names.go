package ingest

import (
	"path/filepath"

	"github.com/zonegraph/zonegraph/importer"
)

// Origin is what a batch job's model is known by from one run to the next: the whole path of its first file.
func Origin(job importer.Job) string {
	path, err := filepath.Abs(job.Paths[0])
	if err != nil {
		return job.Paths[0]
	}
	return path
}

// lastTwo still tells a file when the folder of the whole job has moved, or is named after the day.
func lastTwo(path string) string {
	return filepath.Join(filepath.Base(filepath.Dir(path)), filepath.Base(path))
}

// KeepNames gives each job the model that its file made before, whichever files of the same name have come or gone since.
// Origins has the Origin of each model, by its name.
func KeepNames(jobs []importer.Job, origins map[string]string) {
	settled := map[int]bool{}
	taken := map[string]bool{}
	for _, likeness := range []func(string) string{filepath.Clean, lastTwo} {
		models := map[string][]string{}
		for name, origin := range origins {
			if origin != "" && !taken[name] {
				models[likeness(origin)] = append(models[likeness(origin)], name)
			}
		}
		claims := map[string][]int{}
		for i, job := range jobs {
			if !settled[i] {
				claims[likeness(Origin(job))] = append(claims[likeness(Origin(job))], i)
			}
		}
		for key, claimants := range claims {
			if len(claimants) == 1 && len(models[key]) == 1 {
				jobs[claimants[0]].Name = models[key][0]
				settled[claimants[0]] = true
				taken[models[key][0]] = true
			}
		}
	}
	for i, job := range jobs {
		if !settled[i] && taken[job.Name] {
			jobs[i].Name = filepath.ToSlash(job.Paths[0])
		}
	}
}
