package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/graph"
	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/app/tabular"
	"github.com/zonegraph/zonegraph/model"
)

// importRun imports one or more models. It connects only once some input has proved readable.
type importRun struct {
	*app
	connection
	read  *importer.Options
	store ingest.Options
	keep  int
	// amendment is nil unless the files are added to those that the current revision keeps.
	amendment *ingest.Amendment
}

// imported is what became of one model.
type imported struct {
	Model string `json:"model"`
	// Status is imported, unchanged or failed.
	Status      string   `json:"status"`
	Files       []string `json:"files"`
	Rev         string   `json:"rev,omitempty"`
	Revision    int      `json:"revision,omitempty"`
	Occurrences int      `json:"occurrences"`
	Zones       int      `json:"zones"`
	Errors      int      `json:"errors"`
	Warnings    int      `json:"warnings"`
	Seconds     float64  `json:"seconds"`
	Error       string   `json:"error,omitempty"`

	Sheets []model.SheetReading `json:"sheets,omitempty"`
}

type importSummary struct {
	Imported  int        `json:"imported"`
	Unchanged int        `json:"unchanged"`
	Failed    int        `json:"failed"`
	Models    []imported `json:"models"`
}

func (a *app) importCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "import FILE…", Short: "Import CAD files, meshes and tables as a new revision of a model",
		Long: "The files together become one revision. A FILE may also be a folder, an archive, or - for standard input.",
	}
	r := &importRun{app: a, read: a.readFlags(command)}
	flags := command.Flags()
	name := flags.String("model", "", "the model's name (default: the first file's, without its extension)")
	each := flags.Bool("each", false, "make one model of each top file, carry on past bad ones, and print a JSON summary")
	flags.BoolVar(&r.store.Strict, "strict", false, "store nothing if there is an error")
	flags.BoolVar(&r.store.Force, "force", false, "import even if the input is unchanged")
	addColumnFlag(command, &r.store.Columns)
	flags.BoolVar(&r.store.ForgetColumns, "forget-columns", false, "drop the --column choices that the model keeps from earlier imports")
	flags.IntVar(&r.keep, "keep", 0, "remove all but this many revisions of the model (default: keep all)")
	add := flags.Bool("add", false, "add the files to those that the current revision keeps; one of the same name is replaced")
	drop := flags.StringArray("drop", nil, "leave out the kept file of this `name`, and keep the others as --add does")
	command.RunE = func(command *cobra.Command, paths []string) (err error) {
		amends := *add || len(*drop) > 0
		if len(paths) == 0 && !amends || amends && *each {
			return usagef("name at least one file, or use --add or --drop; those do not go with --each")
		}
		keepsNone := flags.Changed("keep") && r.keep < 1
		if *each && *name != "" || keepsNone {
			return usagef("--each takes no --model, and --keep must be at least 1")
		}
		defer func() { err = errors.Join(err, r.close()) }()
		if *each {
			if !flags.Changed("format") {
				a.format = "json"
			}
			return r.importEach(command.Context(), paths)
		}
		job := importer.Job{Name: *name, Paths: paths}
		if amends {
			r.amendment = &ingest.Amendment{Add: paths, Drop: *drop, Given: givenOptions(command)}
			job.Name, err = r.modelToAmend(command.Context(), *name)
		} else if job.Name == "" {
			job.Name = importer.ModelName(paths[0])
		}
		if err != nil {
			return err
		}
		result, err := r.importOne(command.Context(), job)
		if err != nil {
			return err
		}
		return show(a, result, importSheet(result))
	}
	return command
}

func importSheet(results ...imported) tabular.Sheet {
	sheet := tabular.Sheet{Header: []string{"model", "status", "revision", "occurrences", "zones", "errors", "warnings", "error"}}
	for _, r := range results {
		sheet.Rows = append(sheet.Rows, slices.Concat(
			tabular.Texts(r.Model, r.Status), counts(r.Revision, r.Occurrences, r.Zones, r.Errors, r.Warnings), tabular.Texts(r.Error)))
	}
	return sheet
}

