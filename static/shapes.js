// Turns the API's scene into pieces, which are meshes in their places, and finds the one under the pointer.
import * as THREE from "./vendor/three.js";
import { plainEdges, plainFaces, withOpacity } from "./materials.js";
import { colourOf, readMesh } from "./meshes.js";

const neutral = colourOf("#aab3bd");
const haze = withOpacity(colourOf("#8d99a6"), 0.1);
const glassBlue = colourOf("#4f95d6");
const palette = ["#8fb0d0", "#d3b47c", "#96c09f", "#cb9c9c", "#aaa0d0", "#7fc0c5", "#c6c18a", "#aab5c1"].map(colourOf);

// A Matrix4 holds doubles, so nothing is lost before the scene's origin is taken off.
function matrixOf([x, y, z, ...axes], mesh) {
  const [a, b, c, d, e, f, g, h, i] = axes.length ? axes : [1, 0, 0, 0, 1, 0, 0, 0, 1];
  const matrix = new THREE.Matrix4().set(a, d, g, x, b, e, h, y, c, f, i, z, 0, 0, 0, 1);
  return matrix.setPosition(new THREE.Vector3(...mesh.origin).applyMatrix4(matrix));
}

function piecesOf(shape, isZone) {
  const usual = colourOf(shape.colour) || neutral;
  const mesh = { ...readMesh(shape.mesh, usual), usual };
  // A zone has placements only if the product that it divides is moved.
  return (shape.placements?.length ? shape.placements : [[0, 0, 0]]).map((placement, n) => {
    const i = isZone ? 0 : n;
    const matrix = matrixOf(placement, mesh);
    let paint = colourOf(shape.paints?.[i] || shape.colours?.[i]);
    if (!isZone && shape.stand_in) paint = withOpacity(paint || usual, 0.45);
    // Paint would make a clear hull hide all that is in it.
    else if (!isZone && shape.paints?.[i] && (usual & 255) < 255) paint = withOpacity(paint, Math.max(0.25, (usual & 255) / 255));
    if (!isZone && shape.faint) paint = haze;
    const key = isZone ? shape.key : shape.keys[i];
    return { shape, mesh, matrix, paint, key, isZone, tag: shape.tags?.[i], value: shape.values?.[i], box: mesh.box.clone().applyMatrix4(matrix) };
  });
}

export const boxOf = (pieces) => pieces.reduce((box, piece) => box.union(piece.box), new THREE.Box3());

// clearCasings lets one see through a part that is all around the zones, as a hull is, and would hide them.
function clearCasings(parts, zones) {
  const rooms = boxOf(zones.filter(({ shape }) => !shape.faint));
  if (rooms.isEmpty()) return;
  const size = rooms.getSize(new THREE.Vector3());
  const covers = (box, axis) => Math.min(box.max[axis], rooms.max[axis]) - Math.max(box.min[axis], rooms.min[axis]) >= 0.8 * size[axis];
  for (const piece of parts) {
    const times = piece.box.min.distanceTo(piece.box.max) / size.length();
    piece.isCasing = times >= 0.98 && ["x", "y", "z"].every((axis) => covers(piece.box, axis));
    piece.dwarfsZones = piece.isCasing && times > 1.5;
    if (piece.isCasing && isOpaque(piece)) piece.paint = withOpacity(piece.paint || piece.mesh.usual, 0.12);
  }
}

// readScene moves all by one origin, which is the middle of the scene unless one is given.
export function readScene(data, origin) {
  const parts = data.parts.filter((shape) => shape.mesh).flatMap((shape) => piecesOf(shape, false));
  const zones = data.zones.filter((shape) => shape.mesh).flatMap((shape) => piecesOf(shape, true));
  clearCasings(parts, zones);
  const all = [...parts, ...zones];
  origin ??= boxOf(all).getCenter(new THREE.Vector3());
  const back = origin.clone().negate();
  const position = new THREE.Vector3();
  for (const { matrix, box } of all) {
    matrix.setPosition(position.setFromMatrixPosition(matrix).add(back));
    box.translate(back);
  }
  return { parts, zones, origin, bounds: boxOf(all) };
}

export function nameOf({ shape, tag, value }) {
  const words = [shape.id, tag, shape.name !== shape.id && shape.name, shape.stand_in && "(drawn as its box)", value && `· ${value}`];
  return words.filter(Boolean).join(" ");
}

export const isOpaque = (piece) => ((piece.paint || piece.mesh.usual) & 255) === 255;

