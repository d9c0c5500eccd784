package importer

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/draft"
	"github.com/zonegraph/zonegraph/importer/internal/input"
	"github.com/zonegraph/zonegraph/importer/internal/reader"
)

// Job is the input of one model.
type Job struct {
	Name  string
	Paths []string
}

// ModelName is the name that a path gives its model: the file's name without its extensions.
func ModelName(file string) string {
	if file == "-" {
		return "stdin"
	}
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	name := filepath.Base(file)
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		return name
	}
	return input.Stem(name)
}

// Each makes one job of each file that no other refers to. A table joins the STEP file beside it
// whose name its own starts with. A file that cannot be read becomes a job too, which will say why.
func Each(paths []string, options Options) ([]Job, error) {
	files, err := listFiles(paths)
	if err != nil {
		return nil, err
	}
	var jobs []Job
	var extras []string
	for _, file := range topFiles(files, options.WithDefaults()) {
		if supplements(file) {
			extras = append(extras, file)
		} else {
			jobs = append(jobs, Job{ModelName(file), []string{file}})
		}
	}
	for _, file := range extras {
		if host := hostOf(file, jobs); host != nil {
			host.Paths = append(host.Paths, file)
		} else {
			jobs = append(jobs, Job{ModelName(file), []string{file}})
		}
	}
	return withDistinctNames(jobs), nil
}

func listFiles(paths []string) (files []string, err error) {
	for _, given := range paths {
		if info, err := os.Stat(given); err != nil || !info.IsDir() {
			files = append(files, filepath.Clean(given))
			continue
		}
		members, _, err := input.ListFolder(given, allExtensions())
		if err != nil {
			return nil, err
		}
		for _, member := range members {
			files = append(files, filepath.Join(given, filepath.FromSlash(member)))
		}
	}
	return files, nil
}

// hostOf finds the job beside a file with the longest name that the file's own starts with.
func hostOf(file string, jobs []Job) (host *Job) {
	for i := range jobs {
		job := &jobs[i]
		rest, starts := strings.CutPrefix(filepath.Base(file), job.Name)
		if !starts || strings.IndexAny(rest, ".-_ ") != 0 || filepath.Dir(job.Paths[0]) != filepath.Dir(file) {
			continue
		}
		if host == nil || len(job.Name) > len(host.Name) {
			host = job
		}
	}
	return host
}

func topFiles(files []string, options Options) (tops []string) {
	reached := map[string]bool{}
	for _, file := range files {
		mayRefer := input.HasExtension(file, allExtensions()...) && !supplements(file)
		if !mayRefer || len(files) == 1 || reached[file] {
			continue
		}
		for _, other := range reachedFrom(file, options) {
			reached[other] = true
		}
	}
	for _, file := range files {
		if !reached[file] && !slices.Contains(tops, file) {
			tops = append(tops, file)
		}
	}
	return tops
}

func reachedFrom(file string, options Options) (others []string) {
	files := input.NewSet(options.forInput())
	if files.Load(file) != nil {
		return nil
	}
	// What was reached before an error still belongs to this file.
	_, _ = openDocuments(&reader.Import{Options: options.forReaders(), Files: files, Draft: draft.New()})
	for _, d := range files.Documents {
		if d.Reached {
			others = append(others, filepath.Join(d.Folder, filepath.FromSlash(d.Name)))
		}
	}
	return others
}

// withDistinctNames keeps two files from becoming revisions of one model.
func withDistinctNames(jobs []Job) []Job {
	for _, longer := range []func(file string) string{
		func(file string) string { return filepath.Base(filepath.Dir(file)) + "-" + ModelName(file) },
		filepath.ToSlash,
	} {
		uses := map[string]int{}
		for _, job := range jobs {
			uses[job.Name]++
		}
		for i, job := range jobs {
			if uses[job.Name] > 1 {
				jobs[i].Name = longer(job.Paths[0])
			}
		}
	}
	return jobs
}
