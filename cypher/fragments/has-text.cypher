// Takes the occurrence o.
// Gives the rows whose o passes the filter.
// $filter: text = ""  Only items whose id, name, own name or tag has this text.
WITH * WHERE $filter = '' OR any(text IN [o.id, o.name, o.usage_name, o.tag] WHERE toLower(text) CONTAINS toLower($filter))
