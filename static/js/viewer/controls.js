// The buttons of `dossiers/parts/stage_controls.html`, on the public page and on the desk.

export function wireControls(root, stage) {
  const actions = {
    "zoom-in": () => stage.zoom(1),
    "zoom-out": () => stage.zoom(-1),
    fit: () => stage.fit(),
    rotate: () => stage.rotate(),
    "full-screen": () => (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen()),
  };
  for (const control of root.querySelectorAll("[data-stage]")) {
    const name = control.dataset.stage;
    if (name in actions) control.addEventListener("click", actions[name]);
    else control.addEventListener("input", () => root.style.setProperty(`--${name}`, control.value));
  }
  root.querySelector("[data-stage=full-screen]").hidden = !document.fullscreenEnabled;
}
