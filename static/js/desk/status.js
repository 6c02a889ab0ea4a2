// The line that says whether the work is saved.

const line = document.getElementById("desk-status");
let timer;

export function say(words, { stays = false } = {}) {
  clearTimeout(timer);
  line.classList.remove("is-fault");
  line.replaceChildren(words);
  if (!stays) timer = setTimeout(() => line.replaceChildren(), 3000);
}

/** It stays until something else is said. */
export function sayFault(...parts) {
  clearTimeout(timer);
  line.classList.add("is-fault");
  line.replaceChildren(...parts);
}
