// Typing is saved at the next pause, or at once when the user asks or is about to leave.

import { isAllSaved, setPending } from "./status.js";
import { outbox } from "./store.js";

const MILLISECONDS = 1000;
/** @type {Set<AtPause>} */
const waiting = new Set();

export class AtPause {
  #send;
  #timer = 0;

  /** @param {() => void} send puts the change in the outbox */
  constructor(send) {
    this.#send = send;
  }

  typed() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), MILLISECONDS);
    waiting.add(this);
    setPending(this, true);
  }

  flush() {
    clearTimeout(this.#timer);
    if (!waiting.delete(this)) return;
    this.#send();
    setPending(this, false);
  }
}

/** Resolves to whether everything is now saved. */
export async function saveAll() {
  for (const each of waiting) each.flush();
  await outbox.send();
  return isAllSaved();
}
