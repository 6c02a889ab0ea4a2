// The form saves itself, one field or one set of rows at a time: see `dossiers/admin/workbench.py`.

import { markSaved } from "../admin/drafts.js";
import { reach, Refusal, settings } from "../desk/api.js";
import { button, csrfToken, element } from "../dom.js";
import { fields as editors } from "../editor/index.js";
import { onChange } from "./autocompletes.js";
import { chooseVersion } from "./conflicts.js";
import { find, findAll, fromServer } from "./elements.js";
import { AtPause, saveAll } from "./pauses.js";
import { controlOf, isBlank } from "./rows.js";
import { sayFault, setFault, setPending } from "./status.js";
import { catchUp, outbox } from "./store.js";

/** @typedef {{ prefix: string | null, id?: number | "", shown: object, is_conflict?: boolean }} SavedForm */
/** @typedef {{ errors: string[], is_conflict: boolean, forms: SavedForm[] }} Refused */

/** @type {HTMLFormElement} */
const form = find("#dossier_form");
const address = find("[name=draft-token]").dataset.form ?? "";
const input = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

class Group {
  /** Sent until the edits that raised them are saved. */
  flags = new Set();
  #roots;
  #pause = new AtPause(() => this.#queue());
  #errors = element("ul", { className: "errorlist", hidden: true });
  #edits = 0;
  #savedEdits = 0;
  #isQueued = false;
  /** @type {Refused | null} */
  #conflict = null;

  /** @param {string} name */
  constructor(name) {
    this.name = name;
    this.#roots = findAll(`[data-saves="${name}"]`, form);
    this.label = this.#roots[0].dataset.label ?? "";
    this.#roots[0].append(this.#errors);
    /** A text's HTML, as the server had it when the editor was last in step with it. */
    this.storedHtml = this.#roots[0].querySelector("textarea")?.defaultValue;
  }

  get isEdited() {
    return this.#edits !== this.#savedEdits;
  }

