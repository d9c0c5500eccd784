// Takes nothing.
// Gives each occurrence o that is named.
// $item: text  A tag, the key of an occurrence, or the id or key of a part, for all its occurrences.
WITH $item AS name
// include named-occurrences
