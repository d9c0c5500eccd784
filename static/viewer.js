// The 3D view: orbit, pick, isolate and a section plane. It draws only when something changes.
import * as THREE from "./vendor/three.js";
import { placeLabels } from "./labels.js";
import { buildParts, buildZones } from "./shapes.js";

const hasChanged = ({ userData }) => Boolean(userData.change) && userData.change !== "unchanged";

class Viewer {
  constructor(element, data) {
    this.element = element;
    this.canvas = element.querySelector("canvas");
    this.renderer = new THREE.WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.camera = new THREE.PerspectiveCamera(30);
    this.camera.up.set(0, 0, 1);
    const lamp = new THREE.DirectionalLight("#fff", 1.9);
    lamp.position.set(0.4, 0.8, 1);
    this.camera.add(lamp, lamp.target);
    this.parts = buildParts(data.parts);
    this.zones = buildZones(data.zones);
    this.highlight = new THREE.Mesh(undefined, new THREE.MeshLambertMaterial({ color: "#f28c1b", flatShading: true, side: THREE.DoubleSide }));
    this.highlight.matrixAutoUpdate = this.highlight.visible = false;
    this.scene = new THREE.Scene().add(this.camera, new THREE.AmbientLight("#fff", 1.3), this.parts, this.zones, this.highlight);
    this.bounds = new THREE.Box3().expandByObject(this.parts).expandByObject(this.zones);
    this.orbit = new THREE.OrbitControls(this.camera, this.canvas);
    this.orbit.zoomToCursor = true;
    this.labels = element.querySelector(".labels");
    // With no parts to see through them, the zones are the ship.
    this.control("solid").checked = data.parts.length === 0;
    for (const name of ["zones", "solid"]) this.control(name).parentElement.hidden = data.zones.length === 0;
    this.zones.setSolid(this.isSolid());
    this.listen();
    this.resize();
    this.fit(this.firstSight());
  }

  // firstSight is what has changed with some of its surroundings, or else everything.
  firstSight() {
    const box = new THREE.Box3();
    for (const mesh of this.parts.children.filter(hasChanged)) box.expandByObject(mesh);
    if (box.isEmpty()) return this.bounds;
    return box.expandByScalar(box.min.distanceTo(box.max) / 4).intersect(this.bounds);
  }

  control(name) {
    return this.element.querySelector(`[name=${name}]`);
  }

  isSolid() {
    return this.zones.visible && this.control("solid").checked;
  }

  listen() {
    this.control("solid").onchange = () => this.isolate(!this.parts.visible);
    this.orbit.addEventListener("start", () => (this.fitted = null));
    this.orbit.addEventListener("change", () => this.draw());
    this.control("fit").onclick = () => this.fit(this.parts.visible ? this.bounds : new THREE.Box3().expandByObject(this.highlight));
    this.control("isolate").onclick = () => this.isolate(this.parts.visible);
    this.control("zones").onchange = () => this.isolate(!this.parts.visible);
    this.control("axis").onchange = this.control("cut").oninput = () => this.section();
    let pressed;
    this.canvas.addEventListener("pointerdown", (event) => (pressed = event));
    this.canvas.addEventListener("pointerup", (event) => {
      if (pressed && Math.hypot(event.x - pressed.x, event.y - pressed.y) < 4) this.pick(event);
    });
    // A browser allows only a few WebGL contexts, so one that has left the page is let go.
    const observer = new ResizeObserver(() => {
      if (this.canvas.isConnected) return this.resize();
      observer.disconnect();
      this.renderer.dispose();
      this.renderer.forceContextLoss();
    });
    observer.observe(this.canvas);
  }

  // draw takes the labels away while the view moves, since finding their places takes a picture of its own.
  draw() {
    this.labels.replaceChildren();
    clearTimeout(this.resting);
    if (this.isSolid()) this.resting = setTimeout(() => this.label(), 200);
    this.frame ??= requestAnimationFrame(() => {
      this.frame = null;
      this.renderer.render(this.scene, this.camera);
      this.element.dataset.state = "drawn";
    });
  }

  label() {
    placeLabels(this.labels, this.renderer, this.camera, this.zones.innermost);
    this.renderer.render(this.scene, this.camera);
  }

  resize() {
    this.renderer.setSize(this.canvas.clientWidth, this.canvas.clientHeight, false);
    this.camera.aspect = this.canvas.clientWidth / this.canvas.clientHeight;
    this.camera.updateProjectionMatrix();
    // Until the user moves the view, all that was fitted stays in it.
    if (this.fitted) this.fit(this.fitted);
    this.draw();
  }

