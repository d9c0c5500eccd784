// Reads stored meshes, and gives them smooth faces and sharp edges.
import * as THREE from "./vendor/three.js";

// Triangles that meet at less than this are one smooth face.
const smooth = Math.cos((32 * Math.PI) / 180);
// Comparing all the triangles at a vertex is quadratic, and one that has more than this is the middle of a flat fan.
const mostAround = 48;

// colourOf takes "#rrggbb" or "#rrggbbaa", and gives what model.Colour would be.
export const colourOf = (text) => (text ? parseInt(text.slice(1).padEnd(8, "f"), 16) : 0);

// decode reads the layout that docs/3d.md describes.
function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const [vertexCount, triangleCount, lineCount] = new Uint32Array(bytes.buffer, 0, 3);
  const points = new Float32Array(bytes.buffer, 12, 3 * vertexCount);
  const triangles = new Uint32Array(bytes.buffer, 12 + points.byteLength, 3 * triangleCount);
  const lines = new Uint32Array(bytes.buffer, triangles.byteOffset + triangles.byteLength, 2 * lineCount);
  const rest = new DataView(bytes.buffer, lines.byteOffset + lines.byteLength);
  const origin = [0, 8, 16].map((at) => (rest.byteLength ? rest.getFloat64(at, true) : 0));
  const colours = new Uint32Array(triangleCount);
  for (let at = 24; at < rest.byteLength; at += 8) {
    const end = at + 8 < rest.byteLength ? rest.getUint32(at + 8, true) : triangleCount;
    colours.fill(rest.getUint32(at + 4, true), rest.getUint32(at, true), end);
  }
  return { points, triangles, lines, origin, colours };
}

// facing gives four numbers for each triangle: its unit normal, and twice its area.
function facing({ points, triangles }) {
  const normals = new Float32Array((4 * triangles.length) / 3);
  const [a, b, c] = [new THREE.Vector3(), new THREE.Vector3(), new THREE.Vector3()];
  for (let t = 0; t < triangles.length / 3; t++) {
    a.fromArray(points, 3 * triangles[3 * t]);
    b.fromArray(points, 3 * triangles[3 * t + 1]).sub(a);
    c.fromArray(points, 3 * triangles[3 * t + 2]).sub(a);
    normals[4 * t + 3] = b.cross(c).length();
    b.normalize().toArray(normals, 4 * t);
  }
  return normals;
}

// cornersAround gives a function for the corners at a vertex. A corner is an index into the triangles.
function cornersAround({ points, triangles }) {
  const starts = new Uint32Array(points.length / 3 + 1);
  for (const vertex of triangles) starts[vertex + 1]++;
  for (let v = 1; v < starts.length; v++) starts[v] += starts[v - 1];
  const [corners, next] = [new Uint32Array(triangles.length), starts.slice()];
  triangles.forEach((vertex, corner) => (corners[next[vertex]++] = corner));
  return (vertex) => corners.subarray(starts[vertex], starts[vertex + 1]);
}

const triangleOf = (corner) => Math.floor(corner / 3);
const cornerAfter = (corner, steps) => corner - (corner % 3) + ((corner + steps) % 3);
const cosine = (normals, s, t) => normals[4 * s] * normals[4 * t] + normals[4 * s + 1] * normals[4 * t + 1] + normals[4 * s + 2] * normals[4 * t + 2];

// crease splits each vertex by the smooth faces and the colours that meet there.
function crease(mesh, facets, around, usual) {
  const index = new Uint32Array(mesh.triangles.length);
  const [points, normals, colours] = [[], [], []];
  const [sum, one] = [new THREE.Vector3(), new THREE.Vector3()];
  for (let vertex = 0; vertex < mesh.points.length / 3; vertex++) {
    const corners = around(vertex);
    const first = colours.length;
    for (const corner of corners) {
      const own = triangleOf(corner);
      sum.set(0, 0, 0);
      for (const other of corners.length > mostAround ? [corner] : corners) {
        const t = triangleOf(other);
        if (cosine(facets, own, t) > smooth) sum.addScaledVector(one.fromArray(facets, 4 * t), facets[4 * t + 3]);
      }
      sum.normalize();
      const colour = mesh.colours[own] || usual;
      let same = Math.max(first, colours.length - mostAround);
      while (same < colours.length && !(colours[same] === colour && sum.dot(one.fromArray(normals, 3 * same)) > 0.9999)) same++;
      index[corner] = same;
      if (same < colours.length) continue;
      points.push(mesh.points[3 * vertex], mesh.points[3 * vertex + 1], mesh.points[3 * vertex + 2]);
      normals.push(sum.x, sum.y, sum.z);
      colours.push(colour);
    }
  }
  return { index, points: new Float32Array(points), normals: new Float32Array(normals), colours: new Uint32Array(colours) };
}

// sharpEdges gives the creases and the rims, for a mesh that has no lines of its own.
function sharpEdges({ triangles }, facets, around) {
  const lines = [];
  triangles.forEach((from, corner) => {
    const to = triangles[cornerAfter(corner, 1)];
    const [near, far] = around(from).length <= around(to).length ? [from, to] : [to, from];
    const own = triangleOf(corner);
    const reaches = (other) => triangles[cornerAfter(other, 1)] === far || triangles[cornerAfter(other, 2)] === far;
    const beside = around(near).find((other) => triangleOf(other) !== own && reaches(other));
    const isSharp = beside === undefined || (triangleOf(beside) > own && Math.abs(cosine(facets, own, triangleOf(beside))) < smooth);
    if (isSharp) lines.push(from, to);
  });
  return lines;
}

// readMesh takes the colour of the triangles that have none. Its points are relative to its origin, which may be far out.
export function readMesh(base64, usual) {
  const mesh = decode(base64);
  const facets = facing(mesh);
  const around = cornersAround(mesh);
  const lines = mesh.lines.length > 0 ? mesh.lines : sharpEdges(mesh, facets, around);
  const edges = new Float32Array(3 * lines.length);
  lines.forEach((vertex, i) => edges.set(mesh.points.subarray(3 * vertex, 3 * vertex + 3), 3 * i));
  const box = new THREE.Box3().setFromArray(mesh.points);
  return { ...crease(mesh, facets, around, usual), edges, origin: mesh.origin, box, size: box.min.distanceTo(box.max) };
}
