// Does on a dossier's page what the server does with its address: sets the reader's choices, and marks a
// search's hits. It runs before the page's other modules, which then unfold whatever holds a hit.

import { readQuery, spansOf } from "./query.js";

const SCOPES = {
  note: ".notes .note > :last-child, .remark",
  title: ".identity :is(h1, .lede), #notice dd[lang]",
  transcription: "#transcription > .text",
  translation: "#translation > .text",
  regeste: "#regeste > div > .text",
  commentary: ":is(#commentaries section, #speech, #annotations) > div > .text:not(.notes, .annotated)",
  annotation: ".annotations li > div",
  reference: "#tradition > .text, #notice dd:not([lang])",
};
const SIGNS = ".note-call, .word-break, .cb, .pb"; // not in the text that is searched
const BLOCKS = ".l, .gap, p, div, li, td, th, br, h2, h3, h4, h5, h6";

/**
 * An element's text as it is searched, and where each of its text nodes begins in it.
 * @param {Element} root
 */
function read(root) {
  /** @type {{ node: Text, offset: number }[]} */
  const nodes = [];
  let text = "";
  /** @param {Node} node */
  function visit(node) {
    if (node instanceof Text) {
      nodes.push({ node, offset: text.length });
      text += node.data;
    } else if (node instanceof Element && !node.matches(SIGNS)) {
      const part = () => node.matches(BLOCKS) && !text.endsWith("\n") && (text += "\n");
      part();
      node.childNodes.forEach(visit);
      part();
    }
  }
  visit(root);
  return { text, nodes };
}

/**
 * @param {Element} root
 * @param {import("./query.js").Query} query
 */
function markHits(root, query) {
  const { text, nodes } = read(root);
  const spans = spansOf(query, text).reverse(); // from the end, so that offsets hold
  for (const { node, offset } of nodes.filter((each) => !each.node.parentElement?.closest("mark"))) {
    for (const { start, end } of spans) {
      if (end <= offset || start >= offset + node.length) continue;
      const range = new Range();
      range.setStart(node, Math.max(start - offset, 0));
      range.setEnd(node, Math.min(end - offset, node.length));
      range.surroundContents(document.createElement("mark"));
    }
  }
}

const asked = new URLSearchParams(location.search);

for (const input of document.querySelector(".options")?.querySelectorAll("input") ?? []) {
  const isAsked = asked.get(input.name) === input.value;
  if (isAsked || input.type === "checkbox") input.checked = isAsked;
}
for (const option of document.querySelector("[name=image]")?.querySelectorAll("option") ?? []) {
  if (option.value !== asked.get("image")) continue;
  option.selected = true;
  document.querySelector(".reading")?.setAttribute("data-layout", option.value);
}

const query = readQuery(asked.get("q") ?? "");
if (query.wanted.length) {
  for (const [scope, selector] of Object.entries(SCOPES)) {
    for (const root of document.querySelectorAll(selector)) markHits(root, query);
    document.querySelector(`:is(${selector}) mark:not([id])`)?.setAttribute("id", `hit-${scope}`);
  }
  // Once the other modules have laid the page out.
  addEventListener("load", () => document.getElementById(location.hash.slice(1))?.closest("mark")?.scrollIntoView({ block: "center" }));
}
