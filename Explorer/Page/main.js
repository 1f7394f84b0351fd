// What each control does.
import { isUpToDate, refresh, shown, verify } from "./answer.js";
import { field, part } from "./dom.js";
import { addCustomer, edit, editCustomer, editGame, grab, removeCustomer, spread } from "./edits.js";
import { attempt, download, open, readFile } from "./files.js";
import { rowsOnAPage } from "./forms.js";
import { earlier, later, restore, work } from "./history.js";
import * as map from "./map.js";
import { listen } from "./pointer.js";
import { ask } from "./server.js";

const fit = () => map.fit(work.game.customers.map(map.numbersOf));

const setDistance = () =>
  editGame({ distance: field("distance").value === "l" ? `l${field("power").value}` : field("distance").value });

/** What a click on each button does, before the page is refreshed. @type {Record<string, () => unknown>} */
const buttons = {
  undo: () => restore(earlier, later),
  redo: () => restore(later, earlier),
  clear() {
    field("grid").value = "0.5";
    map.fit([]);
    edit({ game: { ...work.game, customers: [] }, sites: spread(work.game.firms.length, []), step: 0 });
  },
  choose: () => field("file").click(),
  verify: () => attempt(verify),
  "zoom-in": () => map.zoom(1.5),
  "zoom-out": () => map.zoom(1 / 1.5),
  fit,
  add: () => addCustomer(map.snapped([map.view.x, map.view.y])),
  earlier: () => (shown.firstRow -= rowsOnAPage),
  later: () => (shown.firstRow += rowsOnAPage),
  step: () => isUpToDate() && edit({ step: work.step + 1 }),
  back: () => edit({ step: work.step - 1 }),
};

/** The same for a change of each field, by its id or its group's name. @type {Record<string, (value: string) => unknown>} */
const fields = {
  mode: (value) => (document.body.dataset.mode = shown.mode = value),
  tool: (value) => (shown.tool = value),
  entry: (value) => (shown.entry = Number(value)),
  mover: (value) => (shown.mover = Number(value)),
  grid: () => {},
  demand: (value) => editCustomer(shown.customer, 2, [value.trim()]),
  distance: setDistance,
  power: setDistance,
  "firm-count"(value) {
    shown.mover = 0;
    editGame({ firms: Array.from({ length: Number(value) }, (_, firm) => work.game.firms[firm] ?? ["0", "1"]) });
  },
  file: () => attempt(readFile),
  flags: () => attempt(readFile),
};

document.onclick = ({ target }) => {
  const { id, dataset } = /** @type {HTMLElement} */ (target);
  if (dataset.download) attempt(download.bind(null, dataset.download));
  if (!Object.hasOwn(buttons, id)) return;
  buttons[id]();
  refresh();
};
document.onchange = ({ target }) => {
  const { id, name, value } = /** @type {HTMLInputElement} */ (target);
  if (!Object.hasOwn(fields, id || name)) return;
  fields[id || name](value);
  refresh();
};
document.onkeydown = ({ target, key, ctrlKey, metaKey, shiftKey }) => {
  if (target instanceof HTMLInputElement && target.type !== "radio") return;
  if ((ctrlKey || metaKey) && /^[zy]$/i.test(key)) part(shiftKey || key === "y" ? "redo" : "undo").click();
  if (key === "Delete" && work.game.customers[shown.customer]) removeCustomer(shown.customer);
};

attempt(async () => {
  /** @type {Opening} */
  const start = await ask("start", "");
  map.resize();
  open(start, start.game, false);
  listen(grab, refresh);
  new ResizeObserver(() => {
    map.resize();
    refresh();
  }).observe(part("map"));
});
