package maths

import (
	"fmt"
	"slices"
	"strconv"
)

// Tuples nest, as ((u, v), t) does. People type them flat and spaces hold them flat; a function that selects
// by position nests its input again as its own domain says. A tuple of one is the same thing as its member.

const (
	maxDimensions = 64
	maxTupleSize  = 16 * maxDimensions
)

// flat opens nested tuples.
func flat(values ...Value) (tuple []Value) {
	for _, v := range values {
		if v.Kind == List {
			tuple = append(tuple, flat(v.List...)...)
		} else {
			tuple = append(tuple, v)
		}
	}
	return tuple
}

// group makes one value of a tuple.
func group(tuple []Value) Value {
	if len(tuple) == 1 {
		return tuple[0]
	}
	return Value{Kind: List, List: tuple}
}

// members undoes group.
func members(v Value) []Value {
	if v.Kind == List {
		return v.List
	}
	return []Value{v}
}

// size counts values at all levels, and stops once it is past the limit.
func size(tuple []Value) (n int) {
	for _, v := range tuple {
		n += 1 + size(v.List)
		if n > maxTupleSize {
			break
		}
	}
	return n
}

func checkSize(t *Term, tuple []Value) error {
	if size(tuple) > maxTupleSize {
		return fmt.Errorf("%s: %w", t, errTooMuchWork)
	}
	return nil
}

// pick selects a position, counted from one.
func pick(by string, tuple []Value, position float64) ([]Value, error) {
	if position < 1 || position > float64(len(tuple)) {
		return nil, fmt.Errorf("%s selects position %g of %d", by, position, len(tuple))
	}
	return []Value{tuple[int(position)-1]}, nil
}

func same(a, b Value) bool { return a.Kind == b.Kind && a.Number == b.Number && a.Text == b.Text }

// equal compares flat tuples.
func equal(a, b []Value) bool { return slices.EqualFunc(a, b, same) }

// keyOf is the same for flat tuples that are equal.
func keyOf(tuple []Value) string {
	var key []byte
	for _, v := range tuple {
		key = append(key, byte(v.Kind))
		if v.Number != 0 { // which has two signs
			key = strconv.AppendFloat(key, v.Number, 'g', -1, 64)
		}
		key = strconv.AppendQuote(key, v.Text)
	}
	return string(key)
}

func isNumber(tuple []Value) bool { return len(tuple) == 1 && tuple[0].Kind == Number }

func first(list []Value) Value {
	if len(list) == 0 {
		return Value{}
	}
	return list[0]
}

func rest(list []Value) []Value { return list[min(1, len(list)):] }

// grid lists every way to take one value from each axis. The last runs fastest.
func grid(axes [][]Value) [][]Value {
	points := [][]Value{nil}
	for _, axis := range axes {
		var longer [][]Value
		for _, start := range points {
			for _, v := range axis {
				longer = append(longer, append(slices.Clip(start), v))
			}
		}
		points = longer
	}
	return points
}
