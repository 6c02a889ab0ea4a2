// Keeps the bar that says what is being looked at true, on the pages that save without reloading.

let latest = 0;

async function refresh() {
  const bar = document.getElementById("state-bar");
  const request = ++latest;
  const response = await fetch(bar?.dataset.url ?? "").catch(() => null);
  if (!response?.ok || response.redirected) return;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const [shown, fresh] = [document, page].map((each) => each.getElementById("state-bar"));
  if (request === latest && fresh && fresh.textContent !== shown?.textContent) shown?.replaceWith(fresh);
}

document.addEventListener("dossier-saved", refresh);
document.addEventListener("visibilitychange", () => document.hidden || refresh());
