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

// In a comparison the colour is the legend's, and what has not changed is a haze that hides nothing.
function paintOf(shape) {
  if (!shape.change) return { color: colourOf(shape.id) };
  if (shape.change === "unchanged") return { color: "#9aa5b1", transparent: true, opacity: 0.12, depthWrite: false };
  return { color: getComputedStyle(document.documentElement).getPropertyValue(`--${shape.change}`).trim() };
}

export function buildParts(shapes) {
  const group = new THREE.Group();
  const lines = [];
  for (const shape of shapes) {
    const { faces, edges } = decode(shape.mesh);
    const matrices = shape.placements.map(matrixOf);
    const material = new THREE.MeshLambertMaterial({
      flatShading: true, side: THREE.DoubleSide,
      transparent: shape.stand_in !== "", opacity: shape.stand_in ? 0.45 : 1, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1,
      ...paintOf(shape),
    });
    const mesh = new THREE.InstancedMesh(faces, material, matrices.length);
    matrices.forEach((matrix, i) => mesh.setMatrixAt(i, matrix));
    mesh.userData = shape;
    group.add(mesh);
    if (matrices.length <= 200 && shape.change !== "unchanged") placedEdges(edges, matrices, lines);
  }
  const outline = new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(new Float32Array(lines), 3));
  group.add(new THREE.LineSegments(outline, new THREE.LineBasicMaterial({ color: "#2b3642" })));
  return group;
}

// Zones of a kind share a colour. The kind is the words of the name, without numbers and sides such as 4P.
function colourByKind(shapes) {
  const kindOf = (shape) => shape.name.replace(/\d+\p{L}?|(?<!\p{L})\p{L}$|[^\p{L}]/gu, "").toLowerCase();
  const kinds = [...new Set(shapes.map(kindOf))];
  return (shape) => palette[kinds.indexOf(kindOf(shape)) % palette.length];
}

// buildZones gives a group whose setSolid says whether the innermost zones hide what is in and behind them.
export function buildZones(shapes) {
  const group = new THREE.Group();
  const blue = "#4f95d6";
  const glass = new THREE.MeshBasicMaterial({
    color: blue, transparent: true, opacity: shapes.length > 8 ? 0.025 : 0.08, depthWrite: false, side: THREE.DoubleSide,
  });
  const faintLine = new THREE.LineBasicMaterial({ color: blue, transparent: true, opacity: 0.55 });
  const darkLine = new THREE.LineBasicMaterial({ color: "#2b3642" });
  const colour = colourByKind(shapes);
  const zones = shapes.flatMap((shape) => {
    const { faces, edges } = decode(shape.mesh);
    faces.computeBoundingBox();
    const size = faces.boundingBox.min.distanceTo(faces.boundingBox.max);
    // A mesh from a file of triangles has no edges of its own, so its creases stand for them.
    const lines = edges.index.count > 0 ? edges : new THREE.EdgesGeometry(faces, 25);
    // A zone has placements only if the product that it divides is moved.
    return (shape.placements?.length ? shape.placements : [[0, 0, 0]]).map((placement) => {
      const mesh = new THREE.Mesh(faces, glass);
      const outline = new THREE.LineSegments(lines, faintLine);
      mesh.userData = shape;
      mesh.applyMatrix4(matrixOf(placement));
      outline.applyMatrix4(matrixOf(placement));
      group.add(mesh, outline);
      return { shape, mesh, outline, size };
    });
  });
  // Where two zones share a face, the smaller shows.
  const solids = zones.filter(({ shape }) => !shape.divided && !shape.stand_in).sort((a, b) => a.size - b.size);
  solids.forEach((zone, i) => {
    zone.paint = new THREE.MeshLambertMaterial({
      color: colour(zone.shape), flatShading: true, side: THREE.DoubleSide,
      polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2 + (60 * i) / solids.length,
    });
  });
  group.innermost = zones.filter(({ shape }) => !shape.divided).map(({ mesh }) => mesh);
  group.setSolid = (solid) => {
    for (const zone of solids) {
      zone.mesh.material = solid ? zone.paint : glass;
      zone.outline.material = solid ? darkLine : faintLine;
    }
  };
  return group;
}
