// Shows the field that the address names. Its own control may be hidden behind an editor.

function reveal() {
  const row = document.getElementById(location.hash.slice(1))?.closest(".form-row, .inline-group");
  if (!row) return;
  row.closest("details")?.setAttribute("open", "");
  row.classList.add("is-target");
  row.scrollIntoView({ block: "center" });
  // The editors above it take their height as they are made. Follow until the user takes over.
  const follower = new ResizeObserver(() => row.scrollIntoView({ block: "center" }));
  follower.observe(row.closest("form") ?? row);
  for (const name of ["wheel", "pointerdown", "keydown"]) addEventListener(name, () => follower.disconnect(), { once: true });
  addEventListener("blur", () => follower.disconnect(), { once: true }); // a click in an editor's frame
}

addEventListener("load", reveal);
addEventListener("hashchange", reveal);
