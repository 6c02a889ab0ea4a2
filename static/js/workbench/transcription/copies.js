// Retyped readings and formulas that still hold a word which has been corrected here.

import { reach, settings } from "../../desk/api.js";
import { wordsOf } from "../../desk/mark-list.js";
import { button, element } from "../../dom.js";
import { find } from "../elements.js";
import { dossier, onRefresh, save } from "../store.js";
import { lettersOf } from "./pairing.js";

/** @typedef {{ route: string, values: object, before: string, after: string }} Copy */

const notice = find("#stale-copies");
let earlier = dossier.transcription.plain;
let requests = 0;

function hasRetypedCopies() {
  const marks = [...dossier.zones, ...dossier.parts.map((part) => ({ ...part, html: part.wording_html }))];
  return marks.some(({ html, passage }) => passage && lettersOf(wordsOf(html)) !== lettersOf(passage.text));
}

async function lookForCopies() {
  const request = (requests += 1);
  if (earlier === dossier.transcription.plain) return show([]);
  if (!hasRetypedCopies()) return leave();
  const response = await reach(`${settings.url}copies/`, { method: "POST", body: new URLSearchParams({ earlier }) }).catch(() => null);
  const reply = response?.ok && (await response.json());
  if (reply && request === requests) show(reply.copies);
}

function leave() {
  earlier = dossier.transcription.plain;
  show([]);
}

/** @param {Copy[]} copies */
async function update(copies) {
  for (const route of new Set(copies.map((copy) => copy.route))) {
    if (!(await save("POST", `${route}/batch/`, { change: copies.filter((copy) => copy.route === route).map((copy) => copy.values) }))) return;
  }
}

/** @param {Copy} copy */
function row({ route, before, after }) {
  const [old, now] = [before, after].map((words) => words.split(" "));
  const words = now.flatMap((word) => [old.includes(word) ? word : element("ins", {}, word), " "]);
  const dropped = old.filter((word) => !now.includes(word)).join(" ");
  return element("p", { className: "changes" }, element("b", {}, route === "zones" ? gettext("Reading of the line") : gettext("Speech part")), " ", element("del", {}, dropped), " → ", ...words);
}

/** @param {Copy[]} copies */
function show(copies) {
  notice.hidden = !copies.length;
  notice.replaceChildren(
    element("p", {}, interpolate(ngettext("%s retyped copy lacks your correction.", "%s retyped copies lack your correction.", copies.length), [copies.length])),
    button(ngettext("Update it", "Update them", copies.length), () => update(copies), { className: "button default" }),
    button(ngettext("Leave it", "Leave them", copies.length), leave),
    ...copies.map(row),
  );
}

onRefresh(lookForCopies);
