// Zoom and pan for the deck plan and the profile. The picture grows, while its texts keep their size and its ruler stays in view.
const mostZoom = 64;
// In a narrow window a drawing starts no smaller than this, so that its labels can be read.
const leastStart = 860;
// From this width on the labels are legible, and the whole ship matters more.
const wholeFrom = 600;

class Plan {
  constructor(figure) {
    this.figure = figure;
    this.frame = figure.querySelector(".scroll");
    this.svg = this.frame.querySelector("svg");
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    this.whole = { x, y, width, height };
    this.texts = [...this.svg.querySelectorAll("text")].map(describe);
    this.ruler = this.svg.querySelector("path.ruler");
    this.rulerY = this.texts.find((text) => text.isRuler)?.y;
    this.band = document.createElementNS(this.svg.namespaceURI, "rect");
    this.band.classList.add("band");
    this.svg.append(this.band, ...this.svg.querySelectorAll(".ruler"));
    // The middle of the view in the picture's units, and the enlargement, which is zero until the frame has a size.
    this.middle = { x: x + width / 2, y: y + height / 2 };
    this.zoom = 0;
    this.pointers = new Map();
    figure.classList.add("zoomable");
    this.listen();
    new ResizeObserver(() => this.resized()).observe(this.frame);
  }

  resized() {
    const width = this.frame.clientWidth;
    if (width === 0) return;
    const usual = (this.whole.height * clamp(width, leastStart, 1400)) / this.whole.width;
    // A ship's plan is so low that a room as broad as the ship would come no closer.
    this.svg.style.height = this.isLarge() ? "100%" : `${Math.max(usual, this.isClose ? Math.min(innerHeight * 0.55, width) : 0)}px`;
    // Until somebody zooms, it keeps to the enlargement that suits its width.
    const opening = width >= wholeFrom ? 1 : leastStart / width;
    if (this.zoom === 0 || (this.zoom === this.opening && opening !== this.opening)) {
      this.zoom = opening;
      this.opening = opening;
      const box = this.subject();
      if (box) this.middle.x = box.x + box.width / 2;
    }
    this.show();
  }

  isLarge() {
    return this.figure.classList.contains("large");
  }

  // fitted is the pixels to a unit at which the whole picture shows.
  fitted() {
    return Math.min(this.svg.clientWidth / this.whole.width, this.svg.clientHeight / this.whole.height);
  }

  // subject is the box of what the page is about.
  subject() {
    const chosen = this.svg.querySelectorAll(".edge, .off-cut, .lost, .zone.selected, .within");
    const boxes = [...(chosen.length > 0 ? chosen : this.svg.querySelectorAll(".item"))].map((shape) => shape.getBBox());
    if (boxes.length === 0) return null;
    const x = Math.min(...boxes.map((box) => box.x));
    const y = Math.min(...boxes.map((box) => box.y));
    const right = Math.max(...boxes.map((box) => box.x + box.width));
    const bottom = Math.max(...boxes.map((box) => box.y + box.height));
    return { x, y, width: right - x, height: bottom - y };
  }

  show() {
    const { whole, middle } = this;
    this.zoom = clamp(this.zoom, 1, mostZoom);
    const scale = this.fitted() * this.zoom;
    if (!(scale > 0)) return;
    const width = this.svg.clientWidth / scale;
    const height = this.svg.clientHeight / scale;
    const within = (at, size, start, length) => (size >= length ? start + length / 2 : clamp(at, start + size / 2, start + length - size / 2));
    middle.x = within(middle.x, width, whole.x, whole.width);
    middle.y = within(middle.y, height, whole.y, whole.height);
    this.view = { x: middle.x - width / 2, y: middle.y - height / 2, width, height, scale };
    this.svg.setAttribute("viewBox", `${this.view.x} ${this.view.y} ${width} ${height}`);
    this.figure.classList.toggle("zoomed", height < whole.height - 1);
    this.figure.classList.toggle("pannable", this.zoom > 1);
    this.placeTexts(Math.max(1, scale / clamp(this.fitted(), 1, 1.3)));
  }

