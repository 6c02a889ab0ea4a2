// The movable divider between the image and the text, and which way it runs.

import { keep, keptUnder } from "../../admin/kept.js";

const KEY = "adele-desk-layout";

export function wireDivider(split, divider, switcher) {
  const layout = { share: 48, isStacked: innerWidth < 900, ...keptUnder(KEY)[0]?.[1] };

  function set(change) {
    Object.assign(layout, change);
    layout.share = Math.min(Math.max(layout.share, 20), 80);
    split.style.setProperty("--share", `${layout.share}%`);
    split.classList.toggle("is-stacked", layout.isStacked);
    Object.assign(divider, { ariaValueNow: Math.round(layout.share), ariaOrientation: layout.isStacked ? "horizontal" : "vertical" });
    if (change) keep(KEY, layout);
  }

  divider.addEventListener("pointerdown", ({ pointerId }) => divider.setPointerCapture(pointerId));
  divider.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!divider.hasPointerCapture(pointerId)) return;
    const box = split.getBoundingClientRect();
    set({ share: 100 * (layout.isStacked ? (clientY - box.top) / box.height : (clientX - box.left) / box.width) });
  });
  divider.addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 }[key];
    if (step) set({ share: layout.share + step });
  });
  switcher.addEventListener("click", () => set({ isStacked: !layout.isStacked }));
  set();
}
