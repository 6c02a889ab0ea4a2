// An editor that is lent to one short text after another, and hands on what is typed at each pause.
// Typing is kept in the browser until the server has it, and offered back with its text.

import { keep, keptUnder } from "../admin/kept.js";
import { settings } from "../desk/api.js";
import { wordsOf } from "../desk/mark-list.js";
import { button, element } from "../dom.js";
import { createEditor } from "../editor/editor.js";
import { find } from "./elements.js";
import { AtPause } from "./pauses.js";

const PREFIX = `adele-short-draft:${find("[name=draft-token]").dataset.user}:${settings.key}:`;

export class SmallEditor {
  /** @type {any} TinyMCE, which is made when it is first seen */
  #editor;
  #html = "";
  #wantsFocus = false;
  /** @type {(html: string) => unknown} */
  #onEdit = () => {};
  #key = "";
  #offer = element("div", { className: "kept-draft", hidden: true });
  #pause = new AtPause(() => this.#isEdited && this.#send());

  /**
   * @param {HTMLElement} target
   * @param {string} kind the toolbar: T, R, C or A
   * @param {string} label
   */
  constructor(target, kind, label) {
    target.before(this.#offer);
    const observer = new IntersectionObserver(async (entries) => {
      if (!entries.some((each) => each.isIntersecting) || !target.checkVisibility()) return;
      observer.disconnect();
      this.#editor = await createEditor(target, { kind, shape: "LINE", html: "", label, onChange: () => this.#typed() });
      this.#editor.on("blur", () => this.flush());
      this.#fill(this.#html);
      if (this.#wantsFocus) this.focus();
    });
    observer.observe(target);
  }

  get #isEdited() {
    return Boolean(this.#editor) && this.#editor.getContent() !== this.#html;
  }

  /** Whether showing a text again would take the user's typing, or their caret. */
  get isInUse() {
    return this.#isEdited || Boolean(this.#editor?.hasFocus());
  }

  /**
   * @param {string} name tells this text from the dossier's others
   * @param {string} html
   * @param {(html: string) => unknown} onEdit resolves to whether it was saved
   */
  show(name, html, onEdit) {
    this.flush();
    [this.#key, this.#onEdit] = [`${PREFIX}${name}:`, onEdit];
    this.#fill(html);
    this.#offerKept();
  }

  #typed() {
    if (!this.#isEdited) return;
    keep(this.#key, { html: this.#editor.getContent(), page: performance.timeOrigin });
    this.#pause.typed();
  }

  async #send() {
    const [key, html] = [this.#key, (this.#html = this.#editor?.getContent() ?? this.#html)];
    if ((await this.#onEdit(html)) && keptUnder(key)[0]?.[1].html === html) keep(key, null);
  }

  #offerKept() {
    const kept = keptUnder(this.#key)[0]?.[1];
    this.#offer.hidden = !kept || kept.page === performance.timeOrigin || kept.html === this.#html;
    if (this.#offer.hidden) return;
    const close = () => {
      keep(this.#key, null);
      this.#offer.hidden = true;
    };
    const putBack = () => {
      close();
      this.#fill(kept.html);
      keep(this.#key, { ...kept, page: performance.timeOrigin });
      this.#send();
    };
    this.#offer.replaceChildren(
      element("p", {}, gettext("Not saved."), " ", element("q", {}, wordsOf(kept.html))),
      button(gettext("Put it back in the form"), putBack, { className: "button default" }),
      button(gettext("Discard it"), close),
    );
    this.#offer.closest("details")?.setAttribute("open", "");
  }

  flush() {
    this.#pause.flush();
  }

  focus() {
    this.#wantsFocus = !this.#editor;
    this.#editor?.focus();
  }

  /** @param {string} html */
  #fill(html) {
    this.#editor?.resetContent(html);
    this.#html = this.#editor?.getContent() ?? html;
  }
}
