import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";

import { keep, keptUnder } from "../../static/js/admin/kept.js";
import { remember, scores } from "../../static/js/practice/progress.js";

class FakeStorage {
  getItem(key) {
    return this[key];
  }

  setItem(key, value) {
    this[key] = value;
  }

  removeItem(key) {
    delete this[key];
  }
}

const useStorage = (value) => Object.defineProperty(globalThis, "localStorage", { value, configurable: true });

beforeEach(() => useStorage(new FakeStorage()));

test("what is kept is found by its prefix, until it is kept empty", () => {
  keep("draft:1", { title: "Don" });
  keep("other:1", { title: "Vente" });
  assert.deepEqual(keptUnder("draft:"), [["draft:1", { title: "Don" }]]);
  keep("draft:1", null);
  assert.deepEqual(keptUnder("draft:"), []);
});

test("a browser that refuses storage keeps nothing, and throws nothing", () => {
  useStorage(null);
  keep("draft:1", { title: "Don" });
  assert.deepEqual(keptUnder("draft:"), []);
});

test("a score for part of an exercise never replaces one for all of it", () => {
  remember("20:hand", 90, { isWhole: false });
  remember("20:hand", 60);
  remember("20:hand", 100, { isWhole: false });
  assert.deepEqual([...scores()], [["20:hand", { score: 60, isWhole: true }]]);
});
