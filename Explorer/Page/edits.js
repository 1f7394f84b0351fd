// The changes that a user can make, each one step to undo.
import { powerBelow, snapped } from "./numbers.js";
import { edit, show, state } from "./state.js";
import { fitted, gridStep, toPlace } from "./view.js";

export const rowsOnAPage = 25;

/** @param {Partial<Game>} change @param {string} [gesture] @param {Partial<Work>} [more] */
export const editGame = (change, gesture, more) => edit({ game: { ...state.game, ...change }, ...more }, gesture);

/** Replaces cells of a row from a column on. @param {readonly Row[]} rows @param {number} index @param {number} column @param {Row} cells */
const withCells = (rows, index, column, cells) =>
  rows.with(index, rows[index].toSpliced(column, cells.length, ...cells));

/** @param {number} index @param {number} column @param {Row} cells @param {string} gesture */
export const editCustomer = (index, column, cells, gesture) =>
  editGame({ customers: withCells(state.game.customers, index, column, cells) }, gesture);

/** @param {number} firm @param {number} column @param {string} text @param {string} gesture */
export const editFirm = (firm, column, text, gesture) =>
  editGame({ firms: withCells(state.game.firms, firm, column, [text]) }, gesture);

/** @param {number} firm @param {Row} at @param {string} gesture */
export const moveFirm = (firm, at, gesture) => edit({ sites: state.sites.with(firm, { at }) }, gesture);

/** Rings a customer, and turns the table to its row. @param {number} customer */
export const choosing = (customer) => ({ customer, firstRow: customer - (customer % rowsOnAPage) });

/** @param {Row} place */
export const addCustomer = (place) =>
  editGame({ customers: [...state.game.customers, [...place, "1", ""]] }, "", choosing(state.game.customers.length));

/** @param {number} index */
export const removeCustomer = (index) =>
  editGame({ customers: state.game.customers.toSpliced(index, 1) }, "", { customer: -1 });

/** Sites for so many firms: the given ones, and then others around the middle of a view. @param {number} count @param {readonly Place[]} given @param {View} view @param {string} grid */
function spread(count, given, view, grid) {
  const { size } = state;
  const around = (/** @type {number} */ firm) =>
    toPlace([size.width * (0.5 - Math.cos(2.4 * firm) / 5), size.height * (0.5 + Math.sin(2.4 * firm) / 5)], {
      view,
      size,
    });
  return Array.from(
    { length: count },
    (_, firm) => given[firm] ?? { at: around(firm).map((value) => snapped(value, grid)) },
  );
}

/** @param {number} count */
export const setFirmCount = (count) =>
  editGame({ firms: Array.from({ length: count }, (_, firm) => state.game.firms[firm] ?? ["0", "1"]) }, "", {
    sites: spread(count, state.sites, state.view, gridStep()),
    mover: 0,
  });

/** All that changes with another market. @param {Game} game @param {Source} source @returns {Partial<Work>} */
export function opened(game, source) {
  const view = fitted(game.customers);
  const grid = game.customers.length === 0 ? "0.5" : powerBelow(45 / view.scale);
  const sites = spread(game.firms.length, [], view, grid);
  return { game, source, view, grid, sites, mover: 0, entry: 0, customer: -1, firstRow: 0, upTo: "" };
}

/** @param {Opening} opening */
export const openExample = ({ game, ...source }) => edit(opened(game, source));

export function clear() {
  edit(opened({ ...state.game, customers: [], centre: null }, { title: "A new market", summary: "", warnings: [] }));
  show({ tool: "add" });
}
