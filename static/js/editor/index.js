// Turns each text field of an admin form into an editor, including those that are added later.

import { Field } from "./field.js";

/** The fields of the page, by the name under which each is sent. */
export const fields = new Map();

function mountAll(root) {
  const containers = [...root.querySelectorAll(".tei-editor")].filter((each) => !each.closest(".empty-form"));
  const mounted = containers.map((container) => new Field(container));
  mounted.forEach((field) => fields.set(field.name, field));
  return Promise.all(mounted.filter((_field, rank) => !containers[rank].closest("details:not([open])")).map((field) => field.ready));
}

/** Settles once the editors that are in view can be used. */
export const ready = mountAll(document);
document.addEventListener("formset:added", ({ target }) => mountAll(target));
