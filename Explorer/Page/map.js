import { colours, field, part } from "./dom.js";

const mostLabelled = 25;
const canvas = /** @type {HTMLCanvasElement} */ (part("canvas"));
const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/** @type {View} */
export let view = { x: 0, y: 0, scale: 50, width: 1, height: 1 };
let fittedScale = view.scale;

/** @type {WeakMap<Row, number[]>} */
const rounded = new WeakMap();

/** A row's numbers, rounded for drawing. @param {Row} row */
export function numbersOf(row) {
  const numbers =
    rounded.get(row) ??
    row.slice(0, 3).map((text) =>
      text
        .split("/")
        .map(Number)
        .reduce((a, b) => a / b),
    );
  rounded.set(row, numbers);
  return numbers;
}

/** @param {number[]} place */
const toPixel = ([x, y]) => [view.width / 2 + (x - view.x) * view.scale, view.height / 2 - (y - view.y) * view.scale];

/** @param {number[]} pixel */
const toPlace = ([x, y]) => [view.x + (x - view.width / 2) / view.scale, view.y - (y - view.height / 2) / view.scale];

/** Without a grid, places still get no more digits than a pixel tells apart. */
const gridStep = () =>
  field("grid").valueAsNumber > 0 ? field("grid").valueAsNumber : 10 ** Math.floor(-Math.log10(view.scale));

/** The nearest point of the grid, as exact decimals. @param {number[]} place */
export const snapped = (place) =>
  place.map((value) => String(Number((Math.round(value / gridStep()) * gridStep()).toPrecision(15))));

/** @param {number[]} pixel */
export const snappedAt = (pixel) => snapped(toPlace(pixel));

/** The index of the nearest place within reach of a pixel, or −1. @param {number[][]} places @param {number[]} pixel @param {number} reach */
export function nearest(places, [x, y], reach) {
  const distances = places.map(toPixel).map(([a, b]) => Math.hypot(a - x, b - y));
  return distances.reduce((best, distance, index) => (distance < (distances[best] ?? reach) ? index : best), -1);
}

export function resize() {
  view = { ...view, width: canvas.clientWidth, height: canvas.clientHeight };
  [canvas.width, canvas.height] = [view.width * devicePixelRatio, view.height * devicePixelRatio];
}

/** Shows all of some places, and returns a grid's step that suits them. @param {number[][]} places */
export function fit(places) {
  const finite = places.filter(([x, y]) => Number.isFinite(x + y));
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    finite.length === 0
      ? [0, 4]
      : [Math.min, Math.max].map((pick) => finite.reduce((end, place) => pick(end, place[axis]), finite[0][axis])),
  );
  const span = Math.max((right - left) / view.width, (top - bottom) / view.height) || 4 / view.height;
  view = { ...view, x: (left + right) / 2, y: (bottom + top) / 2, scale: (fittedScale = 0.84 / span) };
  return Number(`1e${Math.round(Math.log10(15 / view.scale))}`);
}

/** Zooms about a pixel, no further than the server's marks resolve. @param {number} factor @param {number[]} [pixel] */
export function zoom(factor, pixel = [view.width / 2, view.height / 2]) {
  const [x, y] = toPlace(pixel);
  const scale = Math.min(Math.max(view.scale * factor, fittedScale / 100), fittedScale * 1000);
  view = { ...view, scale, x: x + ((view.x - x) * view.scale) / scale, y: y + ((view.y - y) * view.scale) / scale };
}

/** @param {number} right @param {number} down */
export function pan(right, down) {
  view = { ...view, x: view.x - right / view.scale, y: view.y + down / view.scale };
}

/** Moves the server's marks from the view that they were drawn for into the present one. @param {View} drawnFor */
export function follow(drawnFor) {
  const [x, y] = toPixel([drawnFor.x, drawnFor.y]);
  const move = `translate(${x} ${y}) scale(${view.scale / drawnFor.scale}) translate(${-drawnFor.width / 2} ${-drawnFor.height / 2})`;
  for (const id of ["under", "over"]) part(id).setAttribute("transform", move);
}

