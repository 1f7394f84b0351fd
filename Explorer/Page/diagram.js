// The branches against one firm's cost, with a handle that sets that cost.
import { answerOf, current } from "./answers.js";
import { labelled, legend, progressOf, retryButton, select, textField } from "./controls.js";
import { h } from "./dom.js";
import { editFirm } from "./edits.js";
import { wordsOf } from "./header.js";
import { powerBelow, roughly, snapped } from "./numbers.js";
import { edit, endGesture, show, state } from "./state.js";

/** @param {Diagram} chart @param {number} most The greatest cost. */
function withHandle({ svg, size: [width, height, top, tall], across: [left, right], up }, most) {
  const { varied, game, entry } = state;
  const [cost, step, list] = [roughly(game.firms[varied][0]), powerBelow(most / 200), current("main")];
  const x = left + (right - left) * (Math.min(Math.max(cost / most, 0), 1) || 0);

  // The cheapest Nash equilibrium is a social optimum.
  const nash =
    list && "entries" in list && list.undecided.length === 0 && cost <= most
      ? list.entries.filter(({ isNash }) => isNash)
      : [];
  const ring = (/** @type {Entry} */ each, /** @type {number} */ index) =>
    up &&
    h("circle", {
      class: index === Math.min(entry, nash.length - 1) && "chosen",
      cx: x,
      cy: up[0] + (up[1] - up[0]) * (roughly(each.cost) - roughly(nash[0].cost)),
      r: 4,
    });
  return h(
    "div.chart",
    {},
    h(
      "svg",
      {
        width,
        height,
        role: "img",
        "aria-label": "The social cost of each branch against the cost. The table of thresholds says the same.",
      },
      h("g", { svg }),
      h(
        "g.handle",
        {},
        h("path", { d: `M${x} ${top}v${tall}` }),
        h("rect", { x: x - 7, y: top - 4, width: 14, height: 16, rx: 4 }),
        nash.map(ring),
      ),
    ),
    most > 0 &&
      h("input", {
        type: "range",
        "aria-label": "The cost's handle",
        style: `left:${left - 8}px;width:${right - left + 16}px;top:${top - 4}px;height:${tall + 4}px`,
        min: 0,
        max: most,
        step,
        value: String(cost || 0),
        oninput: (/** @type {{ target: HTMLInputElement }} */ { target }) =>
          editFirm(varied, 0, snapped(target.valueAsNumber, step), "handle"),
        onchange: endGesture,
      }),
  );
}

export function diagram() {
  const { varied, game, upTo } = state;
  const [running, fault, found] = [state.running.branches, answerOf("branches")?.fault, current("branches")];
  const last = fault || game.customers.length === 0 ? null : state.answers.branches?.result;
  return h(
    "section",
    { id: "diagram" },
    h(
      "div.row",
      {},
      select(
        "The firm whose cost varies",
        `${varied}`,
        [
          ["0", "Firm 1"],
          ["1", "Firm 2"],
        ],
        (firm) => show({ varied: Number(firm) }),
      ),
      labelled(
        "cost",
        textField("The varied cost", game.firms[varied][0], (text, gesture) => editFirm(varied, 0, text, gesture), {
          "aria-invalid": answerOf("main")?.fault?.field === `Firm ${varied + 1}, cost`,
        }),
      ),
      labelled(
        "up to",
        textField("Costs up to", upTo, (text, gesture) => edit({ upTo: text }, gesture), { placeholder: "idle" }),
      ),
    ),
    h(
      "div",
      { class: !found && "outdated" },
      last?.diagram && withHandle(last.diagram, roughly(last.to)),
      h("ul.legend", {}, legend(last?.diagram?.keys ?? [])),
    ),
    h(
      "p",
      { id: "varied", role: "status" },
      running && !found ? progressOf(running) : (fault?.message ?? (found && wordsOf(found))),
      retryButton("branches"),
    ),
    h(
      "p.hint",
      {},
      "Drag the handle to set the cost. Each numbered line is a branch: one division of the customers, over the costs at which it is Nash.",
    ),
  );
}

/** @param {BranchList} branches */
export const thresholds = (branches) =>
  h(
    "details",
    {},
    h("summary", {}, "Thresholds, where branches start and end"),
    h(
      "table.thresholds",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          ["Cost", "Branch", "Why"].map((title) => h("th", {}, title)),
        ),
      ),
      h(
        "tbody",
        {},
        branches.thresholds.map((row) =>
          h(
            "tr",
            {},
            row.map((cell) => h("td", {}, cell)),
          ),
        ),
      ),
    ),
  );
