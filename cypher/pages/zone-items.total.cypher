// include place
// include is-plain
CALL (place, plain) {
  WITH place WHERE plain RETURN place.items AS total
  UNION ALL
  WITH place WHERE NOT plain
  // include filtered-contents
  RETURN count(*) AS total
}
RETURN sum(total) AS total
