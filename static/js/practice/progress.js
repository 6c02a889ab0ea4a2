// A student's scores, which stay in their browser.

import { keep, keptUnder } from "../admin/kept.js";

const PREFIX = "adele-practice:";

/** `name` is the dossier's number and the exercise: `20:hand`. */
export function remember(name, score) {
  keep(PREFIX + name, { score });
}

export function scores() {
  return new Map(keptUnder(PREFIX).map(([key, { score }]) => [key.slice(PREFIX.length), score]));
}
