// Keeps unsaved typing in the browser, offers it back, and warns before the page is left.
//
// Typing is forgotten only once the server has it: an expired login or a crash leaves it here. The
// workbench says so field by field. After a whole form, a cookie named by that form's token does.

import { wordsOf } from "../desk/mark-list.js";
import { button, element } from "../dom.js";
import { fields as editors } from "../editor/index.js";
import { emptyRow } from "../workbench/rows.js";
import { keep, keptUnder } from "./kept.js";

const token = document.querySelector("[name=draft-token]");
const form = token.form;
const prefix = `adele-draft:${token.dataset.user}:${token.dataset.form}:`;
const ROW = /^(?<set>\w+)-(?<index>\d+)-(?<field>\w+)$/;
const TYPED = "textarea[name], input[type=text], input[type=url], select:not(.admin-autocomplete)";

let isUnsaved = Boolean(token.value); // the form has come back with errors
token.value ||= Date.now().toString(36) + Math.random().toString(36).slice(2);
const key = prefix + token.value;
const draft = keptUnder(key)[0]?.[1] ?? { entries: {} };

const offers = element("div", { className: "kept-drafts" });

const named = (name) => form.elements.namedItem(name);
const valueOf = (name) => editors.get(name)?.value ?? { text: named(name)?.value };

function forgetSaved() {
  for (const [, saved] of document.cookie.matchAll(/(?:^|; )saved-(\w+)=/g)) {
    for (const [each] of keptUnder("adele-draft:")) if (each.endsWith(`:${saved}`)) keep(each, null);
    document.cookie = `saved-${saved}=; max-age=0; path=${token.dataset.form.replace(/dossiers\/dossier\/.*/, "")}`;
  }
}

function remember(control) {
  const row = control.name.match(ROW)?.groups;
  const rowPrefix = row ? `${row.set}-${row.index}-` : "";
  draft.entries[control.name] = {
    value: valueOf(control.name),
    label: control.labels?.[0]?.textContent.replace(/\s*:\s*$/, "") ?? "",
    row: row && { ...row, id: named(`${rowPrefix}id`)?.value },
    // What the field held when the form was opened, so that a later change by someone else is seen.
    shown: JSON.parse(named(`${rowPrefix}as_shown`)?.value || "{}")[row?.field ?? control.name],
  };
  draft.time = Date.now();
  keep(key, draft);
}

export function markSaved(names) {
  for (const name of names) delete draft.entries[name];
  isUnsaved = Object.keys(draft.entries).length > 0;
  keep(key, isUnsaved && draft);
}

/** The prefix that a stored row has now: rows may have come or gone. */
function findRow({ set, id }) {
  const found = [...form.querySelectorAll(`[name^="${set}-"][name$="-id"]`)].find((input) => id && input.value === id);
  return found?.name.slice(0, -"id".length);
}

function addRow(set) {
  return `${emptyRow(document.getElementById(`${set}-group`)).dataset.row}-`;
}

function isStillNew([name, { row, value }]) {
  return valueOf(row ? findRow(row) + row.field : name).text !== value.text;
}

async function restore(entries) {
  const added = {};
  for (const [name, { row, value, shown }] of entries) {
    const rowPrefix = row ? (findRow(row) ?? (added[`${row.set}-${row.index}`] ??= addRow(row.set))) : "";
    const [field, fingerprints] = [row?.field ?? name, named(`${rowPrefix}as_shown`)];
    const [control, editor] = [named(rowPrefix + field), editors.get(rowPrefix + field)];
    if (!control) continue;
    if (shown && fingerprints.value) fingerprints.value = JSON.stringify({ ...JSON.parse(fingerprints.value), [field]: shown });
    control.closest("details")?.setAttribute("open", "");
    if (editor) await editor.setValue(value);
    else control.value = value.text;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/** The draft's words, from a little before the first that the form lacks. */
function excerpt([name, { row, value }]) {
  const words = (text) => wordsOf((text ?? "").replace(/<\/(p|div|li)>|<br>/g, " $&"));
  const [kept, shown] = [value.text, valueOf(row ? findRow(row) + row.field : name).text].map(words);
  const start = Math.max(kept.split("").findIndex((letter, rank) => letter !== shown[rank]) - 20, 0);
  return `${start ? "…" : ""}${kept.slice(start, start + 80)}${kept.length > start + 80 ? "…" : ""}`;
}

function offer([oldKey, { time, entries }]) {
  const fresh = Object.entries(entries).filter(isStillNew);
  if (!fresh.length) return keep(oldKey, null);
  const close = () => {
    keep(oldKey, null);
    notice.remove();
  };
  const when = new Date(time).toLocaleString(document.documentElement.lang, { dateStyle: "long", timeStyle: "medium" });
  const labels = [...new Set(fresh.map(([, entry]) => entry.label))].filter(Boolean).join(", ");
  const notice = element(
    "div",
    { className: "kept-draft", role: "alert" },
    element("p", {}, interpolate(gettext("This browser has kept what you typed and did not save (%s): %s."), [when, labels]), " ", element("q", {}, excerpt(fresh.at(-1)))),
    button(gettext("Put it back in the form"), () => restore(fresh).then(close), { className: "button default" }),
    button(gettext("Discard it"), close),
  );
  offers.append(notice);
}

forgetSaved();
form.addEventListener("input", ({ target }) => {
  if (!target.name) return;
  isUnsaved = true;
  if (target.matches(TYPED)) remember(target);
});
form.addEventListener("submit", () => (isUnsaved = false));
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
// The autocompletes announce a choice through jQuery alone.
addEventListener("load", () => django.jQuery(form).on("select2:select select2:unselect", () => (isUnsaved = true)));

form.before(offers);
keptUnder(prefix).filter(([each]) => each !== key).sort(([, one], [, other]) => other.time - one.time).forEach(offer);
