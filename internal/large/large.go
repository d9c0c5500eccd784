// Package large makes the slices that have an entry for every record or every occurrence.
package large

import "unsafe"

// fewestBytes is enough to hold some whole huge pages.
const fewestBytes = 8 << 20

// Make is make, but asks the system for huge pages. On small ones, a fifth of reading a large file goes on page faults.
func Make[T any](length int) []T {
	all := make([]T, length)
	bytes := length * int(unsafe.Sizeof(all[0]))
	if bytes >= fewestBytes {
		askForHugePages(unsafe.Slice((*byte)(unsafe.Pointer(&all[0])), bytes))
	}
	return all
}
