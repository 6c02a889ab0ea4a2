// The rows that shape blocks: paragraphs, lines, headings, divisions, lists and quotations.

import { edit } from "./buttons.js";
import { BLOCKS, rows } from "./settings.js";

const TEXT_BLOCKS = "p,div,h2,h3,h4,h5,h6";

export const BLOCK_FORMATS = {
  division: { block: "section", wrapper: true, remove: "all" },
  blockquote: { block: "blockquote", wrapper: true, remove: "all" },
};

const HEADINGS = [
  [gettext("Heading of the whole text"), "h2", "lead"],
  [gettext("Heading"), "h2"],
  [gettext("Subheading"), "h3"],
  [gettext("Minor heading"), "h4"],
];

export function addBlocks({ editor, add }) {
  const within = (selector) => editor.dom.getParent(editor.selection.getStart(), selector);
  const isLine = () => within(rows.line.selector);

  add(rows.paragraph, { run: () => retag(editor, "p"), isActive: () => within(BLOCKS)?.localName === "p" });
  add(rows.line, { run: () => (isLine() ? retag(editor, "p") : retag(editor, "div", "l")), isActive: isLine });
  add(rows.list, { run: () => editor.execCommand("InsertUnorderedList"), isActive: () => within("ul") });
  add(rows.item, { run: () => editor.execCommand(within("li") ? "Indent" : "InsertUnorderedList") });
  for (const name of Object.keys(BLOCK_FORMATS)) {
    add(rows[name], {
      run: () => editor.execCommand("mceToggleFormat", false, name),
      isActive: () => editor.formatter.match(name),
    });
  }
  const headings = () => HEADINGS.map(([text, ...form]) => ({ type: "menuitem", text, onAction: () => retag(editor, ...form) }));
  editor.ui.registry.addMenuButton("heading", { text: rows.heading.label, fetch: (show) => show(headings()) });
  editor.ui.registry.addNestedMenuItem("heading", { text: rows.heading.label, getSubmenuItems: headings });

  // Enter at the end of a marked word would open the next line inside a copy of its mark.
  editor.on("NewBlock", ({ newBlock }) => {
    if (newBlock.textContent || !newBlock.matches(BLOCKS) || !newBlock.querySelector("span,ins,del,q,cite,a")) return;
    newBlock.replaceChildren(editor.dom.create("br", { "data-mce-bogus": "1" }));
    editor.selection.setCursorLocation(newBlock, 0);
  });
}

function retag(editor, tag, className) {
  edit(editor, () => {
    const blocks = editor.selection.getSelectedBlocks().filter((block) => block.matches(TEXT_BLOCKS));
    const bookmark = editor.selection.getBookmark();
    for (const block of blocks) {
      const replacement = editor.dom.create(tag, { class: className ?? null });
      replacement.append(...block.childNodes);
      block.replaceWith(replacement);
    }
    editor.selection.moveToBookmark(bookmark);
  });
}
