// Unfolds a long regeste, a long table of tradition or the notice, when something in it is asked for.

/** @param {Element | null} element */
function unfoldRound(element) {
  const fold = element?.closest("details.notice-fold");
  if (fold instanceof HTMLDetailsElement) fold.open = true;
  element?.closest(".shortened")?.classList.add("is-whole");
}

function unfoldTheTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target?.closest(".opening")) return;
  for (const each of [target, ...target.querySelectorAll(".shortened")]) unfoldRound(each);
  target.scrollIntoView();
}

for (const box of document.querySelectorAll(".shortened")) {
  const [text, button] = /** @type {HTMLElement[]} */ ([...box.children]);
  const offer = () => (button.hidden = text.scrollHeight <= text.clientHeight + 4);
  new ResizeObserver(offer).observe(text);
  document.fonts.ready.then(offer);
  text.addEventListener("focusin", () => unfoldRound(text));
  button.addEventListener("click", () => {
    text.tabIndex = -1; // the button goes, so the keyboard carries on from the text
    text.focus({ preventScroll: true });
  });
}

document.querySelectorAll(".opening mark").forEach(unfoldRound);
unfoldTheTarget();
addEventListener("hashchange", unfoldTheTarget);
document.querySelector(".contents [href='#notice']")?.addEventListener("click", () => unfoldRound(document.getElementById("notice")));
addEventListener("beforeprint", () => document.querySelectorAll(".notice-fold > *").forEach(unfoldRound));
