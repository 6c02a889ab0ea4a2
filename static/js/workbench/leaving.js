// Links and buttons that lead elsewhere wait until all is saved. Links to a step stay on the page.

import { saveAll } from "./pauses.js";
import { isAllSaved } from "./status.js";
import { addressOf, showStep, stepAt } from "./steps.js";

document.addEventListener("click", async (event) => {
  const link = event.target instanceof Element && event.target.closest("a[href]");
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!(link instanceof HTMLAnchorElement) || link.target || opensElsewhere || event.defaultPrevented) return;
  const step = stepAt(link);
  if (!step && isAllSaved()) return;
  event.preventDefault();
  if (step) {
    history.pushState(null, "", addressOf(step, link.hash));
    showStep(step);
  } else {
    await saveAll();
    location.assign(link.href); // the browser still warns of what could not be saved
  }
});

document.addEventListener("submit", async (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (event.defaultPrevented || form.method !== "post" || isAllSaved() || form.matches(".is-waiting")) return;
  event.preventDefault();
  form.classList.add("is-waiting"); // `state.js` must not replace it meanwhile
  await new Promise((resolve) => setTimeout(resolve)); // a form cannot be sent during its own event
  if ((await saveAll()) || confirm(gettext("Something is not saved, as the red message says. Go on without it?"))) form.requestSubmit(event.submitter);
  else form.classList.remove("is-waiting");
});
