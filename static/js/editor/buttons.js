// Toolbar buttons, menu items and their keyboard shortcuts.

// On a button, where the label would be too long.
const SHORT_NAMES = {
  expansion: gettext("Expansion"),
  expand_brackets: gettext("Expand (…)"),
  characters: gettext("Characters"),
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
  any_note: "access+n",
  variant: "access+v",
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
  const tooltip = SHORT_NAMES[name] ? `${SHORT_NAMES[name]} — ${label}` : label;
  const onSetup = (api) => {
    const update = () => api.setActive(Boolean(isActive?.()));
    editor.on("NodeChange", update);
    return () => editor.off("NodeChange", update);
  };
  editor.ui.registry.addToggleButton(name, {
    text: SHORT_NAMES[name] ?? label,
    tooltip: shortcut ? `${tooltip} (${spelt(shortcut)})` : tooltip,
    onAction: run,
    onSetup,
  });
  editor.ui.registry.addToggleMenuItem(name, {
    text: label,
    ...(shortcut && { shortcut: spelt(shortcut) }),
    onAction: run,
    onSetup: (api) => void api.setActive(Boolean(isActive?.())),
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
