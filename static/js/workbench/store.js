// The dossier as the server last gave it, and the one outbox through which every change goes.

import { readContents, Refusal, write } from "../desk/api.js";
import { Outbox } from "../desk/facsimile/outbox.js";

const NO_TEXT = { html: "", plain: "", lines: [] };

/** @type {import("./types.js").Contents} */
export const dossier = { transcription: NO_TEXT, translation: NO_TEXT, pages: [], zones: [], parts: [], alignments: [] };
export const outbox = new Outbox(refresh, catchUp);

/** @type {(() => void)[]} */
const listeners = [];
let isStale = false;
let isWriting = false;

/** @param {() => void} listener called each time that `dossier` has been read again */
export function onRefresh(listener) {
  listeners.push(listener);
}

/** Call it only from the outbox, where it cannot cross a write. */
export async function refresh() {
  isStale = false;
  Object.assign(dossier, await readContents());
  for (const listener of listeners) listener();
}

/** Read again after a save. If that fails, the save must not be sent a second time. */
export async function catchUp() {
  try {
    if (isStale) await refresh();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

/**
 * Write to the API, and read the dossier again. Nothing is written over someone else's change.
 * @param {string} method
 * @param {string} path
 * @param {object} [data]
 * @returns {Promise<any>} the answer, or null if nothing was saved
 */
export async function save(method, path, data) {
  if (isWriting) return null; // a second click
  isWriting = true;
  const answer = await outbox.add(async () => {
    try {
      return await write(method, path, data);
    } catch (error) {
      if (/** @type {any} */ (error).status !== 412) throw error;
      isStale = true;
      throw new Refusal(400, gettext("Someone has changed this dossier, which is now shown as it stands. Check it, then save again."));
    } finally {
      await catchUp();
    }
  });
  isWriting = false;
  return answer;
}

document.addEventListener("dossier-saved", () => (isStale = true));
document.addEventListener("visibilitychange", () => {
  if (document.hidden) return;
  isStale = true; // another tab may have changed it
  outbox.send();
});
