// The shapes in a zone, each with its placements.
// include place
// $subzones: bool = true  Whether the contents of subzones count.
// include paging
// include contents
WITH DISTINCT o
// include scene-parts
