// The 3D view's controls: loading, colourings, the selection, sections and the full screen.
import { Picture } from "./picture.js";
import { select, selectedKey } from "./selection.js";
import { nameOf } from "./shapes.js";

// A view opens with the largest parts, and draws as many as a browser bears on request.
const [firstParts, mostParts] = [10_000, 50_000];
const counted = (number) => number.toLocaleString("en");

async function fetchScene(address, keys) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: `{"keys":${keys}}` };
  const response = await fetch(address, keys ? post : {});
  const data = await response.json();
  if (!response.ok) throw new Error(data.error);
  return data;
}

class Viewer {
  constructor(element) {
    this.element = element;
    this.address = new URL(element.dataset.scene ?? element.dataset.chosenScene, location);
    this.address.searchParams.set("limit", firstParts);
    this.status = element.querySelector(".status");
    this.loads = 0;
  }

  control(name) {
    return this.element.querySelector(`[name=${name}]`);
  }

  async load() {
    const turn = ++this.loads;
    if (this.control("colour")) this.address.searchParams.set("colour", this.control("colour").value);
    this.status.textContent = "Loading the shapes.";
    try {
      const data = await fetchScene(this.address, this.element.dataset.keys);
      if (turn === this.loads && this.element.isConnected) this.show(data);
    } catch (error) {
      this.status.textContent = `${this.picture ? "The view is still the one before." : "There is no 3D view."} ${error.message}`;
      if (!this.picture) this.element.dataset.state = "failed";
    }
  }

  show(data) {
    const isFirst = !this.picture;
    if (isFirst && data.parts.length + data.zones.length === 0) {
      throw new Error("Nothing here has a shape. Import the model with its geometry, or give the zones limits.");
    }
    this.picture ??= new Picture(this.element);
    const { picture } = this;
    picture.show(data);
    for (const name of ["zones", "solid"]) this.control(name).parentElement.hidden = data.zones.length === 0;
    if (isFirst) {
      // With no parts to see through them, the zones are the ship. Damage is inside it.
      const isDamage = this.address.pathname.endsWith("/damage-scene");
      this.control("solid").checked = !isDamage && data.zones.length > 0 && picture.parts.every((piece) => piece.isCasing);
      this.listen();
      picture.camera.fit(this.firstSight());
    }
    this.follow(selectedKey());
    showLegend(this.element.querySelector(".colours"), data.legend);
    this.status.textContent = describe(data);
    this.control("more").hidden = picture.parts.length !== firstParts || !data.subset;
  }

  // firstSight is what a scene is about, without its faint surroundings.
  firstSight() {
    const subject = [...this.picture.parts, ...this.picture.zones].filter(({ shape, dwarfsZones }) => !shape.faint && !dwarfsZones);
    return subject.length > 0 ? subject.map((piece) => piece.box) : this.picture.boxes();
  }

  listen() {
    const { picture } = this;
    const { camera, canvas } = picture;
    const sight = () => (picture.isAlone ? picture.boxes() : this.firstSight());
    const actions = {
      view: (button) => camera.lookFrom(button.value, camera.fitted ?? sight()),
      fit: () => camera.fit(picture.boxes()),
      closer: () => camera.fit(picture.chosen.map((piece) => piece.box)),
      isolate: () => {
        this.arrange(picture.chosen, !picture.isAlone);
        camera.fit(sight());
      },
      more: () => this.reload("limit", mostParts),
      full: () => this.setFull(!this.element.classList.contains("full")),
    };
    this.element.addEventListener("click", ({ target }) => target.matches("button") && actions[target.name](target));
    this.control("solid").onchange = this.control("zones").onchange = () => this.arrange(picture.chosen, picture.isAlone);
    this.control("axis").onchange = this.control("cut").oninput = () => {
      this.control("cut").hidden = !this.control("axis").value;
      picture.cut(this.control("axis").value, this.control("cut").value / 1000);
    };
    this.control("colour")?.addEventListener("change", () => this.recolour());
    let pressed;
    canvas.addEventListener("pointerdown", (event) => (pressed = event));
    canvas.addEventListener("pointerup", (event) => {
      if (!pressed || event.button !== 0 || picture.isAlone || Math.hypot(event.x - pressed.x, event.y - pressed.y) > 4) return;
      const piece = picture.pieceAt(event);
      select(piece?.key ?? null, piece ? nameOf(piece) : "");
    });
    canvas.addEventListener("dblclick", actions.closer);
    this.onPage("zonegraph:select", ({ detail }) => this.follow(detail.key));
    this.onPage("htmx:afterSettle", ({ detail }) => this.followAddress(detail.target?.id));
    this.onPage("fullscreenchange", () => document.fullscreenElement || this.setFull(false));
    this.onPage("keydown", ({ key }) => key === "Escape" && this.setFull(false));
    this.onPage("click", ({ target }) => target.id === "theme" && picture.draw());
    this.onPage("click", ({ target }) => target.matches("#selection [name=list]") && this.setFull(false), true);
  }

