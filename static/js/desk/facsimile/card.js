// The selected zone's own text: a line's reading, or an annotation.

import { createEditor } from "../../editor/editor.js";

const PAUSE = 900;

export async function createCard(root, onEdit, onEscape) {
  const make = (name, kind, label) => createEditor(root.querySelector(`[data-text=${name}] > div`), { kind, shape: "LINE", html: "", label, onChange: typed });
  const [line, annotation] = await Promise.all([make("line", "T", gettext("Reading of the line")), make("annotation", "A", gettext("Annotation"))]);
  const editors = { line, annotation };
  let zone, editor, untouched, timer;

  const isEdited = () => Boolean(editor) && editor.getContent() !== untouched;

  function typed() {
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE);
  }

  function save() {
    if (isEdited()) onEdit(zone, (untouched = editor.getContent()));
  }

  addEventListener("beforeunload", (event) => isEdited() && event.preventDefault());
  for (const each of [line, annotation]) {
    each.on("blur", save);
    // TinyMCE cancels the key if a handler returns false.
    each.on("keydown", ({ key }) => {
      if (key === "Escape") onEscape();
    });
  }

  return {
    focus: () => editor?.focus(),
    show(chosen) {
      if (chosen !== zone) save();
      else if (isEdited() || (editor === editors[zone?.kind] && editor?.hasFocus())) return;
      [zone, editor] = [chosen, editors[chosen?.kind]];
      root.dataset.kind = chosen?.kind ?? "";
      editor?.resetContent(chosen.html);
      untouched = editor?.getContent();
    },
  };
}
