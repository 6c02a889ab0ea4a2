// French quotation marks, and the no-break spaces that go with them and with high punctuation.

const [NO_BREAK, NARROW] = ["\u00a0", "\u202f"];

/**
 * What to put in place of the last characters, once one more has been typed.
 * @param {string} typed the paragraph, up to the caret
 * @returns {{ drop: number, put: string } | null}
 */
export function frenchEnding(typed) {
  const [before, last] = [typed.slice(0, -1), typed.slice(-1)];
  const spaces = /\s*$/u.exec(before)?.[0].length ?? 0;
  const afterSpace = (/** @type {string} */ space, sign = last) => ({ drop: spaces + 1, put: space + sign });
  if (/(:\/\/|www\.)\S*$/u.test(before)) return null;
  if (last === '"') return before.lastIndexOf("«") > before.lastIndexOf("»") ? afterSpace(NO_BREAK, "»") : { drop: 1, put: `«${NO_BREAK}` };
  if (last === " ") return before.trimEnd().endsWith("«") ? afterSpace(NO_BREAK, "") : null;
  // "12:30" has no space, and nor has "(?)".
  if (":»".includes(last)) return spaces && before.trim() ? afterSpace(NO_BREAK) : null;
  return ";!?".includes(last) && /[\p{L}\p{M}\p{N})\]»….]$/u.test(before.trimEnd()) ? afterSpace(NARROW) : null;
}
