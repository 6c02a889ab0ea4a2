// The dossier's pages: uploading images and recognised lines, and a page's particulars.

import { element } from "../../dom.js";
import { openDialog } from "../../editor/dialog.js";
import { settings, write } from "../api.js";
import { sayFault } from "../../workbench/status.js";

const stem = (file) => file.name.replace(/\.[^.]*$/, "").toLowerCase();
const isLines = (file) => /\.xml$/i.test(file.name);

function formOf(values) {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) form.append(name, value);
  return form;
}

/** A refusal names its file, since several may be on their way. */
function named(file, request) {
  return request.catch((error) => Promise.reject(Object.assign(error, { message: `${file.name} — ${error.message}` })));
}

function isSmallEnough(file) {
  const fits = file.size <= settings.megabytes * 1e6;
  if (!fits) sayFault(interpolate(gettext("%s weighs more than %s MB."), [file.name, settings.megabytes]));
  return fits;
}

async function sendLines(file, page) {
  const put = (more) => write("PUT", `pages/${page.id}/lines/`, formOf({ file, ...more }));
  return named(file, put()).catch((error) => {
    if (error.status !== 409) throw error;
    return confirm(gettext("This page already has lines. Replace them?")) ? put({ replace: true }) : null;
  });
}

/** Each image becomes a page. An ALTO or PAGE file goes to the image of its name, else to `current`. */
export async function upload(files, current, outbox) {
  const sorted = [...files].sort((one, other) => one.name.localeCompare(other.name, undefined, { numeric: true }));
  const images = sorted.filter((file) => !isLines(file));
  if (!sorted.every(isSmallEnough)) return null;
  const added = await Promise.all(images.map((file) => outbox.add(() => named(file, write("POST", "pages/", formOf({ file }))))));
  for (const file of sorted.filter(isLines)) {
    const page = images.length > 1 ? added[images.map(stem).indexOf(stem(file))] : (added[0] ?? (images.length ? null : current));
    if (page) await outbox.add(() => sendLines(file, page));
    else sayFault(interpolate(gettext("%s has no image to go with."), [file.name]));
  }
  return added.find(Boolean);
}

async function replaceImage(file, page) {
  const path = `pages/${page.id}/image/`;
  return named(file, write("PUT", path, formOf({ file }))).catch(async (error) => {
    if (error.status !== 409) throw error;
    const { digest, same_framing: checked } = error.answer;
    const advice = checked ? gettext("The new image has the same proportions, at another size.") : gettext("The new image has other proportions: if it is framed differently, the zones will need moving.");
    const { action, value } = await openDialog({
      title: gettext("Replace the image"),
      body: [element("p", {}, advice), element("label", { className: "is-inline" }, element("input", { type: "checkbox", name: "scale", checked }), gettext("Scale the zones with it"))],
      read: (form) => form.elements.scale.checked,
    });
    return action === "save" ? write("PUT", path, { digest, scale_zones: value }) : null;
  });
}

export async function editPage(page, outbox) {
  const body = document.getElementById("page-fields").content.cloneNode(true);
  for (const control of body.querySelectorAll("[name]:not([type=file])")) control.value = page[control.name];
  const { action, value } = await openDialog({
    title: `${page.width} × ${page.height} px`,
    body: [body],
    removable: true,
    read: (form) => Object.fromEntries(new FormData(form)),
  });
  if (action === "remove" && confirm(gettext("Delete this page and its zones? They stay in the history."))) {
    await outbox.add(() => write("DELETE", `pages/${page.id}/`));
  } else if (action === "save") {
    const { file, ...fields } = value;
    await outbox.add(() => write("PATCH", `pages/${page.id}/`, fields));
    if (file.size && isSmallEnough(file)) await outbox.add(() => replaceImage(file, page));
  }
}
