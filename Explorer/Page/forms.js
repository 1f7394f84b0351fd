// The tables of customers and firms, and the controls beside them.
import { shown, sites } from "./answer.js";
import { field, make, part } from "./dom.js";
import { editCustomer, editGame, moveFirm, removeCustomer } from "./edits.js";
import { earlier, later, work } from "./history.js";
import { showRows } from "./tables.js";

export const rowsOnAPage = 25;

/** @param {string[]} prices */
export function showCustomers(prices) {
  const { customers } = work.game;
  shown.firstRow = Math.max(
    0,
    Math.min(shown.firstRow, Math.floor((customers.length - 1) / rowsOnAPage) * rowsOnAPage),
  );
  const rows = customers.slice(shown.firstRow, shown.firstRow + rowsOnAPage).map((cells, row) => {
    const index = shown.firstRow + row;
    const remove = make(
      "button",
      { ariaLabel: `Remove customer ${index + 1}`, onclick: () => removeCustomer(index) },
      "×",
    );
    const extras = [make("td", { className: "only-firms" }, prices[row] ?? ""), make("td", {}, remove)];
    return {
      label: `Customer ${index + 1}`,
      columns: ["x", "y", "demand", "name"],
      cells,
      extras,
      isChosen: index === shown.customer,
    };
  });
  showRows("customers", rows, (row, column, text) => editCustomer(shown.firstRow + row, column, [text]));
  part("page").textContent =
    `${shown.firstRow + Math.min(1, rows.length)} to ${shown.firstRow + rows.length} of ${customers.length}`;
  field("earlier").disabled = shown.firstRow === 0;
  field("later").disabled = shown.firstRow + rowsOnAPage >= customers.length;
  field("demand").disabled = !customers[shown.customer];
  if (document.activeElement !== field("demand")) field("demand").value = customers[shown.customer]?.[2] ?? "";
}

export function showControls() {
  const { firms, distance } = work.game;
  const columns = shown.mode === "firms" ? ["cost", "rate", "x", "y"] : ["cost", "rate"];
  const rows = firms.map((costs, firm) => ({
    label: `Firm ${firm + 1}`,
    columns,
    cells: [...costs, ...(sites()[firm] ?? ["", ""])],
    extras: [],
  }));
  showRows("firms", rows, (firm, column, text) =>
    column < 2
      ? editGame({ firms: work.game.firms.with(firm, work.game.firms[firm].with(column, text)) })
      : moveFirm(firm, sites()[firm].with(column - 2, text)),
  );
  field("firm-count").value = String(firms.length);
  field("distance").value = distance.startsWith("l") ? "l" : distance;
  part("power-box").hidden = !distance.startsWith("l");
  if (distance.startsWith("l") && document.activeElement !== field("power")) field("power").value = distance.slice(1);
  [field("undo").disabled, field("redo").disabled, field("back").disabled] = [
    earlier.length === 0,
    later.length === 0,
    work.step === 0,
  ];
}
