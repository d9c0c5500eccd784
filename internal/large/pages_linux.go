package large

import "syscall"

// askForHugePages relies on Go starting each large allocation on a page.
func askForHugePages(memory []byte) {
	_ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) // it is only advice
}
