// The dossier's zones. A change shows at once, goes to the outbox, and can be undone.

import { write } from "../api.js";
import { wordsOf } from "../mark-list.js";

const FIELDS = ["page", "kind", "shape", "coordinates", "position", "html", "passage"];

const pick = (zone, names) => Object.fromEntries(names.filter((name) => name in zone).map((name) => [name, zone[name]]));

export class Zones extends EventTarget {
  all = [];
  #outbox;
  #undoings = [];
  #theirs = new Map(); // texts that someone else saved while ours were in the outbox
  #known = new Map(); // each zone's text, as the server last gave it
  #unsaved = new Map(); // how many changes of each zone are in the outbox

  constructor(outbox) {
    super();
    this.#outbox = outbox;
  }

  get canUndo() {
    return this.#undoings.length > 0;
  }

  /** Take what the server holds, but for the zones whose changes it has yet to get. */
  load(stored) {
    const own = new Map([...this.all, ...this.#unsaved.keys()].map((zone) => [zone.id, zone]));
    const isUnsaved = (zone) => this.#unsaved.get(zone) > 0;
    const merged = stored.flatMap((each) => {
      const zone = own.get(each.id) ?? this.#sentWithoutReply(each) ?? {};
      const isOvertaken = this.#known.has(zone) && this.#known.get(zone) !== each.html;
      this.#known.set(zone, each.html);
      if (!isUnsaved(zone)) return [Object.assign(zone, each)];
      if (isOvertaken) this.#theirs.set(zone, each.html);
      return this.all.includes(zone) ? [zone] : [];
    });
    this.all = [...merged, ...this.all.filter((zone) => isUnsaved(zone) && !merged.includes(zone))];
    this.#changed();
  }

  #sentWithoutReply({ id, page, coordinates }) {
    const zone = this.all.find((each) => !each.id && each.page === page && String(each.coordinates) === String(coordinates));
    return zone && Object.assign(zone, { id });
  }

  add(zone) {
    this.#undoings.push([zone, () => this.#remove(zone)]);
    this.#add(zone);
    return zone;
  }

  change(zone, values) {
    const before = pick(zone, [...Object.keys(values), ...("passage" in values ? ["html"] : [])]);
    this.#undoings.push([zone, () => this.#change(zone, before)]);
    return this.#change(zone, values);
  }

  remove(zone) {
    this.#undoings.push([zone, () => this.#add(zone)]);
    this.#remove(zone);
  }

  /** Gives the zone that it concerned. */
  undo() {
    const [zone, step] = this.#undoings.pop() ?? [];
    step?.();
    this.#changed();
    return zone;
  }

  /** After the server has rewritten them, earlier steps no longer apply. */
  forgetSteps() {
    this.#undoings = [];
  }

  #add(zone) {
    const later = this.all.findIndex((each) => each.page === zone.page && each.position > zone.position);
    this.all.splice(later < 0 ? this.all.length : later, 0, zone);
    const data = pick(zone, FIELDS);
    this.#send(zone, async () => {
      if (zone.id) return null;
      const post = (values) => write("POST", "zones/", values);
      // The words of a zone that is brought back may have moved since.
      const saved = await post(data).catch((error) => (error.answer?.passage ? post({ ...data, passage: null }) : Promise.reject(error)));
      zone.id = saved.id;
      return saved;
    });
  }

  #change(zone, values) {
    Object.assign(zone, values);
    return this.#send(zone, () => {
      const theirs = "html" in values && this.#theirs.get(zone);
      this.#theirs.delete(zone);
      const question = gettext("Someone else has just written “%s” here. Replace it by your “%s”?");
      const yields = theirs && theirs !== values.html && !confirm(interpolate(question, [theirs, values.html].map(wordsOf)));
      return write("PATCH", `zones/${zone.id}/`, yields ? {} : values);
    });
  }

  #remove(zone) {
    this.all = this.all.filter((each) => each !== zone);
    this.#send(zone, () => write("DELETE", `zones/${zone.id}/`).then(() => void delete zone.id));
  }

  async #send(zone, request) {
    this.#unsaved.set(zone, (this.#unsaved.get(zone) ?? 0) + 1);
    this.#changed();
    const saved = await this.#outbox.add(request);
    this.#unsaved.set(zone, this.#unsaved.get(zone) - 1);
    if (!this.#unsaved.get(zone)) Object.assign(zone, pick(saved ?? {}, FIELDS));
    if (saved?.id) this.#known.set(zone, saved.html);
    if (!saved) this.dispatchEvent(new Event("refused"));
    this.#changed();
  }

  #changed() {
    this.dispatchEvent(new Event("change"));
  }
}
