// The map's layers of marks, the controls that float on it, and its legend.
import { current } from "./answers.js";
import { cross, iconButton, labelled, legend, progressOf, switches, textField, wrongField } from "./controls.js";
import { h } from "./dom.js";
import { editCustomer } from "./edits.js";
import { fractionOf } from "./numbers.js";
import { edit, show, state } from "./state.js";
import { removeButton, rereadButton } from "./tables.js";
import { fit, toPixel, toPlace, zoom } from "./view.js";

const introductions = {
  equilibria: "The dots are customers, and the stars are firms in equilibrium: drag a dot, and the firms follow.",
  sites: "The dots are customers, and the squares are firms: drag a square, or let the firms move in turn.",
  costs: "The dots are customers, and the stars are firms: drag the diagram's handle to make one firm dearer.",
};

export const introduction = () => [introductions[state.mode]];

/** The server's pictures that belong on the map, each with the view that it was drawn for. */
export function pictures() {
  const { axes, main, sequel } = state.answers;
  const isOfThisMode =
    main?.result && "prices" in main.result === (state.mode === "sites") && state.game.customers.length > 0;
  return [current("axes") && axes, isOfThisMode && main, current("sequel") && sequel].map((answer) =>
    answer && answer.result?.picture ? { ...answer, picture: answer.result.picture } : null,
  );
}

/** Whether the map has the entry that the list has chosen, and not still the one before. */
function isAsChosen() {
  const result = current("main");
  return (
    result &&
    (!("entries" in result) || result.chosen === Math.max(0, Math.min(state.entry, result.entries.length - 1)))
  );
}

/** Marks move with the map until they are drawn anew. @param {"under" | "over"} layer */
export const marks = (layer) =>
  pictures().map((drawn, index) => {
    const [corner, scale] = drawn
      ? [toPixel(toPlace([0, 0], drawn)), state.view.scale / drawn.view.scale]
      : [[0, 0], 1];
    const isDrawable = [...corner, scale].every((value) => Math.abs(value) < 1e9);
    return h("g", {
      class: index > 0 && !isAsChosen() && "outdated",
      transform: isDrawable && `translate(${corner}) scale(${scale})`,
      svg: isDrawable && drawn?.picture[layer],
    });
  });

export function keys() {
  const found = pictures().flatMap((drawn) => drawn?.picture.keys ?? []);
  const remarks = [
    current("main")?.picture === null && "Doubles cannot draw this market's firms here. The list is still exact.",
    state.mode === "sites" && state.game.customers.length <= 25 && "after a name: its price",
    "dot size: demand",
    "tint: the cheapest firm",
  ];
  return [...legend(found), ...remarks.map((remark) => remark && h("li", {}, remark))];
}

function inspector() {
  const [index, row] = [state.customer, state.game.customers[state.customer]];
  return (
    row &&
    h(
      "div.card",
      { id: "inspector" },
      h("strong", {}, row[3] || `Customer ${index + 1}`),
      labelled(
        "Demand",
        textField("Its demand", row[2], (text, gesture) => editCustomer(index, 2, [text], gesture), {
          "aria-invalid": wrongField() === `Customer ${index + 1}, demand`,
        }),
      ),
      removeButton(index, "Remove this customer"),
    )
  );
}

export function floating() {
  const isGridWrong = state.grid.trim() !== "" && !fractionOf(state.grid);
  return [
    h(
      "div.card",
      { id: "tools" },
      switches(
        "What a click does",
        state.tool,
        [
          ["move", "Move"],
          ["add", "Add"],
        ],
        (tool) => show({ tool }),
      ),
      labelled(
        "Grid",
        textField("Grid", state.grid, (grid, gesture) => edit({ grid }, gesture), {
          "aria-invalid": isGridWrong,
          placeholder: "none",
        }),
      ),
      isGridWrong && h("span.complaint", { role: "alert" }, "A grid's step is a positive number, such as 0.5 or 1/3."),
    ),
    h(
      "div.card",
      { id: "zoom" },
      iconButton("Zoom in", "M10 4v12M4 10h12", () => zoom(1.5)),
      iconButton("Zoom out", "M4 10h12", () => zoom(1 / 1.5)),
      iconButton("Fit the market", "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4", fit),
    ),
    inspector(),
    h(
      "p.card",
      { id: "keys" },
      "N and P choose a customer. Arrows move it, or the map. Enter adds one, Delete removes it, and Escape lets go.",
    ),
  ];
}

/** What a button is doing, or what came of it. It stays in the window, wherever that is scrolled to. */
export function notices() {
  const { notice, running } = state;
  return [
    running.job && h("div.card.job", {}, progressOf(running.job)),
    notice &&
      h(
        "div.card",
        { class: notice.isError && "error" },
        h("p", { id: "notice" }, notice.text),
        notice.isAboutFile && rereadButton(),
        iconButton("Dismiss", cross, () => show({ notice: null })),
      ),
  ];
}
