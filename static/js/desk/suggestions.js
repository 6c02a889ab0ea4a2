// Speech parts proposed from the album's formulas. None is applied unless it is accepted.

import { button, element } from "../dom.js";
import { settings } from "./api.js";
import { markRow } from "./mark-list.js";
import { sayFault } from "./status.js";

export function offerSuggestions({ types, onShow, onAccept }) {
  const list = document.getElementById("suggestions");

  function row(suggestion) {
    const { label, section } = types[suggestion.type];
    const leave = () => {
      (made.nextElementSibling?.querySelector(".default") ?? document.getElementById("suggest")).focus();
      made.remove();
    };
    const actions = element(
      "p",
      { className: "desk-actions" },
      button(gettext("Accept"), async () => (await onAccept(suggestion)) && leave(), { className: "button default" }),
      button(gettext("Dismiss"), leave),
      element("span", { className: "hint", title: suggestion.model.passage.text }, interpolate(gettext("as in dossier %s"), [suggestion.model.number])),
    );
    const made = markRow({ label, section, words: suggestion.passage.text, onPick: () => onShow(suggestion) }, actions);
    return made;
  }

  document.getElementById("suggest").addEventListener("click", async () => {
    list.replaceChildren(element("li", { className: "hint mark" }, gettext("Comparing with the album…")));
    try {
      const { suggestions } = await (await fetch(settings.suggestionsUrl)).json();
      const none = element("li", { className: "hint mark" }, gettext("No unmarked words read like a formula of the album."));
      list.replaceChildren(...(suggestions.length ? suggestions.map(row) : [none]));
    } catch {
      list.replaceChildren();
      sayFault(gettext("The server did not answer. Your work is still on this page."));
    }
  });
}
