// Between the plane and the map's pixels.
import { fractionOf, numbersOf, powerBelow, snapped } from "./numbers.js";
import { show, state } from "./state.js";

// The controls that float on the map take this many pixels above and below.
const [sideMargin, endMargin] = [44, 64];

/** @param {number[]} place */
export const toPixel = (place, { view, size } = /** @type {{ view: View, size: Size }} */ (state)) => [
  size.width / 2 + (place[0] - view.x) * view.scale,
  size.height / 2 - (place[1] - view.y) * view.scale,
];

/** @param {number[]} pixel */
export const toPlace = ([x, y], { view, size } = /** @type {{ view: View, size: Size }} */ (state)) => [
  view.x + (x - size.width / 2) / view.scale,
  view.y - (y - size.height / 2) / view.scale,
];

/** Without a grid, places still get no more digits than a pixel tells apart. */
export const gridStep = () => (fractionOf(state.grid) ? state.grid : powerBelow(1 / state.view.scale));

/** @param {number[]} pixel */
export const snappedAt = (pixel) => toPlace(pixel).map((value) => snapped(value, gridStep()));

/** The index of the nearest row within reach of a pixel, or −1. @param {readonly Row[]} rows @param {number[]} pixel @param {number} reach */
export function nearest(rows, [x, y], reach) {
  const distances = rows.map((row) => toPixel(numbersOf(row))).map(([a, b]) => Math.hypot(a - x, b - y));
  return distances.reduce((best, distance, index) => (distance < (distances[best] ?? reach) ? index : best), -1);
}

/** A view of all the rows that doubles can draw. @param {readonly Row[]} rows @returns {View} */
export function fitted(rows) {
  const places = rows.map(numbersOf).filter(([x, y]) => Math.abs(x) + Math.abs(y) < 1e300);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    places.length === 0
      ? [0, 4]
      : [Math.min, Math.max].map((pick) => places.reduce((end, place) => pick(end, place[axis]), places[0][axis])),
  );
  const [width, height] = [state.size.width - 2 * sideMargin, state.size.height - 2 * endMargin].map((room) =>
    Math.max(room, 50),
  );
  const tight = Math.min(width / (right - left), height / (top - bottom));
  const scale = tight < 1e300 ? (places.length > 0 && places.length < 10 ? 0.7 : 1) * tight : height / 4;
  return { x: (left + right) / 2, y: (bottom + top) / 2, scale, fitted: scale };
}

export const fit = () => show({ view: fitted(state.game.customers) });

/** Zooms about a pixel, no further than the server's marks resolve. @param {number} factor @param {number[]} [pixel] */
export function zoom(factor, pixel = [state.size.width / 2, state.size.height / 2]) {
  const [{ view }, [x, y]] = [state, toPlace(pixel)];
  const scale = Math.min(Math.max(view.scale * factor, view.fitted / 100), view.fitted * 1000);
  const kept = view.scale / scale;
  show({ view: { ...view, scale, x: x + (view.x - x) * kept, y: y + (view.y - y) * kept } });
}

/** @param {number} right @param {number} down */
export function pan(right, down) {
  const { view } = state;
  show({ view: { ...view, x: view.x - right / view.scale, y: view.y + down / view.scale } });
}
