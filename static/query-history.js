// The queries that were run in this browser, the latest first.
const storageKey = "queries";
const most = 50;

function load() {
  try {
    return JSON.parse(localStorage.getItem(storageKey)) ?? [];
  } catch {
    return [];
  }
}

function button(text, act) {
  const element = document.createElement("button");
  element.type = "button";
  element.textContent = text;
  element.addEventListener("click", act);
  return element;
}

export function keepHistory(menu, form, setText) {
  const entry = ({ q, params }) => {
    // A saved query starts with its purpose, which names it well.
    const choice = button(`${q} ${params}`.replace(/\s+/g, " ").slice(0, 200), () => {
      menu.open = false;
      form.elements.params.value = params;
      setText(q);
    });
    choice.title = `${q}\n\n${params}`.trim();
    return choice;
  };
  const clear = button("Clear the history", () => {
    localStorage.removeItem(storageKey);
    menu.hidden = true;
    setText(form.elements.q.value);
  });
  clear.className = "quiet";
  menu.querySelector(".menu").replaceChildren(...load().map(entry), clear);
  menu.hidden = load().length === 0;
  form.addEventListener("submit", () => {
    const run = { q: form.elements.q.value, params: form.elements.params.value };
    const others = load().filter(({ q, params }) => q !== run.q || params !== run.params);
    if (run.q.trim()) localStorage.setItem(storageKey, JSON.stringify([run, ...others].slice(0, most)));
  });
}
