// What the canvas of the 3D view shows: the parts, the zones and the selection. It draws only when something changes.
import * as THREE from "./vendor/three.js";
import { dispose, drawPieces, usualMaterials } from "./batches.js";
import { Camera } from "./camera.js";
import { placeLabels } from "./labels.js";
import { batchFaces, shared, withOpacity } from "./materials.js";
import { colourOf } from "./meshes.js";
import { drawZones, isOpaque, nearest, readScene } from "./shapes.js";

const selected = colourOf(getComputedStyle(document.documentElement).getPropertyValue("--selected").trim());

export class Picture {
  constructor(element) {
    this.element = element;
    this.canvas = element.querySelector("canvas");
    this.labels = element.querySelector(".labels");
    this.renderer = new THREE.WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.camera = new Camera(this.canvas, () => this.draw());
    this.scene = new THREE.Scene();
    this.materials = usualMaterials();
    this.markMaterials = usualMaterials({ polygonOffsetUnits: 1 });
    this.throughMaterials = { clear: batchFaces(true, { depthTest: false }) };
    this.layers = {};
    this.chosen = [];
    // A browser allows only a few WebGL contexts, so one that has left the page is let go.
    const observer = new ResizeObserver(() => {
      if (this.canvas.isConnected) return this.resize();
      observer.disconnect();
      this.renderer.dispose();
      this.renderer.forceContextLoss();
    });
    observer.observe(this.canvas);
  }

  setLayer(name, group) {
    if (this.layers[name]) dispose(this.layers[name]);
    this.layers[name] = group;
    this.scene.add(group);
  }

  // show keeps the origin of the first scene, so that another colouring leaves the camera where it is.
  show(data) {
    Object.assign(this, readScene(data, this.origin));
    this.camera.hold(this.bounds);
    this.setLayer("parts", drawPieces(this.parts, this.materials));
    this.setLayer("zones", drawZones(this.zones));
    this.resize();
  }

  // arrange says what is on show. What is chosen has the selection's colour and shines through all else, unless it is alone.
  arrange({ chosen, isAlone, hasZones, isSolid }) {
    Object.assign(this, { chosen, isAlone, isSolid: isSolid && hasZones && !isAlone });
    this.layers.parts.visible = !isAlone;
    this.layers.zones.visible = hasZones && !isAlone;
    this.layers.zones.setSolid(this.isSolid);
    const painted = (opacityOf) => chosen.map((piece) => ({ ...piece, paint: withOpacity(selected, opacityOf(piece)) }));
    const marks = painted((piece) => (piece.isZone && !this.isSolid ? 0.08 : 1));
    this.setLayer("marks", drawPieces(isAlone ? chosen : marks, this.markMaterials));
    this.setLayer("through", drawPieces(isAlone ? [] : painted((piece) => (piece.isZone ? 0.08 : 0.22)), this.throughMaterials));
    this.layers.through.renderOrder = 1;
    this.draw();
  }

  boxes() {
    return (this.isAlone ? this.chosen : [...this.parts, ...this.zones]).map((piece) => piece.box);
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width * height === 0 || !this.bounds) return;
    this.renderer.setSize(width, height, false);
    this.camera.setAspect(width / height);
    this.draw();
  }

  // draw takes the labels away while the view moves, since finding their places takes a picture of its own.
  draw() {
    this.labels.replaceChildren();
    clearTimeout(this.resting);
    if (this.isSolid) this.resting = setTimeout(() => this.label(), 200);
    this.frame ??= requestAnimationFrame(() => {
      this.frame = null;
      this.render();
      this.camera.drawAxes(this.element.querySelector(".axes"));
      this.element.dataset.state = "drawn";
    });
  }

  render() {
    const [red, green, blue] = getComputedStyle(this.canvas).color.match(/[\d.]+/g);
    shared.wire.value.set(red / 255, green / 255, blue / 255);
    shared.halfHeight.value = this.canvas.clientHeight / 2;
    this.renderer.render(this.scene, this.camera);
  }

  label() {
    placeLabels(this.labels, this.renderer, this.camera, this.layers.zones.labelled);
    this.render();
  }

  // cut takes away the side that faces the camera's first position. The share is of the way along the axis.
  cut(axis, share) {
    this.renderer.clippingPlanes = [];
    if (axis) {
      const at = this.bounds.min[axis] + (this.bounds.max[axis] - this.bounds.min[axis]) * share;
      const normal = new THREE.Vector3();
      normal[axis] = axis === "y" ? 1 : -1;
      this.renderer.clippingPlanes = [new THREE.Plane(normal, -normal[axis] * at)];
    }
    this.draw();
  }

  // pieceAt looks through what is clear before it takes that, and comes to the zones last.
  pieceAt({ offsetX, offsetY }) {
    const ray = this.camera.rayAt((2 * offsetX) / this.canvas.clientWidth - 1, 1 - (2 * offsetY) / this.canvas.clientHeight);
    const isShown = (point) => this.renderer.clippingPlanes.every((plane) => plane.distanceToPoint(point) >= 0);
    const zones = this.layers.zones.visible ? this.zones.filter(({ shape }) => !shape.divided) : [];
    const opaque = [...this.parts.filter(isOpaque), ...(this.isSolid ? this.layers.zones.solids : [])];
    for (const pieces of [opaque, this.parts.filter((piece) => !isOpaque(piece)), zones.filter(({ shape }) => !shape.faint), zones]) {
      const hit = nearest(pieces, ray, isShown);
      if (hit) return hit.piece;
    }
    return null;
  }
}
