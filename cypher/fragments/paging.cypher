// Takes nothing.
// Gives only these parameters.
// $skip: int = 0  How many rows to pass over.
// $limit: int = 1000000000  How many rows to give at most.
