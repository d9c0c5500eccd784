import "./plan.js";
import "./search.js";
import "./selection.js";
import "./stage.js";
import "./tree.js";
import "./trouble.js";
import "./upload.js";

document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll(".switcher[open]")) {
    if (!menu.contains(event.target)) menu.open = false;
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.querySelector(".switcher[open]")?.removeAttribute("open");
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.target.form?.requestSubmit();
});

// In a narrow window the row of sections scrolls, and the one on show may be beyond its end.
const section = document.querySelector(".sections [aria-current]");
section?.parentElement.scrollBy(Math.max(0, section.getBoundingClientRect().right + 8 - innerWidth), 0);

// The console's libraries are large, so they are fetched only for its page.
function startConsole() {
  // The editor takes half of a low window, and would leave a picture of the result cut off.
  document.querySelector("main:has(.query:not([data-state])) :is(.network, .stage)")?.scrollIntoView({ block: "nearest" });
  for (const element of document.querySelectorAll(".query:not([data-state])")) {
    element.dataset.state = "loading";
    import("./query-editor.js").then(({ startEditor }) => startEditor(element));
  }
  for (const element of document.querySelectorAll(".network:not([data-state])")) {
    element.dataset.state = "loading";
    import("./network.js").then(({ startNetwork }) => startNetwork(element));
  }
}
document.addEventListener("htmx:afterSwap", startConsole);
startConsole();
