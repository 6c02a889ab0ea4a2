// Putting an element round the selected words.
//
// TinyMCE's formatter is not used for this: it merges neighbouring spans and their attributes,
// and cuts a new one in pieces wherever the selection crosses another.

import { BLOCKS, settings } from "./settings.js";

// Cut in two, these would say twice what they said once: two notes, two persons.
export const WHOLE = settings.elements
  .filter((row) => row.level === "SPAN" && !row.fuses)
  .map((row) => row.selector)
  .join(",");

/** The element of this row that holds the selection. */
export function enclosing(editor, row) {
  const range = editor.selection.getRng();
  const texts = range.collapsed ? [] : selectedTexts(editor, range);
  const found = editor.dom.getParent(texts[0] ?? editor.selection.getNode(), row.selector);
  return found && texts.every((text) => found.contains(text)) ? found : null;
}

/**
 * The text nodes under `root`, but for the signs that stand for notes and breaks.
 * @returns {Text[]}
 */
export function textsIn(root) {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) if (!walker.currentNode.parentElement.closest("[contenteditable=false]")) texts.push(walker.currentNode);
  return texts;
}

function selectedTexts(editor, range) {
  const walker = editor.getDoc().createTreeWalker(editor.getBody(), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) {
    const text = walker.currentNode;
    if (!range.intersectsNode(text)) continue;
    const start = text === range.startContainer ? range.startOffset : 0;
    const end = text === range.endContainer ? range.endOffset : text.length;
    if (text.data.slice(start, end).trim()) texts.push(text);
  }
  return texts;
}

/** The selection, or the word under the caret, as one range for each block that it touches. */
export function selectedLines(editor) {
  if (editor.selection.isCollapsed()) editor.selection.expand({ type: "word" });
  const selection = editor.selection.getRng();
  const lines = new Map();
  for (const text of selectedTexts(editor, selection)) {
    const block = editor.dom.getParent(text, BLOCKS);
    const atom = editor.dom.getParent(text, "[contenteditable=false]");
    if (!block) continue;
    if (!lines.has(block)) {
      lines.set(block, editor.dom.createRng());
      if (atom) lines.get(block).setStartBefore(atom);
      else lines.get(block).setStart(text, text === selection.startContainer ? selection.startOffset : 0);
    }
    if (atom) lines.get(block).setEndAfter(atom);
    else lines.get(block).setEnd(text, text === selection.endContainer ? selection.endOffset : text.length);
  }
  return [...lines.values()];
}

export function wrap(editor, range, row) {
  const shared = range.commonAncestorContainer;
  const cut = (node) => editor.dom.getParents(node, WHOLE).findLast((each) => !each.contains(shared));
  const [first, last] = [cut(range.startContainer), cut(range.endContainer)];
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);
  const wrapper = editor.dom.create(row.tag, { class: row.className || null });
  wrapper.append(range.extractContents());
  range.insertNode(wrapper);
  for (const rest of [wrapper.previousElementSibling, wrapper.nextElementSibling]) {
    if (rest && rest.localName !== "br" && !rest.textContent && !rest.querySelector("br")) rest.remove();
  }
  return wrapper;
}

export function unwrap(editor, wrapper) {
  const bookmark = editor.selection.getBookmark();
  editor.dom.remove(wrapper, true);
  editor.selection.moveToBookmark(bookmark);
}

export function tellToSelect(editor) {
  editor.notificationManager.open({ text: gettext("Select some words first."), type: "info", timeout: 3000 });
}
