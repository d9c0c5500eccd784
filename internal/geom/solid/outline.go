package solid

import "math"

// The cosines of the least angles between faces at which their edge is drawn. The facets of a curved face meet at less than a sharp one.
const (
	anyBend   = 1 - 1e-9
	sharpBend = 0.93
)

// bendOfFlat takes very many flat faces for the mesh of something curved.
func bendOfFlat(faces int) float64 {
	if faces > 400 {
		return sharpBend
	}
	return anyBend
}

// outlined meshes faces, with lines along the edges where they bend.
func outlined(faces []polygon, bend float64) *Mesh {
	type edge struct{ from, to vec }
	normals := make(map[edge]vec, 3*len(faces))
	for _, face := range faces {
		for i, from := range face.points {
			normals[edge{from, face.points[(i+1)%len(face.points)]}] = face.normal
		}
	}
	mesh := meshOfFaces(faces)
	around := newPolyhedron(&Mesh{Vertices: mesh.Vertices, Triangles: mesh.Triangles})
	for _, face := range faces {
		for i, from := range face.points {
			to := face.points[(i+1)%len(face.points)]
			neighbour, isShared := normals[edge{to, from}]
			if isShared && neighbour.Dot(face.normal) <= bend || !isShared && !continues(around.tree(), face.normal, from, to, bend) {
				mesh.AddPolyline(from, to)
			}
		}
	}
	return mesh
}

// continues tells a cut through a face from a real edge: just beyond it lies a face that looks much the same way.
func continues(tree *triangleTree, normal, from, to vec, bend float64) bool {
	const step = 1000 * onPlane
	beyond := between(from, to, 0.4817).Add(to.Sub(from).Cross(normal).Unit().Scale(step))
	return tree.some(new(Grow(boxOf([]vec{beyond}), step)), func(t *triangle) bool {
		own := areaNormal(t.corners).Unit()
		if own.Dot(normal) <= bend || math.Abs(beyond.Sub(t.corners[0]).Dot(own)) > step {
			return false
		}
		for i, corner := range t.corners {
			if t.corners[(i+1)%3].Sub(corner).Cross(beyond.Sub(corner)).Dot(own) < 0 {
				return false
			}
		}
		return true
	})
}
