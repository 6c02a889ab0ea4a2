// The dialog that asks for an element's attributes: a URI, a label, a colour…

import { element } from "../dom.js";
import { openDialog } from "./dialog.js";
import { settings } from "./settings.js";

export const ADDRESS = {
  pattern: "\\s*([Hh][Tt][Tt][Pp][Ss]?://\\S|mailto:\\S|/(?!/)).*",
  placeholder: "https://",
  title: gettext("An address that starts with https://, http://, mailto: or /"),
};
const CHECKS = {
  href: ADDRESS,
  "data-ref": ADDRESS,
  lang: { pattern: "[A-Za-z]{2,8}(-[A-Za-z0-9]{1,8})*", placeholder: "la, fro, oc" },
  "data-place": { pattern: "[\\p{L}\\p{N} _.\\-]*" },
  "data-type": { pattern: "[\\p{L}\\p{N} _.\\-]*" },
};
const PLACES = ["supralinear", "interlinear", "margin-left", "margin-right", "top", "bottom", "verso"];

async function suggestions(row, attribute, words) {
  if (attribute.name === "data-place") return PLACES.map((place) => [place, ""]);
  if (attribute.name !== "data-ref" || !settings.namesUrl) return [];
  return (await namesLike(row, words)).names;
}

/** What the album already has: its URIs in `names`, and its usual names in `entries`. */
export async function namesLike(row, words) {
  try {
    const response = await fetch(`${settings.namesUrl}?${new URLSearchParams({ kind: row.name, words })}`);
    return await response.json();
  } catch {
    return { names: [], entries: [] }; // they are only suggestions
  }
}

function options(pairs) {
  return pairs.map(([value, label]) => element("option", { value }, label));
}

function control(row, attribute, current, words) {
  const { name, required } = attribute;
  const value = current?.getAttribute(name) ?? "";
  if (settings.choices[row.name]) {
    const select = element("select", { name, required }, ...options(settings.choices[row.name]));
    if (value) select.value = value;
    return [select];
  }
  const list = element("datalist", { id: `suggested-${name}` });
  suggestions(row, attribute, words).then((pairs) => list.append(...options(pairs)));
  return [element("input", { type: "text", name, required, value, list: list.id, autocomplete: "off", ...CHECKS[name] }), list];
}

/** `current` is the element being changed, if there is one; `words`, those that are marked. */
export function askAttributes(row, current, words = "") {
  if (settings.choices[row.name]?.length === 0) {
    const advice = gettext("This dossier has none yet. Add one and save, then come back here.");
    return openDialog({ title: row.label, body: [element("p", {}, advice)], removable: Boolean(current) });
  }
  return openDialog({
    title: row.label,
    body: [
      Boolean(words) && element("p", { className: "marked-words" }, words.slice(0, 200)),
      ...row.attributes.map((each) => element("label", {}, each.label, ...control(row, each, current, words))),
    ],
    removable: Boolean(current),
    read: (form) => Object.fromEntries(new FormData(form)),
  });
}

/** As `editor.dom.setAttribs`, which drops an attribute whose value is null. */
export function setAttributes(editor, target, values) {
  for (const [name, value] of Object.entries(values)) editor.dom.setAttrib(target, name, value.trim() || null);
}
