// Text pasted from a word processor keeps its words, its italics, bold, superscript and small
// capitals, its lists and its footnotes. TinyMCE then drops whatever else is not in the element table.

import { element } from "../dom.js";
import { BLOCKS, rows } from "./settings.js";

const STYLES = [
  ["i", ({ fontStyle }) => fontStyle === "italic"],
  ["strong", ({ fontWeight }) => fontWeight === "bold" || Number(fontWeight) >= 600],
  ["sup", ({ verticalAlign }) => verticalAlign === "super"],
  ["span", ({ fontVariantCaps }) => fontVariantCaps.endsWith("small-caps"), rows.small_capitals.className],
];
const OTHER_BLOCKS = "caption,dt,dd,pre,address,figcaption,center";
// Word calls "#_ftn1" from "_ftnref1"; LibreOffice calls "#sdfootnote1sym" from "sdfootnote1anc".
const NOTE_CALL = /#(?:_(ftn|edn)(\d+)|(sd(?:foot|end)note)(\d+)sym)$/;

/** With `asLines`, each pasted paragraph, or line of plain text, becomes a line. */
export function tidyPasted(editor, asLines) {
  // `PastePreProcess` would be too late: by then, the styles and ids read here are filtered out.
  editor.on("paste", (event) => {
    const html = event.clipboardData?.getData("text/html") || (asLines && paragraphsOf(event.clipboardData?.getData("text/plain") ?? ""));
    if (!html || html.includes("x-tinymce/html")) return;
    event.preventDefault();
    editor.execCommand("mceInsertClipboardContent", false, { html: tidied(html, asLines) });
    if (/<tr\b/i.test(html)) editor.notificationManager.open({ text: gettext("A text holds no table: each row has become a line."), type: "info", timeout: 10000 });
  });
}

function paragraphsOf(text) {
  const lines = text.trim().split(/\r\n?|\n/);
  return lines.length > 1 && lines.map((line) => element("p", {}, line.trim() || element("br")).outerHTML).join("");
}

function tidied(html, asLines) {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  body.querySelectorAll("style,script,xml").forEach((each) => each.remove());
  keepStyles(body);
  keepLists(body);
  keepFootnotes(body);
  keepRows(body);
  for (const block of body.querySelectorAll(`${OTHER_BLOCKS},h1`)) retag(block, block.matches("h1") ? "h2" : "div");
  if (asLines && body.querySelectorAll(BLOCKS).length > 1) for (const each of body.querySelectorAll("p")) retag(each, rows.line.tag).className = rows.line.className;
  body.querySelectorAll("a:not([href])").forEach(unwrap);
  for (const each of body.querySelectorAll("*")) keepOurClasses(each);
  return body.innerHTML;
}

function unwrap(node) {
  node.replaceWith(...node.childNodes);
}

function retag(node, tag) {
  const replacement = node.ownerDocument.createElement(tag);
  replacement.append(...node.childNodes);
  node.replaceWith(replacement);
  return replacement;
}

function keepStyles(body) {
  for (const styled of body.querySelectorAll("[style]")) {
    for (const [tag, , className] of STYLES.filter(([, applies]) => applies(styled.style))) {
      const wrapper = body.ownerDocument.createElement(tag);
      if (className) wrapper.className = className;
      wrapper.append(...styled.childNodes);
      styled.append(wrapper);
    }
    // Google Docs wraps all that is copied in a `b` that is not bold.
    if (styled.localName === "b" && styled.style.fontWeight === "normal") unwrap(styled);
  }
}

/** Word writes a list as paragraphs, each with its bullet or number typed out. */
function keepLists(body) {
  for (const paragraph of body.querySelectorAll("p[style*='mso-list']")) {
    const marker = paragraph.querySelector("[style*='mso-list' i][style*='ignore' i]");
    const label = marker?.textContent.trim() ?? "";
    marker?.replaceWith(/^\w+[.)°]$/.test(label) ? `${label} ` : ""); // a number is worth keeping
    const item = retag(paragraph, "li");
    if (item.previousElementSibling?.localName !== "ul") item.before(body.ownerDocument.createElement("ul"));
    item.previousElementSibling.append(item);
  }
}

/** Each row of a table becomes a line, with a space between its cells. */
function keepRows(body) {
  for (const row of [...body.querySelectorAll("tr")].reverse()) {
    for (const part of row.querySelectorAll(`td,th,ul,ol,h1,${BLOCKS}`)) part.replaceWith(...part.childNodes, " ");
    retag(row, rows.line.tag).className = rows.line.className;
  }
  body.querySelectorAll("table,thead,tbody,tfoot").forEach(unwrap);
}

function keepFootnotes(body) {
  for (const call of body.querySelectorAll("a[href]")) {
    const found = call.getAttribute("href").match(NOTE_CALL);
    const text = found && body.querySelector(`[id="${found.slice(1).join("")}"]`);
    if (!text) continue;
    text.querySelector("a[name]")?.remove(); // its number, which links back
    text.remove();
    const note = Object.assign(body.ownerDocument.createElement("span"), { className: rows.note.className });
    note.setAttribute("data-note", text.innerHTML);
    note.setAttribute("contenteditable", "false");
    note.textContent = rows.note.glyph;
    call.replaceWith(note);
  }
}

function keepOurClasses(node) {
  const row = Object.values(rows).find(({ className, selector }) => className && node.matches(selector));
  if (!row && node.localName === "span") return unwrap(node);
  if (row) node.className = row.className;
  else node.removeAttribute("class");
  node.removeAttribute("style");
}
