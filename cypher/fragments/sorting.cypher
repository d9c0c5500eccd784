// Takes nothing.
// Gives only these parameters.
// $sort: text = "id"  One of id, name, usage_name, tag, quantity and position.
// $descending: bool = false  Whether to sort the other way.
