// The dossier's zones. A change shows at once, goes to the outbox, and can be undone.

import { write } from "../api.js";
import { wordsOf } from "../mark-list.js";

const FIELDS = ["page", "kind", "shape", "coordinates", "position", "html", "passage"];

const pick = (zone, names) => Object.fromEntries(names.filter((name) => name in zone).map((name) => [name, zone[name]]));

const valuesBefore = (zone, values) => pick(zone, [...Object.keys(values), ...("passage" in values ? ["html"] : [])]);

export class Zones extends EventTarget {
  all = [];
  #outbox;
  #undoings = [];
  #theirs = new Map(); // texts that someone else saved, and that the user has not been shown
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
      if (isOvertaken) this.#theirs.set(zone, each.html);
      if (!isUnsaved(zone)) return [Object.assign(zone, each)];
      return this.all.includes(zone) ? [zone] : [];
    });
    this.all = [...merged, ...this.all.filter((zone) => isUnsaved(zone) && !merged.includes(zone))];
    this.#changed();
  }

  /** The user has been shown the zone's text as it stands. */
  markSeen(zone) {
    if (!this.#unsaved.get(zone)) this.#theirs.delete(zone);
  }

  #sentWithoutReply({ id, page, coordinates }) {
    const zone = this.all.find((each) => !each.id && each.page === page && String(each.coordinates) === String(coordinates));
    return zone && Object.assign(zone, { id });
  }

  /**
   * Several changes as one version, and one step to undo.
   * @param {{ add?: object[], change?: object[][], remove?: object[] }} changes `change` pairs a zone with its new values
   */
  batch({ add = [], change = [], remove = [] }) {
    this.undoBy({ add: remove, change: change.map(([zone, values]) => [zone, valuesBefore(zone, values)]), remove: add });
    return this.#batch({ add, change, remove });
  }

  /** @param {Parameters<Zones["batch"]>[0]} changes the batch that undoes the last change */
  undoBy({ add = [], change = [], remove = [] }) {
    this.#undoings.push([add[0] ?? remove[0] ?? change[0]?.[0], () => this.#batch({ add, change, remove })]);
    this.#changed();
  }

  change(zone, values) {
    const before = valuesBefore(zone, values);
    this.#undoings.push([zone, () => this.#change(zone, before)]);
    return this.#change(zone, values);
  }

  remove(zone) {
    return this.batch({ remove: [zone] });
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

  #batch({ add, change, remove }) {
    this.all = [...this.all.filter((zone) => !remove.includes(zone)), ...add];
    for (const [zone, values] of change) Object.assign(zone, values);
    const fresh = new Map(add.map((zone) => [zone, pick(zone, FIELDS)]));
    return this.#send([...add, ...change.map(([zone]) => zone), ...remove], async () => {
      const unsent = add.filter((zone) => !zone.id);
      const post = (adapt) =>
        write("POST", "zones/batch/", {
          add: unsent.map((zone) => adapt(fresh.get(zone))),
          change: change.map(([zone, values]) => adapt({ ...values, id: zone.id })),
          remove: remove.map((zone) => zone.id),
        });
      // The words of a zone that is brought back may have moved since.
      const untied = (values) => (values.passage ? { ...values, passage: null } : values);
      const saved = await post((values) => values).catch((error) => (error.answer?.passage ? post(untied) : Promise.reject(error)));
      unsent.forEach((zone, rank) => (zone.id = saved[rank].id));
      for (const zone of remove) delete zone.id;
      return {};
    });
  }

  #change(zone, values) {
    Object.assign(zone, values);
    return this.#send([zone], () => {
      const theirs = "html" in values && this.#theirs.get(zone);
      this.#theirs.delete(zone);
      const question = gettext("Someone else has just written “%s” here. Replace it by your “%s”?");
      const yields = theirs && theirs !== values.html && !confirm(interpolate(question, [theirs, values.html].map(wordsOf)));
      return write("PATCH", `zones/${zone.id}/`, yields ? {} : values);
    });
  }

  async #send(zones, request) {
    const count = (by) => zones.forEach((zone) => this.#unsaved.set(zone, (this.#unsaved.get(zone) ?? 0) + by));
    count(1);
    this.#changed();
    const saved = await this.#outbox.add(request);
    count(-1);
    if (saved?.id && !this.#unsaved.get(zones[0])) Object.assign(zones[0], pick(saved, FIELDS));
    if (saved?.id) this.#known.set(zones[0], saved.html);
    if (!saved) this.dispatchEvent(new Event("refused"));
    this.#changed();
    return saved;
  }

  #changed() {
    this.dispatchEvent(new Event("change"));
  }
}
