// The changes that a user can make, each one step to undo.
import { refresh, shown, sites } from "./answer.js";
import { rowsOnAPage } from "./forms.js";
import { record, work } from "./history.js";
import * as map from "./map.js";

/** @param {Partial<Work>} change */
export function edit(change, isNewStep = true) {
  record(change, isNewStep);
  refresh();
}

/** @param {Partial<Game>} change */
export function editGame(change, isNewStep = true) {
  const game = { ...work.game, ...change };
  edit({ game, sites: spread(game.firms.length, sites()), step: 0 }, isNewStep);
}

/** Sites for so many firms: the given ones, and then others around the middle of the map. @param {number} count @param {readonly Row[]} given */
export function spread(count, given) {
  const { width, height } = map.view;
  return Array.from(
    { length: count },
    (_, firm) =>
      given[firm] ??
      map.snappedAt([width * (0.5 - Math.cos(2.4 * firm) / 5), height * (0.5 + Math.sin(2.4 * firm) / 5)]),
  );
}

/** Replaces cells of a row from a column on. @param {number} index @param {number} column @param {Row} cells */
export function editCustomer(index, column, cells, isNewStep = true) {
  const { customers } = work.game;
  editGame({ customers: customers.with(index, customers[index].toSpliced(column, cells.length, ...cells)) }, isNewStep);
}

/** @param {number} index */
function choose(index) {
  [shown.customer, shown.firstRow] = [index, index - (index % rowsOnAPage)];
}

/** @param {Row} place */
export function addCustomer(place) {
  choose(work.game.customers.length);
  editGame({ customers: [...work.game.customers, [...place, "1", ""]] });
}

/** @param {number} index */
export function removeCustomer(index) {
  shown.customer = -1;
  editGame({ customers: work.game.customers.toSpliced(index, 1) });
}

/** @param {number} firm @param {Row} site */
export function moveFirm(firm, site, isNewStep = true) {
  edit({ sites: sites().with(firm, site), step: 0 }, isNewStep);
}

/** A drag is one step to undo, and asks again only when it reaches another point of the grid. @param {Row} from @param {(to: Row, isNewStep: boolean) => void} move */
function dragging(from, move, isNewStep = true) {
  return (/** @type {number[]} */ pixel) => {
    const to = map.snappedAt(pixel);
    if (to[0] === from[0] && to[1] === from[1]) return;
    move((from = to), isNewStep);
    isNewStep = false;
  };
}

/** @param {number[]} pixel @param {number} reach */
export function grab(pixel, reach) {
  /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
  const firm =
    shown.mode === "firms" && shown.tool === "move" ? map.nearest(sites().map(map.numbersOf), pixel, reach + 3) : -1;
  if (firm >= 0) return dragging(sites()[firm], (to, isNewStep) => moveFirm(firm, to, isNewStep));
  if (shown.tool === "add") addCustomer(map.snappedAt(pixel));
  const index =
    shown.tool === "add" ? shown.customer : map.nearest(work.game.customers.map(map.numbersOf), pixel, reach);
  if (index >= 0 && shown.tool === "remove") removeCustomer(index);
  if (index < 0 || shown.tool === "remove") return null;
  choose(index);
  refresh();
  return dragging(
    work.game.customers[index],
    (to, isNewStep) => editCustomer(index, 0, to, isNewStep),
    shown.tool !== "add",
  );
}
