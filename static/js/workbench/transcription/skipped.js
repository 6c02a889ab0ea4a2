// A line typed between two tied ones has no zone: either it was skipped, or its zone is missing.

import { isPlaced } from "../../desk/marked-text.js";
import { button } from "../../dom.js";
import { find } from "../elements.js";
import { lineZones } from "../facsimile/selection.js";
import { untieFrom } from "../facsimile/tools.js";
import { dossier, onRefresh } from "../store.js";
import { atCaret } from "./following.js";
import { storedPlace } from "./pairing.js";
import { caret, editor } from "./text.js";
import { tieAll } from "./tying.js";

const notice = find("#skipped-line");

/** The zone that the caret's line would take, if the following lines moved down. */
function takenZone() {
  const { rank, further } = storedPlace(caret(), dossier.transcription.lines);
  const [line, zones] = [dossier.transcription.lines[rank], lineZones()];
  if (!line || further || atCaret() || zones.at(-1)?.passage) return undefined;
  return zones.find(({ passage }) => passage && isPlaced(passage) && passage.start >= line.end);
}

function show() {
  const zone = takenZone();
  if (notice.hidden === !zone) return;
  notice.hidden = !zone;
  notice.replaceChildren(gettext("This line has no zone. Draw one, or if you had skipped the line:"), " ", button(gettext("Move the next lines down"), moveDown));
}

async function moveDown() {
  const zone = takenZone();
  if (!zone) return;
  untieFrom(zone);
  await tieAll({ showsParting: false });
  editor.focus();
}

onRefresh(() => (editor.hasFocus() || !notice.hidden) && show());
editor.on("click", show);
