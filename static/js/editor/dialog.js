// Modal dialogs of the editors.

import { button, element } from "../dom.js";

/**
 * Resolves to `{ action, value }`: "save" with what `read` gave, "remove", or "cancel".
 * `onOpen` runs once the dialog is on the page, and `onClose` before it leaves.
 * @param {{ title: string, body: any[], removable?: boolean, read?: Function, onOpen?: Function, onClose?: Function }} options
 */
export function openDialog({ title, body, removable, read, onOpen, onClose }) {
  const form = element(
    "form",
    { method: "dialog" },
    element("h2", {}, title),
    ...body,
    element(
      "footer",
      {},
      removable && button(gettext("Remove"), () => dialog.close("remove"), { className: "button is-danger" }),
      button(gettext("Cancel"), () => dialog.close()),
      read && element("button", { className: "button default", value: "save" }, gettext("OK")),
    ),
  );
  const dialog = element("dialog", { className: "editor-dialog", "aria-label": title }, form);
  document.body.append(dialog);
  dialog.showModal();
  const warn = (event) => event.preventDefault();
  addEventListener("beforeunload", warn);
  onOpen?.(dialog);
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      const action = dialog.returnValue || "cancel";
      const value = action === "save" ? read(form) : undefined;
      removeEventListener("beforeunload", warn);
      onClose?.();
      dialog.remove();
      resolve({ action, value });
    });
  });
}
