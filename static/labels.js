// Labels the solid zones of the 3D view. Each label stands on a part of its zone that can be seen, and touches no other.
import * as THREE from "./vendor/three.js";

// The zones are drawn in colours that encode their numbers, in steps wide enough to survive rounding.
const step = 8;
const levels = 256 / step;
const pixel = 2;
const leastDepth = 2;

function colourOf(number) {
  const channel = (place) => step * (Math.floor(number / levels ** place) % levels);
  return new THREE.Color((channel(0) << 16) | (channel(1) << 8) | channel(2));
}

// seenZones gives, for each coarse pixel, the number of the zone there, from one.
function seenZones(renderer, camera, meshes, width, height) {
  const scene = new THREE.Scene();
  meshes.forEach((mesh, i) => {
    // What can be seen through hides nothing.
    const { depthWrite, polygonOffsetUnits } = mesh.material;
    mesh.numbered ??= new THREE.Mesh(mesh.geometry, new THREE.MeshBasicMaterial({
      color: colourOf(i + 1), side: THREE.DoubleSide, depthWrite, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits,
    }));
    mesh.numbered.matrixAutoUpdate = false;
    mesh.numbered.matrix.copy(mesh.matrix);
    mesh.numbered.updateMatrixWorld(true);
    mesh.numbered.renderOrder = depthWrite ? 1 : 0;
    scene.add(mesh.numbered);
  });
  renderer.render(scene, camera);
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  context.imageSmoothingEnabled = false;
  context.drawImage(renderer.domElement, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const channel = (at, place) => Math.round(data[4 * at + place] / step) * levels ** place;
  return Int32Array.from({ length: width * height }, (_, at) => channel(at, 0) + channel(at, 1) + channel(at, 2));
}

// depths gives how many pixels each is from the edge of its zone.
function depths(seen, width, height) {
  const depth = new Uint16Array(seen.length);
  const via = (at, from) => (seen[from] === seen[at] ? depth[from] + 1 : 1);
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1; at < (y + 1) * width - 1; at++) depth[at] = Math.min(via(at, at - 1), via(at, at - width));
  }
  for (let at = seen.length - width - 2; at > width; at--) depth[at] = Math.min(depth[at], via(at, at + 1), via(at, at + width));
  return depth;
}

// anchors gives each zone's roomiest point, largest zone first. Along a strip, that is the one nearest to its middle.
function anchors(seen, width, height) {
  const depth = depths(seen, width, height);
  const zones = new Map();
  seen.forEach((number, at) => {
    if (number === 0 || depth[at] < leastDepth) return;
    if (!zones.has(number)) zones.set(number, { number, area: 0, sumX: 0, sumY: 0, score: -Infinity });
    const zone = zones.get(number);
    zone.area++;
    zone.sumX += at % width;
    zone.sumY += Math.floor(at / width);
  });
  seen.forEach((number, at) => {
    if (number === 0 || depth[at] < leastDepth) return;
    const zone = zones.get(number);
    const [x, y] = [at % width, Math.floor(at / width)];
    const score = depth[at] - Math.hypot(x - zone.sumX / zone.area, y - zone.sumY / zone.area) / 20;
    if (score > zone.score) Object.assign(zone, { score, x: (x + 0.5) * pixel, y: (y + 0.5) * pixel, depth: depth[at] * pixel });
  });
  return [...zones.values()].sort((a, b) => b.area - a.area);
}

function touches(a, b) {
  return a.left < b.right + 1 && b.left < a.right + 1 && a.top < b.bottom + 1 && b.top < a.bottom + 1;
}

// placeLabels draws over the renderer's canvas, so the scene must be drawn again afterwards.
export function placeLabels(layer, renderer, camera, meshes) {
  const [width, height] = [layer.clientWidth, layer.clientHeight].map((size) => Math.ceil(size / pixel));
  if (width * height === 0) return;
  const taken = [];
  for (const anchor of anchors(seenZones(renderer, camera, meshes, width, height), width, height)) {
    const zone = meshes[anchor.number - 1]?.userData;
    if (!zone) continue;
    const label = layer.appendChild(document.createElement("span"));
    const hasRoomForName = zone.name !== zone.id && anchor.depth > 2.2 * zone.name.length;
    label.textContent = (hasRoomForName ? `${zone.id} ${zone.name}` : zone.id).slice(0, 40);
    label.style.left = `${anchor.x}px`;
    label.style.top = `${anchor.y}px`;
    const box = label.getBoundingClientRect();
    if (taken.some((other) => touches(box, other))) label.remove();
    else taken.push(box);
  }
}
