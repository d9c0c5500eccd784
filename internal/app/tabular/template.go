package tabular

// Templates gives a small example of each kind of table, to be filled in.
func Templates() []Sheet {
	limits := []string{"x min [m]", "x max [m]", "y min [m]", "y max [m]", "z min [m]", "z max [m]"}
	return []Sheet{
		{"zones", append([]string{"breakdown", "zone", "name", "parent"}, limits...), [][]Cell{
			Texts("Watertight", "01", "Deck 1", ""),
			append(Texts("Watertight", "01-10", "Steering gear room", "01"), Num(0), Num(6), Num(-8), Num(8), Num(0), Num(4)),
			append(Texts("Watertight", "01-20", "Engine room", "01", "FR10", "FR35+200"), Num(-8), Num(8), Num(0), Num(4)),
		}},
		{"items", []string{"item", "zone", "system", "redundancy group"}, [][]Cell{
			Texts("P-101A", "01-20", "Fire main", "Fire pumps"),
			Texts("P-101B", "01-10", "Fire main", "Fire pumps"),
		}},
		{"frames", []string{"frame", "position [m]"}, [][]Cell{{Num(0), Num(0)}, {Num(10), Num(6)}, {Num(50), Num(34)}}},
	}
}
