// Between a zone's coordinates and a Leaflet layer.

const corners = (numbers) => numbers.flatMap((x, rank) => (rank % 2 ? [] : [[numbers[rank + 1], x]]));

export function layerOf({ shape, coordinates }, options) {
  if (shape === "circle") return L.circle([coordinates[1], coordinates[0]], { ...options, radius: coordinates[2] });
  return (shape === "rectangle" ? L.rectangle : L.polygon)(corners(coordinates), { smoothFactor: 0.3, ...options });
}

export function coordinatesOf(shape, layer) {
  const flat = (points) => points.flatMap(({ lat, lng }) => [lng, lat]);
  const bounds = shape === "rectangle" && layer.getBounds();
  if (shape === "circle") return [...flat([layer.getLatLng()]), layer.getRadius()].map(Math.round);
  return flat(bounds ? [bounds.getSouthWest(), bounds.getNorthEast()] : layer.getLatLngs()[0]).map(Math.round);
}

export function boundsOf({ shape, coordinates }) {
  const [x, y, radius] = coordinates;
  return L.latLngBounds(corners(shape === "circle" ? [x - radius, y - radius, x + radius, y + radius] : coordinates));
}

export function shifted({ shape, coordinates }, across, down) {
  const isRadius = (rank) => shape === "circle" && rank === 2;
  return coordinates.map((number, rank) => Math.round(number + (isRadius(rank) ? 0 : [across, down][rank % 2])));
}

/** The larger first, so that a zone within another can still be pointed at. */
export function largestFirst(zones) {
  const area = (bounds) => (bounds.getEast() - bounds.getWest()) * (bounds.getNorth() - bounds.getSouth());
  return zones.toSorted((one, other) => area(boundsOf(other)) - area(boundsOf(one)));
}
