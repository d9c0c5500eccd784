// Why no chain of joints runs between two items.
// $from: text  As for joint-chain.
// $to: text  As for joint-chain.
CALL () {
  UNWIND [$from, $to] AS name
  CALL (name) {
    // include named-occurrences
    MATCH (o)-[:INSTANCE_OF]->(part)
    RETURN collect(DISTINCT part) AS parts
  }
  RETURN collect(parts) AS sides
}
CALL (sides) {
  UNWIND sides[0] AS start
  UNWIND sides[1] AS finish
  WITH * WHERE start <> finish
  MATCH chain = shortestPath((start)-[:ASPECT_OF|RELATING|RELATED*]-(finish))
  WHERE all(n IN nodes(chain) WHERE n:Part OR n:ShapeAspect OR n:AssemblyFeatureRelationship)
  WITH chain ORDER BY length(chain) LIMIT 1
  RETURN head(collect([n IN nodes(chain) WHERE n:Part | n.id])) AS through
}
WITH *, [i IN [0, 1]
  WHERE none(part IN sides[i] WHERE EXISTS { (part)<-[:ASPECT_OF]-()<-[:RELATING|RELATED]-(:AssemblyFeatureRelationship) })
  | [$from, $to][i]] AS unjoined
RETURN CASE
  WHEN through IS NOT NULL THEN 'Their parts are joined (' + reduce(text = head(through), id IN tail(through) | text + ' – ' + id)
    + '), but these occurrences are not known to be. See part-mates, and the findings of the rule 1102.pairing.'
  WHEN unjoined <> [] THEN 'The input joins nothing to ' + head(unjoined) + '. Joints come from assembly features (ISO/TS 10303-1102).'
  WHEN $from = $to THEN 'Both names are the same, and no chain runs between two of its occurrences.'
  ELSE 'Both have joints, but no chain of them runs from one to the other.' END AS why
