package record

import (
	"fmt"
	"runtime"
	"slices"

	"github.com/zonegraph/zonegraph/importer/internal/iso10303/schema"
	"github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/internal/parallel"
	"github.com/zonegraph/zonegraph/model"
)

// verifier checks one run of records.
type verifier struct {
	*File
	outline part21.Outline
	// simple caches the kind last seen for a keyword; other caches by signature.
	simple    []cachedKind
	other     map[string]*kind
	signature []byte

	faults  []part21.Fault
	tooDeep int32
	// refs waits, in blocks, until every record has its kind.
	refs    [][]reference
	badRefs []badReference
}

type cachedKind struct {
	*kind
	slots    int
	refSlots uint8
}

// reference is eight bytes, since a large file has tens of millions.
type reference struct {
	// target is a place, or dangling.
	target int32
	// part has the bit nested set for a reference within a list.
	part, slot uint8
	// step is how far its record lies past that of the reference before.
	step uint16
}

type badReference struct {
	from int32
	reference
}

const (
	dangling = -1
	// filler only moves on by its step.
	filler    = -2
	refsBlock = 1 << 14
	nested    = 1 << 7
	// maxKinds is far above the number of entities in all the schemas.
	maxKinds = 50_000
)

// verify gives each record its kind and checks its syntax, then the types of its references.
func (f *File) verify(maxNesting int, findings *model.Findings) error {
	f.kinds.list = []*kind{lostKind: {}}
	f.kinds.bySignature = map[string]*kind{}
	f.kindOf = make([]uint32, f.raw.Len())
	duplicates := f.number()
	verifiers := make([]*verifier, max(1, min(runtime.GOMAXPROCS(0), f.raw.Len()/2000)))
	for i := range verifiers {
		verifiers[i] = &verifier{File: f, other: map[string]*kind{}, tooDeep: -1}
	}
	each := func(work func(v *verifier, from, to int32)) {
		var group parallel.WaitGroup
		for i, v := range verifiers {
			from := int32(f.raw.Len() * i / len(verifiers))
			to := int32(f.raw.Len() * (i + 1) / len(verifiers))
			group.Go(func() { work(v, from, to) })
		}
		group.Wait()
	}
	each(func(v *verifier, from, to int32) { v.classify(from, to, maxNesting) })
	for _, v := range verifiers {
		if v.tooDeep >= 0 {
			at := Entity{f, v.tooDeep}.Source()
			return fmt.Errorf("%s, line %d: record #%d nests deeper than the limit of %d; raise it with --max-nesting",
				f.Name, at.Line, at.StepID, maxNesting)
		}
	}
	if len(f.kinds.list) > maxKinds {
		return fmt.Errorf("%s, line 1: the file has more than %d kinds of record, which no STEP schema has", f.Name, maxKinds)
	}
	f.layOutTargets()
	each(func(v *verifier, from, _ int32) { v.checkReferences(from) })

	for _, place := range duplicates {
		f.kindOf[place] = lostKind
		first := Entity{f, f.place(f.raw.ID(int(place)))}.Source()
		findings.Add(model.Error, "part21.duplicate-id", Entity{f, place}.Source(),
			"Record #%d was already defined on line %d; this second one is left out. "+
				"If two files were pasted into one, give them separately.", first.StepID, first.Line)
	}
	f.groupByKind()
	f.report(verifiers, findings)
	return nil
}

// number builds the look-up by record number, and returns the places of records that repeat one.
func (f *File) number() (duplicates []int32) {
	highest := int64(0)
	for i := range f.raw.Len() {
		highest = max(highest, f.raw.ID(i))
	}
	f.dense = make([]int32, min(highest+1, int64(f.raw.Len())*12+1024))
	f.sparse = map[int64]int32{}
	for i := range int32(f.raw.Len()) {
		switch id := f.raw.ID(int(i)); {
		case f.place(id) >= 0:
			duplicates = append(duplicates, i)
		case id < int64(len(f.dense)):
			f.dense[id] = i + 1
		default:
			f.sparse[id] = i + 1
		}
	}
	return duplicates
}

