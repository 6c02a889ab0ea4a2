// A TinyMCE that gives our markup back unchanged, with the toolbar of one kind of text.

import { addBlocks, BLOCK_FORMATS } from "./blocks.js";
import { addButton } from "./buttons.js";
import { addCharacters } from "./characters.js";
import { addExpansions } from "./expansions.js";
import { addNotes } from "./notes.js";
import { tidyPasted } from "./paste.js";
import { addPoints } from "./points.js";
import { WHOLE } from "./ranges.js";
import { rows, rowsOf, settings } from "./settings.js";
import { addSpans, spanFormats } from "./spans.js";
import { addMenu, toolbarOf } from "./toolbar.js";
import { addTypography } from "./typography.js";

/** It is as tall as its text, unless it `fills` what holds it. */
export async function createEditor(target, { kind, shape, html, label, name = label, fills = false, onChange = () => {}, onSource = undefined }) {
  const offered = rowsOf(kind, shape);
  const isProse = kind !== "T";
  const hasLines = !isProse && shape === "TEXT";
  const [editor] = await tinymce.init({
    target,
    license_key: "gpl",
    language: settings.language,
    iframe_aria_text: label,
    plugins: "lists",
    toolbar: toolbarOf(kind, shape),
    toolbar_mode: "wrap",
    ui_mode: "split", // menus stay inside a modal dialog, above which nothing else can show
    menubar: false,
    statusbar: false,
    contextmenu: false,
    mobile: { toolbar_mode: "wrap" },
    hidden_input: false,
    inline_boundaries_selector: WHOLE, // End and the arrows step out of a mark
    browser_spellcheck: isProse,
    min_height: 0,
    height: fills ? "100%" : "auto",
    content_css: settings.stylesheets,
    body_class: `text is-${shape.toLowerCase()}${fills ? " fills" : ""}`,
    ...(hasLines && { forced_root_block: rows.line.tag, forced_root_block_attrs: { class: rows.line.className } }),

    // With TinyMCE's defaults, each of these would alter a text that was only opened.
    indent: false,
    convert_urls: false,
    entity_encoding: "named",
    entities: "160,nbsp",
    valid_elements: settings.validElements,
    valid_children: "-div[div|p]", // else pasted lines go inside the caret's
    pad_empty_with_br: true,
    text_patterns: false,
    smart_paste: false,
    paste_data_images: false,
    formats: { ...spanFormats(), ...BLOCK_FORMATS },
    newline_behavior: shape === "LINE" ? "linebreak" : "default",

    setup(editor) {
      keepNoBreakSpaces(editor);
      const context = { editor, offered, add: (row, action) => addButton(editor, row, action) };
      addBlocks(context);
      addSpans(context);
      addPoints(context);
      addNotes(context, createEditor, name);
      addCharacters(context);
      if (isProse) addTypography(editor);
      else addExpansions(context);
      addMenu(editor, offered, { isProse, onSource });
      tidyPasted(editor, hasLines);
      passKeysOn(editor);
    },
  });
  editor.resetContent(html);
  if (!fills) followContent(editor);
  editor.on("input change undo redo", onChange);
  return editor;
}

// At each key, TinyMCE turns the no-break spaces round the caret into plain ones, unless a letter is
// being composed. It has no option against this.
function keepNoBreakSpaces(editor) {
  editor.on("input", (event) => void (event.isComposing = true), true);
}

// Keys that are pressed in the editor's frame do not reach the page.
function passKeysOn(editor) {
  editor.addShortcut("meta+s", "", () => document.dispatchEvent(new Event("save-asked")));
  editor.on("keydown", ({ key }) => {
    if (key === "Escape" && !document.querySelector("dialog")) document.dispatchEvent(new Event("escape-pressed"));
  });
}

// The autoresize plugin leaves no room for the text once the toolbar wraps.
function followContent(editor) {
  const [area, body] = [editor.getContentAreaContainer(), editor.getBody()];
  area.classList.add("follows-content");
  new ResizeObserver(() => area.style.setProperty("--content-height", `${body.offsetHeight + 1}px`)).observe(body);
}
