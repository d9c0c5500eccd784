package importer

import (
	"testing"

	"github.com/zonegraph/zonegraph/internal/testkit"
	"github.com/zonegraph/zonegraph/model"
)

func tryPaths(t testing.TB, options Options, paths ...string) (*model.Model, error) {
	input, err := Open(paths, options)
	if err != nil {
		return nil, err
	}
	return input.Model(t.Context())
}

func readPaths(t testing.TB, options Options, paths ...string) *model.Model {
	t.Helper()
	m, err := tryPaths(t, options, paths...)
	testkit.Check(t, err)
	return m
}
