// The page's one state. Everything on the screen is drawn from it, and undo, saving and downloads read nothing else.

const mostSteps = 500;

/** @type {Work} */
export const blank = {
  game: { customers: [], firms: [], distance: "euclidean", centre: null },
  source: { title: "", summary: "", warnings: [] },
  sites: [],
  mover: 0,
  grid: "0.5",
  view: { x: 0, y: 0, scale: 100, fitted: 100 },
  mode: "equilibria",
  tool: "move",
  table: "customers",
  entry: 0,
  customer: -1,
  firstRow: 0,
  varied: 1,
  upTo: "",
  past: [],
  future: [],
};

/** It is replaced, never changed, so a part of it is the same just when it is the same object. @type {State} */
export let state = {
  ...blank,
  size: { width: 1, height: 1 },
  diagramWidth: 360,
  answers: {},
  running: {},
  notice: null,
  checked: null,
  dialog: null,
  menu: "",
};

/** @type {(() => void)[]} */
const listeners = [];
let isAnnouncing = false;

/** The gesture that made the newest step, while it goes on. */
let openStep = "";

/** @param {() => void} listener It hears once of all the changes that one event makes. */
export const onChange = (listener) => listeners.push(listener);

/** A change that is no step to undo. @param {Partial<State>} change */
export function show(change) {
  state = { ...state, ...change };
  if (isAnnouncing) return;
  isAnnouncing = true;
  queueMicrotask(() => {
    isAnnouncing = false;
    for (const listener of listeners) listener();
  });
}

/** The present values of the fields that a change names. @param {Partial<Work>} change @returns {Partial<Work>} */
const before = (change) => Object.fromEntries(Object.keys(change).map((key) => [key, Reflect.get(state, key)]));

/**
 * A change that can be undone.
 * @param {Partial<Work>} change
 * @param {string} [gesture] The changes of one drag, or of typing in one field, are one step.
 */
export function edit(change, gesture = "") {
  const past =
    gesture !== "" && gesture === openStep
      ? [...state.past.slice(0, -1), { ...before(change), ...state.past.at(-1) }]
      : [...state.past.slice(1 - mostSteps), before(change)];
  openStep = gesture;
  show({ ...change, past, future: [], notice: null });
}

export function endGesture() {
  openStep = "";
}

/** @param {"past" | "future"} from @param {"past" | "future"} to */
function travel(from, to) {
  const step = state[from].at(-1);
  endGesture();
  if (step) show({ ...step, [from]: state[from].slice(0, -1), [to]: [...state[to], before(step)], notice: null });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");
