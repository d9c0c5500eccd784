package model

// Origin says what kind of input stated a property. Of two that disagree, the greater stands.
type Origin uint8

// The origins, weakest first.
const (
	FromCAD Origin = iota
	FromTable
	FromEdit
)

// AsRequired is the Unit of a usage whose quantity is no number. Its Quantity is zero.
const AsRequired = "as required"

// Pieces is how many times the child, with all its components, is there. A quantity with a unit is one piece.
func (u *Usage) Pieces() float64 {
	if u.Unit != "" {
		return 1
	}
	return u.Quantity
}
