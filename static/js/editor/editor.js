// A TinyMCE that gives our markup back unchanged, with the toolbar of one kind of text.

import { addBlocks, BLOCK_FORMATS } from "./blocks.js";
import { addButton } from "./buttons.js";
import { addCharacters } from "./characters.js";
import { addExpansions } from "./expansions.js";
import { addNotes } from "./notes.js";
import { tidyPasted } from "./paste.js";
import { addPoints } from "./points.js";
import { WHOLE } from "./ranges.js";
import { rowsOf, settings } from "./settings.js";
import { addSpans, spanFormats } from "./spans.js";

// Rows that open a new group of buttons.
const GROUPS = new Set(["expansion", "italic", "deletion", "person", "quotation", "noted", "line_break"]);

/** It is as tall as its text, unless it `fills` what holds it. */
export async function createEditor(target, { kind, shape, html, label, fills = false, onChange = () => {} }) {
  const offered = rowsOf(kind, shape);
  const tools = kind === "T" ? "expand_brackets characters" : "characters";
  const buttons = offered.map(({ name }) => (GROUPS.has(name) ? `| ${name}` : name)).join(" ");
  const [editor] = await tinymce.init({
    target,
    license_key: "gpl",
    language: settings.language,
    iframe_aria_text: label,
    plugins: "lists",
    toolbar: `${buttons} | ${tools}${shape === "LINE" ? "" : " | undo redo"}`,
    toolbar_mode: "wrap",
    ui_mode: "split", // menus stay inside a modal dialog, above which nothing else can show
    menubar: false,
    statusbar: false,
    contextmenu: false,
    mobile: { toolbar_mode: "wrap" },
    hidden_input: false,
    inline_boundaries_selector: WHOLE, // End and the arrows step out of a mark
    browser_spellcheck: kind !== "T",
    min_height: 0,
    height: fills ? "100%" : "auto",
    content_css: settings.stylesheets,
    body_class: `text is-${shape.toLowerCase()}`,

    // With TinyMCE's defaults, each of these would alter a text that was only opened.
    indent: false,
    convert_urls: false,
    entity_encoding: "named",
    entities: "160,nbsp",
    valid_elements: settings.validElements,
    pad_empty_with_br: true,
    text_patterns: false,
    smart_paste: false,
    paste_data_images: false,
    formats: { ...spanFormats(), ...BLOCK_FORMATS },
    newline_behavior: shape === "LINE" ? "linebreak" : "default",

    setup(editor) {
      const context = { editor, offered, add: (row, action) => addButton(editor, row, action) };
      addBlocks(context);
      addSpans(context);
      addPoints(context);
      addNotes(context, createEditor);
      addCharacters(context);
      if (kind === "T") addExpansions(context);
      tidyPasted(editor);
    },
  });
  editor.resetContent(html);
  if (!fills) followContent(editor);
  editor.on("input change undo redo", onChange);
  return editor;
}

// The autoresize plugin leaves no room for the text once the toolbar wraps.
function followContent(editor) {
  const [area, body] = [editor.getContentAreaContainer(), editor.getBody()];
  area.classList.add("follows-content");
  new ResizeObserver(() => area.style.setProperty("--content-height", `${body.offsetHeight + 1}px`)).observe(body);
}
