package graph

// Unpacked gives the revision as if it had been stored without a pack, and with nothing of it in memory.
func (r *Revision) Unpacked() *Revision {
	store := *r.store
	store.memory = newMemory()
	old := *r
	old.store = &store
	old.packFormat = 0
	return &old
}

// QuickPaths counts the queries that have one.
func QuickPaths() int { return len(quickPaths) }
