import assert from "node:assert/strict";
import { test } from "node:test";

import { coordinatesOf, shifted } from "../../static/js/viewer/shapes.js";

test("a polygon moves by whole pixels", () => {
  assert.deepEqual(shifted({ shape: "polygon", coordinates: [0, 0, 10, 0, 5, 8] }, 1.6, -2), [2, -2, 12, -2, 7, 6]);
});

test("a circle that moves keeps its radius", () => {
  assert.deepEqual(shifted({ shape: "circle", coordinates: [10, 20, 5] }, 3, 4), [13, 24, 5]);
});

test("a layer's latitude is the image's y, and its longitude the x", () => {
  const bounds = { getSouthWest: () => ({ lat: 2.4, lng: 1 }), getNorthEast: () => ({ lat: 40, lng: 29.5 }) };
  assert.deepEqual(coordinatesOf("rectangle", { getBounds: () => bounds }), [1, 2, 30, 40]);
  assert.deepEqual(coordinatesOf("circle", { getLatLng: () => ({ lat: 7, lng: 3 }), getRadius: () => 2.2 }), [3, 7, 2]);
});
