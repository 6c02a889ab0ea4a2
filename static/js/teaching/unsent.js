// On a copy that is closed, shows what the student had typed and this browser still holds.

import { keptUnder } from "../admin/kept.js";
import { element } from "../dom.js";

const notice = /** @type {HTMLElement} */ (document.getElementById("unsent"));
const edits = keptUnder(`adele-copy:${notice.dataset.key}:`);

notice.append(...edits.map(([, edit]) => element("p", {}, element("q", {}, edit.text))));
notice.hidden = !edits.length;