  // onPage listens for as long as the view is on the page.
  onPage(type, handle, isEarly = false) {
    const listener = (event) => (this.element.isConnected ? handle(event) : document.removeEventListener(type, listener, isEarly));
    document.addEventListener(type, listener, isEarly);
  }

  reload(name, value) {
    this.address.searchParams.set(name, value);
    this.load();
  }

  // recolour takes the address and the plans along.
  recolour() {
    const page = new URL(location);
    page.searchParams.set("colour", this.control("colour").value);
    if (!this.control("colour").value) page.searchParams.delete("colour");
    history.replaceState(history.state, "", page);
    if (this.element.closest(".tabbed")) htmx.ajax("GET", page.href, { target: "#plans", select: "#plans", swap: "outerHTML" });
    this.load();
  }

  // followAddress takes over the colouring that was chosen on the plans, and the list's choice of subzones.
  followAddress(swapped) {
    const wanted = (name) => new URLSearchParams(location.search).get(name) ?? "";
    const colour = this.control("colour");
    if (swapped === "plans" && colour && colour.value !== wanted("colour")) {
      colour.value = wanted("colour");
      this.load();
    } else if (this.address.searchParams.has("key") && (this.address.searchParams.get("subzones") ?? "") !== wanted("subzones")) {
      this.reload("subzones", wanted("subzones"));
    }
  }

  // follow marks what was selected. An assembly has no piece of its own, so the server says which are in it.
  follow(key) {
    const { picture } = this;
    const isSubject = key === this.address.searchParams.get("key");
    const chosen = isSubject ? [] : [...picture.parts, ...picture.zones].filter((piece) => piece.key === key);
    this.arrange(chosen, picture.isAlone);
    clearTimeout(this.asking);
    if (chosen.length > 0 || isSubject || !key?.startsWith("occ:")) return;
    this.asking = setTimeout(async () => {
      const query = new URLSearchParams([...this.address.searchParams].filter(([name]) => ["model", "revision", "limit"].includes(name)));
      const inside = await fetchScene(`/api/v1/chosen-scene?${query}`, JSON.stringify([key])).catch(() => null);
      const keys = new Set(inside?.parts.flatMap((shape) => shape.keys));
      if (selectedKey() === key) this.arrange(picture.parts.filter((piece) => keys.has(piece.key)), false);
    }, 250);
  }

  arrange(chosen, wantsAlone) {
    const { picture } = this;
    const isAlone = Boolean(wantsAlone) && chosen.length > 0;
    const changesSight = picture.isAlone && (!isAlone || chosen[0] !== picture.chosen[0]);
    picture.arrange({ chosen, isAlone, hasZones: this.control("zones").checked, isSolid: this.control("solid").checked });
    if (changesSight) picture.camera.fit(isAlone ? picture.boxes() : this.firstSight());
    this.element.querySelector(".chosen").hidden = chosen.length === 0;
    this.control("isolate").setAttribute("aria-pressed", isAlone);
  }

  // The view fills the window and the window the screen, so that the card of the selection stays in sight.
  setFull(isFull) {
    if (this.element.classList.contains("full") === isFull) return;
    this.element.classList.toggle("full", isFull);
    this.control("full").setAttribute("aria-pressed", isFull);
    if (isFull) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }
}

function showLegend(element, legend) {
  const add = (parent, tag, text) => Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text });
  element.replaceChildren();
  element.hidden = !legend;
  if (!legend) return;
  add(element, "strong", legend.title.slice(0, 80));
  for (const { colour, text } of legend.entries) {
    const entry = add(element, "span", "");
    entry.className = "entry";
    add(entry, "i", "").style.background = colour;
    entry.append(text.slice(0, 60));
  }
  if (legend.note) add(element, "span", legend.note).className = "quiet";
}

function describe(data) {
  const count = (shapes) => shapes.reduce((sum, shape) => sum + shape.keys.length, 0);
  const boxes = count(data.parts.filter((shape) => shape.stand_in));
  const openZones = data.zones.filter((zone) => zone.stand_in);
  return [
    data.subset,
    `Items drawn: ${counted(count(data.parts))}.`,
    data.zones.length > 0 && `Zones drawn: ${counted(data.zones.length)}.`,
    boxes > 0 && `Drawn as a translucent box, since their shape cannot be evaluated: ${counted(boxes)}.`,
    openZones.length > 0 && `Zones of which only a box is known, drawn in outline: ${counted(openZones.length)}.`,
    "Drag to turn, right-drag to pan, scroll to zoom, click to select.",
  ].filter(Boolean).join(" ");
}

export const startViewer = (element) => new Viewer(element).load();
