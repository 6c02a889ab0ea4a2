// The dialog that shows two versions of a field, with their differences highlighted.

import { button, element } from "../dom.js";
import { openDialog } from "../editor/dialog.js";
import { findAll, fromServer } from "./elements.js";

/**
 * @param {string} label the field's
 * @param {string[]} comparisons HTML from the server
 * @returns {Promise<"mine" | "theirs" | "cancel">}
 */
export async function chooseVersion(label, comparisons) {
  /** @type {(words: string, choice: string) => HTMLElement} */
  const choose = (words, choice) => button(words, (/** @type {any} */ event) => event.target.closest("dialog").close(choice));
  // It takes the focus: the user may be typing, and a space would press a button.
  const versions = element("div", { className: "conflict", tabIndex: 0, autofocus: true }, ...comparisons.map(fromServer));
  const choices = [choose(gettext("Take theirs, and drop mine"), "theirs"), choose(gettext("Save mine: theirs stays in the history"), "mine")];
  const { action } = await openDialog({
    title: interpolate(gettext("“%s” was changed in another tab, or by someone else"), [label]),
    body: [versions, element("p", { className: "desk-actions" }, ...choices)],
    onOpen: () => findAll("[open] .changes", versions).forEach((each) => each.querySelector("mark")?.scrollIntoView({ block: "center" })),
  });
  return action;
}
