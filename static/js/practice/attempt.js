// Where a student has got to in an exercise, kept so that a reload goes on from there.

import { keep, keptUnder } from "../admin/kept.js";

const KEY = `adele-attempt:${location.pathname}${location.search}`;

/** @param {string} signature tells the exercise from one that an editor has since changed */
export function keptAttempt(signature) {
  const [, kept] = keptUnder(KEY).find(([key]) => key === KEY) ?? [];
  return kept?.signature === signature ? kept.attempt : null;
}

/** @param {string} signature @param {object | null} attempt */
export function keepAttempt(signature, attempt) {
  keep(KEY, attempt && { signature, attempt });
}
