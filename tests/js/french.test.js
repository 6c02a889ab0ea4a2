import assert from "node:assert/strict";
import { test } from "node:test";

import { frenchEnding } from "../../static/js/editor/french.js";

function typed(keys) {
  return [...keys].reduce((text, key) => {
    const { drop, put } = frenchEnding(text + key) ?? { drop: 1, put: key };
    return (text + key).slice(0, -drop) + put;
  }, "");
}

test("quotation marks get one no-break space, whether or not a space is typed", () => {
  for (const keys of ['l’"acte"', 'l’" acte "', "l’« acte »"]) assert.equal(typed(keys), "l’«\u00a0acte\u00a0»");
});

test("high punctuation gets its space once", () => {
  assert.equal(typed("Quoi ?! Oui; soit : non"), "Quoi\u202f?! Oui\u202f; soit\u00a0: non");
});

test("addresses, references and doubts are left as they are", () => {
  for (const keys of ["https://album.example/a?b=1;c", "Jean 3:16", "1248 (?)"]) assert.equal(typed(keys), keys);
});
