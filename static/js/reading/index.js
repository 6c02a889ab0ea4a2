// What a dossier's page does beyond its plain links. The viewer has a module of its own.

import "./choices.js";
import "./folds.js";
import "./margin-notes.js";
import { followMarks } from "./marks.js";
import "./notes.js";
import "./options.js";
import "./passage-links.js";

followMarks();
