// Turns each text field of an admin form into an editor, including those that are added later.

import { Field } from "./field.js";

/** The fields of the page, by the name under which each is sent. */
export const fields = new Map();

function mountAll(root) {
  for (const container of root.querySelectorAll(".tei-editor:not(.empty-form *)")) {
    const field = new Field(container);
    fields.set(field.name, field);
  }
}

mountAll(document);
document.addEventListener("formset:added", ({ target }) => mountAll(target));
