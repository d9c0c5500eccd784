// The upload page. The files stay in their input: they are sent once for each reading of their tables, and once more to be imported.
import { isAdding, keptBytes, proposeDrop, showKept, stepName } from "./kept.js";

const form = document.getElementById("upload");

// Larger uploads are read again only when the user asks, and not at each change.
const quickBytes = 50 << 20;
const ifcName = /\.(ifc|ifczip|ifc\.gz)$/i;
const meshName = /\.stl$/i;

// What the user has chosen for these files, the latest last, by what it is about.
const choices = new Map();

const element = (id) => document.getElementById(id);
const chosenFiles = () => [...form.elements.files.files];
const mayHoldTables = () => chosenFiles().some(({ name }) => ![stepName, ifcName, meshName].some((kind) => kind.test(name)));

function read() {
  if (mayHoldTables()) htmx.trigger("#reading", "read");
}

function readIfQuick() {
  const bytes = chosenFiles().reduce((sum, file) => sum + file.size, keptBytes());
  if (bytes <= quickBytes) read();
  else element("read-again").hidden = !mayHoldTables();
}

// A choice is sent as SHEET:ROLE [UNIT]=HEADER.
function writeChoices() {
  const fields = [...choices.values()].map(({ sheet, role, unit, header }) => {
    const value = `${sheet}:${role}${unit ? ` [${unit}]` : ""}=${header}`;
    return Object.assign(document.createElement("input"), { type: "hidden", name: "column", value });
  });
  element("choices").replaceChildren(...fields);
  element("undo").hidden = choices.size === 0;
}

function choose(about, choice) {
  choices.delete(about);
  choices.set(about, choice);
  writeChoices();
}

// A unit is named only if the user has typed it, so that next week's header can still bring its own.
function chooseColumn(cell) {
  const { sheet, header } = cell.dataset;
  const about = JSON.stringify([sheet, header]);
  const unit = cell.querySelector("input");
  const isTyped = unit.value !== unit.defaultValue || choices.get(about)?.unit;
  choose(about, { sheet, header, role: cell.querySelector("select").value, unit: isTyped ? unit.value.trim() : "" });
}

function startAgain() {
  choices.clear();
  writeChoices();
  read();
}

function takeFiles() {
  htmx.trigger("#reading", "htmx:abort");
  element("reading").replaceChildren();
  element("import").replaceChildren();
  element("read-again").hidden = true;
  proposeDrop();
  showKept();
  startAgain();
}

// Another model keeps other files and choices.
function takeModel({ target }) {
  if (target.id !== "kept") return;
  proposeDrop();
  showKept();
  readIfQuick();
}

function takeChange({ target }) {
  const sheet = target.dataset.kindOf;
  const cell = target.closest("[data-header]");
  if (target.name === "files") takeFiles();
  if (sheet) choose(sheet, { sheet, role: "kind", header: target.value });
  if (cell) chooseColumn(cell);
  if (target.name === "model") htmx.trigger("#kept", "look");
  if (["add", "drop"].includes(target.name)) showKept();
  if (sheet || cell || ["add", "drop", "encoding", "forget_columns"].includes(target.name)) readIfQuick();
}

// Enter in a field would import before its change has been shown.
function applyOnEnter(event) {
  if (event.key !== "Enter" || !event.target.matches("#reading input[type=text]")) return;
  event.preventDefault();
  event.target.blur();
}

// STEP files that are dropped alone are imported at once, unless they would change which of the kept files are read.
function takeDrop(event) {
  event.preventDefault();
  element("drop").classList.remove("over");
  if (event.dataTransfer.files.length === 0) return;
  form.elements.files.files = event.dataTransfer.files;
  takeFiles();
  const isPlain = !isAdding() || element("beside").hidden;
  if (isPlain && chosenFiles().every(({ name }) => stepName.test(name) || ifcName.test(name))) form.requestSubmit();
}

// Import waits for the first reading of the files.
function beginRequest({ target }) {
  if (target.id !== "reading") return;
  element("submit").disabled = !target.hasChildNodes();
  element("read-again").hidden = true;
}

function endRequest({ target }) {
  if (target.id === "kept") return;
  element("sent").hidden = true;
  element("submit").disabled = false;
}

function showSent({ target, detail }) {
  if (target.id === "kept") return;
  element("sent").hidden = false;
  if (detail.total) element("sent").value = (100 * detail.loaded) / detail.total;
}

// An import that has ended must be seen, and leaves the model with other files.
function showEnd({ target }) {
  if (target.id !== "import" || target.hasAttribute("hx-get")) return;
  target.scrollIntoView({ block: "nearest" });
  if (!target.querySelector(".result")) return;
  form.elements.files.value = "";
  element("reading").replaceChildren();
  htmx.trigger("#kept", "look");
}

if (form) {
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    element("drop").classList.add("over");
  });
  document.addEventListener("dragleave", () => element("drop").classList.remove("over"));
  document.addEventListener("drop", takeDrop);
  form.addEventListener("change", takeChange);
  form.addEventListener("htmx:afterSwap", takeModel);
  form.addEventListener("keydown", applyOnEnter);
  form.addEventListener("htmx:beforeSend", beginRequest);
  form.addEventListener("htmx:xhr:progress", showSent);
  form.addEventListener("htmx:afterRequest", endRequest);
  element("read-again").addEventListener("click", read);
  element("undo").addEventListener("click", startAgain);
  document.addEventListener("htmx:afterSettle", showEnd);
  showKept();
}
