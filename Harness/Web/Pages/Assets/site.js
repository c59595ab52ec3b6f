// All state lives on the server, so the cure for a lost connection is to load the page again once the server answers.
async function awaitServer() {
  document.getElementById("offline").hidden = false;
  while (!(await fetch("ready", { cache: "no-store" }).then(answer => answer.ok, () => false))) {
    await new Promise(resolve => setTimeout(resolve, 1000));
  }
  location.reload();
}

let isLeaving = false;
addEventListener("beforeunload", () => isLeaving = true);
addEventListener("pageshow", event => event.persisted && location.reload());

Blazor.start({
  ssr: { disableDomPreservation: true },
  circuit: { reconnectionHandler: { onConnectionDown: () => isLeaving || awaitServer(), onConnectionUp() {} } },
});

// Letter keys work the rig, but only while the focus is on its console.
addEventListener("keydown", event => {
  const panel = event.target.closest?.(".console");
  const control = /^[a-z]$/i.test(event.key) && panel?.querySelector(`[aria-keyshortcuts="${event.key}" i]`);
  if (control && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    control.matches("input") ? control.focus() : control.click();
  }
});

// A new phase replaces the page, so it starts at the top and takes the focus.
let focused;
new MutationObserver(() => {
  const start = document.querySelector("[data-start]");
  if (start && start !== focused) {
    focused = start;
    scrollTo(0, 0);
    start.focus({ preventScroll: true });
  }
}).observe(document.body, { childList: true, subtree: true });
