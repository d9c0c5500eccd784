package importer

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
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
	if hasExtension(name, ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	return strings.TrimSuffix(name, path.Ext(name))
}

// Each makes one job of each file that no other refers to. A table joins the STEP file beside it
// whose name its own starts with. A file that cannot be read becomes a job too, which will say why.
func Each(paths []string, options Options) ([]Job, error) {
	var files []string
	for _, given := range paths {
		if info, err := os.Stat(given); err != nil || !info.IsDir() {
			files = append(files, filepath.Clean(given))
			continue
		}
		members, _, err := listFolder(given)
		if err != nil {
			return nil, err
		}
		for _, member := range members {
			files = append(files, filepath.Join(given, filepath.FromSlash(member)))
		}
	}
	var jobs []Job
	var tables []string
	for _, file := range topFiles(files, options) {
		if isTableName(file) {
			tables = append(tables, file)
		} else {
			jobs = append(jobs, Job{ModelName(file), []string{file}})
		}
	}
	for _, file := range tables {
		host := -1
		for i, job := range jobs {
			rest, starts := strings.CutPrefix(filepath.Base(file), job.Name)
			if starts && strings.IndexAny(rest, ".-_ ") == 0 && filepath.Dir(job.Paths[0]) == filepath.Dir(file) && (host < 0 || len(job.Name) > len(jobs[host].Name)) {
				host = i
			}
		}
		if host < 0 {
			jobs = append(jobs, Job{ModelName(file), []string{file}})
		} else {
			jobs[host].Paths = append(jobs[host].Paths, file)
		}
	}
	return withDistinctNames(jobs), nil
}

func topFiles(files []string, options Options) (tops []string) {
	reachedBy := map[string][]string{}
	for _, file := range files {
		if !isStepName(file) || len(files) == 1 || reachedBy[file] != nil {
			continue
		}
		j := newJob(options)
		if j.loadPath(file) != nil {
			continue
		}
		_ = j.open() // what was reached before an error still belongs to this file
		for _, d := range j.documents {
			if reached := filepath.Join(d.folder, filepath.FromSlash(d.name)); d.reached {
				reachedBy[reached] = append(reachedBy[reached], file)
			}
		}
	}
	for _, file := range files {
		if reachedBy[file] == nil && !slices.Contains(tops, file) {
			tops = append(tops, file)
		}
	}
	return tops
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
