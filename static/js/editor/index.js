// Turns each text field of an admin form into an editor, including those that are added later.

import { mountField } from "./field.js";

function mountAll(root) {
  for (const container of root.querySelectorAll(".tei-editor")) {
    if (!container.closest(".empty-form")) mountField(container);
  }
}

mountAll(document);
document.addEventListener("formset:added", ({ target }) => mountAll(target));