  // placeTexts takes how many times larger the picture is than its texts.
  placeTexts(times) {
    const { view } = this;
    const rulerHeight = 24 / times;
    const drop = Math.min(0, view.y + view.height - rulerHeight - this.rulerY) || 0;
    const band = { x: view.x, y: this.rulerY + drop, width: view.width, height: drop < -1 ? rulerHeight : 0 };
    for (const [name, value] of Object.entries(band)) this.band.setAttribute(name, value || 0);
    this.ruler.setAttribute("transform", shrunk(0, this.rulerY || 0, 1, times, drop));
    for (const text of this.texts) {
      if (times === this.times && !text.isRuler) continue;
      const isShown = times >= text.from && times < text.until;
      text.element.style.display = isShown ? "inline" : "none";
      if (isShown) text.element.setAttribute("transform", shrunk(text.x, text.y, times, times, text.isRuler ? drop : 0) + text.turn);
    }
    this.times = times;
  }

  // zoomBy keeps a point of the window, or else the middle, where it is.
  zoomBy(factor, at) {
    const ratio = this.zoom / clamp(this.zoom * factor, 1, mostZoom);
    if (at) {
      const frame = this.svg.getBoundingClientRect();
      this.middle.x += ((at.x - frame.left - frame.width / 2) / this.view.scale) * (1 - ratio);
      this.middle.y += ((at.y - frame.top - frame.height / 2) / this.view.scale) * (1 - ratio);
    }
    this.zoom /= ratio;
    this.show();
  }

  panBy(x, y) {
    this.middle.x += x / this.view.scale;
    this.middle.y += y / this.view.scale;
    this.show();
  }

  goTo(box) {
    const margin = 70;
    this.middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    this.zoom = Math.min((this.svg.clientWidth - margin) / box.width, (this.svg.clientHeight - margin) / box.height) / this.fitted();
    this.middle.y += 12 / (this.fitted() * clamp(this.zoom, 1, mostZoom));
    this.show();
  }

  act(name) {
    if (name === "in") this.zoomBy(1.6);
    if (name === "out") this.zoomBy(1 / 1.6);
    if (name === "whole" || name === "subject") {
      this.isClose = name === "subject";
      this.resized();
    }
    if (name === "whole") this.zoomBy(0);
    if (name === "subject") this.goTo(this.subject() ?? this.whole);
    if (name === "large") this.setLarge(!this.isLarge());
  }

  setLarge(isLarge) {
    this.figure.classList.toggle("large", isLarge);
    this.figure.querySelector("[name=large]").setAttribute("aria-pressed", isLarge);
    large = isLarge ? this.figure.dataset.view : null;
    this.resized();
  }

  // reveal brings an item that was chosen elsewhere into view.
  reveal(key) {
    const box = this.svg.querySelector(`[data-item="${CSS.escape(key)}"]`)?.getBBox();
    const { view } = this;
    if (!box || !view) return;
    if (box.x < view.x + view.width && view.x < box.x + box.width && box.y < view.y + view.height && view.y < box.y + box.height) return;
    this.middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    this.show();
  }

  listen() {
    const { frame, figure } = this;
    figure.querySelector(".zoom").addEventListener("click", ({ target }) => this.act(target.name));
    figure.addEventListener("keydown", (event) => this.press(event));
    frame.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    frame.addEventListener("dragstart", (event) => event.preventDefault());
    frame.addEventListener("pointerdown", (event) => {
      if (event.isPrimary) this.pointers.clear();
      if (event.button === 0) this.pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
      this.isDragging = this.pointers.size > 1;
    });
    frame.addEventListener("pointermove", (event) => this.drag(event));
    for (const type of ["pointerup", "pointercancel"]) frame.addEventListener(type, ({ pointerId }) => this.pointers.delete(pointerId));
    // The end of a drag is no click.
    frame.addEventListener("click", (event) => this.isDragging && event.detail > 0 && event.preventDefault(), { capture: true });
  }