  // fit backs away from the starboard bow until every corner of the box is in view.
  fit(box) {
    this.fitted = box;
    const centre = box.getCenter(this.orbit.target);
    this.camera.position.copy(centre).add(new THREE.Vector3(0.4, -1, 0.55));
    this.camera.lookAt(centre);
    const [half, inverse] = [box.getSize(new THREE.Vector3()).multiplyScalar(0.5), this.camera.quaternion.clone().invert()];
    const slope = Math.tan((this.camera.fov * Math.PI) / 360);
    let distance = 1e-3;
    for (let corner = 0; corner < 8; corner++) {
      const p = new THREE.Vector3(corner & 1 ? half.x : -half.x, corner & 2 ? half.y : -half.y, corner & 4 ? half.z : -half.z).applyQuaternion(inverse);
      distance = Math.max(distance, p.z + (1.08 * Math.max(Math.abs(p.x) / this.camera.aspect, Math.abs(p.y))) / slope);
    }
    this.camera.position.sub(centre).setLength(distance).add(centre);
    this.camera.near = distance / 200;
    this.camera.far = 20 * Math.max(distance, this.bounds.min.distanceTo(this.bounds.max));
    this.camera.updateProjectionMatrix();
    this.orbit.update();
    this.draw();
  }

  pick(event) {
    if (!this.parts.visible) return;
    const ray = new THREE.Raycaster();
    ray.setFromCamera(new THREE.Vector2((2 * event.offsetX) / this.canvas.clientWidth - 1, 1 - (2 * event.offsetY) / this.canvas.clientHeight), this.camera);
    const nearest = (group) =>
      ray.intersectObjects(group.visible ? group.children.filter((child) => child.isMesh) : [])
        .find((hit) => this.renderer.clippingPlanes.every((plane) => plane.distanceToPoint(hit.point) >= 0));
    const opaque = this.zones.innermost.filter((mesh) => mesh.material.depthWrite);
    const solidZone = nearest({ visible: this.isSolid(), children: opaque });
    const nearestPart = nearest({ visible: true, children: this.parts.children.filter(hasChanged) }) ?? nearest(this.parts);
    const part = solidZone?.distance < nearestPart?.distance ? undefined : nearestPart;
    const marked = part || solidZone;
    const hit = marked || nearest(this.zones);
    const link = this.element.querySelector(".picked");
    link.hidden = !hit;
    this.highlight.visible = Boolean(marked);
    this.control("isolate").disabled = !marked;
    if (hit) {
      const shape = hit.object.userData;
      const words = [shape.id, part && shape.tags[hit.instanceId], shape.name !== shape.id && shape.name, shape.stand_in && "(drawn as its box)", shape.change];
      link.textContent = words.filter(Boolean).join(" ").slice(0, 120);
      link.href = this.element.dataset.links + encodeURIComponent(part ? shape.keys[hit.instanceId] : shape.key);
    }
    if (marked) {
      this.highlight.geometry = marked.object.geometry;
      if (part) part.object.getMatrixAt(part.instanceId, this.highlight.matrix);
      else this.highlight.matrix.copy(marked.object.matrix);
      this.highlight.updateMatrixWorld(true);
    }
    this.draw();
  }

  isolate(alone) {
    const changed = this.parts.visible === alone;
    this.parts.visible = !alone;
    this.zones.visible = !alone && this.control("zones").checked;
    this.zones.setSolid(this.isSolid());
    this.control("isolate").setAttribute("aria-pressed", alone);
    if (changed) this.control("fit").click();
    this.draw();
  }

  // section takes away the side that faces the camera's first position.
  section() {
    const axis = this.control("axis").value;
    this.control("cut").disabled = !axis;
    this.renderer.clippingPlanes = [];
    if (axis) {
      const at = this.bounds.min[axis] + ((this.bounds.max[axis] - this.bounds.min[axis]) * this.control("cut").value) / 1000;
      const normal = new THREE.Vector3();
      normal[axis] = axis === "y" ? 1 : -1;
      this.renderer.clippingPlanes = [new THREE.Plane(normal, -normal[axis] * at)];
    }
    this.draw();
  }
}

function describe(data) {
  const count = (shapes) => shapes.reduce((sum, shape) => sum + shape.keys.length, 0);
  const boxes = count(data.parts.filter((shape) => shape.stand_in));
  const openZones = data.zones.filter((zone) => zone.stand_in);
  return [
    data.subset,
    `Parts: ${count(data.parts).toLocaleString("en")}. Zones: ${data.zones.length.toLocaleString("en")}.`,
    boxes > 0 && `Drawn as a translucent box, since their shape cannot be evaluated: ${boxes}.`,
    openZones.length > 0 && `Zones of which only a box is known, drawn in outline: ${openZones.length}.`,
    "Drag to turn, scroll to zoom, click to pick.",
  ].filter(Boolean).join(" ");
}

export async function startViewer(element) {
  const status = element.querySelector(".status");
  try {
    const response = await fetch(element.dataset.scene);
    const data = await response.json();
    if (!response.ok) throw new Error(data.error);
    if (data.parts.length + data.zones.length === 0) throw new Error("Nothing here has a shape. Import the model with its geometry, or give the zones limits.");
    new Viewer(element, data);
    status.textContent = describe(data);
  } catch (error) {
    element.dataset.state = "failed";
    element.querySelector("canvas").hidden = element.querySelector(".fields").hidden = true;
    status.textContent = `There is no 3D view. ${error.message}`;
  }
}
