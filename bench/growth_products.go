//go:build unix

package main

import (
	"fmt"
	"io"
)

func writeZones(f *folder, n int) {
	f.file("zones.csv", func(w io.Writer) {
		fmt.Fprintln(w, "zone,name")
		for i := range n {
			fmt.Fprintf(w, "Z%d,Zone %[1]d\n", i)
		}
	})
}

// writeItemsByZones puts every bolt in every zone, with one row for each zone.
func writeItemsByZones(f *folder, items, zones int) {
	writeUnits(f, items)
	writeZones(f, zones)
	f.file("items.csv", func(w io.Writer) {
		fmt.Fprintln(w, "item,zone")
		for i := range zones {
			fmt.Fprintf(w, "BOLT,Z%d\n", i)
		}
	})
}

func writeRowsByColumns(f *folder, rows, columns int) {
	writeUnits(f, rows)
	f.file("items.csv", func(w io.Writer) {
		fmt.Fprint(w, "item")
		for column := range columns {
			fmt.Fprint(w, ",remark ", column)
		}
		for row := range rows {
			fmt.Fprint(w, "\nT", row)
			for column := range columns {
				fmt.Fprint(w, ",note ", row+column)
			}
		}
	})
}

// writeOneGroup has ten of its members in each zone.
func writeOneGroup(f *folder, n int) {
	writeUnits(f, n)
	writeZones(f, n/10)
	f.file("items.csv", func(w io.Writer) {
		fmt.Fprintln(w, "item,zone,redundancy group")
		for i := range n {
			fmt.Fprintf(w, "T%d,Z%d,PUMPS\n", i, i/10)
		}
	})
}
