// The upload page of a model that exists: the files that it keeps, and what the chosen ones do to them.
export const stepName = /\.(stp|step|p21|stpz|stp\.gz|step\.gz|(3docx|ocx)(\.gz)?)$/i;

const form = document.getElementById("upload");
const boxes = () => [...form.querySelectorAll("[name=drop]")];
const plain = (name) => name.toLowerCase().replace(/^.*\//, "").replace(/\.gz$/, "").replace(/\.stpz$/, ".stp").replace(/\.ifczip$/, ".ifc");
const list = (names) => names.slice(0, 3).join(", ") + (names.length > 3 ? " and others" : "");

export const isAdding = () => Boolean(form.querySelector("[name=add][value=true]:checked"));
export const keptBytes = () => (isAdding() ? Number(form.querySelector("[data-bytes]").dataset.bytes) : 0);

const chosenNames = () => [...form.elements.files.files].map(({ name }) => name);
const newNames = () => chosenNames().filter((name) => !boxes().some((box) => plain(box.value) === plain(name)));
const staying = () => boxes().filter((box) => !box.checked && !chosenNames().some((name) => plain(name) === plain(box.value)));

// A newer export under another name would be read beside the old one, and the ship would be there twice.
export function proposeDrop() {
  for (const box of form.querySelectorAll("[data-proposed]")) {
    box.checked = false;
    delete box.dataset.proposed;
  }
  const exports = boxes().filter((box) => stepName.test(box.value));
  if (exports.length === 1 && staying().includes(exports[0]) && newNames().some((name) => stepName.test(name))) {
    exports[0].checked = true;
    exports[0].dataset.proposed = "";
  }
}

function advice() {
  const isStepToo = (box) => newNames().some((name) => stepName.test(name) === stepName.test(box.value));
  const beside = staying().filter(isStepToo).map((box) => box.value);
  const proposed = form.querySelector("[data-proposed]:checked");
  return [
    proposed && `${proposed.value} is ticked to be dropped, taking yours for a newer export. Untick it to have both read.`,
    beside.length > 0 && `${list(beside)} will still be read too. If yours is a newer version under another name, drop the old one.`,
  ].filter(Boolean).join(" ");
}

export function showKept() {
  form.elements.files.required = !isAdding();
  for (const box of boxes()) box.disabled = !isAdding();
  const notice = document.getElementById("beside");
  if (!notice) return;
  notice.textContent = isAdding() ? advice() : "";
  notice.hidden = notice.textContent === "";
}