  edited() {
    this.#edits += 1;
    if (!this.#conflict) this.#pause.typed();
  }

  saveNow() {
    this.#pause.flush();
  }

  /** Show a text that was changed elsewhere. Saving an unedited one asks for just that. */
  takeStored() {
    if (!this.isEdited) this.#queue();
  }

  #queue() {
    if (this.#isQueued) return;
    this.#isQueued = true;
    outbox.add(() => this.#send());
  }

  #body() {
    const body = new FormData();
    const names = new Set(["as_shown", "dossier-key", ...this.#names()]);
    for (const [name, value] of new FormData(form)) if (names.has(name)) body.append(name, value);
    for (const flag of this.flags) body.set(flag, "1");
    body.set("_only", this.name);
    body.set("csrfmiddlewaretoken", csrfToken());
    // Every row goes as a stored one. The server makes those whose id it does not know.
    const rows = findAll(":scope > .row", this.#roots[0]);
    if (rows.length) body.set(`${this.name}-INITIAL_FORMS`, String(rows.length));
    for (const row of rows) {
      body.set(`${row.dataset.row}-id`, controlOf(row, "id").value || "0");
      if (isBlank(row)) body.set(`${row.dataset.row}-DELETE`, "on");
    }
    return body;
  }

  #names() {
    return this.#roots.flatMap((root) => findAll("[name]", root)).map((control) => control.getAttribute("name") ?? "");
  }

  async #send() {
    this.#isQueued = false;
    if (this.#conflict) return;
    const edits = this.#edits;
    const response = await reach(address, { method: "POST", body: this.#body() });
    if (response.status === 403) throw new Refusal(403, gettext("This dossier is deleted, or you may no longer edit it. Your work is still on this page."));
    const reply = await response.json().catch(() => null);
    if (response.status === 507 && reply) throw new Refusal(507, `${reply.detail} ${gettext("Your work is still on this page.")}`);
    if (response.status >= 500) throw new Refusal(500, gettext("The server failed. Your work is still on this page."));
    if (!reply || reply.detail) return this.#showErrors([element("span", {}, reply?.detail ?? gettext("The server refused this. It may be too long."))]);
    if (!response.ok) return this.#refused(reply);
    this.#savedEdits = edits;
    if (!this.isEdited) this.flags.clear(); // what was typed meanwhile still needs them
    adopt(reply.forms);
    this.#showErrors([]);
    if (reply.text) await this.#followText(reply.text);
    if (!this.isEdited) markSaved(this.#names());
    if (reply.url !== settings.url) return reloadAt(reply.url); // it has a new number
    document.dispatchEvent(new Event("dossier-saved"));
    await catchUp();
    if (reply.messages.length) outbox.send().then(() => sayFault(...reply.messages.map(fromServer)));
  }

  /** @param {{ html: string, shown: string, is_as_sent: boolean }} text */
  async #followText({ html, shown, is_as_sent: isAsSent }) {
    if (!isAsSent && html !== this.storedHtml) {
      if (this.isEdited) return; // the next save will show the conflict
      editors.get(this.name).showStored(html);
      adopt([{ prefix: null, shown: { ...JSON.parse(input("as_shown").value), [this.name]: shown } }]);
    }
    this.storedHtml = html;
  }

  /** @param {Refused} reply */
  #refused(reply) {
    if (!reply.is_conflict) return this.#showErrors(reply.errors.map(fromServer));
    this.#conflict = reply;
    setFault(this, [`${this.label}.`, button(gettext("See both versions"), () => this.#settle(reply))]);
    this.#settle(reply);
  }

  /** @param {Refused} conflict */
  async #settle(conflict) {
    const choice = await chooseVersion(this.label, conflict.errors);
    if (choice === "cancel") return;
    setFault(this, null);
    if (choice === "theirs") {
      // What was typed in the other rows is offered back.
      const dropped = conflict.forms.filter((each) => each.is_conflict).map(({ prefix }) => (prefix ? `${prefix}-` : ""));
      markSaved(this.#names().filter((name) => dropped.some((prefix) => name.startsWith(prefix))));
      return reloadAt(location.href);
    }
    // Only this group's fingerprints: others may have been saved while the conflict waited.
    const own = (/** @type {object} */ shown) => Object.entries(shown).filter(([name]) => this.#names().includes(name));
    const [main, ...rows] = conflict.forms;
    adopt([{ prefix: null, shown: { ...JSON.parse(input("as_shown").value), ...Object.fromEntries(own(main.shown)) } }, ...rows]);
    this.#conflict = null;
    this.#queue();
  }

  /** @param {Node[]} errors */
  #showErrors(errors) {
    this.#errors.replaceChildren(...errors.map((error) => element("li", {}, error)));
    this.#errors.hidden = !errors.length;
    const target = this.#roots[0].id || find("[name]", this.#roots[0]).id;
    setFault(this, errors.length ? [element("a", { href: `#${target}` }, this.label)] : null);
  }
}

/** @param {SavedForm[]} forms */
function adopt(forms) {
  for (const { prefix, id, shown } of forms) {
    input(prefix ? `${prefix}-as_shown` : "as_shown").value = JSON.stringify(shown);
    if (prefix && id !== undefined) input(`${prefix}-id`).value = String(id);
  }
}

/** @param {string} url */
function reloadAt(url) {
  saveAll().then(() => (url === location.href ? location.reload() : location.replace(url)));
}

const names = new Set(findAll("[data-saves]", form).map((root) => root.dataset.saves ?? ""));
/** By the name under which each is saved. */
export const groups = Object.fromEntries([...names].map((name) => [name, new Group(name)]));

/** @param {{ target: EventTarget | null, type: string }} event */
function changed({ target, type }) {
  if (!(target instanceof HTMLElement) || !target.hasAttribute("name")) return;
  const group = groups[target.closest("[data-saves]")?.getAttribute("data-saves") ?? ""];
  // Half a number is another number, and the page must be reloaded under it.
  if (group?.name === "number") setPending(target, type === "input");
  if (!group || (group.name === "number" && type === "input")) return;
  group.edited();
  if (type === "change") group.saveNow();
}

form.addEventListener("input", changed);
onChange(changed);
form.addEventListener("submit", (event) => {
  event.preventDefault(); // Enter in a field
  saveAll();
});
