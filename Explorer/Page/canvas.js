// Draws what the page knows without the server: the axes, the customers, the firms that are dragged, and all labels.
import { current } from "./answers.js";
import { part } from "./dom.js";
import { pictures } from "./map.js";
import { numbersOf, powerBelow, roughly } from "./numbers.js";
import { state } from "./state.js";
import { prices } from "./tables.js";
import { gridStep, toPixel, toPlace } from "./view.js";

const mostLabelled = 60;
const [lettering, tall] = ["12px system-ui, sans-serif", 13];
const canvas = /** @type {HTMLCanvasElement} */ (part("canvas"));
const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
const theme = getComputedStyle(document.documentElement);

/** @param {string} name */
const colour = (name) => theme.getPropertyValue(`--${name}`);

/** The rectangles that a label must keep out of, as left, top, width and height. @type {number[][]} */
let taken = [];

/** The labels of the last drawing, as their text and rectangle. @type {{ text: string, box: number[] }[]} */
export let labels = [];

/** @param {number[]} box */
const isFree = ([left, top, wide, high]) =>
  left >= 0 &&
  top >= 0 &&
  left + wide <= state.size.width &&
  top + high <= state.size.height &&
  taken.every(([a, b, width, height]) => left >= a + width || a >= left + wide || top >= b + height || b >= top + high);

/** Writes at the first corner that is free. A label that finds none is left to the tables. @param {string} text @param {(wide: number) => number[][]} corners */
function write(text, corners) {
  const wide = pen.measureText(text).width;
  const box = corners(wide)
    .map((corner) => [...corner, wide + 2, tall])
    .find(isFree);
  if (!box) return;
  taken.push(box);
  labels.push({ text, box });
  pen.strokeText(text, box[0] + 1, box[1] + 10);
  pen.fillText(text, box[0] + 1, box[1] + 10);
}

/** @param {string} text @param {number[]} pixel @param {number} radius */
const writeBeside = (text, [x, y], radius) =>
  write(text, (wide) =>
    [radius + 1, radius + 11].flatMap((gap) =>
      [
        [1, -1],
        [1, 0],
        [0, -1],
        [-1, -1],
        [1, 1],
        [-1, 0],
        [0, 1],
        [-1, 1],
      ].map(([across, down]) => [
        x + across * gap + ((across - 1) * (wide + 2)) / 2,
        y + down * gap * (across === 0 ? 1 : 0.4) + ((down - 1) * tall) / 2,
      ]),
    ),
  );

/** The multiples of a step on an axis, with their pixels. Far from the origin doubles cannot count steps, so this counts lines. @param {number} axis @param {number} step */
function multiples(axis, step) {
  const [from, to] = [toPlace([0, state.size.height])[axis], toPlace([state.size.width, 0])[axis]];
  return Array.from({ length: Math.min((to - from) / step + 1, 500) || 0 }, (_, line) => {
    const value = (Math.ceil(from / step) + line) * step;
    return {
      at: Math.round(toPixel([value, value])[axis]),
      indent: 0,
      text: String(Number(value.toPrecision(13))).replace("-", "−"),
    };
  });
}

/** The ticks across and up: degrees on a map, and round numbers elsewhere. */
function ruledTicks() {
  const [{ view, size, game }, degrees, [drawn]] = [state, current("axes"), pictures()];
  if (game.centre) {
    return [degrees?.across, degrees?.up].map((ticks = [], axis) =>
      ticks.map(({ x, y, text }) => ({ at: toPixel(toPlace([x, y], drawn ?? state))[axis], indent: x, text })),
    );
  }

  const [fine, least] = [roughly(gridStep()), 56 / view.scale];
  const round =
    [1, 2, 5, 10].map((factor) => factor * Number(powerBelow(least))).find((step) => step >= least) ?? least;
  for (const [step, strength] of [
    [fine * view.scale >= 8 ? fine : round, 0.05],
    [round, 0.08],
  ]) {
    [pen.fillStyle, pen.globalAlpha] = [colour("ink"), strength];
    for (const { at } of multiples(0, step)) pen.fillRect(at, 0, 1, size.height);
    for (const { at } of multiples(1, step)) pen.fillRect(0, at, size.width, 1);
  }

  pen.globalAlpha = 1;
  return [0, 1].map((axis) => multiples(axis, round));
}

/** @param {number[]} pixel @param {number} radius @param {boolean} hasOutline */
function drawDot(pixel, radius, hasOutline) {
  if (radius <= 2) return pen.fillRect(Math.round(pixel[0] - 1), Math.round(pixel[1] - 1), radius, radius);
  pen.beginPath();
  pen.arc(pixel[0], pixel[1], radius, 0, 2 * Math.PI);
  pen.fill();
  if (hasOutline) pen.stroke();
}

