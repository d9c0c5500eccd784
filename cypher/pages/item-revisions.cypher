// The revisions of this model that have an occurrence with a key, newest first.
// $wanted: text  The key, which this revision need not have.
MATCH (:Revision {id: $rev})<-[:REVISION]-(:Model)-[:REVISION]->(r)
WITH r, r.id AS rev
MATCH (o:Occurrence {rev: rev, key: $wanted}) USING INDEX o:Occurrence(rev, key)
RETURN r.number AS revision, o.id AS id, o.name AS name, o.tag AS tag
ORDER BY r.number DESC