function drawGrid() {
  const [[left, top], [right, bottom]] = [toPlace([0, 0]), toPlace([view.width, view.height])];
  const [lined, labelled] = [8, 60].map(
    (pixels) => gridStep() * 10 ** Math.max(0, Math.ceil(Math.log10(pixels / view.scale / gridStep()))),
  );
  for (const [axis, from, to] of [
    [0, left, right],
    [1, bottom, top],
  ]) {
    // Far from the origin doubles cannot count steps, so the loop counts lines.
    for (let line = 0; line <= (to - from) / lined && line < 1000; line++) {
      const value = (Math.ceil(from / lined) + line) * lined;
      const at = Math.round(toPixel([value, value])[axis]);
      const isLabelled = Math.round(value / lined) % Math.round(labelled / lined) === 0;
      pen.fillStyle = isLabelled ? "#00000024" : "#0000000d";
      if (axis === 0) pen.fillRect(at, 0, 1, view.height);
      else pen.fillRect(0, at, view.width, 1);
      pen.fillStyle = "#666";
      if (isLabelled)
        pen.fillText(
          String(Number(value.toPrecision(12))),
          axis === 0 ? at + 3 : 3,
          axis === 0 ? view.height - 4 : at - 3,
        );
    }
  }
}

/** @param {number[]} pixel @param {number} radius */
function circle([x, y], radius) {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/**
 * Puts each label at the first corner of its dot that is free and on the map. One that finds none is left to the table.
 * @param {number[][]} pixels
 * @param {string[]} labels
 * @param {number} radius
 */
function drawLabels(pixels, labels, radius) {
  const taken = pixels.map(([x, y]) => [x - radius, y - radius, 2 * radius, 2 * radius]);
  pen.fillStyle = "#1a1a1a";
  for (const [index, [x, y]] of pixels.entries()) {
    const [wide, tall] = [pen.measureText(labels[index]).width, 11];
    const place = [y - radius - tall + 2, y + radius - 2]
      .flatMap((top) => [x + radius + 1, x - radius - 1 - wide].map((left) => [left, top, wide, tall]))
      .find(
        ([left, top]) =>
          left >= 0 &&
          left + wide <= view.width &&
          taken.every(
            ([a, b, width, height]) => left >= a + width || a >= left + wide || top >= b + height || b >= top + tall,
          ),
      );
    if (!place) continue;
    taken.push(place);
    pen.fillText(labels[index], place[0], place[1] + 9);
  }
}

/**
 * @param {readonly Row[]} customers
 * @param {{ suppliers: string, prices: string[], chosen: number, firms: number[][] }} marks
 */
export function draw(customers, { suppliers, prices, chosen, firms }) {
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, view.width, view.height);
  pen.font = "11px system-ui, sans-serif";
  drawGrid();

  const places = customers.map(numbersOf);
  const heaviest = places.reduce((most, place) => Math.max(most, place[2] || 0), 0);
  const largest = Math.min(6, Math.max(2, 120 / Math.sqrt(customers.length)));
  for (const [index, place] of places.entries()) {
    const [x, y] = toPixel(place);
    const radius = Math.max(largest / 2.5, largest * Math.sqrt(place[2] / heaviest) || 0);
    pen.fillStyle = colours[Number(suppliers[index])] ?? "#8c8c8c";
    if (radius <= 2) {
      pen.fillRect(x - 1, y - 1, radius, radius);
      continue;
    }

    pen.beginPath();
    circle([x, y], radius);
    pen.fill();
  }

  if (customers.length <= mostLabelled) {
    const price = (/** @type {number} */ index) =>
      prices[index] ? ` pays ${Number(prices[index]).toPrecision(3)}` : "";
    drawLabels(
      places.map(toPixel),
      customers.map((row, index) => `${row[3] || index + 1}${price(index)}`),
      largest,
    );
  }

  pen.beginPath();
  if (places[chosen]) circle(toPixel(places[chosen]), largest + 4);
  pen.stroke();
  for (const [firm, [x, y]] of firms.map(toPixel).entries()) {
    pen.fillStyle = colours[firm];
    pen.fillRect(x - 10, y - 10, 20, 20);
    pen.strokeRect(x - 10, y - 10, 20, 20);
    pen.fillStyle = "#fff";
    pen.font = "bold 14px system-ui, sans-serif";
    pen.fillText(String(firm + 1), x - 4, y + 5);
  }
}
