// An import's preview: marks the choices that the user has changed, and does not let them be lost.

const form = /** @type {HTMLFormElement | null} */ (document.getElementById("import-preview"));
let isSent = false;

const selects = () => [...(form?.querySelectorAll("select") ?? [])];
const isChanged = (/** @type {HTMLSelectElement} */ select) => !select.selectedOptions[0].defaultSelected;
const hasChanges = () => selects().some(isChanged) || [...(form?.querySelectorAll("input") ?? [])].some((each) => each.checked !== each.defaultChecked);

form?.addEventListener("change", () => {
  for (const select of selects()) select.parentElement?.classList.toggle("is-changed", isChanged(select));
  form.classList.toggle("has-changes", hasChanges());
});
form?.addEventListener("submit", () => (isSent = true));
// A volume has more paragraphs than a form may have fields.
form?.addEventListener("formdata", ({ formData }) => {
  for (const select of selects()) if (!isChanged(select)) formData.delete(select.name);
});
addEventListener("beforeunload", (event) => {
  if (!isSent && hasChanges()) event.preventDefault();
});
