import assert from "node:assert/strict";
import { test } from "node:test";

import { Letters } from "../../static/js/desk/letters.js";

test("the rank of an offset is the number of letters before it", () => {
  const letters = new Letters(null, "Ego\n\u00a0R. dedi");
  assert.deepEqual([0, 3, 4, 5, 6, 8, 12].map((offset) => letters.rank(offset)), [0, 3, 3, 3, 4, 5, 9]);
});

test("offsets count code points, as the API does", () => {
  assert.deepEqual(new Letters(null, "𐆗 ii solidos").passage(2, 4), { start: 2, end: 4, text: "ii" });
});
