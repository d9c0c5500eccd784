// The tree follows the ARIA pattern: one tab stop, arrow keys, and levels that load when opened.
import { select } from "./selection.js";

const tree = document.getElementById("tree");
const toggle = document.getElementById("tree-toggle");

const itemOf = (element) => element.closest("[role=treeitem]");
const isOpen = (item) => item.getAttribute("aria-expanded") === "true";
const linkOf = (item) => item.querySelector(":scope > .row a");
const visibleItems = () => [...tree.querySelectorAll("[role=treeitem]")].filter((item) => item.offsetParent);
const withKey = (selector, key) => document.querySelectorAll(`${selector}[data-key="${CSS.escape(key)}"]`);

function makeTabStop(item) {
  tree.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
  item.tabIndex = 0;
}

function focus(item) {
  if (!item) return;
  makeTabStop(item);
  item.focus({ preventScroll: true });
  item.firstElementChild.scrollIntoView({ block: "nearest" });
}

// step moves by the keyboard, which selects the items that it comes to.
function step(item) {
  focus(item);
  if (item?.dataset.key?.startsWith("occ:")) select(item.dataset.key);
}

async function setOpen(item, open) {
  const group = item.querySelector(":scope > ul");
  if (!group) return;
  if (open && !group.firstElementChild) {
    await htmx.ajax("GET", item.dataset.children, { source: item, target: group, swap: "innerHTML" });
  }
  item.setAttribute("aria-expanded", open && group.firstElementChild !== null);
}

async function loadMore(item) {
  const [list, before] = [item.parentElement, item.previousElementSibling];
  await htmx.ajax("GET", item.dataset.more, { source: item, target: item, swap: "outerHTML" });
  focus(before?.nextElementSibling ?? list.firstElementChild);
}

function activate(item) {
  if (item.dataset.more) loadMore(item);
  else linkOf(item).click();
}

function onKey(event) {
  const item = itemOf(event.target);
  if (!item || event.ctrlKey || event.metaKey || event.altKey) return;
  const items = visibleItems();
  const at = items.indexOf(item);
  const startsWithKey = (other) => other.textContent.trim().toLowerCase().startsWith(event.key.toLowerCase());
  const action = {
    ArrowDown: () => step(items[at + 1]),
    ArrowUp: () => step(items[at - 1]),
    Home: () => step(items[0]),
    End: () => step(items.at(-1)),
    ArrowRight: () => (isOpen(item) ? step(items[at + 1]) : setOpen(item, true)),
    ArrowLeft: () => (isOpen(item) ? setOpen(item, false) : step(itemOf(item.parentElement))),
    Enter: () => activate(item),
    " ": () => activate(item),
  }[event.key];
  if (action) {
    event.preventDefault();
    action();
  } else if (/^[\p{L}\p{N}]$/u.test(event.key)) {
    step([...items.slice(at + 1), ...items].find(startsWithKey));
  }
}

function onClick(event) {
  const item = itemOf(event.target);
  if (!item) return;
  focus(item);
  if (item.dataset.more) loadMore(item);
  else if (event.target.closest(".twisty")) {
    event.preventDefault(); // opening a level selects nothing
    setOpen(item, !isOpen(item));
  }
}

function showSelection(event) {
  if (event.detail.target.id !== "main") return;
  const key = document.getElementById("main").dataset.selected;
  for (const item of tree.querySelectorAll('[aria-selected="true"]')) item.setAttribute("aria-selected", "false");
  for (const item of withKey("#tree li", key)) item.setAttribute("aria-selected", "true");
  toggle?.setAttribute("aria-expanded", "false");
}

// reveal opens the tree down to what was selected elsewhere, as far as it has the rows.
async function reveal({ detail }) {
  let item;
  for (const key of detail.keys) {
    if (item && !isOpen(item)) await setOpen(item, true);
    const [next] = withKey("#tree li", key);
    if (!next) break;
    item = next;
  }
  item?.firstElementChild.scrollIntoView({ block: "nearest" });
}

// Pointing at a zone in the tree marks it in the drawings, and the other way round.
function point(event) {
  for (const marked of document.querySelectorAll(".pointed")) marked.classList.remove("pointed");
  const key = event.target.closest("[data-key]")?.dataset.key;
  if (!key) return;
  for (const shape of withKey("path", key)) shape.classList.add("pointed");
  for (const item of withKey("#tree li", key)) item.firstElementChild.classList.add("pointed");
}

toggle?.addEventListener("click", () => {
  toggle.setAttribute("aria-expanded", !isOpen(toggle));
  tree?.querySelector('[aria-selected="true"] > .row')?.scrollIntoView({ block: "center" });
});
if (tree) {
  const selected = tree.querySelector('[aria-selected="true"]');
  makeTabStop(selected ?? tree.firstElementChild);
  selected?.firstElementChild.scrollIntoView({ block: "center" });
  tree.addEventListener("keydown", onKey);
  tree.addEventListener("click", onClick);
  document.addEventListener("htmx:afterSwap", showSelection);
  document.addEventListener("zonegraph:reveal", reveal);
  document.addEventListener("mouseover", point);
}
