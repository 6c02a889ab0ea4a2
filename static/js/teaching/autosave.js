// Saves a student's answers as they are typed. Each stays in the browser until the site has it.

import { keep, keptUnder } from "../admin/kept.js";
import { button, csrfToken, element } from "../dom.js";

/** @typedef {{ text: string, base: number, writer: string, sequence: number }} Edit */
/** @typedef {{ revision: number, theirs: string | null }} Saved */

const PAUSE = 1500; // milliseconds, from an edit to its saving
const RETRY = 4000;
const PATIENCE = 40_000;

export class Autosave {
  /** @type {Map<HTMLTextAreaElement, Edit>} */
  #pending = new Map();
  /** @type {Set<HTMLTextAreaElement>} */
  #inConflict = new Set();
  #writer = crypto.getRandomValues(new Uint32Array(2)).join("-");
  #sending = Promise.resolve();
  #timer = 0;
  #sequence = 0;
  #prefix = "";
  #url = "";
  /** @type {HTMLElement} */
  #status;

  /** @param {HTMLTextAreaElement[]} fields @param {{ key: string, saveUrl: string }} copy @param {HTMLElement} status */
  constructor(fields, { key, saveUrl }, status) {
    [this.#prefix, this.#url, this.#status] = [`adele-copy:${key}:`, saveUrl, status];
    const kept = new Map(/** @type {[string, Edit][]} */ (keptUnder(this.#prefix)));
    for (const field of fields) {
      field.addEventListener("input", () => this.#edited(field));
      const edit = kept.get(this.#prefix + field.id);
      if (edit) {
        field.value = edit.text;
        this.#pending.set(field, edit);
      }
    }
    addEventListener("online", () => this.flush());
    document.addEventListener("visibilitychange", () => document.hidden && this.flush());
    addEventListener("beforeunload", (event) => this.#pending.size && event.preventDefault());
    this.flush();
  }

  /** Sends all that is waiting. Resolves to whether the site now has everything. */
  async flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    await (this.#sending = this.#sending.then(() => this.#send()));
    return !this.#pending.size;
  }

  /** @param {HTMLTextAreaElement} field */
  #edited(field) {
    const before = this.#pending.get(field);
    // An edit that was recovered goes on under its own tab's name, in case the site had half of it.
    const { writer, base } = before ?? { writer: this.#writer, base: Number(field.dataset.revision) };
    this.#sequence = Math.max(Date.now(), this.#sequence + 1, (before?.sequence ?? 0) + 1);
    this.#hold(field, { text: field.value, base, writer, sequence: this.#sequence });
    if (!this.#status.classList.contains("is-failing")) this.#say(gettext("Saving…"));
    this.#timer ||= setTimeout(() => this.flush(), PAUSE);
  }

  /** @param {HTMLTextAreaElement} field @param {Edit | null} edit */
  #hold(field, edit) {
    if (edit) this.#pending.set(field, edit);
    else this.#pending.delete(field);
    keep(this.#prefix + field.id, edit);
  }

  async #send() {
    const sent = [...this.#pending].filter(([field]) => !this.#inConflict.has(field));
    if (sent.length) {
      const reply = await post(this.#url, sent.map(([field, edit]) => ({ field: field.id, ...edit })));
      if (!reply.saved) {
        this.#timer ||= setTimeout(() => this.flush(), RETRY);
        return this.#say(reply.error ?? "", true);
      }
      for (const [field, edit] of sent) this.#settle(field, edit, reply.saved[field.id]);
    }
    if (this.#inConflict.size) this.#say(gettext("An answer was also changed in another window: choose which to keep."), true);
    else this.#say(this.#pending.size ? gettext("Saving…") : gettext("All is saved."));
  }

  /** @param {HTMLTextAreaElement} field @param {Edit} edit @param {Saved} saved */
  #settle(field, edit, { revision, theirs }) {
    field.dataset.revision = String(revision);
    const latest = this.#pending.get(field);
    if (theirs !== null) this.#ask(field, theirs);
    else this.#hold(field, latest && latest !== edit ? { ...latest, base: revision } : null);
  }

  /** @param {HTMLTextAreaElement} field @param {string} theirs */
  #ask(field, theirs) {
    /** @param {string} text */
    const choose = (text) => {
      question.remove();
      this.#inConflict.delete(field);
      this.#hold(field, null);
      field.value = text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
      field.dispatchEvent(new Event("replaced"));
      this.flush();
    };
    const small = { className: "button is-small" };
    const choices = [button(gettext("Keep what is typed here"), () => choose(field.value), small), button(gettext("Take the other"), () => choose(theirs), small)];
    const question = element("div", { className: "doubt conflict" }, gettext("Another window has saved this:"), element("q", {}, theirs), element("p", { className: "controls" }, ...choices));
    this.#inConflict.add(field);
    field.parentElement?.append(question);
    if (field === document.activeElement) question.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} words */
  #say(words, isFailing = false) {
    if (this.#status.textContent !== words) this.#status.textContent = words;
    this.#status.classList.toggle("is-failing", isFailing);
  }
}

/** @param {string} url @param {object[]} edits @returns {Promise<{ saved?: Record<string, Saved>, error?: string }>} */
async function post(url, edits) {
  try {
    const headers = { "Content-Type": "application/json", "X-CSRFToken": csrfToken() };
    const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(edits), signal: AbortSignal.timeout(PATIENCE) });
    if (response.redirected || [403, 404].includes(response.status)) return { error: gettext("Log in again, then come back. What you have typed is kept in this browser.") };
    const reply = await response.json();
    if (response.status === 507) return { error: `${reply.detail} ${gettext("Go on: what you type is kept in this browser, and will be sent.")}` };
    return { error: reply.detail, ...reply };
  } catch {
    return { error: gettext("The site does not answer. Go on: what you type is kept in this browser, and will be sent.") };
  }
}
