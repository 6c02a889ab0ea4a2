// A text as the words that a search compares. It does what `dossiers/search/words.py` and
// `vocabularies/spelling.py` do, and a test compares them.

/** @typedef {{ start: number, end: number, folded: string }} Word */

const LETTERS = String.raw`(?:(?![\u02bb\u02bc])[\p{L}\p{N}]|[\u0300-\u036f]|[\u1dc0-\u1dff]|[\u00ad\ue000-\uf8ff])+`;
// An editor's brackets do not part a word, nor does a hyphen at the end of a line.
const SEAM = String.raw`[\[\]\(\)]{1,2}|[\-‐¬⸗][ \u00a0]*\n[ \u00a0]*[\-‐]?|[\-‐][ \u00a0]+[\-‐]|[ \u00a0]*\n[\-‐]`;
const WORD = new RegExp(`${LETTERS}(?:(?:${SEAM})${LETTERS})*|[⁊⹒]`, "gu");
const PIECE = new RegExp(LETTERS, "gu");
const LONGEST = 60;

/**
 * Unicode's case folding, which JavaScript lacks.
 * @param {string} letter
 */
function caseFolded(letter) {
  if (letter === "ı") return letter;
  if (/\p{Script=Cherokee}/u.test(letter)) return letter.toUpperCase();
  return letter.toLowerCase().toUpperCase().toLowerCase();
}

/** @param {string} word */
function folded(word) {
  if (word === "⁊" || word === "⹒") return "et";
  // MUFI's letters lie in the private use area.
  const spelt = (word.match(PIECE) ?? []).join("").replace(/[\ue000-\uf8ff]/g, (letter) => `x${letter.charCodeAt(0).toString(16)}`);
  const letters = [...spelt.replaceAll("\u00ad", "").normalize("NFKD")].map(caseFolded).join("");
  const bare = letters.replaceAll("œ", "oe").replaceAll("æ", "ae").replace(/(?!\u034f)\p{M}/gu, ""); // the joiner keeps letters apart
  const medieval = bare.replaceAll("v", "u").replaceAll("j", "i").replace(/[ao]e/g, "e").replace(/ti(?=[aeiou])/g, "ci");
  return (medieval.match(/[\p{L}\p{N}]/gu) ?? []).slice(0, LONGEST).join("");
}

/**
 * With `joinsLines`, a hyphen at a line's end does not split a word.
 * @param {string} text
 * @returns {Word[]}
 */
export function wordsOf(text, joinsLines = true) {
  return [...text.matchAll(WORD)]
    .flatMap(({ 0: whole, index }) => {
      if (joinsLines || !whole.includes("\n")) return [{ spelt: whole, start: index }];
      return [...whole.matchAll(PIECE)].map((piece) => ({ spelt: piece[0], start: index + piece.index }));
    })
    .map(({ spelt, start }) => ({ start, end: start + spelt.length, folded: folded(spelt) }))
    .filter((word) => word.folded);
}

/**
 * The text's words, and a second list if some are hyphenated across lines: split there.
 * @param {string} text
 */
export function readings(text) {
  const joined = wordsOf(text);
  const isSplit = joined.some(({ start, end }) => text.slice(start, end).includes("\n"));
  return isSplit ? [joined, wordsOf(text, false)] : [joined];
}
