// Which zone the caret is in, or will be tied to, though the server has yet to see the typing.

/** @typedef {import("../types.js").Passage} Passage */
/**
 * The editor's lines, as their letters. None is empty, but perhaps the caret's.
 * @typedef {{ lines: string[], line: number, letter: number }} Caret
 */

/** @param {string} words */
export const lettersOf = (words) => words.normalize().replace(/\s/gu, "");

/**
 * The stored line that the caret is in; or the last one before it, and how many lines further it is.
 * @param {Caret} caret
 * @param {Passage[]} stored
 */
export function storedPlace({ lines, line }, stored) {
  const old = stored.map(({ text }) => lettersOf(text));
  const most = Math.min(lines.length, old.length);
  let [head, tail] = [0, 0];
  while (head < most && lines[head] === old[head]) head += 1;
  while (head + tail < most && lines.at(-1 - tail) === old.at(-1 - tail)) tail += 1;
  if (line >= lines.length - tail) return { rank: line - lines.length + old.length, further: 0 };
  const rank = Math.min(line, old.length - tail - 1);
  return { rank, further: line - rank };
}

/**
 * Also gives how many of the zone's letters come before the caret.
 * @template {{ passage: Passage | null }} Zone
 * @param {Caret} caret
 * @param {Passage[]} stored the lines that the server has
 * @param {Zone[]} zones in reading order
 * @returns {{ zone: Zone, letter: number } | null}
 */
export function zoneAt(caret, stored, zones) {
  const { rank, further } = storedPlace(caret, stored);
  const line = stored[rank] ?? { start: 0, end: 0, text: "" };
  const tied = zones.flatMap((zone) => (zone.passage && zone.passage.state !== "lost" ? [{ zone, ...zone.passage }] : []));
  const before = tied.filter(({ start }) => start < line.end).sort((one, other) => one.start - other.start);

  // A paragraph may run over many zones.
  const lettersBefore = (/** @type {number} */ offset) => lettersOf([...line.text].slice(0, Math.max(offset - line.start, 0)).join("")).length;
  const onLine = further ? [] : before.filter(({ end }) => end > line.start);
  const holder = onLine.findLast(({ start }) => lettersBefore(start) < caret.letter + 1) ?? onLine[0];
  if (holder) return { zone: holder.zone, letter: caret.letter - lettersBefore(holder.start) };

  const last = before.at(-1);
  const freeLines = stored.slice(0, rank + 1).filter(({ start }) => start >= (last?.end ?? 0)).length + further;
  const following = zones.slice(last ? zones.indexOf(last.zone) + 1 : 0).slice(0, freeLines);
  const isFree = following.length === freeLines && !tied.some(({ zone }) => following.includes(zone));
  return isFree && freeLines ? { zone: following[freeLines - 1], letter: caret.letter } : null;
}
