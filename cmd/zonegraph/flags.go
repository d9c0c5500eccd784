package main

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/zonegraph/zonegraph/importer"
	"github.com/zonegraph/zonegraph/internal/app/ingest"
	"github.com/zonegraph/zonegraph/internal/geom/axes"
	"github.com/zonegraph/zonegraph/internal/text/charset"
	"github.com/zonegraph/zonegraph/internal/unit"
)

// size is a flag for a number of bytes, such as 500MB.
type size int64

var sizeUnits = []struct {
	suffix string
	shift  int
}{{"T", 40}, {"G", 30}, {"M", 20}, {"K", 10}}

func (s *size) Type() string { return "size" }

func (s *size) String() string {
	for _, unit := range sizeUnits {
		if *s > 0 && *s%(1<<unit.shift) == 0 {
			return strconv.FormatInt(int64(*s>>unit.shift), 10) + unit.suffix + "B"
		}
	}
	return strconv.FormatInt(int64(*s), 10)
}

func (s *size) Set(text string) error {
	text = strings.TrimSuffix(strings.ToUpper(text), "B")
	text = strings.TrimSuffix(text, "I")
	scale := 1.0
	for _, unit := range sizeUnits {
		if number, has := strings.CutSuffix(text, unit.suffix); has {
			text = number
			scale = float64(int64(1) << unit.shift)
		}
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	bytes := number * scale
	if err != nil || !(bytes >= 1 && bytes < 1<<60) {
		return errors.New("it must be a size such as 500MB")
	}
	*s = size(bytes)
	return nil
}

// lengthUnit is a flag that names a unit, and holds its millimetres.
type lengthUnit float64

func (l *lengthUnit) String() string { return "" }

func (l *lengthUnit) Type() string { return "unit" }

func (l *lengthUnit) Set(text string) error {
	named := unit.Named(text)
	if named.Quantity != unit.Length {
		return errors.New("it must be mm, cm, m, in or ft")
	}
	*l = lengthUnit(named.Factor)
	return nil
}

// readFlags adds the flags of every command that reads input.
func (a *app) readFlags(command *cobra.Command) *importer.Options {
	o := new(importer.Options{Stdin: a.stdin}.WithDefaults())
	flags := command.Flags()
	flags.BoolVar(&o.NoGeometry, "no-geometry", false, "skip shapes, bounds and locations by geometry")
	flags.StringVar(&o.Encoding, "encoding", "", "the code page of files that are not Unicode, such as cp1251 (default: detected)")
	flags.Float64Var(&o.ToleranceMM, "tolerance", o.ToleranceMM, "how many millimetres an item must reach into a zone to be in it")
	flags.Var((*lengthUnit)(&o.MeshUnitMM), "mesh-unit", "the unit of STL files: mm, cm, m, in or ft (default mm)")
	flags.StringVar(&o.ZonesFrom, "zones-from", "", "make zones of the solids under this assembly: a part, tag or path")
	flags.StringVar(&o.Hull, "hull", "", "cut the zones that have only limits by this hull: a part, tag, path or input file")
	flags.StringVar(&o.Axes, "axes", "", "the axes of the CAD files that point forward and up, such as x,y for y up (default x,z)")
	flags.Var((*size)(&o.Limits.FileBytes), "max-file-size", "the largest file")
	flags.Var((*size)(&o.Limits.UnpackedBytes), "max-unpacked-size", "the most that all files may be once unpacked")
	flags.Int64Var(&o.Limits.UnpackRatio, "max-unpack-ratio", o.Limits.UnpackRatio, "how many times larger than its archive a file may be")
	flags.IntVar(&o.Limits.Nesting, "max-nesting", o.Limits.Nesting, "the deepest parentheses in a record")
	flags.IntVar(&o.Limits.Depth, "max-depth", o.Limits.Depth, "the most levels of an assembly or a breakdown")
	flags.IntVar(&o.Limits.Occurrences, "max-occurrences", o.Limits.Occurrences, "the most occurrences in the expanded tree")
	flags.IntVar(&o.Limits.Pairs, "max-pairs", o.Limits.Pairs, "the most pairs of two kinds of thing, such as items and their zones")
	command.PreRunE = func(*cobra.Command, []string) error {
		if l := o.Limits; !(o.ToleranceMM > 0) || min(l.Nesting, l.Depth, l.Occurrences, l.Pairs) < 1 || l.UnpackRatio < 1 {
			return usagef("the tolerance and the limits must be above zero")
		}
		if _, err := axes.Parse(o.Axes); err != nil {
			return usageError{err}
		}
		if _, err := charset.Named(o.Encoding); o.Encoding != "" && err != nil {
			return usageError{err}
		}
		return nil
	}
	return o
}

// givenOptions names the flags that overrule the options that a revision keeps.
func givenOptions(command *cobra.Command) []string {
	return slices.DeleteFunc(ingest.KeptFlags(), func(flag string) bool { return !command.Flags().Changed(flag) })
}
