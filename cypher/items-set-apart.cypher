// The products that are in no assembly and are no items: strays, stock and documents.
// include paging
MATCH (:Revision {id: $rev})<-[:ROOT_OF]-(o:Occurrence) WHERE o.aside IS NOT NULL
RETURN o.key AS key, o.id AS id, o.name AS name, o.aside AS aside, o.file AS file
ORDER BY o.rank SKIP $skip LIMIT $limit
