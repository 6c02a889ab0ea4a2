// Keeps the reader's choices in the URL, and the menus closed when they are left.

const reading = document.querySelector(".reading");
const placer = reading.querySelector("[name=image]");

function remember(name, value) {
  const url = new URL(location);
  url.searchParams.set(name, value);
  history.replaceState(null, "", url);
}

reading.classList.add("has-script");
reading.addEventListener("change", ({ target }) => {
  if (target === placer) reading.dataset.layout = target.value;
  if (target === placer || target.closest(".options")) remember(target.name, target.type === "checkbox" && !target.checked ? "hidden" : target.value);
});

// The viewer has been asked to show something.
reading.addEventListener("wanted", () => {
  if (reading.dataset.layout === "hidden") reading.dataset.layout = placer.value = "beside";
});

for (const menu of document.querySelectorAll("details.menu, details.tool-menu")) {
  document.addEventListener("click", ({ target }) => menu.contains(target) || (menu.open = false));
  menu.addEventListener("keydown", ({ key }) => key === "Escape" && (menu.open = false));
}
