// Gives an address to any words that are selected, and to each numbered line.

const link = document.querySelector(".passage-link");

/** Its letters alone, as the server compares them. */
function lettersIn(range) {
  const copy = range.cloneContents();
  copy.querySelectorAll(".note-call, .gap, .word-break, .cb, .pb").forEach((sign) => sign.remove());
  copy.querySelectorAll(".l, p, li").forEach((block) => block.append(" "));
  return copy.textContent.replace(/\s+/gu, " ").trim();
}

document.addEventListener("selectionchange", () => {
  const selection = getSelection();
  const range = selection.isCollapsed ? null : selection.getRangeAt(0);
  const text = range && [...document.querySelectorAll(".column > .text")].find((each) => each.contains(range.commonAncestorContainer));
  if (!link || (link.hidden = !text)) return;
  const before = range.cloneRange();
  before.collapse(true);
  before.setStart(text, 0);
  const url = new URL(location);
  url.hash = "";
  url.searchParams.set("words", lettersIn(range).slice(0, 1000));
  url.searchParams.set("at", lettersIn(before).replaceAll(" ", "").length);
  link.href = url;
});

document.querySelector(".parallel")?.addEventListener("click", ({ target, offsetX }) => {
  const isOnNumber = target.matches(".line-start") || (target.matches("[data-line]") && offsetX < 0);
  if (!isOnNumber) return;
  const top = scrollY;
  location.hash = target.id;
  scrollTo({ top, behavior: "instant" }); // the line stays under the pointer
});
