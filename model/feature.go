package model

// Features holds shape aspects, their relationships, and the joints these make.
type Features struct{}
