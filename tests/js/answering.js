// Answers questions, given as JSON, with the static copy's scripts. Tests compare the answers with Python's.

import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";

import { quote, readQuery } from "../../static/js/copy/query.js";
import { search } from "../../static/js/copy/search.js";
import { readings } from "../../static/js/copy/words.js";

const marked = (pieces) => pieces.map((words, rank) => (rank % 2 ? `<${words}>` : words)).join("");

const ANSWERS = {
  words: (text) => readings(text).map((words) => words.map(({ start, end, folded }) => [text.slice(start, end), folded])),
  async search(folder, typed, scope) {
    const load = async (file) => JSON.parse(await readFile(`${folder}/search/${file}`, "utf8"));
    const query = readQuery(typed);
    const quoted = async ({ number, scopes }) => {
      const { texts } = await load(`dossiers/${number}.json`);
      return [number, scopes.slice(0, 2).map((each) => [each, marked(quote(query, texts[each]))])];
    };
    return Promise.all((await search(query, scope, load)).map(quoted));
  },
};

const answers = [];
for (const question of JSON.parse(readFileSync(0, "utf8"))) answers.push(await ANSWERS[process.argv[2]](...question));
console.log(JSON.stringify(answers));
