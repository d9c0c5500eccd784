// Draws many placed meshes in few calls: those that are repeated or large as instances, and the rest merged.
import * as THREE from "./vendor/three.js";
import { batchEdges, batchFaces } from "./materials.js";

const mostMergedCorners = 6000;
const cornersInABatch = 1_500_000;

const isClear = (colour) => (colour & 255) < 255;
const asBytes = (colours) => new Uint8Array(colours.buffer);
const extentOf = (mesh) => (mesh.index.length > 0 ? mesh.size : -1);

// merge gives one mesh of some pieces, placed and painted.
function merge(pieces) {
  const total = (name) => pieces.reduce((sum, { mesh }) => sum + mesh[name].length, 0);
  const [points, normals, edges] = ["points", "normals", "edges"].map((name) => new Float32Array(total(name)));
  const [index, colours] = ["index", "colours"].map((name) => new Uint32Array(total(name)));
  const [extents, edgeColours] = [new Float32Array(edges.length / 3), new Uint32Array(edges.length / 3)];
  const vector = new THREE.Vector3();
  let [vertex, corner, end] = [0, 0, 0];
  for (const { mesh, matrix, paint } of pieces) {
    for (const own of mesh.index) index[corner++] = vertex + own;
    for (let i = 0; i < mesh.colours.length; i++, vertex++) {
      vector.fromArray(mesh.points, 3 * i).applyMatrix4(matrix).toArray(points, 3 * vertex);
      vector.fromArray(mesh.normals, 3 * i).transformDirection(matrix).toArray(normals, 3 * vertex);
      colours[vertex] = paint || mesh.colours[i];
    }
    const first = end;
    for (let i = 0; i < mesh.edges.length; i += 3) vector.fromArray(mesh.edges, i).applyMatrix4(matrix).toArray(edges, 3 * end++);
    extents.fill(extentOf(mesh) * matrix.getMaxScaleOnAxis(), first, end);
    edgeColours.fill(paint || mesh.usual, first, end);
  }
  return { points, normals, colours, index, edges, extents, edgeColours };
}

function geometryOf(attributes, count) {
  const geometry = new THREE.InstancedBufferGeometry();
  for (const [name, attribute] of Object.entries(attributes)) geometry.setAttribute(name, attribute);
  geometry.instanceCount = count;
  // Nothing is culled or sorted, so no pass over the points is needed.
  geometry.boundingSphere = new THREE.Sphere();
  return geometry;
}

function addBatch(group, materials, mesh, pieces) {
  const places = new Float32Array(16 * pieces.length);
  pieces.forEach((piece, i) => piece.matrix.toArray(places, 16 * i));
  const paints = Uint32Array.from(pieces, (piece) => piece.paint);
  const instances = {
    place: new THREE.InstancedBufferAttribute(places, 16),
    paint: new THREE.InstancedBufferAttribute(asBytes(paints), 4, true),
  };
  const faces = geometryOf({
    position: new THREE.BufferAttribute(mesh.points, 3),
    normal: new THREE.BufferAttribute(mesh.normals, 3),
    colour: new THREE.BufferAttribute(asBytes(mesh.colours), 4, true),
    ...instances,
  }, pieces.length).setIndex(new THREE.BufferAttribute(mesh.index, 1));
  const has = (test) => paints.some((paint) => paint && test(paint)) || (paints.includes(0) && mesh.colours.some(test));
  if (has((colour) => !isClear(colour))) group.add(new THREE.Mesh(faces, materials.opaque));
  if (has(isClear)) group.add(new THREE.Mesh(faces, materials.clear));
  if (!materials.edges) return;
  const ends = mesh.edges.length / 3;
  const edges = geometryOf({
    position: new THREE.BufferAttribute(mesh.edges, 3),
    extent: new THREE.BufferAttribute(mesh.extents ?? new Float32Array(ends).fill(extentOf(mesh)), 1),
    colour: new THREE.BufferAttribute(asBytes(mesh.edgeColours ?? new Uint32Array(ends).fill(mesh.usual)), 4, true),
    ...instances,
  }, pieces.length);
  group.add(new THREE.LineSegments(edges, materials.edges));
}

export const usualMaterials = (options) => ({ opaque: batchFaces(false, options), clear: batchFaces(true, options), edges: batchEdges() });

// A piece is a mesh, a matrix and a paint, which is zero for the mesh's own colours.
export function drawPieces(pieces, materials) {
  const group = new THREE.Group();
  const asItIs = [{ matrix: new THREE.Matrix4(), paint: 0 }];
  let [waiting, corners] = [[], 0];
  const flush = () => {
    if (waiting.length > 0) addBatch(group, materials, merge(waiting), asItIs);
    [waiting, corners] = [[], 0];
  };
  for (const [mesh, same] of Map.groupBy(pieces, (piece) => piece.mesh)) {
    const size = same.length * (mesh.index.length + mesh.edges.length / 3);
    if (size > mostMergedCorners) {
      addBatch(group, materials, mesh, same);
      continue;
    }
    waiting.push(...same);
    corners += size;
    if (corners > cornersInABatch) flush();
  }
  flush();
  for (const object of group.children) object.frustumCulled = object.matrixAutoUpdate = false;
  return group;
}

export function dispose(group) {
  group.removeFromParent();
  group.traverse((object) => object.geometry?.dispose());
}
