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

function callAt(target) {
  const call = target.closest?.(".note-call") ?? target.closest?.(".noted")?.querySelector(":scope > .note-call");
  return call?.offsetParent && call;
}

function show(call) {
  const note = document.getElementById(call.id.replace(/-call$/, "")).closest(".note").lastElementChild.cloneNode(true);
  note.querySelectorAll("[id]").forEach((element) => element.removeAttribute("id"));
  bubble.replaceChildren(note);
  Object.assign(bubble, { hidden: false }).style.left = "0";
  const { left, bottom } = call.getBoundingClientRect();
  const room = document.documentElement.clientWidth - bubble.offsetWidth - 16;
  bubble.style.left = `${Math.max(16, Math.min(left - 40, room))}px`;
  bubble.style.top = `${scrollY + bottom + 2}px`;
  shown = call;
}

function hide() {
  bubble.hidden = true;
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
