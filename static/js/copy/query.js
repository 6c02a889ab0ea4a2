// What a reader types: words, "phrases", prefix* and -excluded, as in `dossiers/search/query.py`.

import { readings, wordsOf } from "./words.js";

/** @typedef {{ forms: string[], isPrefix: boolean }} Sought one word: any of its forms, or of their beginnings */
/** @typedef {Sought[]} Term words that follow one another */
/** @typedef {{ wanted: Term[], excluded: Term[], number: number | null }} Query */

const TERM = /(-?)(?:["“”«]([^"“”«»]*)["“”»]?|([^\s"“”«»]+))(\*?)/gu;
const NUMBERED = /^(?:(?:dossier|n[°ºo]\.?)\s*)?([0-9]+)$/i;
const SHORTEST_PREFIX = 2;
const BREAK = "\n\x1e\n"; // between two texts of one scope
const [BEFORE, LENGTH] = [70, 220];

/**
 * @param {string} typed
 * @returns {Query}
 */
export function readQuery(typed) {
  const text = typed.normalize("NFC").trim();
  const number = text.match(NUMBERED)?.[1];
  /** @type {Query} */
  const query = { wanted: [], excluded: [], number: number ? Number(number) : null };
  for (const [, minus, phrase, word, star] of (number ?? text).matchAll(TERM)) {
    const spelt = (phrase ?? word).trim();
    const term = wordsOf(spelt).map(({ folded }, rank, all) => {
      const isPrefix = rank === all.length - 1 && Boolean(star || spelt.endsWith("*")) && [...folded].length >= SHORTEST_PREFIX;
      // `present*` must find `presentia`, which is folded to `presencia`.
      return { forms: isPrefix ? [folded, folded.replace(/ti?$/, "ci")] : [folded], isPrefix };
    });
    if (term.length) query[minus ? "excluded" : "wanted"].push(term);
  }
  return query;
}

/**
 * @param {Sought} sought
 * @param {string} word folded
 */
export function accepts({ forms, isPrefix }, word) {
  return forms.some((form) => (isPrefix ? word.startsWith(form) : word === form));
}

/**
 * Where any wanted term stands in a text: in order, and none over another.
 * @param {Query} query
 * @param {string} text
 */
export function spansOf({ wanted }, text) {
  const found = readings(text).flatMap((words) =>
    wanted.flatMap((term) =>
      words.flatMap(({ start }, first) => {
        const isHere = term.every((sought, rank) => accepts(sought, words[first + rank]?.folded ?? ""));
        return isHere ? [{ start, end: words[first + term.length - 1].end }] : [];
      }),
    ),
  );
  /** @type {typeof found} */
  const merged = [];
  for (const span of found.sort((one, other) => one.start - other.start)) {
    const last = merged.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else merged.push(span);
  }
  return merged;
}

/**
 * The first hit and what stands round it. Every second piece is a hit.
 * @param {Query} query
 * @param {string} texts
 * @returns {string[]}
 */
export function quote(query, texts) {
  for (const text of texts.split(BREAK)) {
    const spans = spansOf(query, text);
    if (!spans.length) continue;
    const start = text.slice(0, Math.max(spans[0].start - BEFORE, 0)).lastIndexOf(" ") + 1;
    const least = Math.max(start + LENGTH, spans[0].end);
    const end = least + text.slice(least, least + 40).split(/\s/)[0].length;
    const edges = [start, ...spans.filter((span) => span.end <= end).flatMap((span) => [span.start, span.end]), end];
    const pieces = edges.slice(1).map((edge, rank) => text.slice(edges[rank], edge));
    if (start) pieces[0] = `… ${pieces[0]}`;
    if (text.slice(end).trim()) pieces[pieces.length - 1] += " …";
    return pieces;
  }
  return [];
}
