// The facsimile, which stays beside every step.

import { wireDivider } from "../../desk/facsimile/divider.js";
import { find } from "../elements.js";
import "./finding.js";
import { control } from "./page.js";
import "./tools.js";

wireDivider(find(".split"), find(".divider"), control("layout"));