// nearest gives the first piece that a ray meets, and how far away. It passes over points that are cut away.
export function nearest(pieces, ray, isShown) {
  const [local, inverse, point] = [new THREE.Ray(), new THREE.Matrix4(), new THREE.Vector3()];
  const corners = [new THREE.Vector3(), new THREE.Vector3(), new THREE.Vector3()];
  let found = null;
  for (const piece of pieces) {
    if (!ray.intersectsBox(piece.box)) continue;
    local.copy(ray).applyMatrix4(inverse.copy(piece.matrix).invert());
    const { index, points } = piece.mesh;
    for (let first = 0; first < index.length; first += 3) {
      for (let i = 0; i < 3; i++) corners[i].fromArray(points, 3 * index[first + i]);
      if (!local.intersectTriangle(corners[0], corners[1], corners[2], false, point)) continue;
      const distance = point.applyMatrix4(piece.matrix).distanceTo(ray.origin);
      if (isShown(point) && !(found?.distance <= distance)) found = { piece, distance };
    }
  }
  return found;
}

// Zones of a kind share a colour. The kind is the words of the name, without numbers and sides such as 4P.
function colourByKind(pieces) {
  const kindOf = ({ shape }) => shape.name.replace(/\d+\p{L}?|(?<!\p{L})\p{L}$|[^\p{L}]/gu, "").toLowerCase();
  const kinds = [...new Set(pieces.map(kindOf))];
  return (piece) => palette[kinds.indexOf(kindOf(piece)) % palette.length];
}

function objectsOf({ mesh, matrix, shape }) {
  const faces = new THREE.Mesh(new THREE.BufferGeometry()
    .setAttribute("position", new THREE.BufferAttribute(mesh.points, 3))
    .setAttribute("normal", new THREE.BufferAttribute(mesh.normals, 3))
    .setIndex(new THREE.BufferAttribute(mesh.index, 1)));
  const outline = new THREE.LineSegments(new THREE.BufferGeometry().setAttribute("position", new THREE.BufferAttribute(mesh.edges, 3)));
  for (const object of [faces, outline]) {
    object.matrixAutoUpdate = false;
    object.matrix.copy(matrix);
  }
  faces.userData = shape;
  return { faces, outline };
}

// glassOf gives the look of a zone that is seen through. The more there are, the clearer each must be.
function glassOf(piece, count) {
  if (piece.shape.faint) return { faces: null, outline: withOpacity(haze, 0.1) };
  if (piece.paint && !piece.shape.divided) return { faces: withOpacity(piece.paint, count > 30 ? 0.06 : 0.13), outline: withOpacity(piece.paint, 0.9) };
  const colour = piece.paint || glassBlue;
  return { faces: count > 8 ? null : withOpacity(colour, 0.05), outline: withOpacity(colour, count > 30 ? 0.16 : 0.7) };
}

// drawZones gives a group whose setSolid says whether the innermost zones hide what is in and behind them.
export function drawZones(pieces) {
  const group = new THREE.Group();
  const colour = colourByKind(pieces);
  const count = pieces.filter(({ shape }) => !shape.faint).length;
  const darkLine = plainEdges(colourOf("#2b3642cc"));
  // Where two zones share a face, the smaller shows.
  const zones = pieces.toSorted((a, b) => a.mesh.size - b.mesh.size).map((piece, i) => {
    const zone = { piece, ...objectsOf(piece) };
    const glass = glassOf(piece, count);
    zone.glass = { faces: plainFaces(glass.faces ?? 1, { visible: glass.faces !== null }), outline: plainEdges(glass.outline) };
    const { divided, stand_in: standIn, faint } = piece.shape;
    if (!divided && !standIn && !faint) {
      const paint = withOpacity(piece.paint || colourOf(piece.shape.colour) || colour(piece), 1);
      zone.solid = { faces: plainFaces(paint, { polygonOffsetUnits: 4 + (60 * i) / pieces.length }), outline: darkLine };
    }
    group.add(zone.faces, zone.outline);
    return zone;
  });
  group.labelled = zones.filter(({ piece }) => !piece.shape.divided && !piece.shape.faint).map(({ faces }) => faces);
  group.solids = zones.filter((zone) => zone.solid).map(({ piece }) => piece);
  group.setSolid = (isSolid) => {
    for (const zone of zones) {
      const look = (isSolid && zone.solid) || zone.glass;
      zone.faces.material = look.faces;
      zone.outline.material = look.outline;
    }
  };
  return group;
}
