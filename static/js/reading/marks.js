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

export function followMarks() {
  const named = () => light("is-named", [location.hash.slice(1).replace(/-words$/, ""), "named"]);
  addEventListener("hashchange", named);
  named();
  if (!location.hash) wordsOf("named")[0]?.scrollIntoView({ block: "center" });

  document.addEventListener("pointerover", ({ target }) => light("is-paired", marksAt(target, "pair")));
  // A commentary cites a part for its words, so that is where its link goes.
  for (const link of document.querySelectorAll("a.part-link")) {
    if (document.getElementById(`${link.hash.slice(1)}-words`)) link.hash += "-words";
  }
}
