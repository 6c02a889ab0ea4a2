import { readFileSync } from "node:fs";

import js from "@eslint/js";
import globals from "globals";

// The scripts of release 0.1 predate these checks. No file is ever added to that list.
const unchecked = readFileSync(new URL(".ci/unchecked-scripts.txt", import.meta.url), "utf8").trim().split("\n");

// What the pages load before our modules. `static/js/globals.d.ts` gives their types.
const loaded = ["ace", "django", "gettext", "interpolate", "L", "ngettext", "tinymce"];

export default [
  { ignores: [".venv/", "build/", "static/vendor/", "var/", ...unchecked] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["static/js/**"],
    languageOptions: { globals: { ...globals.browser, ...Object.fromEntries(loaded.map((name) => [name, "readonly"])) } },
  },
  { ignores: ["static/js/**"], languageOptions: { globals: globals.node } },
];
