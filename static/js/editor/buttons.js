// Toolbar buttons, their faces and their keyboard shortcuts.

const TEXT_FACES = {
  division: "§",
  heading: "H",
  paragraph: "¶",
  line: "≡",
  expansion: "(ex)",
  small_capitals: "Aᴀ",
  addition: "\\a/",
  supplied: "[a]",
  unclear: "ạ",
  sic: "sic",
  gap: "[…]",
  quotation: "« »",
  part_link: "→§",
  noted: "a✱",
  note: "✱",
  line_break: "↵",
  word_break: "¬",
  column_break: "‖",
  page_break: "//",
  expand_brackets: "( )→ex",
  characters: "ꝑ",
};

const ICONS = {
  list: "unordered-list",
  item: "indent",
  blockquote: "quote",
  plate: "image",
  italic: "italic",
  bold: "bold",
  superscript: "superscript",
  underline: "underline",
  colour: "text-color",
  deletion: "strike-through",
  person: "user",
  place: "home",
  foreign: "language",
  work: "bookmark",
  link: "link",
};

// "meta" is Ctrl, or ⌘ on a Mac; "access" is Alt+Shift, or Ctrl+⌥. Ctrl+Alt is AltGr, and types.
const SHORTCUTS = {
  expansion: "meta+e",
  expand_brackets: "meta+shift+e",
  italic: "meta+i",
  bold: "meta+b",
  underline: "meta+u",
  link: "meta+k",
  superscript: "access+s",
  small_capitals: "access+c",
  deletion: "access+d",
  noted: "access+n",
  person: "access+p",
  place: "access+l",
};

function spelt(shortcut) {
  const mac = tinymce.Env.os.isMacOS();
  const names = { meta: mac ? "⌘" : "Ctrl", access: mac ? "Ctrl+⌥" : "Alt+⇧", shift: "⇧" };
  return shortcut.split("+").map((key) => names[key] ?? key.toUpperCase()).join("+");
}

/** `run` does the work; `isActive` says when the button shows as pressed. */
export function addButton(editor, { name, label }, { run, isActive }) {
  const shortcut = SHORTCUTS[name];
  const face = ICONS[name] ? { icon: ICONS[name] } : { text: TEXT_FACES[name] ?? label };
  editor.ui.registry.addToggleButton(name, {
    ...face,
    tooltip: shortcut ? `${label} (${spelt(shortcut)})` : label,
    onAction: run,
    onSetup(api) {
      const update = () => api.setActive(Boolean(isActive?.()));
      editor.on("NodeChange", update);
      return () => editor.off("NodeChange", update);
    },
  });
  // After `init`, so as to replace TinyMCE's own shortcut for the same keys.
  if (shortcut) editor.on("init", () => editor.addShortcut(shortcut, label, run));
}

/** Change the text as one step that can be undone, with the caret back in the editor. */
export function edit(editor, change) {
  editor.focus();
  editor.undoManager.transact(change);
  editor.nodeChanged();
}
