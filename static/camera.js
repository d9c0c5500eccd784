// The camera of the 3D view. It has no perspective, so that the standard views are true elevations.
import * as THREE from "./vendor/three.js";

// Where each view looks from, in ship axes. That from above leans a little, so that forward stays to the right.
const directions = { iso: [0.55, -1, 0.6], top: [0, -1e-4, 1], side: [0, -1, 0], front: [1, 0, 0] };

export class Camera extends THREE.OrthographicCamera {
  constructor(canvas, onChange) {
    super();
    this.up.set(0, 0, 1);
    this.position.set(...directions.iso);
    this.orbit = new THREE.OrbitControls(this, canvas);
    this.orbit.zoomToCursor = true;
    this.orbit.addEventListener("start", () => (this.fitted = null));
    this.orbit.addEventListener("change", onChange);
    canvas.addEventListener("keydown", (event) => this.press(event));
  }

  // hold keeps all of a box between the near and the far plane, however it is turned.
  hold(bounds) {
    this.reach = Math.max(bounds.min.distanceTo(bounds.max), 1e-3);
    this.near = -2 * this.reach;
    this.far = 4 * this.reach;
  }

  // Until the user moves the view, all that was fitted stays in it.
  setAspect(aspect) {
    this.right = this.top * aspect;
    this.left = -this.right;
    this.updateProjectionMatrix();
    if (this.fitted) this.fit(this.fitted);
  }

  lookFrom(name, boxes) {
    this.position.set(...directions[name]).add(this.orbit.target);
    this.fit(boxes);
  }

  // fit brings every corner of some boxes into view, from where it looks now.
  fit(boxes) {
    if (boxes.length === 0) return;
    this.fitted = boxes;
    const { target } = this.orbit;
    const direction = this.position.clone().sub(target).setLength(this.reach);
    this.lookAt(target);
    const turn = new THREE.Matrix4().makeRotationFromQuaternion(this.quaternion);
    const [inverse, seen, each] = [turn.clone().invert(), new THREE.Box3(), new THREE.Box3()];
    for (const box of boxes) seen.union(each.copy(box).applyMatrix4(inverse));
    seen.getCenter(target).applyMatrix4(turn);
    this.position.copy(target).add(direction);
    const size = seen.getSize(new THREE.Vector3());
    this.zoom = 1.76 / Math.max(size.x / this.right, size.y / this.top, 1e-6 * this.reach);
    this.changed();
  }

  changed() {
    this.updateProjectionMatrix();
    this.orbit.update();
    this.orbit.dispatchEvent({ type: "change" });
  }

  press(event) {
    const turn = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const factor = { "+": 1.3, "=": 1.3, "-": 1 / 1.3 }[event.key];
    if ((!turn && !factor) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.fitted = null;
    if (factor) this.zoom *= factor;
    else if (event.shiftKey) this.orbit.pan(40 * turn[0], -40 * turn[1]);
    else {
      this.orbit.rotateLeft((-turn[0] * Math.PI) / 12);
      this.orbit.rotateUp((turn[1] * Math.PI) / 12);
    }
    this.changed();
  }

  // rayAt takes a point of the picture, from -1 to 1 each way.
  rayAt(x, y) {
    this.updateMatrixWorld();
    return new THREE.Ray(new THREE.Vector3(x, y, -1).unproject(this), this.getWorldDirection(new THREE.Vector3()));
  }

  // drawAxes turns the three lines in the corner.
  drawAxes(svg) {
    for (const group of svg.children) {
      const axis = new THREE.Vector3();
      axis[group.classList[0]] = 1;
      axis.transformDirection(this.matrixWorldInverse);
      const [line, text] = group.children;
      line.setAttribute("x2", 17 * axis.x);
      line.setAttribute("y2", -17 * axis.y);
      text.setAttribute("x", 24 * axis.x);
      text.setAttribute("y", -24 * axis.y);
      group.setAttribute("opacity", Math.abs(axis.z) > 0.99 ? 0 : 1);
    }
  }
}
