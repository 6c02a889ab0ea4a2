import assert from "node:assert/strict";
import { test } from "node:test";

import { callsOf } from "../../static/js/editor/note-calls.js";

test("notes and variants are called in two series", () => {
  assert.deepEqual(callsOf([false, true, true, false]), ["1", "a", "b", "2"]);
});

test("the letters go on after z", () => {
  assert.deepEqual(callsOf(Array(28).fill(true)).slice(25), ["z", "aa", "ab"]);
});
