// Sends a list of manifests line by line, so that no request waits on the whole list.

import { button, csrfToken, element } from "../dom.js";
import { pickPages } from "./page-picker.js";

const form = document.getElementById("manifests");
const results = document.getElementById("results");
const OUTCOMES = {
  waiting: gettext("waiting"),
  working: gettext("in progress"),
  created: gettext("created"),
  unchanged: gettext("already here"),
  read: gettext("collection"),
  pick: gettext("pages to pick"),
  refused: gettext("failed"),
};

const rows = new Map(); // by address or file
const queue = [];
let [done, total] = [0, 0];

function show(source, outcome, ...details) {
  const badge = element("span", { className: `badge is-${outcome}` }, OUTCOMES[outcome]);
  const subject = element("th", { scope: "row" }, source.name ?? source);
  rows.get(source).replaceChildren(subject, element("td", {}, badge), element("td", {}, ...details));
}

function send(source, choices = {}) {
  if (!rows.has(source)) rows.set(source, results.querySelector("tbody").appendChild(element("tr")));
  show(source, "waiting");
  total += 1;
  if (queue.push({ source, choices }) === 1) work();
}

async function work() {
  for (; queue.length; queue.shift(), (done += 1)) {
    progress();
    const { source, choices } = queue[0];
    show(source, "working");
    const answer = await ask(source, choices);
    show(source, answer.outcome, ...details(source, choices, answer));
    answer.members?.filter((member) => !rows.has(member)).forEach((member) => send(member));
  }
  progress();
}

function progress() {
  results.hidden = false;
  Object.assign(results.querySelector("progress"), { max: total, value: done });
  results.querySelector("output").value = `${done} / ${total}`;
}

async function ask(source, choices) {
  const body = new FormData();
  const fields = { [source.name ? "file" : "address"]: source, ...(form.elements.pick.checked && { pick: 1 }), ...choices };
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  try {
    const reply = await (await fetch(location.href, { method: "POST", headers: { "X-CSRFToken": csrfToken() }, body })).json();
    return reply.detail ? { outcome: "refused", details: [reply.detail] } : reply;
  } catch {
    return { outcome: "refused", details: [gettext("The server did not answer, or your login has expired.")] };
  }
}

function details(source, choices, { outcome, title, link, members, pages, details: lines = [] }) {
  async function pick() {
    const ranks = await pickPages(title, pages);
    if (ranks) send(source, { ...choices, pages: ranks.join() });
  }

  const actions = {
    refused: () => button(gettext("Try again"), () => send(source, choices)),
    unchanged: () => button(gettext("Make another dossier of it"), () => send(source, { again: 1, pick: 1 })),
    pick: () => button(interpolate(gettext("Pick among %s pages"), [pages.length]), pick, { className: "button default" }),
    read: () => interpolate(ngettext("%s member", "%s members", members.length), [members.length]),
  };
  const heading = link ? element("a", { href: link, target: "_blank" }, title) : title;
  return [heading, ...lines, actions[outcome]?.()].filter(Boolean).map((line) => element("p", {}, line));
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { addresses, files } = form.elements;
  const lines = addresses.value.split(/\n|\s+(?=https?:)/).map((line) => line.trim());
  const sources = [...new Set(lines.filter(Boolean)), ...files.files];
  const tooMany = document.getElementById("too-many");
  tooMany.hidden = sources.length <= Number(tooMany.dataset.most);
  if (!tooMany.hidden) return;
  for (const source of sources) send(source);
  addresses.value = files.value = "";
});
addEventListener("beforeunload", (event) => queue.length && event.preventDefault());
