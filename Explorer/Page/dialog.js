// The choices of how to read a file, over a preview of its rows. Each shows the flag that messages call it by.
import { button, progressOf, select, textField, tick } from "./controls.js";
import { h } from "./dom.js";
import { accept, accountOf, read } from "./files.js";
import { show, state } from "./state.js";

const roles = ["x", "y", "demand", "name"];

export function dialog() {
  if (!state.dialog) return [];
  const { file, name, choices, reading, isCurrent } = state.dialog;
  const { titles, sheets, rows, opening, refusal } = reading;
  const width = Math.max(titles.length, ...rows.map(({ cells }) => cells.length));
  const isTable = rows.some(({ line }) => line !== null);

  /** @param {Choices} change */
  const choose = (change) => read(file, name, { ...choices, ...change }, true);

  /** @param {string} text @param {string} flag @param {Child} control */
  const choice = (text, flag, control) => h("label.choice", {}, h("span", {}, text, h("code", {}, flag)), control);

  /** A choice from the command line may be none of the list's. @param {string} text @param {string} flag @param {string} key @param {string[][]} options */
  function list(text, flag, key, options) {
    const value = `${choices[key] ?? ""}`;
    const all = [["", "automatic"], ...options];
    const shown = all.some(([option]) => option === value) ? all : [...all, [value]];
    return choice(
      text,
      flag,
      select(text, value, shown, (option) => choose({ [key]: option || null })),
    );
  }

  const columns = Array.from({ length: isTable ? width : titles.length }, (_, at) => [
    `number:${at + 1}`,
    titles[at] || `column ${at + 1}`,
  ]);
  const units = choices.geographic ? "geographic" : choices.planar ? "planar" : "";
  const skipped = `${choices.skipLines ?? ""}`
    .split(",")
    .map((lines) => lines.trim())
    .filter(Boolean);

  /** @param {FileReading["rows"][number]} row */
  const preview = ({ line, cells, isSkipped, isAtFault }) =>
    h(
      "tr",
      { class: isSkipped ? "skipped" : isAtFault && "fault" },
      h(
        "th",
        { scope: "row" },
        line !== null &&
          h(
            "label",
            {},
            tick(
              "checkbox",
              !(skipped.includes(`${line}`) || (isSkipped && isCurrent)),
              (isKept) =>
                choose({
                  skipLines:
                    (isKept ? skipped.filter((lines) => lines !== `${line}`) : [...skipped, line]).join(",") || null,
                }),
              { "aria-label": `Read line ${line}`, disabled: isSkipped && isCurrent && !skipped.includes(`${line}`) },
            ),
            `${line}`,
          ),
      ),
      cells.map((cell) => h("td", {}, cell)),
    );
  const roleOf = (/** @type {number} */ column) =>
    isTable ? roles.filter((_, role) => reading.roles[role] === column).join(", ") : roles[column];
  return [
    h("h2", { id: "reading" }, `Reading ${name}`),
    h(
      "p.verdict",
      { id: "outcome", role: "status", class: refusal && "error" },
      refusal ?? (opening && accountOf(opening)),
    ),
    h(
      "div.choices",
      {},
      sheets.length > 0 &&
        list(
          "Sheet",
          "--sheet",
          "sheet",
          sheets.map((sheet, at) => [`number:${at + 1}`, sheet]),
        ),
      isTable && list("x or longitude", "--x", "x", columns),
      isTable && list("y or latitude", "--y", "y", columns),
      list("Demand", "--demand", "demand", [...columns, ["none", "1 for each"]]),
      list("Name", "--name", "name", [...columns, ["none"]]),
      choice(
        "Units",
        "--geographic",
        select(
          "Units",
          units,
          [
            ["", "automatic"],
            ["geographic", "degrees"],
            ["planar", "as they are (--planar)"],
          ],
          (unit) => choose({ geographic: unit === "geographic", planar: unit === "planar" }),
        ),
      ),
      list("Decimal mark", "--decimal", "decimalMark", [
        [".", "point"],
        [",", "comma"],
      ]),
      sheets.length === 0 &&
        list("Delimiter", "--delimiter", "delimiter", [
          [",", "comma"],
          [";", "semicolon"],
          ["\t", "tab"],
          [" ", "space"],
          ["|", "bar"],
        ]),
      sheets.length === 0 &&
        choice(
          "Encoding",
          "--encoding",
          textField("Encoding", `${choices.encoding ?? ""}`, (text) => choose({ encoding: text || null }), {
            placeholder: "automatic",
          }),
        ),
      choice(
        "Leave out",
        "--skip-lines",
        textField("Lines to leave out", `${choices.skipLines ?? ""}`, (text) => choose({ skipLines: text || null }), {
          placeholder: "such as 1-3,7",
        }),
      ),
      h(
        "label.whole",
        {},
        tick("checkbox", Boolean(choices.skipIncomplete), (skipIncomplete) => choose({ skipIncomplete }), {}),
        "Leave out rows with an empty number",
        h("code", {}, "--skip-incomplete"),
      ),
    ),
    h(
      "div.preview",
      { tabindex: 0, role: "group", "aria-label": "The first rows" },
      h(
        "table",
        {},
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            h("th", {}, isTable && "Line"),
            Array.from({ length: isTable ? width : rows.length > 0 ? 4 : 0 }, (_, column) =>
              h("th", {}, roleOf(column)),
            ),
          ),
        ),
        h("tbody", {}, rows.map(preview)),
      ),
    ),
    h(
      "p.row",
      {},
      h(
        "span.count",
        {},
        state.running.job ? progressOf(state.running.job) : state.notice?.isError && state.notice.text,
      ),
      button("Close", () => show({ dialog: null })),
      button(
        opening ? `Open ${opening.game.customers.length.toLocaleString("en")} customers` : "Open",
        () => accept({ file, name, choices, reading }),
        { class: "primary", disabled: !opening || !isCurrent },
      ),
    ),
  ];
}
