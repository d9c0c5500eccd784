// Switches between the plans and the 3D view, and starts a view when it is first on show.
const usualShow = () => localStorage.getItem("stage") ?? (innerWidth >= 1700 ? "both" : "plan");

function show(stage, what) {
  stage.dataset.show = what;
  for (const button of stage.querySelectorAll("[name=show]")) button.setAttribute("aria-pressed", button.value === what);
}

// The 3D library is large, so it is fetched only when it is needed.
function start() {
  for (const stage of document.querySelectorAll(".stage.tabbed")) show(stage, stage.dataset.show ?? usualShow());
  for (const element of document.querySelectorAll(".viewer:not([data-state])")) {
    if (!element.checkVisibility()) continue;
    element.dataset.state = "loading";
    import("./viewer.js").then(({ startViewer }) => startViewer(element));
  }
}

document.addEventListener("click", ({ target }) => {
  if (!target.matches(".stage [name=show]")) return;
  localStorage.setItem("stage", target.value);
  show(target.closest(".stage"), target.value);
  start();
});
document.addEventListener("htmx:afterSwap", start);
// A script that adds a view to the page, or uncovers one, sends this.
document.addEventListener("zonegraph:viewers", start);
start();
