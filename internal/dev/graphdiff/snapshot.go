package main

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

// incidental lists, by label, the properties that two imports of the same input need not share.
var incidental = map[string][]string{
	"Revision": {"id", "model", "number", "started", "imported", "writer", "label_counts_json"},
	"Finding":  {"key", "rank", "group", "first"},
}

// properties has each value as text that shows its type and all its digits.
type properties map[string]string

// snapshot is a revision, with the properties of its nodes and edges listed under their patterns. Parallel edges share a pattern.
type snapshot struct {
	byPattern    map[string][]properties
	nodes, edges int
	ignored      []string
}

func newSnapshot(ignored []string) *snapshot {
	return &snapshot{byPattern: map[string][]properties{}, ignored: append([]string{"rev"}, ignored...)}
}

func (s *snapshot) addNode(node neo4j.Node) {
	p := s.render(node.Props)
	for _, label := range node.Labels {
		for _, name := range incidental[label] {
			delete(p, name)
		}
	}
	labels := strings.Join(slices.Sorted(slices.Values(node.Labels)), ":")
	pattern := "(:" + strings.TrimSpace(labels+" "+p["key"]) + ")"
	s.byPattern[pattern] = append(s.byPattern[pattern], p)
	s.nodes++
}

func (s *snapshot) addEdge(startKey string, edge neo4j.Relationship, endKey string) {
	pattern := fmt.Sprintf("(%s)-[:%s]->(%s)", startKey, edge.Type, endKey)
	s.byPattern[pattern] = append(s.byPattern[pattern], s.render(edge.Props))
	s.edges++
}

func (s *snapshot) render(values map[string]any) properties {
	p := properties{}
	for name, value := range values {
		if !slices.Contains(s.ignored, name) {
			p[name] = literal(value)
		}
	}
	return p
}

func literal(value any) string {
	switch v := value.(type) {
	case string:
		return fmt.Sprintf("%q", v)
	case float64:
		return fmt.Sprintf("%vf", v)
	case []byte:
		return fmt.Sprintf("%d bytes %x", len(v), sha256.Sum256(v))
	case []any:
		elements := make([]string, len(v))
		for i := range v {
			elements[i] = literal(v[i])
		}
		return "[" + strings.Join(elements, " ") + "]"
	}
	return fmt.Sprint(value)
}

// differences has a line for each node or edge that only one side has, and for each property that changed.
func differences(before, after *snapshot) (lines []string) {
	for _, pattern := range allKeys(before.byPattern, after.byPattern) {
		lost := without(before.byPattern[pattern], after.byPattern[pattern])
		gained := without(after.byPattern[pattern], before.byPattern[pattern])
		if len(lost) == 1 && len(gained) == 1 {
			lines = append(lines, changes(pattern, lost[0], gained[0])...)
			continue
		}
		for _, p := range lost {
			lines = append(lines, fmt.Sprintf("- %s %.400s", pattern, fmt.Sprint(p)))
		}
		for _, p := range gained {
			lines = append(lines, fmt.Sprintf("+ %s %.400s", pattern, fmt.Sprint(p)))
		}
	}
	return lines
}

func changes(pattern string, before, after properties) (lines []string) {
	for _, name := range allKeys(before, after) {
		if before[name] != after[name] {
			lines = append(lines, fmt.Sprintf("~ %s %s: %.200s => %.200s", pattern, name, before[name], after[name]))
		}
	}
	return lines
}

// without takes each of others away once, so that a repeat counts.
func without(all, others []properties) (rest []properties) {
	unmatched := map[string]int{}
	for _, p := range others {
		unmatched[fmt.Sprint(p)]++
	}
	for _, p := range all {
		text := fmt.Sprint(p)
		unmatched[text]--
		if unmatched[text] < 0 {
			rest = append(rest, p)
		}
	}
	return rest
}

func allKeys[M ~map[string]V, V any](a, b M) []string {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(keys)
	return slices.Compact(keys)
}
