import { make, part } from "./dom.js";

/**
 * Shows rows of editable text. Inputs are kept from one call to the next, so the keyboard's focus stays where it is.
 * @param {string} id The table's body.
 * @param {{ label: string, columns: string[], cells: Row, extras: HTMLElement[], isChosen?: boolean }[]} rows
 * @param {(row: number, column: number, text: string) => void} onEdit
 */
export function showRows(id, rows, onEdit) {
  const body = /** @type {HTMLTableSectionElement} */ (part(id));
  while (body.rows.length > rows.length) body.deleteRow(-1);
  for (const [index, { label, columns, cells, extras, isChosen }] of rows.entries()) {
    const line = body.rows[index] ?? body.insertRow();
    if (line.querySelectorAll("input").length !== columns.length) {
      line.replaceChildren(
        make("th", { scope: "row" }),
        ...columns.map(() => make("td", {}, make("input", { autocomplete: "off" }))),
      );
    }

    line.className = isChosen ? "chosen" : "";
    line.cells[0].textContent = label.split(" ")[1];
    for (const [column, input] of line.querySelectorAll("input").entries()) {
      // What is being typed is replaced only if the value behind it has changed.
      if (input.dataset.shown !== cells[column] || input !== document.activeElement)
        input.value = input.dataset.shown = cells[column];
      input.ariaLabel = `${label}, ${columns[column]}`;
      input.onchange = () => onEdit(index, column, input.value.trim());
    }

    for (const [at, extra] of extras.entries()) {
      const old = line.cells[1 + columns.length + at];
      if (!old) line.append(extra);
      else if (!old.isEqualNode(extra)) old.replaceWith(extra);
    }
  }
}
