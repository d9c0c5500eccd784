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
