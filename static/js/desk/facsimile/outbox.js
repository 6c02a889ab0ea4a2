// Changes wait here, in order, until the server has them. One that fails stays, to be sent again.

import { button } from "../../dom.js";
import { Refusal } from "../api.js";
import { say, sayFault, setFault, setPending } from "../../workbench/status.js";

export class Outbox {
  #waiting = [];
  #sending = null;
  #refresh;
  #onEmpty;

  /** `refresh` reads the dossier again, when someone else has changed it. */
  constructor(refresh, onEmpty) {
    [this.#refresh, this.#onEmpty] = [refresh, onEmpty];
    addEventListener("online", () => this.send());
  }

  get isEmpty() {
    return this.#waiting.length === 0;
  }

  /** Resolves to what `change` gives once it has gone through, or to null if it is refused. */
  add(change, { isQuiet = false } = {}) {
    return new Promise((resolve) => {
      this.#waiting.push({ change, resolve, isQuiet });
      this.send();
    });
  }

  /** Resolves once all has gone through, or one has failed. */
  send() {
    setFault(this, null);
    if (this.#waiting.some(({ isQuiet }) => !isQuiet)) setPending(this, true);
    return (this.#sending ??= this.#sendAll());
  }

  async #sendAll() {
    const remarks = [];
    let hasSent = false;
    try {
      do {
        while (!this.isEmpty) {
          hasSent ||= !this.#waiting[0].isQuiet;
          await this.#sendFirst(remarks);
        }
        await this.#onEmpty();
      } while (!this.isEmpty);
      setPending(this, false);
      if (remarks.length) sayFault(remarks.join(" "));
      else if (hasSent) say(gettext("Saved."));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setFault(this, [error.message, button(gettext("Try again"), () => this.send())]);
    } finally {
      this.#sending = null;
    }
  }

  async #sendFirst(remarks) {
    let answer = null;
    try {
      answer = (await this.#waiting[0].change()) ?? {};
      remarks.push(...(answer.notices ?? []));
    } catch (error) {
      if (error.status === 412) return this.#refresh();
      // The same request would be refused again, and hold up those behind it.
      if (![400, 404, 413].includes(error.status)) throw error;
      remarks.push(gettext("Not saved."), error.message);
    }
    this.#waiting.shift().resolve(answer);
  }
}
