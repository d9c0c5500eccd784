// Package importer turns STEP files and zone tables into a model, and says what is wrong with them.
//
// Input that cannot be used at all gives an error. Anything less becomes a finding of the model.
package importer

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/zonegraph/zonegraph/importer/internal/sheet/table"
	"github.com/zonegraph/zonegraph/internal/geom/zoning"
	"github.com/zonegraph/zonegraph/model"
)

// Input is a set of files that have been opened, with those they refer to.
type Input struct{ job *job }

// job is the state of one import.
type job struct {
	Options
	*model.Model
	// documents holds all that was loaded, and unpacked its size.
	documents []*document
	unpacked  int64
	sources   []*source
	tables    []*table.Table

	// succession counts the versions that the input puts before each.
	succession map[*model.Version]int
	drafts     map[*model.Definition]*draft
	// segments tells apart an assembly's usages; it runs parallel to Uses.
	segments  map[*model.Definition][]digest
	pathFacts []pathFact
	// kilograms has the size of each unit of mass that a file defines, by its symbol.
	kilograms map[string]float64
	bodies    zoning.Bodies
	tabled    tabled
}

// Open reads files, folders and archives; "-" is standard input.
func Open(paths []string, options Options) (*Input, error) {
	j := newJob(options)
	for _, path := range paths {
		if err := j.loadPath(path); err != nil {
			return nil, err
		}
	}
	if err := j.open(); err != nil {
		return nil, err
	}
	return &Input{j}, nil
}

func newJob(options Options) *job {
	return &job{
		Options: options.WithDefaults(), Model: &model.Model{}, succession: map[*model.Version]int{},
		drafts: map[*model.Definition]*draft{}, segments: map[*model.Definition][]digest{}, bodies: zoning.Bodies{},
		kilograms: map[string]float64{},
	}
}

// open goes by index, since a STEP file's references add documents.
func (j *job) open() error {
	for i := 0; i < len(j.documents); i++ {
		if err := j.openDocument(j.documents[i]); err != nil {
			return err
		}
	}
	if len(j.sources)+len(j.tables) == 0 {
		return errors.New("the input holds no STEP file and no table")
	}
	return nil
}

// Digest is the same for the same files read with the same options. Call it before Model.
func (in *Input) Digest() string {
	j, hash := in.job, sha256.New()
	fmt.Fprintln(hash, j.NoGeometry, j.Encoding, j.ToleranceMM)
	for _, d := range slices.SortedFunc(slices.Values(j.documents), func(a, b *document) int { return strings.Compare(a.name, b.name) }) {
		fmt.Fprintln(hash, d.name, len(d.data))
		hash.Write(d.data)
	}
	return hex.EncodeToString(hash.Sum(nil))
}

// Model maps the input. It lets go of the files, so it can be called only once.
func (in *Input) Model(ctx context.Context) (*model.Model, error) {
	j := in.job
	if in.job = nil; j == nil {
		return nil, errors.New("the input has been read already")
	}
	for _, stage := range []func() error{
		j.forSources((*source).readUsages), j.mergeFiles, j.forSources((*source).readPlacements), j.forSources((*source).readPaths),
		j.readBreakdowns, j.forSources((*source).readLocations), j.readZoneTables, j.finishBreakdowns,
		j.breakAssemblyCycles, j.assignKeys, j.expand,
		j.readAspects, j.forSources((*source).readProperties), j.readItemTables, j.applyPathFacts, j.summarize,
		j.forSources((*source).checkSolids), func() error { return j.readShapes(ctx) }, j.readMaths, j.readFrames, j.classifyDistributions, j.shapeTabledZones,
		j.closeFiles, j.locate,
	} {
		if err := cmp.Or(ctx.Err(), stage()); err != nil {
			return nil, err
		}
	}
	return j.Model, nil
}

func (j *job) forSources(read func(*source)) func() error {
	return func() error {
		for _, s := range j.sources {
			read(s)
		}
		return nil
	}
}

func (j *job) closeFiles() error {
	for _, s := range j.sources {
		j.Files = append(j.Files, s.File.File)
		unread := s.Unread()
		var counts []string
		for _, name := range slices.Sorted(maps.Keys(unread)) {
			counts = append(counts, fmt.Sprintf("%s (%d)", strings.ToUpper(name), unread[name]))
		}
		if len(counts) > 0 {
			j.Findings.Add(model.Note, "schema.not-interpreted", model.Source{File: s.Name}, "These entity types were not interpreted: %s.", strings.Join(counts, ", "))
		}
	}
	j.documents, j.sources, j.tables = nil, nil, nil
	return nil
}

func (j *job) locate() error {
	zoning.Locate(j.Model)
	zoning.ByGeometry(j.Model, j.bodies, j.ToleranceMM, !j.CheckOnly)
	zoning.PairJoints(j.Model)
	return nil
}
