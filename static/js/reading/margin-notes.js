// Sets each note in the margin, level with its call, where there is room. Else they stay under the text.

// The least width that leaves a margin, in rem.
const FOR_ONE_TEXT = 38;
const FOR_BOTH = 64;
const FEWEST_LINES = 2;

/**
 * Where the note's first call in view is, from the top of the margin.
 * @param {HTMLElement} note
 * @param {number} origin
 */
function heightOfCall(note, origin) {
  const calls = [...note.querySelectorAll(":scope > a")].map((back) => document.querySelector(back.getAttribute("href") ?? ""));
  const call = calls.find((each) => each?.getClientRects().length);
  return call && !call.closest(".notes") ? call.getBoundingClientRect().top - origin : Infinity;
}

/**
 * A note is cut short where the next is called, and opens when it is pointed at.
 * @param {HTMLElement} margin
 */
function place(margin) {
  const { top: origin, height } = margin.getBoundingClientRect();
  const leading = parseFloat(getComputedStyle(margin).lineHeight);
  const notes = [...margin.querySelectorAll("aside")]
    .filter((note) => note.clientHeight)
    .map((note) => ({ note, call: heightOfCall(note, origin), lines: Math.round((note.lastElementChild?.scrollHeight ?? 0) / leading) }))
    .sort((one, other) => one.call - other.call);
  let floor = 0;
  for (const [rank, { note, call, lines }] of notes.entries()) {
    const top = Number.isFinite(call) ? Math.max(call, floor) : floor;
    const room = Math.floor(((notes[rank + 1]?.call ?? height) - top) / leading - 0.5);
    const shown = Math.min(lines, Math.max(room, FEWEST_LINES));
    note.style.setProperty("--top", `${top}px`);
    note.style.setProperty("--lines", String(shown));
    note.classList.toggle("is-cut", shown < lines);
    floor = top + (shown + 0.5) * leading;
  }
  margin.style.setProperty("--height", `${floor}px`);
}

const text = document.getElementById("text");
const margin = document.getElementById("text-notes");
const parallel = document.querySelector(".parallel");

if (text && margin && parallel) {
  const arrange = () => {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const least = text.querySelector("[value=both]:checked") ? FOR_BOTH : FOR_ONE_TEXT;
    const hasRoom = margin.clientWidth > 0 && (text.parentElement?.clientWidth ?? 0) >= least * rem;
    if (text.classList.toggle("has-margin", hasRoom)) place(margin);
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(arrange));
  for (const each of [text, parallel]) observer.observe(each);
  text.addEventListener("change", arrange);
  document.fonts.ready.then(arrange);
  arrange();
}
