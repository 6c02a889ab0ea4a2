// Tells which line of the facsimile is being read, from how far the text has been scrolled.

import { marksAt, wordsOf } from "./marks.js";

/**
 * Words of the translation lead to a line through the words that they are aligned with.
 * @param {Element} words
 * @returns {string | undefined}
 */
function zoneOf(words) {
  const aligned = marksAt(words, "pair").flatMap(wordsOf);
  return [words, ...aligned].flatMap((each) => marksAt(each, "zone"))[0];
}

/** The words in view that are nearest to where the eye rests, a little under the bars. */
function wordsBeingRead() {
  const column = [...document.querySelectorAll(".column")].find((each) => each.clientWidth && each.getBoundingClientRect().bottom > 0);
  const bar = document.querySelector(".reading-bar")?.getBoundingClientRect().bottom ?? 0;
  const eye = bar + 0.3 * (innerHeight - bar);
  return [...(column?.querySelectorAll("[data-marks]") ?? [])].find((each) => {
    const { top, bottom } = each.getBoundingClientRect();
    return bottom > eye && top < innerHeight && zoneOf(each);
  });
}

/** The first words that the address names, if they are in view and tied to a line. */
function wordsLinkedTo() {
  return [...document.querySelectorAll(".column :is(.is-named, .l:target [data-marks], [data-marks]:has(:target))")].find((each) => {
    const { top, bottom } = each.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && zoneOf(each);
  });
}

/** @param {(zone: string) => void} follow is called once the reader has scrolled to another line */
export function followReading(follow) {
  let timer = 0;
  let last = "";
  let hasJustArrived = true;
  function look() {
    const words = (hasJustArrived && wordsLinkedTo()) || wordsBeingRead();
    const zone = words && zoneOf(words);
    if (zone && zone !== last) follow((last = zone));
  }
  function lookSoon() {
    clearTimeout(timer);
    timer = setTimeout(look, 80);
  }
  addEventListener("scroll", lookSoon);
  addEventListener("hashchange", () => {
    hasJustArrived = true;
    if (location.hash.includes("-line-")) lookSoon();
  });
  for (const type of ["wheel", "pointerdown", "keydown"]) addEventListener(type, () => (hasJustArrived = false), { capture: true, passive: true });
}
