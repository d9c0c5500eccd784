// A failed request shows as a message. If the database or the server is gone, the request is made again once they are back.
const banner = document.getElementById("trouble");
let retry = null;

async function whenHealthy(action) {
  const waiting = retry !== null;
  retry = action;
  if (waiting) return;
  for (let healthy = false; !healthy; ) {
    await new Promise((resolve) => setTimeout(resolve, 1500));
    healthy = await fetch("/healthz").then((response) => response.ok, () => false);
  }
  const latest = retry;
  retry = null;
  banner.textContent = "";
  latest();
}

function repeat({ elt, requestConfig, target }) {
  if (requestConfig.verb !== "get" || !elt.isConnected) return;
  if (elt.matches("form")) elt.requestSubmit();
  else if (elt.matches("a")) elt.click();
  else if (elt.matches("input")) htmx.trigger(elt, "search");
  else if (target.matches("[role=group]")) elt.querySelector(".twisty").click();
}

document.addEventListener("htmx:responseError", ({ detail }) => {
  banner.textContent = detail.xhr.responseText;
  if (detail.xhr.status === 503) whenHealthy(() => repeat(detail));
});

document.addEventListener("htmx:sendError", ({ detail }) => {
  banner.textContent = "The server does not answer. This page goes on by itself when it does.";
  whenHealthy(() => repeat(detail));
});

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.successful) banner.textContent = "";
});

if (document.querySelector("[data-retry]")) whenHealthy(() => location.reload());
