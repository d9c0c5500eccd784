package shape

import (
	"github.com/zonegraph/zonegraph/importer/internal/iso10303/record"
	"github.com/zonegraph/zonegraph/model"
)

// MappedRepresentation gives the representation that a mapped item shows.
func MappedRepresentation(item record.Entity) record.Entity {
	return item.Ref("mapping_source").Ref("mapped_representation")
}

// Mapping gives the move that lays a mapped item's origin on its target.
func Mapping(item record.Entity, within record.Scale, cache Scales) (model.Transform, bool) {
	origin, okOrigin := record.Placement(item.Ref("mapping_source").Ref("mapping_origin"), cache.Of(MappedRepresentation(item)).Length)
	target, okTarget := record.Placement(item.Ref("mapping_target"), within.Length)
	if !okOrigin || !okTarget {
		return model.NoMove(), false
	}
	return target.Mul(origin.Inverse()), true
}
