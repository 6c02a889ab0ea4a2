// The palette of medieval characters. Cardo, the site's typeface, draws them all.

import { button, element } from "../dom.js";
import { edit } from "./buttons.js";
import { openDialog } from "./dialog.js";

const NO_BREAK_SPACES = { "\u00a0": gettext("no-break space"), "\u202f": gettext("narrow no-break space") };
const GROUPS = [
  [gettext("Letters"), "æÆœŒęĘſþÞðÐȝƿÿçÇ"],
  [gettext("Abbreviations"), "⁊ꝑꝓꝗꝙꝯꝰꝝꝫħđłꝉ÷"],
  [gettext("Signs above the previous letter"), "\u0304\u0303\u0363\u0364\u0365\u0366\u0367\u036c\u0323"],
  [gettext("Punctuation and signs"), "¶§·†✠☧°‖«»’–—…\u00a0\u202f"],
];

export function addCharacters({ editor, add }) {
  const label = gettext("Medieval characters");
  add({ name: "characters", label }, { run: () => choose(editor, label) });
}

async function choose(editor, title) {
  const key = (character) => {
    const face = NO_BREAK_SPACES[character] ?? (/\p{M}/u.test(character) ? `◌${character}` : character);
    const className = character in NO_BREAK_SPACES ? "key is-named" : "key";
    return button(face, ({ target }) => target.closest("dialog").close(character), { className });
  };
  const body = GROUPS.flatMap(([name, characters]) => [
    element("h3", {}, name),
    element("div", { className: "keys" }, ...[...characters].map(key)),
  ]);
  const { action: character } = await openDialog({ title, body });

  edit(editor, () => character !== "cancel" && insert(editor, character));
}

/** Not by `insertContent`, which would turn a no-break space into a plain one. */
function insert(editor, character) {
  if (!editor.selection.isCollapsed()) editor.execCommand("Delete");
  const text = editor.getDoc().createTextNode(character);
  editor.selection.getRng().insertNode(text);
  editor.selection.setCursorLocation(text, text.length);
}
