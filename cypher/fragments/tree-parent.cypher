// Takes nothing.
// Gives parent: an occurrence, or the revision.
// $key: text = null  The key of an occurrence, or none for the roots.
CALL () {
  MATCH (parent:Occurrence {rev: $rev, key: $key}) USING INDEX parent:Occurrence(rev, key) RETURN parent
  UNION ALL
  MATCH (parent:Revision {id: $rev}) WHERE $key IS NULL RETURN parent
}
