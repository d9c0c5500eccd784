// The files that a revision was read from.
MATCH (f:SourceFile {rev: $rev})
RETURN f.name AS name, f.bytes AS bytes, f.schema AS schema, f.exporter AS exporter, f.instances AS instances, f.products AS products,
  f.definitions AS definitions, f.usages AS usages, f.referenced AS referenced, coalesce(f.schemas, f.schema) AS schemas
ORDER BY f.rank
