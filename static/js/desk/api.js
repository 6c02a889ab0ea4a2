// The dossier's routes. Each write names the version that this page last saw.

import { csrfToken, pageData } from "../dom.js";

export const settings = pageData("desk-settings");

let etag;

export class Refusal extends Error {
  constructor(status, message, answer) {
    super(message);
    Object.assign(this, { status, answer });
  }
}

function causes(answer) {
  return typeof answer === "string" ? [answer] : Object.values(answer ?? {}).flatMap(causes);
}

/**
 * As `fetch`. Throws a `Refusal` if the server does not answer, or asks for a login.
 * @param {string} url
 * @param {RequestInit} options
 */
export async function reach(url, { headers = {}, ...options } = {}) {
  let response;
  try {
    response = await fetch(url, { cache: "no-store", headers: { "X-CSRFToken": csrfToken(), ...headers }, ...options });
  } catch {
    throw new Refusal(0, gettext("The server did not answer. Your work is still on this page."));
  }
  if (response.status === 401 || (response.redirected && response.url.includes("/login/"))) {
    throw new Refusal(401, gettext("Your login has expired. Log in again in another tab: your work is still on this page."));
  }
  return response;
}

async function request(method, path, data, headers = {}) {
  const isForm = data instanceof FormData;
  const response = await reach(settings.api + path, {
    method,
    headers: { "X-Working-Copy": "1", ...(!isForm && { "Content-Type": "application/json" }), ...headers },
    body: isForm ? data : JSON.stringify(data),
  });
  const answer = await response.json().catch(() => null);
  if (response.ok) return { answer, etag: response.headers.get("ETag") };
  if (response.status === 413) throw new Refusal(413, gettext("The server does not take so large a file."));
  if (response.status === 507 && answer) throw new Refusal(507, `${answer.detail} ${gettext("Your work is still on this page.")}`);
  throw new Refusal(response.status, causes(answer).join(" ") || gettext("The server failed. Your work is still on this page."), answer);
}

/** The texts, pages and marks. Later writes are made on that version. */
export async function readContents() {
  const reply = await request("GET", "contents/");
  etag = reply.etag;
  return reply.answer;
}

/** What the server proposes. Throws a `Refusal`. */
export async function ask(path) {
  return (await request("GET", path)).answer;
}

/** Throws a `Refusal`. */
export async function write(method, path, data) {
  const reply = await request(method, path, data, { "If-Match": etag });
  etag = reply.etag;
  document.dispatchEvent(new Event("dossier-saved"));
  return reply.answer;
}
