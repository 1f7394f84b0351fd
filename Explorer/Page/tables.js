// The pane in which the customers and the firms are typed.
import { answerOf, current } from "./answers.js";
import { button, cross, firmName, iconButton, labelled, select, switches, textField } from "./controls.js";
import { h } from "./dom.js";
import { addCustomer, editCustomer, editFirm, editGame, removeCustomer, rowsOnAPage, setFirmCount } from "./edits.js";
import { accountOf, canReread, read } from "./files.js";
import { show, state } from "./state.js";
import { snappedAt } from "./view.js";

/** @param {(string | false)[]} titles @param {Child[]} rows */
const table = (titles, rows) =>
  h(
    "table.cells",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        titles.map((title) => title !== false && h("th", {}, title)),
      ),
    ),
    h("tbody", {}, rows),
  );

/** The prices of the rows on this page of the table, if the firms stand at the user's sites. */
export function prices() {
  const result = current("main");
  return result && "prices" in result && answerOf("main")?.question.look.at(-1) === state.firstRow ? result.prices : [];
}

/** The second click of a double click would remove the row that has moved up. @param {number} index */
export const removeButton = (index, name = `Remove customer ${index + 1}`) =>
  iconButton(name, cross, (event) => event.detail <= 1 && removeCustomer(index));

export function rereadButton() {
  const { file, title, choices } = state.source;
  return canReread(file) && button("Read it differently…", () => read(file ?? "", title, choices ?? {}, true));
}

function customers() {
  const { game, source, mode, customer } = state;
  const count = game.customers.length;
  const first = Math.min(state.firstRow, Math.max(0, Math.ceil(count / rowsOnAPage) - 1) * rowsOnAPage);
  const [rows, paid, unit] = [game.customers.slice(first, first + rowsOnAPage), prices(), game.centre ? " (km)" : ""];

  /** @param {Row} row @param {number} index */
  const line = (row, index) =>
    h(
      "tr",
      { class: index === customer && "chosen" },
      h("th", { scope: "row" }, `${index + 1}`),
      ["x", "y", "demand", "name"].map((name, column) =>
        h(
          "td",
          {},
          textField(
            `Customer ${index + 1}, ${name}`,
            row[column],
            (text, gesture) => editCustomer(index, column, [text], gesture),
            {
              onfocus: () => show({ customer: index }),
            },
          ),
        ),
      ),
      mode === "sites" && h("td.price", {}, paid[index - first]),
      h("td.end", {}, removeButton(index)),
    );
  return [
    table(
      ["#", `x${unit}`, `y${unit}`, "Demand", "Name", mode === "sites" && "Price", ""],
      rows.map((row, at) => line(row, first + at)),
    ),
    h(
      "p.row",
      {},
      button("Add a customer", () => addCustomer(snappedAt([state.size.width / 2, state.size.height / 2]))),
      h("span.hint.count", {}, count > 0 && `${first + 1} to ${first + rows.length} of ${count}`),
      iconButton("Earlier rows", "M12 5l-5 5 5 5", () => show({ firstRow: first - rowsOnAPage }), {
        disabled: first === 0,
      }),
      iconButton("Later rows", "M8 5l5 5-5 5", () => show({ firstRow: first + rowsOnAPage }), {
        disabled: first + rows.length >= count,
      }),
    ),
    h("p.hint", { id: "source" }, source.summary && `As it was opened:\n${accountOf(source)}`),
    rereadButton(),
  ];
}

function firms() {
  const { distance, firms } = state.game;
  const isPower = distance.startsWith("l");
  const distances = [
    ["euclidean", "Euclidean"],
    ["manhattan", "Manhattan"],
    ["chebyshev", "Chebyshev"],
    ["l", "p-norm"],
  ];
  return [
    h(
      "p.row",
      {},
      labelled(
        "Firms",
        select("Number of firms", `${firms.length}`, [["2"], ["3"], ["4"], ["5"], ["6"]], (count) =>
          setFirmCount(Number(count)),
        ),
      ),
      labelled(
        "Distance",
        select("Distance", isPower ? "l" : distance, distances, (name) =>
          editGame({ distance: name === "l" ? "l1.5" : name }),
        ),
      ),
      isPower &&
        labelled(
          "p",
          textField("p", distance.slice(1), (text, gesture) => editGame({ distance: `l${text}` }, gesture)),
        ),
    ),
    table(
      ["", "Production cost", "Transport rate"],
      firms.map((row, firm) =>
        h(
          "tr",
          {},
          h("th.wide", { scope: "row" }, firmName(firm)),
          ["cost", "rate"].map((name, column) =>
            h(
              "td",
              {},
              textField(`Firm ${firm + 1}, ${name}`, row[column], (text, gesture) =>
                editFirm(firm, column, text, gesture),
              ),
            ),
          ),
        ),
      ),
    ),
    h(
      "p.hint",
      {},
      "Delivering one unit costs a firm its production cost, plus its rate times the distance. Fractions such as 1/3 are exact.",
    ),
  ];
}

export const tables = () => [
  switches(
    "What to edit",
    state.table,
    [
      ["customers", "Customers"],
      ["firms", "Firms and distance"],
    ],
    (choice) => show({ table: choice }),
  ),
  h(
    "div.scroller",
    {},
    state.table === "customers" && h("div", { id: "customers" }, customers()),
    state.table === "firms" && h("div", { id: "firms" }, firms()),
  ),
];
