// Changes wait here, in order, until the server has them. One that fails stays, to be sent again.

import { button } from "../../dom.js";
import { Refusal } from "../api.js";
import { say, sayFault } from "../status.js";

export class Outbox {
  #waiting = [];
  #isSending = false;
  #refresh;

  /** `refresh` reads the dossier again, when someone else has changed it. */
  constructor(refresh) {
    this.#refresh = refresh;
    addEventListener("beforeunload", (event) => this.#waiting.length && event.preventDefault());
    addEventListener("online", () => this.#send());
  }

  get isEmpty() {
    return this.#waiting.length === 0;
  }

  /** Resolves to what `change` gives once it has gone through, or to null if it is refused. */
  add(change) {
    return new Promise((resolve) => {
      this.#waiting.push({ change, resolve });
      this.#send();
    });
  }

  async #send() {
    if (this.#isSending || this.isEmpty) return;
    this.#isSending = true;
    say(gettext("Saving…"), { stays: true });
    const remarks = [];
    try {
      while (!this.isEmpty) await this.#sendFirst(remarks);
      if (remarks.length) sayFault(remarks.join(" "));
      else say(gettext("Saved."));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      sayFault(gettext("Not saved."), " ", error.message, button(gettext("Try again"), () => this.#send()));
    } finally {
      this.#isSending = false;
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
