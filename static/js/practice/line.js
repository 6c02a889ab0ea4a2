// One line of the facsimile, enlarged, with its neighbours dimmed.

const LEAST_HEIGHT = 110; // of the picture, in CSS pixels: on a phone, a long line scrolls

function svg(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function outline(shape, [x, y, ...rest]) {
  if (shape === "polygon") return `M${[x, y, ...rest].join(" ")}z`;
  if (shape === "rectangle") return `M${x} ${y}H${rest[0]}V${rest[1]}H${x}z`;
  const arc = (sign) => `a${rest[0]} ${rest[0]} 0 1 0 ${sign * 2 * rest[0]} 0`;
  return `M${x - rest[0]} ${y}${arc(1)}${arc(-1)}z`;
}

export function pictureOf({ shape, coordinates, box, image, imageBox: [x, y, width, height] }) {
  const picture = svg(
    "svg",
    { viewBox: box.join(" "), "aria-hidden": true },
    svg("image", { href: image, x, y, width, height, preserveAspectRatio: "none" }),
    svg("path", { d: `M${box[0]} ${box[1]}h${box[2]}v${box[3]}h${-box[2]}z${outline(shape, coordinates)}`, "fill-rule": "evenodd" }),
  );
  picture.style.minWidth = `${Math.min((LEAST_HEIGHT * box[2]) / box[3], 1100)}px`;
  return picture;
}
