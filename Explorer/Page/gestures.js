// What the pointer, fingers and keys do on the map.
import { part } from "./dom.js";
import { addCustomer, choosing, editCustomer, moveFirm, removeCustomer } from "./edits.js";
import { numbersOf, roughly, snapped } from "./numbers.js";
import { endGesture, show, state } from "./state.js";
import { gridStep, nearest, pan, snappedAt, zoom } from "./view.js";

const canvas = part("canvas");

/** @typedef {{ at: number[], reach: number, drag: ((to: Row) => void) | null, isTap: boolean }} Press */
/** @type {Map<number, Press>} */
const presses = new Map();

/** @param {MouseEvent} event */
function pixelOf(event) {
  const { left, top } = canvas.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** The firm and the customer under a pixel, or −1. @param {number[]} pixel @param {number} reach */
const under = (pixel, reach) => [
  state.mode === "sites"
    ? nearest(
        state.sites.map(({ at }) => at),
        pixel,
        reach + 5,
      )
    : -1,
  nearest(state.game.customers, pixel, reach),
];

/** @param {Row | undefined} row @param {Row} place */
const isElsewhere = (row, place) => row && (row[0] !== place[0] || row[1] !== place[1]);

/** What to do with each place that the pointer is dragged to; null if it holds nothing. @param {number[]} pixel @param {number} reach @returns {Press["drag"]} */
function grab(pixel, reach) {
  const [firm, customer] = under(pixel, reach);
  if (firm >= 0) return (to) => isElsewhere(state.sites[firm]?.at, to) && moveFirm(firm, to, "drag");
  if (customer < 0) return null;
  show(choosing(customer));
  return (to) => isElsewhere(state.game.customers[customer], to) && editCustomer(customer, 0, to, "drag");
}

/** Chooses the customer who is at a point of the grid already, rather than stacking another there. @param {number[]} pixel */
function add(pixel) {
  const place = snappedAt(pixel);
  const there = state.game.customers.findIndex((row) =>
    place.every((text, axis) => roughly(text) === numbersOf(row)[axis]),
  );
  if (there >= 0) show(choosing(there));
  else addCustomer(place);
}

/** @param {PointerEvent} event */
function press(event) {
  if (event.button !== 0) return;
  canvas.setPointerCapture(event.pointerId);
  endGesture();
  const [at, reach, isFirst] = [pixelOf(event), event.pointerType === "touch" ? 22 : 12, presses.size === 0];

  // A second finger turns whatever the first began into a pinch.
  for (const other of presses.values()) Object.assign(other, { drag: null, isTap: false });
  presses.set(event.pointerId, { at, reach, drag: isFirst ? grab(at, reach) : null, isTap: isFirst });
}

/** @param {PointerEvent} event */
function move(event) {
  const [held, [x, y]] = [presses.get(event.pointerId), pixelOf(event)];
  if (!held) {
    if (state.game.customers.length <= 2000) canvas.classList.toggle("holding", Math.max(...under([x, y], 12)) >= 0);
    return;
  }

  // A click must not snap a customer to the grid because the hand shook.
  const [[fromX, fromY], other] = [held.at, [...presses.values()].find((each) => each !== held)?.at];
  if (held.isTap && Math.hypot(x - fromX, y - fromY) < held.reach / 4) return;
  Object.assign(held, { at: [x, y], isTap: false });
  if (held.drag) held.drag(snappedAt([x, y]));
  else if (!other) pan(x - fromX, y - fromY);
  else zoom(Math.hypot(x - other[0], y - other[1]) / Math.hypot(fromX - other[0], fromY - other[1]) || 1, other);
}

/** @param {PointerEvent} event */
function release(event) {
  const held = presses.get(event.pointerId);
  presses.delete(event.pointerId);
  endGesture();
  if (!held?.isTap || held.drag || event.type === "pointercancel") return;
  if (state.tool === "add") add(held.at);
  else show({ customer: -1 });
}

/** Moves the chosen customer by a step of the grid, or else the map. @param {number} right @param {number} up */
function nudge(right, up) {
  const [row, step] = [state.game.customers[state.customer], gridStep()];
  if (!row) return pan(-40 * right, 40 * up);
  const to = [right, up].map((steps, axis) =>
    steps === 0 ? row[axis] : snapped(numbersOf(row)[axis] + steps * roughly(step), step),
  );
  if (numbersOf(to).every(Number.isFinite)) editCustomer(state.customer, 0, to, "keys");
}

/** @param {number} steps */
function chooseNext(steps) {
  const count = state.game.customers.length;
  endGesture();
  if (count > 0) show(choosing((Math.max(state.customer, -1 + Number(steps < 0)) + steps + count) % count));
}

const remove = () => state.game.customers[state.customer] && removeCustomer(state.customer);

/** @type {Record<string, () => unknown>} */
const keys = {
  arrowleft: () => nudge(-1, 0),
  arrowright: () => nudge(1, 0),
  arrowup: () => nudge(0, 1),
  arrowdown: () => nudge(0, -1),
  n: () => chooseNext(1),
  p: () => chooseNext(-1),
  enter: () => add([state.size.width / 2, state.size.height / 2]),
  delete: remove,
  backspace: remove,
  escape: () => show({ customer: -1 }),
  "+": () => zoom(1.5),
  "=": () => zoom(1.5),
  "-": () => zoom(1 / 1.5),
};

export function listen() {
  Object.assign(canvas, {
    onpointerdown: press,
    onpointermove: move,
    onpointerup: release,
    onpointercancel: release,
    onblur: endGesture,
  });
  canvas.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, event.key.toLowerCase())) return;
    event.preventDefault();
    keys[event.key.toLowerCase()]();
  };
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      zoom(Math.exp(-event.deltaY / (event.deltaMode === 0 ? 500 : 15)), pixelOf(event));
    },
    { passive: false },
  );
}
