// The bar of menus, and the bar that says what is certified.
import { answerOf, current } from "./answers.js";
import { button, iconButton, progressOf, retryButton, wrongField } from "./controls.js";
import { h, part } from "./dom.js";
import { choosing, clear, openExample } from "./edits.js";
import { copyLink, download, saveMarket } from "./files.js";
import { redo, show, state, undo } from "./state.js";

/** @param {string} name @param {(false | [string, () => unknown, boolean?])[]} items Each a text, an action, and whether it is barred. */
function menu(name, items) {
  const isOpen = state.menu === name;

  /** @param {() => unknown} action */
  const choose = (action) => () => {
    show({ menu: "" });
    part(`menu-${name}`).focus();
    action();
  };
  return h(
    "div.menu",
    {},
    button(name, () => show({ menu: isOpen ? "" : name }), { id: `menu-${name}`, "aria-expanded": isOpen }),
    isOpen &&
      h(
        "div.items",
        {},
        items.map((item) => item && button(item[0], choose(item[1]), { disabled: item[2] })),
      ),
  );
}

/** @param {Opening[]} examples */
export function header(examples) {
  const isUnanswered = !current("main");
  return [
    h("h1", {}, "The location game"),
    h("span", { id: "title" }, state.source.title),
    iconButton("Undo", "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9", undo, { disabled: state.past.length === 0 }),
    iconButton("Redo", "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3", redo, { disabled: state.future.length === 0 }),
    menu("Open", [
      ["A file…", () => part("file").click()],
      ["An empty market", clear],
      ...examples.map((example) => /** @type {[string, () => void]} */ ([example.title, () => openExample(example)])),
    ]),
    menu("Save", [
      ["Market (CSV)", saveMarket],
      ["Copy a link", copyLink],
      ["Figure (SVG)", () => download("svg", "figure.svg", "Drawing the figure"), isUnanswered],
      ["Figure (TikZ)", () => download("tikz", "figure.tex", "Drawing the figure"), isUnanswered],
      state.mode === "costs" && [
        "Diagram (SVG)",
        () => download("diagram", "diagram.svg", "Drawing the diagram"),
        !current("branches"),
      ],
      [
        "Certificate (JSON)",
        () => download("certificate", "certificate.json", "Writing the certificate"),
        isUnanswered,
      ],
      ["Coq folder (ZIP)", () => download("theorem", "theorem.zip", "Writing the theorem"), isUnanswered],
    ]),
  ];
}

/** A verdict is certified only if no question is open, even one that arose while it was written. @param {Verdict} result */
export const wordsOf = ({ verdict, undecided }) =>
  undecided.length === 0 ? verdict : `Undecided. ${verdict.replace(/; (all )?certified$/, "")}`;

/** What the answer is worth, and the words for it. */
export function standing() {
  const [fault, result] = [answerOf("main")?.fault, current("main")];
  if (state.game.customers.length === 0)
    return ["empty", "There is no customer yet. Choose Add, and click on the map."];
  if (fault) return [fault.canRetry ? "stopped" : "error", fault.message];
  if (!result) return ["stale", "Solving…"];
  return [result.undecided.length === 0 ? "certified" : "undecided", wordsOf(result)];
}

/** Turns to the table that holds a field, and puts the caret there. @param {string} label */
function reveal(label) {
  const customer = /^Customer (\d+)/.exec(label);
  show(customer ? { table: "customers", ...choosing(Number(customer[1]) - 1) } : { table: "firms" });
  requestAnimationFrame(() =>
    /** @type {HTMLElement | null} */ (document.querySelector("aside [aria-invalid=true]"))?.focus(),
  );
}

export function statusBar() {
  const [running, field] = [answerOf("main") ? null : state.running.main, wrongField()];
  return [
    h("span", { id: "status", role: "status", hidden: Boolean(running) }, standing()[1]),
    running && progressOf(running),
    answerOf("main")?.fault && field && button("Show", () => reveal(field)),
    retryButton("main"),
  ];
}
