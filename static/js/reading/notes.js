// Opens a note in place. Without this script, its call is a link to the list below the text.

const bubble = Object.assign(document.createElement("div"), {
  className: "note-bubble text",
  lang: "fr",
  hidden: true,
});
bubble.setAttribute("role", "status");
document.body.append(bubble);

let shown = null;
let pinned = false;
let opened = null; // a note that stands in the margin opens there, and needs no bubble

function isWhollyInView(note) {
  const { top, bottom } = note.getBoundingClientRect();
  const bars = [...document.querySelectorAll(".reading-bar, .options")].map((bar) => bar.getBoundingClientRect().bottom);
  return top >= Math.max(...bars) && bottom <= innerHeight;
}

function callAt(target) {
  const call = target.closest?.(".note-call") ?? target.closest?.(".noted")?.querySelector(":scope > .note-call");
  return call?.offsetParent && call;
}

function show(call) {
  const listed = document.getElementById(call.id.replace(/-call$/, "")).closest(".note");
  shown = call;
  opened?.classList.remove("is-open");
  opened = listed.closest(".has-margin") && listed;
  opened?.classList.add("is-open");
  if (opened && isWhollyInView(opened)) return (bubble.hidden = true);
  opened?.classList.remove("is-open");
  const note = listed.lastElementChild.cloneNode(true);
  note.querySelectorAll("[id]").forEach((element) => element.removeAttribute("id"));
  bubble.replaceChildren(note);
  Object.assign(bubble, { hidden: false }).style.left = "0";
  const { left, top, bottom } = call.getBoundingClientRect();
  const room = document.documentElement.clientWidth - bubble.offsetWidth - 16;
  bubble.style.left = `${Math.max(16, Math.min(left - 40, room))}px`;
  const goesAbove = bottom + bubble.offsetHeight > innerHeight && top > bubble.offsetHeight;
  bubble.style.top = `${scrollY + (goesAbove ? top - bubble.offsetHeight - 2 : bottom + 2)}px`;
}

function hide() {
  bubble.hidden = true;
  opened?.classList.remove("is-open");
  shown = null;
  pinned = false;
}

function follow({ target }) {
  if (pinned || bubble.contains(target)) return;
  const call = callAt(target);
  if (!call) hide();
  else if (call !== shown) show(call);
}

document.addEventListener("pointerover", (event) => event.pointerType === "mouse" && follow(event));
document.addEventListener("focusin", (event) => {
  if (event.target.matches(":focus-visible") && !bubble.contains(event.target)) pinned = false;
  follow(event);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && hide());

document.addEventListener("click", (event) => {
  if (bubble.contains(event.target)) return;
  const call = callAt(event.target);
  const followsLink = event.target.closest("a:not(.note-call)") && !event.target.closest(".note-call");
  // From the keyboard, the note is already open: Enter goes to the list, where its links are.
  if (!call || followsLink || event.detail === 0) return hide();
  event.preventDefault();
  if (pinned && call === shown) return hide();
  show(call);
  pinned = true;
});