func (v *verifier) classify(from, to int32, maxNesting int) {
	last := from
	for i := from; i < to && len(v.other) <= maxKinds; i++ {
		if fault := v.raw.Outline(int(i), &v.outline); fault != nil {
			v.faults = append(v.faults, *fault)
			continue
		}
		if v.outline.Depth > maxNesting {
			v.tooDeep = i
			return
		}
		v.kindOf[i] = v.kind(i).number
		for _, site := range v.outline.Refs {
			target := v.place(site.ID)
			if target == dangling && v.links[site.ID] != nil {
				continue
			}
			for ; i-last > 0xFFFF; last += 0xFFFF {
				v.push(reference{target: filler, step: 0xFFFF})
			}
			part := uint8(min(site.Part, nested-1))
			if site.Nested {
				part |= nested
			}
			v.push(reference{target, part, uint8(min(site.Slot, 255)), uint16(i - last)})
			last = i
		}
	}
}

func (v *verifier) push(r reference) {
	if len(v.refs) == 0 || len(v.refs[len(v.refs)-1]) >= refsBlock {
		v.refs = append(v.refs, make([]reference, 0, min(refsBlock, 4*v.raw.Len())))
	}
	v.refs[len(v.refs)-1] = append(v.refs[len(v.refs)-1], r)
}

func (v *verifier) kind(i int32) *kind {
	number, keyword := v.raw.Keyword(int(i))
	s := shape{keyword: keyword, parts: v.outline.Parts}
	for i := 0; keyword != "" && i < len(v.outline.Refs); i++ {
		s.refSlots |= 1 << v.outline.Refs[i].Slot
	}
	for len(v.simple) <= number {
		v.simple = append(v.simple, cachedKind{})
	}
	cached := &v.simple[number]
	if keyword != "" && cached.kind != nil && cached.slots == s.parts[0].Slots && cached.refSlots == s.refSlots {
		return cached.kind
	}
	v.signature = s.appendSignature(v.signature[:0])
	k := v.other[string(v.signature)]
	if k == nil {
		k = v.kinds.intern(string(v.signature), s, v.family)
		v.other[string(v.signature)] = k
	}
	*cached = cachedKind{k, s.parts[0].Slots, s.refSlots}
	return k
}

func (v *verifier) checkReferences(from int32) {
	type verdict struct {
		pair uint64
		fits bool
	}
	var recent [1024]verdict
	verdicts := map[uint64]bool{}
	for _, block := range v.refs {
		for _, r := range block {
			from += int32(r.step)
			if r.target == filler {
				continue
			}
			if r.part&nested == 0 {
				v.noteTarget(from, r)
			}
			r.part &^= nested
			if r.target == dangling {
				v.badRefs = append(v.badRefs, badReference{from, r})
				continue
			}
			pair := uint64(v.kindOf[from])<<40 | uint64(v.kindOf[r.target])<<16 | uint64(r.part)<<8 | uint64(r.slot)
			cached := &recent[pair*0x9E3779B97F4A7C15>>54]
			if cached.pair != pair {
				fits, known := verdicts[pair]
				if !known {
					fits = v.fits(from, r)
					verdicts[pair] = fits
				}
				*cached = verdict{pair, fits}
			}
			if !cached.fits {
				v.badRefs = append(v.badRefs, badReference{from, r})
			}
		}
	}
	v.refs = nil
}

func (f *File) attribute(from int32, r reference) (attribute schema.Attribute, known bool) {
	k := Entity{f, from}.kind()
	if k.misfit != "" || int(r.part) >= len(k.layouts) || int(r.slot) >= len(k.layouts[r.part]) {
		return schema.Attribute{Name: fmt.Sprintf("number %d", int(r.slot)+1)}, false
	}
	return k.layouts[r.part][r.slot], true
}

// fits lets pass what cannot be judged: a lost record or an unknown type has its own finding.
func (f *File) fits(from int32, r reference) bool {
	attribute, known := f.attribute(from, r)
	target := Entity{f, r.target}.kind()
	if !known || target.number == lostKind || target.unknown != "" {
		return true
	}
	if slices.ContainsFunc(attribute.Targets, func(name string) bool { return target.lineage[name] }) {
		return true
	}
	accepted := f.family.Accepted(attribute)
	for name := range target.lineage {
		if accepted[name] {
			return true
		}
	}
	return false
}

func (f *File) groupByKind() {
	counts := make([]int, len(f.kinds.list))
	for _, number := range f.kindOf {
		counts[number]++
	}
	f.byKind = make([][]int32, len(counts))
	all := make([]int32, len(f.kindOf))
	for number, count := range counts {
		f.byKind[number] = all[:0:count]
		all = all[count:]
	}
	for place, number := range f.kindOf {
		f.byKind[number] = append(f.byKind[number], int32(place))
	}
	f.byKind[lostKind] = nil
}
