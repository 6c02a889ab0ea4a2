// What the workbench needs of Django's autocompletes, which are made with jQuery and Select2.

import { find, findAll } from "./elements.js";

const form = find("#dossier_form");
/** @type {WeakMap<HTMLSelectElement, string>} */
const choices = new WeakMap();

/**
 * They, and the pop-ups that add to them, announce a choice through jQuery alone.
 * @param {(event: Event) => void} listener called for a change of any control
 */
export function onChange(listener) {
  django.jQuery(form).on("change", (/** @type {Event} */ event) => void (isNews(event.target) && listener(event)));
}

/**
 * Django announces a change of each related field as the page loads.
 * @param {EventTarget | null} control
 */
function isNews(control) {
  if (!(control instanceof HTMLSelectElement)) return true;
  const chosen = (/** @type {"selected" | "defaultSelected"} */ how) => [...control.options].filter((option) => option[how] && option.value).map(({ value }) => value).join();
  const before = choices.get(control) ?? chosen("defaultSelected");
  choices.set(control, chosen("selected"));
  return chosen("selected") !== before;
}

/** Select2 gives its controls no name. */
function nameControls() {
  for (const control of findAll(".select2-selection, .select2-selection__rendered[role], .select2-search__field", form)) {
    control.removeAttribute("aria-labelledby");
    control.ariaLabel = control.closest(".field")?.querySelector("label")?.textContent ?? "";
  }
}

django.jQuery(() => setTimeout(nameControls));
document.addEventListener("formset:added", nameControls);

// A list that is closed would drop the letters that are typed in it.
form.addEventListener("keydown", ({ target, key, ctrlKey, metaKey }) => {
  if (!(target instanceof Element) || !target.matches(".select2-selection--single") || !/^\S$/u.test(key) || ctrlKey || metaKey) return;
  django.jQuery(target.closest(".select2")?.previousElementSibling).select2("open");
  find(".select2-container--open .select2-search__field").focus();
});

// What was looked for in vain is already typed in the pop-up that adds it.
django.jQuery(form).on("select2:closing", (/** @type {{ target: HTMLElement }} */ { target }) => {
  const link = target.parentElement?.querySelector("a.add-related");
  const typed = /** @type {HTMLInputElement[]} */ (findAll(".select2-container--open .select2-search__field")).find(({ value }) => value);
  if (!(link instanceof HTMLAnchorElement) || !typed) return;
  const address = new URL(link.href);
  const [, forename = "", surname] = /^(?:(\S+) +)?(.*)$/.exec(typed.value.trim()) ?? [];
  const values = target.dataset.fieldName === "contributor" ? { forename, surname } : { label_fr: typed.value };
  for (const [name, value] of Object.entries(values)) address.searchParams.set(name, value);
  link.href = String(address);
});
