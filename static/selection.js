// One selection for the tree, the lists, the plans and the 3D view. Whatever has data-item="KEY" takes part, and has the class
// "selected" while its key is the chosen one. The document's event "zonegraph:select" announces a choice; anyone may send it.
const card = document.getElementById("selection");
const address = new URLSearchParams(location.search);
let chosen = null;

export const selectedKey = () => chosen;

// select takes null to clear. The name stands on the card until the server gives a better one.
export function select(key, name = "") {
  document.dispatchEvent(new CustomEvent("zonegraph:select", { detail: { key, name } }));
}

const withKey = (selector, key) => [...document.querySelectorAll(`${selector}[data-item="${CSS.escape(key)}"]`)];
const rowOfChosen = () => withKey("tr", chosen)[0];

function within(path, key, names = ["model", "revision", "breakdown"]) {
  const query = new URLSearchParams({ key });
  for (const name of names) {
    const value = document.querySelector(`.search [name=${name}]`)?.value || address.get(name);
    if (value) query.set(name, value);
  }
  return `${path}?${query}`;
}

function mark() {
  for (const element of document.querySelectorAll("[data-item].selected")) {
    element.classList.remove("selected");
    element.removeAttribute("aria-current");
  }
  for (const element of chosen ? withKey("", chosen) : []) {
    element.classList.add("selected");
    if (element.matches("tr")) element.setAttribute("aria-current", "true");
  }
  card.querySelector("[name=list]").hidden = !chosen || !rowOfChosen();
}

// An item's id and name are on the last step of its path. What tells it from its like comes early, since the card cuts the end.
function titleOf(item) {
  const { id, name } = item.path.at(-1);
  const unit = item.tag ? "" : item.path.findLast((step) => step.tag)?.tag;
  return [...new Set([id, item.tag, unit && `in ${unit}`, item.usage_name, name].filter(Boolean))].join(" ").slice(0, 200);
}

async function describe(key, name) {
  const link = card.querySelector("a");
  link.removeAttribute("title");
  link.textContent = name.slice(0, 120) || "Open";
  link.href = within("/open", key);
  if (!key.startsWith("occ:")) return;
  const response = await fetch(within("/api/v1/item", key, ["model", "revision"])).catch(() => null);
  const item = response?.ok && (await response.json());
  if (!item || chosen !== key) return;
  link.textContent = titleOf(item);
  link.title = link.textContent;
  document.dispatchEvent(new CustomEvent("zonegraph:reveal", { detail: { keys: item.path.map((step) => step.key) } }));
}

document.addEventListener("zonegraph:select", ({ detail }) => {
  chosen = detail.key || null;
  card.hidden = !chosen;
  mark();
  if (chosen) describe(chosen, detail.name ?? "");
});

function choose(element) {
  const key = element.dataset.item;
  const name = key.startsWith("occ:") ? "" : (element.querySelector("title, a") ?? element).textContent.trim();
  if (key !== chosen) select(key, name);
}

// A link inside something that takes part stays a link. One that is the thing itself, as in a plan, selects first and leads on next time.
document.addEventListener("click", (event) => {
  const element = event.target.closest?.("[data-item]");
  if (!element || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const control = event.target.closest("a[href], button, input, select, label, summary");
  const isItself = control?.contains(element);
  if (control && !isItself) return;
  if (isItself && element.dataset.item !== chosen) event.preventDefault();
  choose(element);
});

// The keyboard selects whatever it moves to, and the arrows move through a list's rows.
document.addEventListener("focusin", ({ target }) => {
  const element = target.closest("[data-item]") ?? (target.matches("a") ? target.querySelector(":scope > [data-item]") : null);
  if (element && target.matches(":focus-visible")) choose(element);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && chosen && !event.target.matches("input, textarea, [contenteditable]")) select(null);
  const row = event.target.matches("a") && event.target.closest("tr[data-item]");
  const next = row && { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector("a[href]")?.focus();
});

card.querySelector("[name=clear]").addEventListener("click", () => select(null));
card.querySelector("[name=list]").addEventListener("click", () => {
  rowOfChosen().scrollIntoView({ block: "center" });
  rowOfChosen().querySelector("a[href]")?.focus();
});

document.addEventListener("htmx:afterSwap", ({ detail }) => {
  const subject = detail.target.id === "main" && document.getElementById("main").dataset.selected;
  // The page of another item takes over from what was chosen before.
  if (subject && subject.startsWith("occ:") && subject !== chosen) select(null);
  else mark();
});
