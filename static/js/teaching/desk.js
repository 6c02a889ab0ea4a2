// The student's desk: the answers, their hints, and handing the copy in.

import { csrfToken, pageData } from "../dom.js";
import { Autosave } from "./autosave.js";
import { setUpPage } from "./desk-page.js";
import { setUpParts } from "./desk-parts.js";

const data = pageData("desk-data");
/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const fields = /** @type {HTMLTextAreaElement[]} */ ([...document.querySelectorAll("[data-revision]")]);
const lines = fields.filter((field) => field.id.startsWith("line-"));
const autosave = new Autosave(fields, data, byId("saving"));

/** @param {HTMLTextAreaElement} field */
function setUpHints(field) {
  const [asker, place] = ["button.small-action", ".hints"].map((each) => field.parentElement?.querySelector(each));
  if (!(asker instanceof HTMLButtonElement && place)) return;
  const labels = [gettext("Number of words"), gettext("First letters")];
  /** @param {string[]} hints */
  const show = (hints) => {
    place.textContent = hints.map((hint, rank) => `${labels[rank]} — ${hint}`).join(" · ");
    asker.disabled = hints.length === labels.length;
  };
  asker.addEventListener("click", async () => {
    field.focus();
    const request = { method: "POST", headers: { "X-CSRFToken": csrfToken() }, body: new URLSearchParams({ field: field.id }) };
    const reply = await fetch(data.hintUrl, request).then((response) => response.json()).catch(() => ({}));
    if (reply.hints) show(reply.hints);
    else place.textContent = reply.error ?? reply.detail ?? gettext("The server did not answer. Your work is still on this page.");
  });
  field.addEventListener("keydown", (event) => {
    if (!event.altKey || event.code !== "KeyH") return;
    event.preventDefault();
    asker.click();
  });
  show(data.hints[field.id]);
}

/** Names each exercise that has no answer, and counts the lines left in one that is begun. */
function blankAnswers() {
  return [...document.querySelectorAll("#answers section")].flatMap((section) => {
    const own = fields.filter((field) => section.contains(field));
    const count = own.filter((field) => ["", "[]"].includes(field.value.trim())).length;
    if (!count) return [];
    return count < own.length ? interpolate(ngettext("%s line", "%s lines", count), [count]) : (section.querySelector("h2")?.textContent?.toLowerCase() ?? "");
  });
}

/** Takes the student to the first choice between two windows' answers. Returns whether there is one. */
function showConflict() {
  const question = document.querySelector(".conflict");
  question?.querySelector("button")?.focus({ preventScroll: true });
  question?.scrollIntoView({ block: "center" });
  return Boolean(question);
}

function setUpHandingIn() {
  const dialog = /** @type {HTMLDialogElement} */ (byId("hand-in"));
  const form = /** @type {HTMLFormElement} */ (dialog.querySelector("form"));
  const warning = /** @type {HTMLElement} */ (dialog.querySelector(".doubt"));
  /** @param {string} words */
  const warn = (words) => Object.assign(warning, { textContent: words, hidden: !words });
  byId("finish").addEventListener("click", () => {
    if (showConflict()) return;
    const blanks = blankAnswers();
    warn(blanks.length ? interpolate(gettext("Still blank: %s."), [blanks.join(", ")]) : "");
    dialog.showModal();
  });
  form.addEventListener("submit", async (event) => {
    if (event.submitter?.getAttribute("name") !== "confirm") return;
    event.preventDefault();
    const isSaved = await autosave.flush();
    if (document.querySelector(".conflict")) {
      dialog.close();
      return showConflict();
    }
    if (!isSaved) return warn(`${gettext("It cannot be handed in yet.")} ${byId("saving").textContent}`);
    form.csrfmiddlewaretoken.value = csrfToken();
    form.submit();
  });
}

for (const field of fields.filter((each) => each.rows === 1 && !each.hidden)) {
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    if (lines.includes(field)) lines[lines.indexOf(field) + (event.shiftKey ? -1 : 1)]?.focus();
  });
}
lines.forEach(setUpHints);
setUpPage(data.pages, data.lines);
setUpHandingIn();
const parts = fields.find((field) => field.id === "parts");
if (parts) setUpParts(parts, lines);
