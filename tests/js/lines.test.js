import assert from "node:assert/strict";
import { test } from "node:test";

import { isSameLine, joined, rankAmong, split } from "../../static/js/workbench/facsimile/geometry.js";
import { zoneAt } from "../../static/js/workbench/transcription/pairing.js";

const box = (...coordinates) => ({ shape: "rectangle", coordinates });
const slanted = { shape: "polygon", coordinates: [0, 0, 100, 10, 100, 30, 0, 20] };

test("a slanted line is split along its slant, and not outside itself", () => {
  assert.deepEqual(split(slanted, 50).map(({ coordinates }) => coordinates), [[0, 0, 50, 5, 50, 25, 0, 20], [50, 5, 100, 10, 100, 30, 50, 25]]);
  assert.equal(split(slanted, 120), null);
});

test("the halves of a line join into that line", () => {
  assert.deepEqual(joined(...split(slanted, 50)), slanted);
});

test("the same line is told from the next one, and from its neighbour in another column", () => {
  assert.deepEqual([box(5, 7, 95, 25), box(0, 26, 100, 46), box(120, 5, 220, 25)].map((each) => isSameLine(slanted, each)), [true, false, false]);
});

test("a new line takes its place within its own column", () => {
  const columns = [box(0, 0, 90, 10), box(0, 40, 90, 50), box(100, 0, 190, 10), box(100, 40, 190, 50)];
  assert.deepEqual([box(0, 20, 90, 30), box(0, 60, 90, 70), box(100, 20, 190, 30)].map((each) => rankAmong(columns, each)), [1, 2, 3]);
});

test("lines that are not saved yet go to the next free zones, until none is left", () => {
  const stored = [{ start: 0, end: 3, text: "Ego" }];
  const zones = [{ passage: stored[0] }, { passage: null }, { passage: null }];
  const rankAt = (line) => zones.indexOf(zoneAt({ lines: ["Ego", "dedi", "terram", ""], line, letter: 0 }, stored, zones)?.zone);
  assert.deepEqual([0, 1, 2, 3].map(rankAt), [0, 1, 2, -1]);
});

test("within a paragraph that has several zones, the caret's letter decides", () => {
  const stored = [{ start: 0, end: 8, text: "Ego dedi" }];
  const zones = [{ passage: { start: 0, end: 3 } }, { passage: { start: 4, end: 8 } }];
  assert.deepEqual(zoneAt({ lines: ["Egodedi"], line: 0, letter: 5 }, stored, zones), { zone: zones[1], letter: 2 });
});