/** Returns each customer's radius. @param {number[][]} pixels */
function drawCustomers(pixels) {
  const { customers } = state.game;
  const demands = customers.map((row) => numbersOf(row)[2]);
  const heaviest = demands.reduce((most, demand) => Math.max(most, demand || 0), 0);
  const largest = Math.min(
    demands.every((demand) => demand === heaviest) ? 5.5 : 7,
    Math.max(2, 130 / Math.sqrt(customers.length)),
  );

  // While an answer is awaited, the last one's colours spare the eye a flicker.
  const last = current("main") ?? (pictures()[1] && !state.answers.main?.fault ? state.answers.main?.result : null);
  const suppliers = last?.suppliers.length === customers.length ? last.suppliers : "";
  const [fills, neutral] = [[0, 1, 2, 3, 4, 5].map((firm) => colour(`firm-${firm}`)), colour("muted")];
  [pen.strokeStyle, pen.lineWidth] = [colour("paper"), 1.5];
  const radii = demands.map((demand) => Math.max(largest / 2.5, largest * Math.sqrt(demand / heaviest) || 0));

  // A change of colour is slow, so each colour's customers are drawn together.
  const groups = [...fills, neutral].map((fill) => ({ fill, members: /** @type {number[]} */ ([]) }));
  pixels.forEach((_, index) => (groups[suppliers.charCodeAt(index) - 48] ?? groups[fills.length]).members.push(index));
  for (const { fill, members } of groups) {
    pen.fillStyle = fill;
    for (const index of members) drawDot(pixels[index], radii[index], customers.length < 1000);
  }

  return radii;
}

/** A firm is a frame, so that a customer shows through it. @param {number[]} pixel @param {number} firm */
function drawFirm([x, y], firm) {
  pen.beginPath();
  pen.roundRect(x - 12, y - 12, 24, 24, 5);
  for (const [name, width] of /** @type {const} */ ([
    ["paper", 7],
    [`firm-${firm}`, 4],
  ])) {
    [pen.strokeStyle, pen.lineWidth] = [colour(name), width];
    pen.stroke();
  }

  taken.push([x - 14, y - 14, 28, 28]);
}

/** @param {number[][]} pixels @param {number[]} radii @param {number[][]} firms */
function drawLabels(pixels, radii, firms) {
  const { game, size, firstRow } = state;
  const shown = [];
  for (let index = 0; index < pixels.length && shown.length <= mostLabelled; index++) {
    const [x, y] = pixels[index];
    if (x >= 0 && y >= 0 && x <= size.width && y <= size.height) shown.push(index);
  }

  const [named, paid] = [shown.length <= mostLabelled ? shown : [], prices()];
  const captions = firms.map((pixel, firm) => ({ pixel, text: `Firm ${firm + 1}` }));
  for (const drawn of pictures()) {
    if (!drawn) continue;
    const moved = (/** @type {number[]} */ pixel) => toPixel(toPlace(pixel, drawn));
    const scale = state.view.scale / drawn.view.scale;
    for (const [left, top, wide, high] of drawn.picture.taken)
      taken.push([...moved([left, top]), wide * scale, high * scale]);
    captions.push(...drawn.picture.captions.map(({ x, y, text }) => ({ pixel: moved([x, y]), text })));
  }

  for (const index of named)
    taken.push([...pixels[index].map((at) => at - radii[index]), 2 * radii[index], 2 * radii[index]]);
  [pen.fillStyle, pen.font] = [colour("ink"), `600 ${lettering}`];
  for (const { pixel, text } of captions) writeBeside(text, pixel, 14);
  pen.font = lettering;
  for (const index of named) {
    const [letters, price] = [[...(game.customers[index][3] || `${index + 1}`)], paid[index - firstRow]];
    const name = letters.length > 24 ? `${letters.slice(0, 23).join("")}…` : letters.join("");
    writeBeside(price ? `${name}: ${Number(price).toPrecision(3)}` : name, pixels[index], radii[index]);
  }
}

export function draw() {
  const { size, game, mode, sites, customer } = state;
  const [width, height] = [size.width, size.height].map((length) => Math.round(length * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, size.width, size.height);
  const cards = /** @type {NodeListOf<HTMLElement>} */ (part("floating").querySelectorAll(".card"));
  [taken, labels] = [
    [...cards].map((card) => [card.offsetLeft, card.offsetTop, card.offsetWidth, card.offsetHeight]),
    [],
  ];

  const [across, up] = ruledTicks();
  const pixels = game.customers.map((row) => toPixel(numbersOf(row)));
  const firms = mode === "sites" ? sites.map(({ at }) => toPixel(numbersOf(at))) : [];
  firms.forEach(drawFirm);
  const radii = drawCustomers(pixels);
  if (pixels[customer]) {
    pen.beginPath();
    pen.arc(pixels[customer][0], pixels[customer][1], radii[customer] + 3, 0, 2 * Math.PI);
    [pen.strokeStyle, pen.lineWidth] = [colour("ink"), 2];
    pen.stroke();
  }

  [pen.strokeStyle, pen.lineWidth, pen.lineJoin, pen.fillStyle, pen.font] = [
    colour("paper"),
    2.5,
    "round",
    colour("muted"),
    lettering,
  ];
  for (const { at, text } of across) write(text, (wide) => [[at - wide / 2, size.height - tall - 3]]);
  for (const { at, indent, text } of up) write(text, () => [[4 + indent, at - tall / 2]]);
  drawLabels(pixels, radii, firms);
}
