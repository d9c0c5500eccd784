import "./plan.js";
import "./search.js";
import "./selection.js";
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

// The 3D library is large, so it is fetched only for a page that has a view.
async function startViewers(event) {
  for (const element of document.querySelectorAll(".viewer:not([data-state])")) {
    element.dataset.state = "loading";
    const { startViewer } = await import("./viewer.js");
    const isAskedFor = event || new URLSearchParams(location.search).get("tab") === "3d";
    if (isAskedFor) element.scrollIntoView({ block: "nearest" });
    startViewer(element);
  }
}
document.addEventListener("htmx:afterSettle", startViewers);
startViewers();
