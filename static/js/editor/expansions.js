// Turns `Om(n)ib(us)` into expansions: in the selection, or else in the whole text.

import { edit } from "./buttons.js";
import { rows } from "./settings.js";

// Letters alone: a remark in brackets has spaces or figures, but for "sic".
const BRACKETED = /\((?!sic\))([\p{L}\p{M}]+)\)/gu;

export function addExpansions({ editor, add }) {
  const label = gettext("Turn letters in brackets into expansions");
  add({ name: "expand_brackets", label }, { run: () => edit(editor, () => expand(editor)) });
}

function expand(editor) {
  const body = editor.getBody();
  body.normalize();
  const scope = editor.selection.getRng().cloneRange();
  if (scope.collapsed) scope.selectNodeContents(body);
  const walker = editor.getDoc().createTreeWalker(body, NodeFilter.SHOW_TEXT);
  const found = [];
  while (walker.nextNode()) {
    const text = walker.currentNode;
    for (const { 0: bracketed, 1: letters, index } of text.data.matchAll(BRACKETED)) {
      const end = index + bracketed.length;
      if (scope.isPointInRange(text, index) && scope.isPointInRange(text, end)) found.push({ text, index, end, letters });
    }
  }
  // From the last, so that the places of the others stay true.
  for (const { text, index, end, letters } of found.reverse()) {
    text.splitText(end);
    const expansion = editor.dom.create(rows.expansion.tag, { class: rows.expansion.className });
    expansion.textContent = letters;
    text.splitText(index).replaceWith(expansion);
  }
  const report = interpolate(ngettext("%s expansion made.", "%s expansions made.", found.length), [found.length]);
  editor.notificationManager.open({ text: report, type: "info", timeout: 3000 });
}
