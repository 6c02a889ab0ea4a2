// Cutting, joining and ordering the outlines of written lines, which run from left to right.

/** @typedef {import("../types.js").Outline} Outline */
/** @typedef {[number, number]} Point */

/**
 * A circle gives its square.
 * @param {Outline} outline
 * @returns {Point[]}
 */
function cornersOf({ shape, coordinates }) {
  if (shape === "polygon") return coordinates.flatMap((x, rank) => (rank % 2 ? [] : [[x, coordinates[rank + 1]]]));
  const [x, y, radius] = coordinates;
  const [left, top, right, bottom] = shape === "circle" ? [x - radius, y - radius, x + radius, y + radius] : coordinates;
  return [[left, top], [right, top], [right, bottom], [left, bottom]];
}

/** @param {Point[]} points */
function boxAround(points) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** @param {Outline} outline */
export const boxOf = (outline) => boxAround(cornersOf(outline));

/**
 * @param {Point[]} points
 * @param {boolean} isRectangle
 * @returns {Outline}
 */
function outlineOf(points, isRectangle) {
  const { left, top, right, bottom } = boxAround(points);
  return { shape: isRectangle ? "rectangle" : "polygon", coordinates: (isRectangle ? [left, top, right, bottom] : points.flat()).map(Math.round) };
}

/**
 * The corners, with a new one wherever a side crosses the vertical at `x`.
 * @param {Outline} outline
 * @param {number} x
 * @returns {Point[]}
 */
function withCrossings(outline, x) {
  return cornersOf(outline).flatMap(([x1, y1], rank, corners) => {
    const [x2, y2] = corners[(rank + 1) % corners.length];
    return (x1 - x) * (x2 - x) < 0 ? [[x1, y1], [x, y1 + ((y2 - y1) * (x - x1)) / (x2 - x1)]] : [[x1, y1]];
  });
}

/**
 * Its top and bottom at `x`, or at its nearer end.
 * @param {Outline} outline
 * @param {number} x
 */
export function spanAt(outline, x) {
  const { left, right } = boxOf(outline);
  const within = Math.min(Math.max(x, left), right);
  const { top, bottom } = boxAround(withCrossings(outline, within).filter(([each]) => each === within));
  return { top, bottom, middle: (top + bottom) / 2 };
}

/**
 * What lies on each side of `x`; null if that misses it.
 * @param {Outline} outline
 * @param {number} x
 */
export function split(outline, x) {
  const { left, right } = boxOf(outline);
  if (x < left + 2 || x > right - 2) return null;
  const points = withCrossings(outline, x);
  return [points.filter(([each]) => each <= x), points.filter(([each]) => each >= x)].map((side) => outlineOf(side, outline.shape === "rectangle"));
}

/**
 * The convex hull of the two; of two rectangles, a rectangle.
 * @param {Outline} one
 * @param {Outline} other
 */
export function joined(one, other) {
  const points = [one, other].flatMap(cornersOf).sort(([x1, y1], [x2, y2]) => x1 - x2 || y1 - y2);
  return outlineOf([...halfHull(points), ...halfHull(points.toReversed())], one.shape === "rectangle" && other.shape === "rectangle");
}

/** @param {Point[]} points sorted */
function halfHull(points) {
  /** @type {Point[]} */
  const hull = [];
  for (const [x, y] of points) {
    while (hull.length > 1) {
      const [[x1, y1], [x2, y2]] = hull.slice(-2);
      if ((x2 - x1) * (y - y1) > (y2 - y1) * (x - x1)) break;
      hull.pop();
    }
    hull.push([x, y]);
  }
  return hull.slice(0, -1);
}

/**
 * How far `other` lies below `line`, in heights of `line`; null unless they share a column.
 * @param {Outline} line
 * @param {Outline} other
 */
function distanceDown(line, other) {
  const boxes = [line, other].map(boxOf);
  const [left, right] = [Math.max(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.right))];
  if (right - left < Math.min(...boxes.map((box) => box.right - box.left)) / 2) return null;
  const [own, its] = [line, other].map((each) => spanAt(each, (left + right) / 2));
  return (its.middle - own.middle) / Math.max(own.bottom - own.top, 1);
}

/**
 * @param {Outline} line
 * @param {Outline} other
 */
export function isSameLine(line, other) {
  return Math.abs(distanceDown(line, other) ?? Infinity) < 0.5;
}

/**
 * The rank of a new line in reading order: within its column, or else after all the others.
 * @param {Outline[]} lines in reading order
 * @param {Outline} line
 */
export function rankAmong(lines, line) {
  const distances = lines.map((other) => distanceDown(line, other));
  const [above, next] = [distances.findLastIndex((each) => each !== null && each <= 0), distances.findIndex((each) => each !== null && each > 0)];
  if (next >= 0) return next;
  // Under a heading that spans two columns, the second column's first line does not come next.
  const isLastOfColumn = above >= 0 && (above === lines.length - 1 || (distanceDown(lines[above], lines[above + 1]) ?? -1) < 0);
  return isLastOfColumn ? above + 1 : lines.length;
}
