// "/" goes to the search field, and the arrow keys go through its hits.
const field = document.getElementById("search-field");

document.addEventListener("keydown", (event) => {
  if (!field || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "/" && !event.target.matches("input, textarea, select")) {
    event.preventDefault();
    field.select();
    field.focus();
    return;
  }
  if (!field.form.contains(event.target)) return;
  if (event.key === "Escape") event.target.blur();
  const stops = [field, ...field.form.querySelectorAll("#hits a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  }
});
