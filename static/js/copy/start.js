// Loads the modules of a page of the static copy. This is a classic script, since a page that is opened
// from a disk may load no module: it then stays `.is-plain`, and reads as it would without scripts.

if (location.protocol !== "file:") {
  const modules = document.currentScript?.dataset.modules?.split(" ").filter(Boolean) ?? [];
  document.documentElement.classList.remove("is-plain");
  addEventListener("DOMContentLoaded", () => {
    for (const src of modules) document.head.append(Object.assign(document.createElement("script"), { type: "module", async: false, src }));
  });
}
