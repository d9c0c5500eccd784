// Takes place.
// Gives place, and plain: whether no filter is set, so that the stored totals answer.
// $subzones: bool = true  Whether the contents of subzones count.
// $filter: text = ""  Only items whose id, name, own name or tag has this text.
// $basis: text = null  Only items that are there as stated, inherited or by geometry.
// $system: text = null  Only items of the system with this id or key, or "none" for those of no system.
// $part: text = null  Only occurrences of the part with this id or key.
// $from_mm: number = null  Only items that reach forward of this x.
// $to_mm: number = null  Only items that reach aft of this x.
// $margin: number = 0  How many millimetres an item must reach past either, unless its middle is past it.
WITH place, $subzones AND $filter = '' AND coalesce($basis, $system, $part, $from_mm, $to_mm) IS NULL AS plain
