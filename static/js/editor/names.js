// Marking a person or a place: by its usual name, and wherever else the same spelling occurs.

import { button, element } from "../dom.js";
import { ADDRESS, namesLike } from "./attributes.js";
import { openDialog } from "./dialog.js";
import { textsIn } from "./ranges.js";
import { BLOCKS } from "./settings.js";

/** @typedef {{ name: string, label: string, selector: string }} Row */
/** @typedef {{ range: Range, before: string, after: string }} Occurrence */

const MOST_OFFERED = 5;
const CONTEXT = 30; // characters

/**
 * The whole words that are spelt the same, and are neither `chosen` nor marked yet.
 * @param {any} editor
 * @param {Row} row
 * @param {string} words
 * @param {Range[]} chosen
 * @returns {Occurrence[]}
 */
function occurrences(editor, row, words, chosen) {
  const spelling = words.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+");
  const pattern = new RegExp(`(?<![\\p{L}\\p{M}])${spelling}(?![\\p{L}\\p{M}])`, "gu");
  /** @type {Element[][]} */
  const [blocks, marked] = [BLOCKS, row.selector].map((selector) => editor.dom.select(selector));
  const found = blocks.filter((block) => !block.querySelector(BLOCKS)).flatMap((block) => matchesIn(block, pattern));
  const overlaps = (/** @type {Range} */ one, /** @type {Range} */ other) => one.compareBoundaryPoints(Range.END_TO_START, other) < 0 && one.compareBoundaryPoints(Range.START_TO_END, other) > 0;
  return found.filter(({ range }) => !chosen.some((each) => overlaps(each, range)) && !marked.some((each) => range.intersectsNode(each)));
}

/**
 * @param {Element} block
 * @param {RegExp} pattern
 * @returns {Occurrence[]}
 */
function matchesIn(block, pattern) {
  // Each letter with its place. A line break parts two words.
  const places = textsIn(block).flatMap((text) => {
    const letters = text.data.split("").map((letter, offset) => ({ letter, text, offset }));
    return followsBreak(text) ? [{ letter: " ", text, offset: 0 }, ...letters] : letters;
  });
  const plain = places.map(({ letter }) => letter).join("");
  return [...plain.matchAll(pattern)].map(({ 0: { length }, index }) => {
    const [range, first, last] = [block.ownerDocument.createRange(), places[index], places[index + length - 1]];
    range.setStart(first.text, first.offset);
    range.setEnd(last.text, last.offset + 1);
    return { range, before: plain.slice(Math.max(index - CONTEXT, 0), index), after: plain.slice(index + length, index + length + CONTEXT) };
  });
}

/**
 * @param {Node} node
 * @returns {boolean}
 */
function followsBreak({ previousSibling, parentElement }) {
  if (previousSibling) return previousSibling.nodeName === "BR";
  return parentElement !== null && !parentElement.matches(BLOCKS) && followsBreak(parentElement);
}

/**
 * @param {Row} row
 * @param {Element | null} current
 * @param {string} words
 */
function entryFields(row, current, words) {
  const [list, offers] = [element("datalist", { id: "known-names" }), element("p", { className: "known-names" })];
  const name = element("input", { type: "text", name: "data-key", value: current?.getAttribute("data-key") ?? "", list: list.id, maxLength: 200, autocomplete: "off", autofocus: true });
  const uri = element("input", { type: "text", name: "data-ref", value: current?.getAttribute("data-ref") ?? "", autocomplete: "off", ...ADDRESS });
  const known = new Map(name.value ? [[name.value, uri.value]] : []);
  let filledIn = known.get(name.value) ?? "";

  // The URI follows the entry, unless it was typed.
  function choose(chosen = name.value) {
    name.value = chosen;
    if (uri.value === filledIn && (known.has(chosen) || chosen === "" || !current)) uri.value = filledIn = known.get(chosen) ?? "";
  }

  async function offer() {
    const asked = name.value;
    /** @type {{ entries: [string, string][] }} usual names and their URIs, the likeliest first */
    const { entries } = await namesLike(row, asked || words);
    if (asked !== name.value) return;
    for (const [each, its] of entries) known.set(each, known.get(each) || its);
    list.replaceChildren(...entries.map(([value]) => element("option", { value })));
    offers.replaceChildren(...entries.slice(0, MOST_OFFERED).map(([each]) => button(each, () => (choose(each), name.focus()), { className: "key is-named" })));
    choose();
  }

  name.addEventListener("input", () => (choose(), offer()));
  offer();
  return [element("label", {}, gettext("Usual name"), name, list), offers, element("label", {}, gettext("URI (optional)"), uri)];
}

/**
 * Resolves as `openDialog`. The value has the `attributes`, and the `others` to mark with them.
 * @param {any} editor
 * @param {Row} row
 * @param {Element | null} current the mark that is being changed
 * @param {Range[]} chosen else the words to mark
 */
export function askName(editor, row, current, chosen) {
  const words = current ? textsIn(current).map(({ data }) => data).join("") : chosen.join(" ");
  const others = occurrences(editor, row, words, chosen);
  const boxes = others.map(() => element("input", { type: "checkbox" }));
  const all = element("input", { type: "checkbox", onchange: () => boxes.forEach((box) => (box.checked = all.checked)) });
  const offer = interpolate(ngettext("Also mark its %s other occurrence", "Also mark its %s other occurrences", others.length), [others.length]);
  const listed = others.map(({ range, before, after }, rank) => element("label", { className: "is-inline" }, boxes[rank], element("span", {}, before, element("b", {}, String(range)), after)));
  return openDialog({
    title: row.label,
    body: [
      element("p", { className: "marked-words" }, words.slice(0, 200)),
      ...entryFields(row, current, words),
      others.length > 0 && element("div", {}, element("label", { className: "is-inline" }, all, offer), element("div", { className: "occurrences" }, ...listed)),
    ],
    removable: Boolean(current),
    read: (/** @type {HTMLFormElement} */ form) => ({
      attributes: Object.fromEntries(new FormData(form)),
      others: others.filter((_, rank) => boxes[rank].checked).map(({ range }) => range),
    }),
  });
}
