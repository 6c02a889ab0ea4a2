// Notes are called by numbers, and variants by letters, as on the public page.

/**
 * @param {number} rank from 1
 * @returns {string} a, b… z, aa, ab…
 */
function letter(rank) {
  return (rank > 26 ? letter(Math.floor((rank - 1) / 26)) : "") + String.fromCharCode(97 + ((rank - 1) % 26));
}

/** @param {boolean[]} areVariants for each note of a text, in order */
export function callsOf(areVariants) {
  let [notes, variants] = [0, 0];
  return areVariants.map((isVariant) => (isVariant ? letter(++variants) : String(++notes)));
}
