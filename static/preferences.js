// The theme, and which drawings are folded away. This runs before the page is drawn, so that nothing flashes.
const settings = document.documentElement.dataset;
const defaults = { theme: "", plan: "shown", profile: innerHeight < 950 ? "if-low" : "shown" };
for (const [name, value] of Object.entries(defaults)) settings[name] = localStorage.getItem(name) ?? value;

function choose(name, value) {
  settings[name] = value;
  localStorage.setItem(name, value);
}

document.addEventListener("click", ({ target }) => {
  if (target.id === "theme") {
    const dark = settings.theme ? settings.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    choose("theme", dark ? "light" : "dark");
  } else if (target.matches(".fold")) {
    const figure = target.closest("figure");
    choose(figure.dataset.view, figure.querySelector(".scroll").offsetParent ? "hidden" : "shown");
  }
});
