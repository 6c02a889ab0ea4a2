// The static copy's search page: it runs the search that its address names.

import { element } from "../dom.js";
import { quote, readQuery } from "./query.js";
import { search } from "./search.js";

const PAGE_SIZE = 24;
const MOST_QUOTED = 2;

const [total, list, more] = /** @type {HTMLElement[]} */ ([".total", ".cards", ".more"].map((each) => document.querySelector(each)));
const box = /** @type {HTMLInputElement} */ (document.querySelector("[name=q]"));
const scopes = /** @type {HTMLSelectElement} */ (document.querySelector("[name=in]"));
const asked = new URLSearchParams(location.search);
const typed = (asked.get("q") ?? "").slice(0, box.maxLength).trim();
const query = readQuery(typed);

/** @param {string} file */
async function load(file) {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  return response.json();
}

/** @param {import("./search.js").Found} found */
async function cardOf(found) {
  const { card: html, texts } = await load(`dossiers/${found.number}.json`);
  const card = element("template", { innerHTML: html }).content; // made by the export, from the site's template
  const link = card.querySelector("h2 a");
  const href = `${link.getAttribute("href")}?${new URLSearchParams({ q: typed })}`;
  link.setAttribute("href", href);
  for (const scope of found.scopes.slice(0, MOST_QUOTED)) {
    const label = element("span", { className: "kicker" }, [...scopes.options].find(({ value }) => value === scope)?.text);
    const pieces = quote(query, texts[scope]).map((words, rank) => (rank % 2 ? element("mark", {}, words) : words));
    card.querySelector(".gist")?.remove();
    card.querySelector(".facts").before(element("p", { className: "hit" }, element("a", { href: `${href}#hit-${scope}` }, label, " ", ...pieces)));
  }
  return card;
}

/**
 * @param {import("./search.js").Found[]} found
 * @param {number} count
 */
async function showUpTo(found, count) {
  more.hidden = true;
  list.append(...(await Promise.all(found.slice(list.children.length, count).map(cardOf))));
  more.hidden = list.children.length === found.length;
  history.replaceState({ count }, ""); // for the way back from a dossier
}

function fail() {
  total.textContent = gettext("The search’s files could not be loaded. Reload the page to try again.");
}

async function run() {
  if (typed && !query.wanted.length && !query.excluded.length) {
    total.textContent = gettext("There is no word to search for.");
    return;
  }
  total.textContent = gettext("Searching…");
  const found = await search(query, scopes.value, load);
  await showUpTo(found, history.state?.count ?? PAGE_SIZE);
  const count = interpolate(ngettext("%s dossier", "%s dossiers", found.length), [found.length]);
  total.textContent = found.length ? count : gettext("No dossier matches.");
  more.querySelector("button")?.addEventListener("click", async () => {
    const shown = list.children.length;
    await showUpTo(found, shown + PAGE_SIZE).catch(fail);
    list.children[shown]?.querySelector("a")?.focus();
  });
}

box.value = typed;
scopes.selectedIndex = Math.max([...scopes.options].findIndex(({ value }) => value === asked.get("in")), 0);
if (typed) document.title = `${typed} · ${document.title}`;
run().catch(fail);
