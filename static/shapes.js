// Turns the API's scene into three.js objects.
import * as THREE from "./vendor/three.js";

const palette = ["#7f9fbf", "#c2a36b", "#86b08f", "#b98b8b", "#9a90c0", "#6fb0b5", "#b5b07a", "#9aa5b1"];
const maxEdgeVertices = 600_000;

// A mesh is three counts, then coordinates, triangles and lines; docs/graph.md has the layout.
function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const [vertices, triangles, lines] = new Uint32Array(bytes.buffer, 0, 3);
  const position = new THREE.BufferAttribute(new Float32Array(bytes.buffer, 12, 3 * vertices), 3);
  const indexed = (offset, count) =>
    new THREE.BufferGeometry().setAttribute("position", position).setIndex(new THREE.BufferAttribute(new Uint32Array(bytes.buffer, offset, count), 1));
  return { faces: indexed(12 + 12 * vertices, 3 * triangles), edges: indexed(12 + 12 * (vertices + triangles), 2 * lines) };
}

function matrixOf([x, y, z, ...axes]) {
  const [a, b, c, d, e, f, g, h, i] = axes.length ? axes : [1, 0, 0, 0, 1, 0, 0, 0, 1];
  return new THREE.Matrix4().set(a, d, g, x, b, e, h, y, c, f, i, z, 0, 0, 0, 1);
}

function colourOf(id) {
  const hash = [...id.replace(/[-_ ]?\d+$/, "")].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)) % 9973, 7);
  return palette[hash % palette.length];
}

// Lines cannot be instanced, so edges are copied for each placement while a budget lasts.
function placedEdges(edges, matrices, into) {
  const [index, position, point] = [edges.index.array, edges.attributes.position, new THREE.Vector3()];
  if (into.length / 3 + index.length * matrices.length > maxEdgeVertices) return;
  for (const matrix of matrices) {
    for (const vertex of index) into.push(...point.fromBufferAttribute(position, vertex).applyMatrix4(matrix));
  }
}

export function buildParts(shapes) {
  const group = new THREE.Group();
  const lines = [];
  for (const shape of shapes) {
    const { faces, edges } = decode(shape.mesh);
    const matrices = shape.placements.map(matrixOf);
    const material = new THREE.MeshLambertMaterial({
      color: colourOf(shape.id), flatShading: true, side: THREE.DoubleSide,
      transparent: shape.stand_in !== "", opacity: shape.stand_in ? 0.45 : 1, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1,
    });
    const mesh = new THREE.InstancedMesh(faces, material, matrices.length);
    matrices.forEach((matrix, i) => mesh.setMatrixAt(i, matrix));
    mesh.userData = shape;
    group.add(mesh);
    if (matrices.length <= 200) placedEdges(edges, matrices, lines);
  }
  const outline = new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(new Float32Array(lines), 3));
  group.add(new THREE.LineSegments(outline, new THREE.LineBasicMaterial({ color: "#2b3642" })));
  return group;
}

export function buildZones(shapes) {
  const group = new THREE.Group();
  const fill = new THREE.MeshBasicMaterial({ color: "#4f95d6", transparent: true, opacity: shapes.length > 8 ? 0.025 : 0.08, depthWrite: false, side: THREE.DoubleSide });
  const line = new THREE.LineBasicMaterial({ color: "#4f95d6", transparent: true, opacity: 0.55 });
  for (const shape of shapes) {
    const { faces, edges } = decode(shape.mesh);
    // A zone has placements only if the product that it divides is moved.
    for (const placement of shape.placements?.length ? shape.placements : [[0, 0, 0]]) {
      const mesh = new THREE.Mesh(faces, fill);
      const outline = new THREE.LineSegments(edges, line);
      mesh.userData = shape;
      mesh.applyMatrix4(matrixOf(placement));
      outline.applyMatrix4(matrixOf(placement));
      group.add(mesh, outline);
    }
  }
  return group;
}
