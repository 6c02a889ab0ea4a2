// The dossier's routes. Each write names the version that this page last saw.

import { csrfToken, pageData } from "../dom.js";
import { say, sayFault } from "./status.js";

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

async function request(method, path, data, headers = {}) {
  const isForm = data instanceof FormData;
  let response;
  try {
    response = await fetch(settings.api + path, {
      method,
      cache: "no-store",
      headers: { "X-CSRFToken": csrfToken(), "X-Working-Copy": "1", ...(!isForm && { "Content-Type": "application/json" }), ...headers },
      body: isForm ? data : JSON.stringify(data),
    });
  } catch {
    throw new Refusal(0, gettext("The server did not answer. Your work is still on this page."));
  }
  const answer = await response.json().catch(() => null);
  if (response.ok) return { answer, etag: response.headers.get("ETag") };
  if (response.status === 413) throw new Refusal(413, gettext("The server does not take so large a file."));
  if (response.status === 401) {
    throw new Refusal(401, gettext("Your login has expired. Log in again in another tab: your work is still on this page."));
  }
  throw new Refusal(response.status, causes(answer).join(" ") || gettext("The server failed. Your work is still on this page."), answer);
}

/** Several routes, all as they were in one version. */
export async function read(...paths) {
  const replies = await Promise.all(paths.map((path) => request("GET", path)));
  if (new Set(replies.map((reply) => reply.etag)).size > 1) return read(...paths);
  etag = replies[0].etag;
  return replies.map((reply) => reply.answer);
}

/** Throws a `Refusal`. */
export async function write(method, path, data) {
  const reply = await request(method, path, data, { "If-Match": etag });
  etag = reply.etag;
  document.dispatchEvent(new Event("dossier-saved"));
  return reply.answer;
}

/**
 * Gives a function that writes, reloads the page's data, and says how it went.
 * That resolves to the answer, or to null if nothing was saved.
 */
export function saver(reload) {
  let isBusy = false;
  return async (method, path, data) => {
    if (isBusy) return null; // a second click
    isBusy = true;
    try {
      const answer = await write(method, path, data);
      await reload();
      say([gettext("Saved."), ...(answer?.notices ?? [])].join(" "));
      return answer ?? {};
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.status === 412) await reload();
      sayFault(error.status === 412 ? gettext("Someone has changed this dossier, which is now shown as it stands. Check it, then save again.") : error.message);
      return null;
    } finally {
      isBusy = false;
    }
  };
}
