// The transcription's editor on the facsimile desk. It saves itself after each pause.

import { keep, keptUnder } from "../../admin/kept.js";
import { button, element } from "../../dom.js";
import { openDialog } from "../../editor/dialog.js";
import { Field } from "../../editor/field.js";
import { BLOCKS } from "../../editor/settings.js";
import { settings, write } from "../api.js";
import { Letters } from "../letters.js";
import { isPlaced } from "../marked-text.js";

const PAUSE = 1500;
const KEY = `adele-transcription:${settings.user}:${location.pathname}`;

export class Transcription {
  #field;
  #outbox;
  #onSaved;
  #stored; // as the server last gave it
  #sent; // what the editor held then
  #timer;

  static async open(container, stored, outbox, onSaved) {
    container.querySelector("textarea").value = stored.html;
    const made = new Transcription();
    [made.#field, made.#outbox, made.#onSaved, made.#stored] = [new Field(container), outbox, onSaved, stored];
    const [[, kept] = []] = keptUnder(KEY);
    await made.#field.setValue({ format: "html", text: stored.html });
    made.editor.undoManager.reset();
    made.#sent = made.#field.value.text;
    container.addEventListener("input", () => made.#typed());
    addEventListener("beforeunload", (event) => made.#isEdited && event.preventDefault());
    if (kept && kept.text !== made.#sent) made.#offer(container, kept);
    return made;
  }

  get editor() {
    return this.#field.editor;
  }

  get #isEdited() {
    return this.#field.value.text !== this.#sent;
  }

  /** Resolves once the server has the text as it now stands, or has refused it. */
  async save() {
    clearTimeout(this.#timer);
    if (!this.#isEdited) return;
    await this.#outbox.add(async () => {
      if (!this.#isEdited) return null;
      const { format, text } = this.#field.value;
      const saved = await write("PUT", "texts/transcription/", { [format]: text });
      [this.#stored, this.#sent] = [saved, text];
      if (!this.#isEdited) keep(KEY, null);
      await this.#onSaved();
      const advice = saved.unsettled.length ? [gettext("Saved. This edit has left marks to mend.")] : [];
      return { notices: [...saved.notices, ...advice] };
    });
  }

  /** Take the server's text. If both have changed, the editor sees the two and chooses. */
  async load(stored) {
    if (stored.tei === this.#stored.tei) return;
    if (this.#isEdited && !(await this.#prefersTheirs(stored))) return void (this.#stored = stored);
    await this.#field.setValue({ format: "html", text: stored.html });
    [this.#stored, this.#sent] = [stored, this.#field.value.text];
    keep(KEY, null);
  }

  /** The selected words, or else the line of the caret. Call it after `save`. */
  selection() {
    if (this.#isEdited || this.#field.value.format !== "html") return null;
    const range = this.editor.selection.getRng().cloneRange();
    const line = range.collapsed && this.editor.dom.getParent(range.startContainer, BLOCKS);
    if (line) range.selectNodeContents(line);
    return this.#letters().passageOf(range);
  }

  /** Select what follows a passage: so many letters, or else the rest of the line. */
  selectAfter({ end }, letterCount) {
    const rest = [...this.#stored.plain].slice(end).join("");
    const words = rest.match(letterCount ? new RegExp(`^(\\s*\\S){1,${letterCount}}\\S*`, "u") : /^\s*[^\n]+/u)?.[0];
    if (!words) return;
    const [range] = this.#letters().rangesOf([{ start: end, end: end + [...words].length }]);
    this.editor.focus();
    this.editor.selection.setRng(range);
    this.editor.selection.scrollIntoView();
  }

  light(linked, current) {
    const view = this.editor.getWin();
    if (this.#isEdited || !view.Highlight) return;
    for (const [name, passages] of Object.entries({ linked, current })) {
      view.CSS.highlights.set(name, new view.Highlight(...this.#letters().rangesOf(passages.filter(isPlaced))));
    }
  }

  #letters() {
    return new Letters(this.editor.getBody(), this.#stored.plain);
  }

  #typed() {
    keep(KEY, this.#isEdited ? this.#field.value : null);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), PAUSE);
  }

  #offer(container, kept) {
    const close = () => notice.remove();
    const notice = element(
      "div",
      { className: "kept-draft", role: "alert" },
      element("p", {}, gettext("This browser has kept a transcription that was not saved.")),
      button(gettext("Put it back in the form"), () => this.#field.setValue(kept).then(close), { className: "button default" }),
      button(gettext("Discard it"), () => close(keep(KEY, null))),
    );
    container.before(notice);
  }

  async #prefersTheirs(stored) {
    const side = (title, words) => element("div", {}, element("h4", {}, title), element("p", { className: "changes" }, words));
    const choose = (label, value) => button(label, ({ target }) => target.closest("dialog").close(value));
    const { action } = await openDialog({
      title: gettext("Someone else has changed the transcription"),
      body: [
        element("div", { className: "both-versions" }, side(gettext("Their version"), stored.plain), side(gettext("Your version"), this.editor.getBody().innerText)),
        element("p", { className: "desk-actions" }, choose(gettext("Take theirs, and drop mine"), "theirs"), choose(gettext("Save mine: theirs stays in the history"), "mine")),
      ],
    });
    return action === "cancel" ? this.#prefersTheirs(stored) : action === "theirs";
  }
}
