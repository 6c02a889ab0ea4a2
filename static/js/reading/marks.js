// Lights the words of a mark: those of a speech part that a link names, or of an aligned pair.

export function wordsOf(name) {
  return [...document.querySelectorAll(`[data-marks~="${CSS.escape(name)}"]`)];
}

export function marksAt(target, kind) {
  const names = target.closest?.("[data-marks]")?.dataset.marks.split(" ") ?? [];
  return names.filter((name) => name.startsWith(`${kind}-`));
}

/** Give `className` to the words of these marks, and to no others. */
export function light(className, names) {
  for (const span of document.querySelectorAll(`[data-marks].${className}`)) span.classList.remove(className);
  for (const span of names.flatMap(wordsOf)) span.classList.add(className);
}

const named = () => light("is-named", location.hash ? [location.hash.slice(1)] : []);
addEventListener("hashchange", named);
named();

document.addEventListener("pointerover", ({ target }) => light("is-paired", marksAt(target, "pair")));
