// One text field: the editor, or its TEI source.

import { button, element } from "../dom.js";
import { createEditor } from "./editor.js";
import { convert, createSource } from "./source.js";

export class Field {
  #container;
  #textarea;
  #format;
  #editor;
  #source;
  #wake;
  #message = element("p", { className: "editor-message", role: "status" });
  #tabs = {
    html: button(gettext("Text"), () => this.#showEditor(), { className: "tab" }),
    tei: button(gettext("TEI source"), () => this.#showSource(), { className: "tab" }),
  };

  constructor(container) {
    this.#container = container;
    this.#textarea = container.querySelector("textarea");
    this.#format = container.querySelector("input");
    this.name = this.#textarea.name;
    this.shape = container.dataset.shape;
    this.ready = this.#mount();
  }

  /** TinyMCE, once it is `ready`. */
  get editor() {
    return this.#editor;
  }

  get value() {
    return { format: this.#format.value, text: this.#textarea.value };
  }

  /** Make the editor now, though it is not in view. */
  open() {
    this.#wake();
    return this.ready;
  }

  /** Show what the server has. It is no edit, and cannot be undone. */
  async showStored(html) {
    if (!this.#textarea.readOnly) return void (this.#textarea.value = html);
    await this.ready;
    this.#select("html");
    const place = this.#editor.selection.getBookmark(2, true);
    this.#editor.resetContent(html);
    if (this.#editor.hasFocus()) this.#editor.selection.moveToBookmark(place);
    this.#store();
  }

  async setValue({ format, text }) {
    await this.open();
    if (format === "tei") await this.#openSource(text);
    else this.#editor.undoManager.transact(() => this.#editor.setContent(text));
    this.#select(format);
    this.#changed();
  }

  async #mount() {
    // An editor is slow to make, so each waits until it is nearly in view.
    await new Promise((resolve) => {
      const options = { rootMargin: "300px" };
      this.#wake = resolve;
      new IntersectionObserver((entries) => entries.some((each) => each.isIntersecting) && resolve(), options).observe(this.#container);
    });
    const { format, text } = this.value;
    this.#textarea.readOnly = true;
    const target = element("div", { id: `${this.#textarea.id}-editor` });
    const tabs = element("div", { className: "editor-tabs" }, ...Object.values(this.#tabs));
    this.#container.append(tabs, element("div", { className: "editor-pane" }, target), this.#message);
    const label = this.#textarea.labels[0];
    this.#editor = await createEditor(target, {
      kind: this.#container.dataset.editor,
      shape: this.shape,
      html: format === "html" ? text : "",
      label: label?.textContent,
      name: this.name,
      fills: Boolean(this.#container.closest("[data-fills]")),
      onChange: () => this.#changed(),
      onSource: () => this.#showSource(),
    });
    if (this.shape === "LINE") this.#editor.on("keydown", (event) => void (event.key === "Enter" && !event.shiftKey && event.preventDefault()), true);
    if (document.activeElement === this.#textarea) this.#editor.focus();
    label?.addEventListener("click", () => this.#editor.focus());
    if (format === "tei") await this.#openSource(text);
    this.#select(format);
    this.#textarea.form?.addEventListener("submit", () => this.#store());
    this.#store();
    this.#container.classList.add("is-ready");
  }

  #store() {
    this.#textarea.value = this.#format.value === "tei" ? this.#source.text : this.#editor.getContent();
  }

  #changed() {
    const before = this.#textarea.value;
    this.#store();
    if (this.#textarea.value !== before) this.#textarea.dispatchEvent(new Event("input", { bubbles: true }));
  }

  #select(format) {
    this.#format.value = this.#container.dataset.format = format;
    for (const [name, tab] of Object.entries(this.#tabs)) tab.ariaPressed = name === format;
  }

  async #openSource(text) {
    this.#source ??= await createSource(this.#container, this.shape, {
      onChange: () => this.#format.value === "tei" && this.#changed(),
      onChecked: (fault) => this.#say(fault),
    });
    this.#source.text = text;
  }

  async #showSource() {
    if (this.#format.value === "tei") return;
    const answer = await convert({ html: this.#editor.getContent(), shape: this.shape });
    if (answer.error) return this.#say(answer.error);
    await this.#openSource(answer.tei);
    this.#select("tei");
    this.#store();
    this.#source.focus();
  }

  /** Faulty TEI stays where it was typed, until it is mended. */
  async #showEditor() {
    if (this.#format.value === "html") return;
    const answer = await this.#source.check({ goToFault: true });
    if (!answer.error) await this.setValue({ format: "html", text: answer.html });
  }

  #say(fault) {
    this.#message.textContent = fault ?? "";
  }
}