  press(event) {
    if (event.key === "Escape" && this.isLarge()) this.setLarge(false);
    if (!this.frame.contains(event.target) || event.ctrlKey || event.metaKey || event.altKey) return;
    const action = { "+": "in", "=": "in", "-": "out", 0: "whole" }[event.key];
    const step = this.zoom > 1 && { ArrowLeft: [-80, 0], ArrowRight: [80, 0], ArrowUp: [0, -50], ArrowDown: [0, 50] }[event.key];
    if (action) this.act(action);
    if (step) this.panBy(...step);
    if (action || step) event.preventDefault();
  }

  // The wheel scrolls the page as usual, until the drawing has the focus. A pinch on a touchpad comes with Ctrl.
  wheel(event) {
    if (!event.ctrlKey && !this.isLarge() && !this.frame.contains(document.activeElement)) return;
    if (!event.ctrlKey && this.zoom === 1 && event.deltaY > 0) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30);
    this.zoomBy(Math.exp(-clamp(pixels * (event.ctrlKey ? 4 : 1), -150, 150) / 400), { x: event.clientX, y: event.clientY });
  }

  drag(event) {
    const last = this.pointers.get(event.pointerId);
    if (!last || event.buttons === 0) return;
    const now = { x: event.clientX, y: event.clientY };
    if (!this.isDragging && distance(last, now) < 5) return;
    this.isDragging = true;
    this.frame.setPointerCapture(event.pointerId);
    const other = [...this.pointers.values()].find((pointer) => pointer !== last);
    if (other) this.zoomBy(distance(now, other) / distance(last, other) || 1, other);
    else this.panBy(last.x - now.x, last.y - now.y);
    this.pointers.set(event.pointerId, now);
  }
}

const clamp = (x, low, high) => Math.min(Math.max(x, low), high);
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const shrunk = (x, y, across, down, drop) => `translate(${x} ${y + drop}) scale(${1 / across} ${1 / down}) translate(${-x} ${-y}) `;

// describe gives the point that a text stays with, and the enlargements at which it shows.
function describe(element) {
  const [dx, dy] = (element.dataset.offset ?? "0 0").split(" ").map(Number);
  return {
    element,
    x: element.getAttribute("x") - dx,
    y: element.getAttribute("y") - dy,
    from: Number(element.dataset.from ?? 0),
    until: Number(element.dataset.until ?? Infinity),
    turn: element.getAttribute("transform") ?? "",
    isRuler: element.classList.contains("ruler"),
  };
}

let plans = [];
// The name of the view that fills the window.
let large = null;

// Another deck or colouring of the same page keeps the view.
function start(event) {
  const isSamePage = event?.detail.target?.id === "plans";
  const before = plans;
  plans = [...document.querySelectorAll("figure.plan")].map((figure) => {
    const known = before.find((plan) => plan.figure === figure);
    if (known) return known;
    const plan = new Plan(figure);
    const earlier = isSamePage && before.find((each) => each.figure.dataset.view === figure.dataset.view);
    if (earlier) Object.assign(plan, { zoom: earlier.zoom, opening: earlier.opening, isClose: earlier.isClose, middle: earlier.middle });
    if (earlier && large === figure.dataset.view) plan.setLarge(true);
    return plan;
  });
}
document.addEventListener("htmx:afterSettle", start);
start();

document.addEventListener("zonegraph:select", ({ detail }) => {
  for (const plan of detail.key ? plans : []) plan.reveal(detail.key);
});

document.addEventListener("click", ({ target }) => {
  if (target.matches("#plans [name=print]")) print();
});

// Pointing at a line of the legend picks its colour out, for those who cannot tell it from another.
document.addEventListener("pointerover", ({ target }) => {
  const colour = target.closest("#plans .entry")?.dataset.colour;
  for (const shape of document.querySelectorAll("#plans .other")) shape.classList.remove("other");
  if (!colour) return;
  for (const shape of document.querySelectorAll(`.plan path[fill^="#"]:not([fill="${colour}"])`)) shape.classList.add("other");
});
