// Speech parts proposed from the usual formulas and from the album's. None is applied unless it is accepted.

import { button, element } from "../dom.js";
import { sayFault } from "../workbench/status.js";
import { dossier, onRefresh, save } from "../workbench/store.js";
import { settings } from "./api.js";
import { markRow } from "./mark-list.js";

export function offerSuggestions({ types, onShow }) {
  const [list, suggest, acceptAll, undo] = ["suggestions", "suggest", "accept-parts", "undo-parts"].map((id) => document.getElementById(id));
  let offered = [];
  let accepted = [];
  let plain;

  function offer(suggestions) {
    const hadFocus = [list, acceptAll].some((each) => each.contains(document.activeElement));
    offered = suggestions;
    list.replaceChildren(...offered.map(row));
    acceptAll.hidden = offered.length < 2;
    if (hadFocus) (list.querySelector(".default") ?? suggest).focus();
  }

  async function accept(chosen) {
    const added = await save("POST", "speech-parts/batch/", { add: chosen.map(({ type, passage }) => ({ type, passage })) });
    if (!added) return;
    accepted = added.map(({ id }) => id);
    undo.hidden = false;
    undo.textContent = interpolate(ngettext("Remove the %s part just accepted", "Remove the %s parts just accepted", accepted.length), [accepted.length]);
    offer(offered.filter((each) => !chosen.includes(each)));
  }

  function row(suggestion) {
    const { label, section } = types[suggestion.type];
    const actions = element(
      "p",
      { className: "desk-actions" },
      button(gettext("Accept"), () => accept([suggestion]), { className: "button default" }),
      button(gettext("Dismiss"), () => offer(offered.filter((each) => each !== suggestion))),
    );
    const { number, passage } = suggestion.model;
    if (number) actions.append(element("span", { className: "hint", title: passage.text }, interpolate(gettext("as in dossier %s"), [number])));
    return markRow({ label, section, words: suggestion.passage.text, onPick: () => onShow(suggestion) }, actions);
  }

  suggest.addEventListener("click", async () => {
    list.replaceChildren(element("li", { className: "hint mark" }, gettext("Looking for the parts…")));
    try {
      plain = dossier.transcription.plain;
      offer((await (await fetch(settings.suggestionsUrl)).json()).suggestions);
      if (!offered.length) list.append(element("li", { className: "hint mark" }, gettext("No part was recognised in the unmarked words.")));
    } catch {
      offer([]);
      sayFault(gettext("The server did not answer. Your work is still on this page."));
    }
  });
  acceptAll.addEventListener("click", () => accept(offered));
  undo.addEventListener("click", async () => {
    if (!(await save("POST", "speech-parts/batch/", { remove: accepted.filter((id) => dossier.parts.some((part) => part.id === id)) }))) return;
    undo.hidden = true;
    suggest.focus();
  });
  document.addEventListener("dossier-saved", () => (undo.hidden = true));
  onRefresh(() => plain !== dossier.transcription.plain && offer([]));
}
