// Files dropped anywhere on the upload page are imported at once.
const form = document.getElementById("upload");

if (form) {
  const [drop, sent] = [document.getElementById("drop"), document.getElementById("sent")];
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    drop.classList.add("over");
  });
  document.addEventListener("dragleave", () => drop.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    form.elements.files.files = event.dataTransfer.files;
    form.requestSubmit();
  });
  form.addEventListener("htmx:xhr:progress", ({ detail }) => {
    sent.hidden = false;
    if (detail.total) sent.value = (100 * detail.loaded) / detail.total;
  });
  form.addEventListener("htmx:afterRequest", () => (sent.hidden = true));
}