func (r *importRun) importEach(ctx context.Context, paths []string) error {
	jobs, err := ingest.Promptly(ctx, func() ([]importer.Job, error) { return importer.Each(paths, *r.read) })
	if err != nil {
		return err
	}
	if len(jobs) == 0 {
		return errors.New("there is no STEP, IFC or OCX file, mesh or table to import")
	}
	var summary importSummary
	origins, fatal := r.keepNames(ctx, jobs)
	for _, job := range jobs {
		result := imported{Model: job.Name, Files: job.Paths}
		err := fatal
		if fatal == nil {
			result, err = r.importOne(ctx, job)
		}
		if origin := ingest.Origin(job); err == nil && origins[job.Name] != origin {
			err = r.SetOrigin(ctx, job.Name, origin)
		}
		switch {
		case err != nil:
			result.Status = "failed"
			result.Error = err.Error()
			summary.Failed++
			if errors.Is(err, graph.ErrUnreachable) || ctx.Err() != nil {
				fatal = err
			} else {
				r.say("%s: %v", job.Name, err)
			}
		case result.Status == "unchanged":
			summary.Unchanged++
		default:
			summary.Imported++
		}
		summary.Models = append(summary.Models, result)
	}
	if err := cmp.Or(show(r.app, summary, importSheet(summary.Models...)), fatal); err != nil {
		return err
	}
	if summary.Failed > 0 {
		return fmt.Errorf("%d of %d models failed", summary.Failed, len(jobs))
	}
	return nil
}

// keepNames connects, and names each job after the model that its file made before. It gives the file of each model.
func (r *importRun) keepNames(ctx context.Context, jobs []importer.Job) (origins map[string]string, err error) {
	r.connection, err = r.connect(ctx)
	if err == nil {
		origins, err = r.Origins(ctx)
	}
	ingest.KeepNames(jobs, origins)
	for _, job := range jobs {
		short := importer.ModelName(job.Paths[0])
		_, exists := origins[job.Name]
		if origin, shortExists := origins[short]; shortExists && origin == "" && !exists {
			r.say("%s: several files have this name, and it is not known which made the model %[2]s. That stays as it is, and %[1]s becomes %[3]s. "+
				"To go on with %[2]s, first run --each on its file alone.", job.Paths[0], short, job.Name)
		}
	}
	return origins, err
}

func (r *importRun) importOne(ctx context.Context, job importer.Job) (imported, error) {
	began := time.Now()
	result := imported{Model: job.Name, Files: job.Paths, Status: "imported"}
	if err := graph.CheckName(job.Name); err != nil {
		return result, err
	}
	defer keepNearInput(job.Paths)()
	progress := r.newProgress(job.Name)
	options := r.store
	options.Progress = progress.update
	outcome, err := r.ingest(ctx, job, options)
	progress.finish()
	result.Sheets = outcome.Sheets
	printSheets(r.stderr, outcome.Sheets)
	printFindings(r.stderr, slices.DeleteFunc(outcome.Findings, func(f model.Finding) bool { return f.Severity == model.Note }))
	if err != nil {
		return result, err
	}
	revision := outcome.Revision
	result.Rev = revision.ID
	result.Revision = revision.Number
	result.Occurrences = revision.Occurrences
	result.Zones = revision.Zones
	result.Errors = revision.Errors
	result.Warnings = revision.Warnings
	result.Seconds = time.Since(began).Round(time.Millisecond).Seconds()
	if outcome.Unchanged {
		result.Status = "unchanged"
		r.say("%s: the input is that of revision %d, so nothing was imported; --force imports it again.", job.Name, revision.Number)
	}
	r.tidy(ctx, job.Name)
	return result, nil
}

// modelToAmend connects, and gives the name or else that of the only model.
func (r *importRun) modelToAmend(ctx context.Context, name string) (_ string, err error) {
	r.connection, err = r.connect(ctx)
	if err != nil {
		return "", err
	}
	chosen := selection{model: name}
	return chosen.name(ctx, r.Store)
}

func (r *importRun) ingest(ctx context.Context, job importer.Job, options ingest.Options) (ingest.Outcome, error) {
	if r.amendment != nil {
		return ingest.Amend(ctx, r.Store, job.Name, *r.amendment, *r.read, options)
	}
	input, err := ingest.Open(ctx, job.Paths, *r.read)
	if err == nil && r.Store == nil {
		r.connection, err = r.connect(ctx)
	}
	if err != nil {
		return ingest.Outcome{}, err
	}
	return ingest.Store(ctx, r.Store, job.Name, input, options)
}

// tidy cannot fail the import: the revision is stored, and the next import tries again.
func (r *importRun) tidy(ctx context.Context, name string) {
	remark, err := ingest.Prune(ctx, r.Store, name, r.keep)
	if remark != "" {
		r.say("%s: %s", name, remark)
	}
	slow := time.AfterFunc(3*time.Second, func() {
		r.say("%s: stored and current; now deleting old revisions and the remains of failed imports.", name)
	})
	defer slow.Stop()
	err = cmp.Or(err, r.Sweep(ctx))
	if err != nil {
		r.say("%s: old data was not all deleted, and the next import will go on with it: %v", name, err)
	}
}
