// Finds dossiers in the files that `exports/site/search.py` writes, in the order of the site's own search.

import { accepts } from "./query.js";

/** @typedef {{ numbers: number[], scopes: string[], shards: string[] }} Index */
/** @typedef {Map<number, Set<string>>} Hits for each dossier that has a term, the scopes where it does */
/** @typedef {{ number: number, scopes: string[] }} Found the scopes with most terms come first */
/** @typedef {(file: string) => Promise<any>} Load */

// A dossier comes in the first of these that holds all the words.
const TIERS = [["reference"], ["title"], ["title", "transcription", "translation", "regeste"]];

/**
 * The rows of every word that is accepted: a dossier's number, a scope's rank, then positions.
 * @param {import("./query.js").Sought} sought
 * @param {Index} index
 * @param {Load} load
 */
async function rowsOf(sought, { shards }, load) {
  const ranks = [...shards.keys()].filter((rank) => {
    const [first, next] = [shards[rank], shards[rank + 1]];
    return accepts(sought, first) || sought.forms.some((form) => first <= form && (next === undefined || form < next));
  });
  /** @type {[string, number[][]][][]} */
  const loaded = await Promise.all(ranks.map((rank) => load(`words/${rank}.json`)));
  return loaded.flat().flatMap(([word, rows]) => (accepts(sought, word) ? rows : []));
}

/**
 * @param {import("./query.js").Term} term
 * @param {string} scope or "" for all
 * @param {Index} index
 * @param {Load} load
 * @returns {Promise<Hits>}
 */
async function hitsOf(term, scope, index, load) {
  const size = index.scopes.length;
  /** @type {Map<number, Set<number>> | undefined} where the term may begin, by dossier and scope */
  let starts;
  for (const [rank, rows] of (await Promise.all(term.map((sought) => rowsOf(sought, index, load)))).entries()) {
    const kept = new Map();
    for (const [number, scopeRank, ...positions] of rows) {
      if (scope && index.scopes[scopeRank] !== scope) continue;
      const key = number * size + scopeRank;
      for (const position of positions) {
        if (starts && !starts.get(key)?.has(position - rank)) continue;
        kept.set(key, (kept.get(key) ?? new Set()).add(position - rank));
      }
    }
    starts = kept;
  }
  const hits = new Map();
  for (const key of starts?.keys() ?? []) {
    const number = Math.floor(key / size);
    hits.set(number, (hits.get(number) ?? new Set()).add(index.scopes[key % size]));
  }
  return hits;
}

/**
 * @param {import("./query.js").Query} query
 * @param {string} scope or "" for all
 * @param {Load} load
 * @returns {Promise<Found[]>}
 */
export async function search(query, scope, load) {
  /** @type {Index} */
  const index = await load("index.json");
  const [wanted, excluded] = await Promise.all(
    [query.wanted, query.excluded].map((terms) => Promise.all(terms.map((term) => hitsOf(term, scope, index, load)))),
  );
  return index.numbers
    .filter((number) => wanted.every((hits) => hits.has(number)) && !excluded.some((hits) => hits.has(number)))
    .map((number) => {
      const count = (/** @type {string} */ name) => wanted.filter((hits) => hits.get(number)?.has(name)).length;
      const tier = TIERS.findIndex((names) => wanted.every((hits) => names.some((name) => hits.get(number)?.has(name))));
      const scopes = index.scopes.filter(count).sort((one, other) => count(other) - count(one));
      return { number, scopes, tier: number === query.number ? -1 : tier < 0 ? TIERS.length : tier };
    })
    .sort((one, other) => one.tier - other.tier);
}
