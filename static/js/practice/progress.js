// A student's scores, which stay in their browser.

import { keep, keptUnder } from "../admin/kept.js";

const PREFIX = "adele-practice:";

/**
 * `name` is the dossier's number and the exercise: `20:hand`. A score that covers only part of an
 * exercise never takes the place of one that covers it all.
 */
export function remember(name, score, { isWhole = true } = {}) {
  if (isWhole || !scores().get(name)?.isWhole) keep(PREFIX + name, { score, isWhole });
}

export function scores() {
  return new Map(keptUnder(PREFIX).map(([key, kept]) => [key.slice(PREFIX.length), kept]));
}
